package app.ringside.analysis.internal.patience;

import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.staffing.PatienceInUse;
import app.ringside.engine.patience.internal.ReportedPatience;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.internal.patience.ReportedPatiencePresenter;
import org.jspecify.annotations.Nullable;

/**
 * The patience that an interval report shows.
 *
 * @param inStaffing null if Staffing has no mean patience
 */
public record EstimatedPatience(
        ReportedPatience found, @Nullable PatienceInUse inStaffing) implements Result {
    @Override
    public Section present() {
        Section section = ReportedPatiencePresenter.of(found);
        return inStaffing == null
                        || Math.rint(inStaffing.mean()) == Math.rint(found.all().seconds())
                ? section
                : section.withNote("Staffing takes a mean patience of " + Format.SECONDS.display(inStaffing.mean())
                        + ", as typed.");
    }
}
