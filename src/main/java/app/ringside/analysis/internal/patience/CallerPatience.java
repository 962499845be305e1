package app.ringside.analysis.internal.patience;

import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.staffing.PatienceInUse;
import app.ringside.engine.patience.PatienceResult;
import app.ringside.engine.patience.internal.LogDetails;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.internal.patience.PatiencePresenter;
import org.jspecify.annotations.Nullable;

/**
 * The patience curves, and what is known so far of repeat calls.
 *
 * @param inStaffing null if Staffing has no mean patience of its own
 */
public record CallerPatience(
        PatienceResult found, LogDetails log, @Nullable PatienceInUse inStaffing) implements Result {
    @Override
    public Section present() {
        Section section = PatiencePresenter.of(found, log);
        double mean = found.curves().all().survival().exponentialMean();
        if (inStaffing == null || Math.rint(inStaffing.mean()) == Math.rint(mean)) {
            return section;
        }
        return section.withNote("Staffing takes a mean patience of " + Format.SECONDS.display(inStaffing.mean())
                + (inStaffing.time().isEmpty() ? ", as typed." : ", measured for " + inStaffing.time() + ".")
                + (Double.isFinite(mean) ? " The " + Format.SECONDS.display(mean) + " here is of all the calls." : ""));
    }
}
