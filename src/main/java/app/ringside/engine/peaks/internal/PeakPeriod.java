package app.ringside.engine.peaks.internal;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import org.jspecify.annotations.Nullable;

/** The period whose peak is asked for. */
public final class PeakPeriod {
    private PeakPeriod() {}

    /** With none asked, the hour or else the longest of which the data has enough, whatever days are left out. */
    public static Interval of(Selection selection, @Nullable Interval asked) {
        return asked != null ? asked : usual(selection.withEveryDay());
    }

    private static Interval usual(Selection selection) {
        Interval resolution = selection.data().resolution();
        if (resolution.isWithinDay()) {
            return Interval.HOUR.isMultipleOf(resolution) ? Interval.HOUR : resolution;
        }
        long days = WallTime.day(selection.last()) - WallTime.day(selection.first()) + 1;
        return resolution.isLongerThanDay()
                ? resolution
                : days >= 730 ? Interval.MONTH : days >= 182 ? Interval.WEEK : Interval.DAY;
    }
}
