package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.Interval;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * The last periods running into the coming ones, with what the highest of those needs.
 *
 * @param history the calls of the whole periods, by their starts
 * @param ahead how many periods were asked for; those with no calls are not among the peaks
 * @param agents null if the targets cannot be met
 */
public record PeakOutlook(
        double percentile,
        Interval every,
        NavigableMap<Long, Double> history,
        int ahead,
        List<ComingPeaks.Peak> peaks,
        @Nullable Agents agents) {
    /**
     * Those on the phones in the peak's busiest hour.
     *
     * @param usual for the same hour if the forecast comes true
     * @param scheduled with shrinkage
     * @param isHourAssumed whether the data has no times of day, so that the hour is an assumed share of the day
     */
    public record Agents(
            int atPeak,
            int usual,
            long scheduled,
            Traffic traffic,
            Targets targets,
            boolean isHourAssumed,
            boolean isHandleTimeAssumed) {}

    public ComingPeaks.Peak highest() {
        return ComingPeaks.highestOf(peaks);
    }
}
