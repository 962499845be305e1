package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.hiring.internal.Demand;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.report.Section;
import app.ringside.report.internal.ModelSheet;
import app.ringside.report.internal.hiring.HiringPresenter;
import app.ringside.report.internal.hiring.HiringSheet;
import app.ringside.report.internal.kit.LevelWords;
import java.util.Collections;
import java.util.Optional;

/** The classes to hire. {@code staffing} is how each week's agents were worked out, before shrinkage. */
public record HiringResult(HiringFindings found, PlanSettings staffing, Demand.Allowances allowances, String currency)
        implements Result {
    @Override
    public Section present() {
        Section section = LevelWords.noted(
                HiringPresenter.of(found, currency), staffing.targets().rule());
        return Collections.max(allowances.shrinkage()) > 0
                ? section
                : section.withHeadline(section.headline() + " That is with no shrinkage.");
    }

    @Override
    public Optional<ModelSheet> model() {
        return Optional.of(HiringSheet.of(found.plan()));
    }
}
