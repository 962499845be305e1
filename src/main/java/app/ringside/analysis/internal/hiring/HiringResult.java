package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.hiring.internal.Demand;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.report.Section;
import app.ringside.report.internal.hiring.HiringPresenter;
import java.util.Collections;

/** The classes to hire. {@code staffing} is how each week's agents were worked out, before shrinkage. */
public record HiringResult(HiringFindings found, PlanSettings staffing, Demand.Allowances allowances)
        implements Result {
    @Override
    public Section present() {
        Section section = HiringPresenter.of(found);
        return Collections.max(allowances.shrinkage()) > 0
                ? section
                : section.withHeadline(section.headline() + " That is with no shrinkage.");
    }
}
