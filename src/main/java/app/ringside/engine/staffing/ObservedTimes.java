package app.ringside.engine.staffing;

import app.ringside.data.CallLog;
import app.ringside.data.Outcome;
import app.ringside.data.Selection;
import java.util.stream.DoubleStream;

/** The positive IVR and handle times of a log, in seconds; of a long log, an even spread of them. */
public record ObservedTimes(double[] ivr, double[] handle) {
    public static final ObservedTimes NONE = new ObservedTimes(new double[0], new double[0]);

    private static final int MOST_KEPT = 500_000;

    public static ObservedTimes of(Selection selection) {
        if (!(selection.data() instanceof CallLog log)) {
            return NONE;
        }
        int stride = (log.firstRowFrom(selection.last()) - log.firstRowFrom(selection.first())) / MOST_KEPT + 1;
        DoubleStream.Builder ivr = DoubleStream.builder();
        DoubleStream.Builder handle = DoubleStream.builder();
        selection.forEachRow(row -> {
            if (row % stride == 0) {
                ivr.add(log.ivrSeconds(row));
                handle.add(log.outcome(row) == Outcome.ANSWERED ? log.handleSeconds(row) : 0);
            }
        });
        return new ObservedTimes(
                ivr.build().filter(time -> time > 0).toArray(),
                handle.build().filter(time -> time > 0).toArray());
    }
}
