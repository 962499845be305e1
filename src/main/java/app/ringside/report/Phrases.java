package app.ringside.report;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Numbers, dates and lists as they stand in a sentence. */
public final class Phrases {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

    private Phrases() {}

    /** {@code PART_FILLED} is "Part filled". */
    public static String name(Enum<?> value) {
        return value.name().charAt(0)
                + value.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static String count(double value) {
        return Format.COUNT.display(value);
    }

    /** "1 agent", "14 agents". */
    public static String counted(double count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A whole percentage, with a decimal only where rounding would claim all or nothing. */
    static String percent(double share) {
        if (share > 0.9995 && share < 1) {
            return "over 99.9%";
        }
        boolean nearEnd = (share > 0 && share < 0.01) || (share > 0.99 && share < 1);
        return nearEnd ? Format.PERCENT.display(share) : Format.decimals(100 * share, 0) + "%";
    }

    static String date(LocalDate date) {
        return DATE.format(date);
    }

    /** "a", "a and b", "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A date, with its time if the interval is shorter than a day. */
    static Object start(long time, Interval interval) {
        return interval.isWithinDay() ? WallTime.dateTime(time) : WallTime.date(time);
    }
}
