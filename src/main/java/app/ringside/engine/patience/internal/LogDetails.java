package app.ringside.engine.patience.internal;

import app.ringside.data.CallLog;
import app.ringside.data.Selection;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.staffing.ObservedTimes;
import java.util.List;

/**
 * What is shown beside a log's patience curves.
 *
 * @param handleTimes of the answered calls, in seconds; empty if the log has none
 */
public record LogDetails(List<Spike> spikes, double[] handleTimes, ShortCalls shortCalls) {
    public static LogDetails of(Selection selection, CallLog log, PatienceCurves curves) {
        return new LogDetails(
                Spike.of(selection, log, curves.all().hazard()),
                ObservedTimes.of(selection).handle(),
                ShortCalls.of(selection, log));
    }

    /** For curves whose log is not at hand. */
    public static LogDetails of(PatienceCurves curves) {
        return new LogDetails(Spike.of(curves.all().hazard()), new double[0], new ShortCalls(0, 0, List.of()));
    }
}
