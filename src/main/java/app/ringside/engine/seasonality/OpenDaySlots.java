package app.ringside.engine.seasonality;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import java.util.HashSet;
import java.util.Set;

/** The counts of intervals within days, less the closed days, which would drag every mean down. */
record OpenDaySlots(VolumeSeries series, Set<Long> openDays) {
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
        for (int i = 0; i < days.size(); i++) {
            if (!(days.calls(i) == 0)) {
                open.add(WallTime.day(days.start(i)));
            }
        }
        return new OpenDaySlots(series, open);
    }

    Interval interval() {
        return series.interval();
    }

    boolean wasOpen(long time) {
        return openDays.contains(WallTime.day(time));
    }

    void forEach(Visitor visitor) {
        for (int i = 0; i < series.size(); i++) {
            if (series.isComplete(i) && wasOpen(series.start(i))) {
                visitor.visit(series.start(i), series.calls(i));
            }
        }
    }
}
