package app.ringside.report.internal.values;

import java.time.DayOfWeek;
import java.time.temporal.WeekFields;
import java.util.Comparator;

/** Weekdays in the center's order. */
public final class Weekdays {
    private Weekdays() {}

    public static Comparator<DayOfWeek> from(DayOfWeek first) {
        WeekFields week = WeekFields.of(first, 1);
        return Comparator.comparingInt(day -> day.get(week.dayOfWeek()));
    }
}
