package app.ringside.report.internal.peaks;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.report.internal.values.Wording;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A period as a sentence names it. */
final class PeriodWords {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.US);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);

    private PeriodWords() {}

    /** "on Mon 6 Jan 2020", "in January 2020", "in the hour from 10:00 on Mon 6 Jan 2020". */
    static String when(long start, Interval every) {
        LocalDate date = WallTime.date(start);
        if (every.isWithinDay()) {
            return "in the " + every.label() + " from " + WallTime.clock(WallTime.secondOfDay(start)) + " on "
                    + DAY.format(date);
        }
        if (every.equals(Interval.MONTH)) {
            return "in " + MONTH.format(date);
        }
        return every.isLongerThanDay()
                ? "in the " + every.label() + " from " + Wording.date(date)
                : "on " + DAY.format(date);
    }

    /** "hours", "days", or "periods" if their length has a number of its own. */
    static String plural(Interval every) {
        return Character.isDigit(every.label().charAt(0)) ? "periods" : every.label() + "s";
    }

    /** "week", "28 days". */
    static String span(int periods, Interval every) {
        if (every.isWithinDay() && (long) periods * every.seconds() % WallTime.DAY == 0) {
            return Interval.ofSeconds(periods * every.seconds()).label();
        }
        return periods == 1 ? every.label() : periods + " " + plural(every);
    }
}
