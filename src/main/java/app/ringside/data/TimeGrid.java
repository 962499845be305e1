package app.ringside.data;

import java.time.DayOfWeek;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** Numbers consecutive intervals, so that a time maps to its interval and back. */
record TimeGrid(Interval interval, long origin) {
    private static final long A_MONDAY = 4L * WallTime.DAY;

    /** Intervals that start at midnight, weeks on Monday, and quarters and years in January. */
    static TimeGrid standard(Interval interval) {
        return new TimeGrid(interval, interval.months() > 0 ? 0 : A_MONDAY);
    }

    /** The same, but whole weeks start on this day. */
    static TimeGrid standard(Interval interval, DayOfWeek weekStart) {
        return interval.months() == 0 && interval.seconds() % WallTime.WEEK == 0
                ? new TimeGrid(interval, A_MONDAY + (weekStart.getValue() - 1L) * WallTime.DAY)
                : standard(interval);
    }

    long indexOf(long time) {
        if (interval.months() == 0) {
            return Math.floorDiv(time - origin, interval.seconds());
        }
        return Math.floorDiv(ChronoUnit.MONTHS.between(month(origin), month(time)), interval.months());
    }

    long startOf(long index) {
        if (interval.months() == 0) {
            return origin + index * interval.seconds();
        }
        return WallTime.of(month(origin).plusMonths(index * interval.months()).atDay(1));
    }

    private static YearMonth month(long time) {
        return YearMonth.from(WallTime.date(time));
    }
}
