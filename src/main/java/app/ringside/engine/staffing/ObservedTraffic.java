package app.ringside.engine.staffing;

import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.WeekProfile;
import java.time.DayOfWeek;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The traffic that the data shows for one time of the week. A duration that the data lacks is NaN.
 *
 * @param weekday null if the data is too coarse to tell weekdays apart
 * @param hours null if the data has no times of day; the calls are then an assumed share of the day's
 * @param days how many days the rate is the mean of
 * @param durationsFromAllTimes whether this time had too few calls to estimate its own durations from
 */
public record ObservedTraffic(
        @Nullable DayOfWeek weekday,
        @Nullable HourRange hours,
        int days,
        double callsPerHour,
        double meanHandleTime,
        double meanPatience,
        double meanIvrTime,
        double agentShare,
        boolean durationsFromAllTimes) {
    /** The busy hour's share of a day's calls, assumed for data with no times of day. */
    public static final double BUSY_HOUR_SHARE = 0.1;

    private static final int FEWEST_EVENTS = 30;

    /** Takes the busiest weekday or time for whichever of the two is null. */
    public static ObservedTraffic of(Selection selection, @Nullable DayOfWeek weekday, @Nullable Integer secondOfDay) {
        CallData data = selection.data();
        CallTotals overall = CallTotals.of(selection);
        if (secondOfDay != null && !data.resolution().isWithinDay()) {
            throw new InputException("This data has no times of day to choose from.");
        }
        if (data.resolution().isLongerThanDay()) {
            return ofLongIntervals(selection, weekday, overall);
        }
        WeekProfile week = WeekProfile.of(selection);
        WeekProfile.Slot slot = week.busiest(weekday, secondOfDay)
                .orElseThrow(() -> new InputException("The selected data has no calls at that weekday and time."));
        CallTotals local = new CallTotals(data);
        selection.forEachRow(row -> {
            if (slot.contains(data.time(row))) {
                local.add(row);
            }
        });
        boolean timed = week.interval().isWithinDay();
        CallTotals durations = local.calls() >= FEWEST_EVENTS ? local : overall;
        CallTotals patience = local.timedAbandonments() >= FEWEST_EVENTS ? local : overall;
        return new ObservedTraffic(
                slot.weekday(),
                timed ? slot.hours() : null,
                slot.days(),
                slot.meanCalls() * (timed ? 3600.0 / week.interval().seconds() : BUSY_HOUR_SHARE),
                positiveOr(durations.meanHandle(), overall.meanHandle()),
                positiveOr(patience.meanPatience(), Double.NaN),
                positiveOr(durations.meanIvrTime(), overall.meanIvrTime()),
                Double.isNaN(durations.agentShare()) ? 1 : durations.agentShare(),
                local.calls() < FEWEST_EVENTS);
    }

    private static ObservedTraffic ofLongIntervals(
            Selection selection, @Nullable DayOfWeek weekday, CallTotals totals) {
        if (weekday != null) {
            throw new InputException("This data has no weekdays to choose from.");
        }
        Interval interval = selection.data().resolution();
        VolumeSeries series = VolumeSeries.of(selection, interval);
        double days = IntStream.range(0, series.size())
                        .filter(i -> !Double.isNaN(series.calls(i)))
                        .count()
                * interval.meanSeconds()
                / WallTime.DAY;
        if (days == 0) {
            throw new InputException("Every count in the selected data is missing.");
        }
        double callsPerHour = series.total() / days * BUSY_HOUR_SHARE;
        double handle = positiveOr(totals.meanHandle(), Double.NaN);
        return new ObservedTraffic(
                null, null, (int) Math.round(days), callsPerHour, handle, Double.NaN, Double.NaN, 1, false);
    }

    private static double positiveOr(double value, double fallback) {
        if (value > 0) {
            return value;
        }
        return fallback > 0 ? fallback : Double.NaN;
    }
}
