package app.ringside.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/**
 * Times are seconds since 1970-01-01 00:00 on the call center's own wall clock. Every day has 86,400 of them, so no
 * time zone or clock change can move a call out of its place in the day.
 */
public final class WallTime {
    public static final int MINUTE = 60;
    public static final int HOUR = 3_600;
    public static final int DAY = 86_400;
    public static final int WEEK = 7 * DAY;

    private WallTime() {}

    public static long of(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    public static long of(LocalDate date) {
        return date.toEpochDay() * DAY;
    }

    public static LocalDateTime dateTime(long time) {
        return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
    }

    public static LocalDate date(long time) {
        return LocalDate.ofEpochDay(day(time));
    }

    /** Days since 1970-01-01. */
    public static long day(long time) {
        return Math.floorDiv(time, DAY);
    }

    public static int secondOfDay(long time) {
        return Math.floorMod(time, DAY);
    }

    /** 0 for Monday to 6 for Sunday. */
    public static int weekdayIndex(long time) {
        return Math.floorMod(day(time) + 3, 7);
    }

    /** A second of the day as {@code 08:30}; the day's end is {@code 24:00}. */
    public static String clock(int secondOfDay) {
        return String.format(Locale.ROOT, "%02d:%02d", secondOfDay / HOUR, secondOfDay % HOUR / MINUTE);
    }
}
