package app.ringside.engine.plan;

import app.ringside.data.CallTotals;
import app.ringside.data.InputException;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.PatienceLaw;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst typed about the calls. A null handle time or share is the data's, by time of day.
 *
 * @param measured whether a null patience or IVR time is the log's too, or absent
 * @param patienceLaw null if patience is exponential; its type is internal, and may change
 */
public record CallFigures(
        @Nullable Double handleTime,
        @Nullable Double patience,
        @Nullable Double ivrTime,
        @Nullable Double agentShare,
        boolean measured,
        @Nullable PatienceLaw patienceLaw) {
    private static final int FEWEST_EVENTS = 30;

    public CallFigures(
            @Nullable Double handleTime,
            @Nullable Double patience,
            @Nullable Double ivrTime,
            @Nullable Double agentShare,
            boolean measured) {
        this(handleTime, patience, ivrTime, agentShare, measured, null);
    }

    /** At no calls an hour. A time of day with few calls borrows from all times. */
    Traffic traffic(CallTotals local, CallTotals overall) {
        CallTotals own = local.calls() >= FEWEST_EVENTS && local.meanHandle() > 0 ? local : overall;
        Double handle = first(handleTime, own.meanHandle());
        if (handle == null) {
            throw new InputException("The data has no handle times. Give the mean handle time in seconds.");
        }
        // A curve already explains why times with short waits seem to have impatient callers.
        CallTotals waiting = patienceLaw == null && local.timedAbandonments() >= FEWEST_EVENTS ? local : overall;
        return new Traffic(
                0,
                handle,
                first(patience, measured || patienceLaw != null ? waiting.meanPatience() : 0),
                first(ivrTime, measured ? own.meanIvrTime() : 0),
                Objects.requireNonNullElse(first(agentShare, own.agentShare()), 1.0),
                patienceLaw);
    }

    /** At no calls an hour, with no data to go by. */
    Traffic typed() {
        if (handleTime == null) {
            throw new InputException("Give the mean handle time in seconds.");
        }
        return new Traffic(0, handleTime, patience, ivrTime, Objects.requireNonNullElse(agentShare, 1.0));
    }

    private static @Nullable Double first(@Nullable Double typed, double seen) {
        if (typed != null) {
            return typed;
        }
        return seen >= 1e-3 ? seen : null;
    }
}
