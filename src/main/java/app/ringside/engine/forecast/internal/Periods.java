package app.ringside.engine.forecast.internal;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;

/** The days, weeks, months and quarters that a forecast is given by. */
public final class Periods {
    private Periods() {}

    public static LocalDate startOf(LocalDate date, Interval every) {
        InputException.unless(
                List.of(Interval.DAY, Interval.WEEK, Interval.MONTH).contains(every),
                "A forecast is given per day, week or month, not per " + every.label() + ".");
        return every.equals(Interval.DAY)
                ? date
                : every.equals(Interval.WEEK) ? date.with(DayOfWeek.MONDAY) : date.withDayOfMonth(1);
    }

    /** The start of a date's period. The data's own weeks or quarters are kept, wherever they start. */
    public static LocalDate startOf(LocalDate date, Interval every, Interval resolution, LocalDate first) {
        if (!resolution.isLongerThanDay() || (resolution.months() == 0 && every.months() > 0)) {
            return startOf(date, every);
        }
        if (resolution.months() > 0) {
            return first.plusMonths(ChronoUnit.MONTHS.between(first, date) / resolution.months() * resolution.months());
        }
        return date.minusDays(Math.floorMod(ChronoUnit.DAYS.between(first, date), resolution.seconds() / WallTime.DAY));
    }

    /** The same, but weeks that are made of days start on {@code weekStart}. */
    public static LocalDate startOf(
            LocalDate date, Interval every, Interval resolution, LocalDate first, DayOfWeek weekStart) {
        return every.equals(Interval.WEEK) && !resolution.isLongerThanDay()
                ? date.with(TemporalAdjusters.previousOrSame(weekStart))
                : startOf(date, every, resolution, first);
    }

    public static int daysIn(LocalDate start, Interval period) {
        return period.months() > 0
                ? (int) ChronoUnit.DAYS.between(start, start.plusMonths(period.months()))
                : Math.max(1, period.seconds() / WallTime.DAY);
    }
}
