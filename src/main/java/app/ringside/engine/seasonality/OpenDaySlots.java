package app.ringside.engine.seasonality;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The counts of intervals within days, less the closed days, which would drag every mean down. */
record OpenDaySlots(VolumeSeries series, Set<Long> openDays, Set<Long> wholeDays) {
    /** The mean calls below which an interval may well have had none. */
    private static final double QUIET = 5;

    /** Receives one interval's start and count. */
    interface Visitor {
        void visit(long start, double calls);
    }

    static OpenDaySlots of(Selection selection, Interval slot) {
        VolumeSeries series = VolumeSeries.ofWholeDays(selection, slot);
        Selection everything = Selection.all(selection.dataset());
        // A day on which only the selected group or hours were quiet was still open.
        VolumeSeries days = VolumeSeries.of(everything, Interval.DAY);
        Set<Long> open = new HashSet<>();
        Set<Long> whole = new HashSet<>();
        for (int i = 0; i < days.size(); i++) {
            if (slot.isWithinDay()
                    && days.isComplete(i)
                    && selection.spans(WallTime.date(days.start(i)))
                    && !selection.leavesOut(days.start(i))) {
                whole.add(WallTime.day(days.start(i)));
            }
            if (!(days.calls(i) == 0)) {
                open.add(WallTime.day(days.start(i)));
            }
        }
        return new OpenDaySlots(series, open, whole);
    }

    Interval interval() {
        return series.interval();
    }

    boolean wasOpen(long time) {
        return openDays.contains(WallTime.day(time));
    }

    /** Many exports have no row for an interval with no call. Left out, those would raise every quiet time's mean. */
    void forEach(Visitor visitor) {
        Map<Integer, Double> usual = IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.calls(i)))
                .boxed()
                .collect(Collectors.groupingBy(this::secondOfWeek, Collectors.averagingDouble(series::calls)));
        for (int i = 0; i < series.size(); i++) {
            long start = series.start(i);
            if (wasOpen(start)
                    && (series.isComplete(i)
                            || (wholeDays.contains(WallTime.day(start))
                                    && usual.getOrDefault(secondOfWeek(i), QUIET) < QUIET))) {
                visitor.visit(start, Double.isNaN(series.calls(i)) ? 0 : series.calls(i));
            }
        }
    }

    private int secondOfWeek(int index) {
        return WallTime.weekdayIndex(series.start(index)) * WallTime.DAY + WallTime.secondOfDay(series.start(index));
    }
}
