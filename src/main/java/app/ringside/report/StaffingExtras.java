package app.ringside.report;

import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.FeasibleRegion;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Validation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may be shown beside the exact curves.
 *
 * @param qedCurve whether the table {@code curve} holds the approximations in place of the exact values
 * @param simulated points on either curve
 * @param scenarios those pinned, to compare with the present one
 */
public record StaffingExtras(
        boolean qed,
        boolean qedCurve,
        @Nullable FeasibleRegion region,
        @Nullable Validation validation,
        List<Simulation> simulated,
        List<StaffingResult> scenarios) {
    public static final StaffingExtras NONE = new StaffingExtras(false, false, null, null, List.of(), List.of());
}
