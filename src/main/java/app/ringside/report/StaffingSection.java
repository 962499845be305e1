package app.ringside.report;

import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.StaffingFindings;
import app.ringside.engine.staffing.internal.curves.StaffingDetails;
import app.ringside.report.internal.staffing.StaffingPresenter;

/**
 * How many agents and lines.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class StaffingSection {
    private StaffingSection() {}

    public static Section of(StaffingResult result) {
        return of(result, StaffingExtras.NONE);
    }

    public static Section of(StaffingResult result, StaffingExtras extras) {
        return StaffingPresenter.of(result, extras, StaffingDetails.NONE, "");
    }

    /** {@code StaffingFindings} is internal, and may change. */
    public static Section of(StaffingResult result, StaffingExtras extras, StaffingFindings found) {
        return StaffingPresenter.of(result, extras, found.details(), "");
    }

    /** Where figures filled in from the data came from. */
    public static String describe(ObservedTraffic observed) {
        return StaffingPresenter.describe(observed);
    }
}
