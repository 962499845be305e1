package app.ringside.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/** A stretch with no data at times when the center normally has some: from its first interval to its last. */
public record Gap(long first, long last, int intervals, Interval interval) {
    /** The gaps in time order. Nights and weekdays that are mostly absent are closed hours, not gaps. */
    public static List<Gap> findIn(Selection selection) {
        CallData data = selection.data();
        Interval interval = data instanceof CallLog ? Interval.DAY : data.resolution();
        VolumeSeries series = VolumeSeries.of(selection, interval);
        boolean byWeekday = !interval.isWithinDay() || selection.last() - selection.first() >= WallTime.WEEK;
        LongUnaryOperator place = start ->
                interval.isLongerThanDay() ? 0 : Math.floorMod(start, byWeekday ? WallTime.WEEK : WallTime.DAY);
        Set<Long> reported = new HashSet<>();
        Map<Long, Integer> knownLessMissing = new HashMap<>();
        for (int i = 0; i < series.size(); i++) {
            long key = place.applyAsLong(series.start(i));
            boolean known = !Double.isNaN(series.calls(i));
            knownLessMissing.merge(key, known ? 3 : -1, Integer::sum);
            if (known
                    || (!interval.isWithinDay() && series.size() < 14 && WallTime.weekdayIndex(series.start(i)) < 5)) {
                reported.add(key);
            }
        }
        List<Gap> gaps = new ArrayList<>();
        Gap open = null;
        for (int i = 0; i < series.size(); i++) {
            long start = series.start(i);
            long key = place.applyAsLong(start);
            if (!Double.isNaN(series.calls(i))) {
                open = null;
            } else if (reported.contains(key)
                    && (!interval.isWithinDay() || knownLessMissing.getOrDefault(key, 0) > 0)) {
                if (open == null) {
                    open = new Gap(start, start, 1, interval);
                    gaps.add(open);
                } else {
                    open = new Gap(open.first, start, open.intervals + 1, interval);
                    gaps.set(gaps.size() - 1, open);
                }
            }
        }
        return gaps;
    }
}
