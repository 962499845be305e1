package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Periods;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The past periods whose calls are all known. */
public final class WholePeriods {
    private WholePeriods() {}

    /** By start. Many exports have no row for a quiet hour, so on a whole day every hour counts. */
    public static NavigableMap<Long, Double> of(Selection selection, Interval every) {
        Set<Long> days = every.isWithinDay() ? of(selection, Interval.DAY).keySet() : Set.of();
        VolumeSeries series =
                every.isWithinDay() ? VolumeSeries.ofWholeDays(selection, every) : VolumeSeries.of(selection, every);
        NavigableMap<Long, Double> calls = new TreeMap<>();
        IntStream.range(0, series.size())
                .filter(index -> every.isWithinDay()
                        ? days.contains(WallTime.day(series.start(index)) * WallTime.DAY)
                        : series.isComplete(index))
                .forEach(index ->
                        calls.put(series.start(index), Double.isNaN(series.calls(index)) ? 0 : series.calls(index)));
        return calls;
    }

    /** The start of the period after this one. */
    static long next(long start, Interval every) {
        return start
                + (every.isWithinDay()
                        ? every.seconds()
                        : (long) WallTime.DAY * Periods.daysIn(WallTime.date(start), every));
    }
}
