package app.ringside.report;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import java.math.BigDecimal;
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

    /** "45 seconds", "2 minutes", "1 minute 50 seconds". */
    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 90) {
            return counted(seconds < 10 ? seconds : whole, "second");
        }
        return counted(Math.floor(whole / 60.0), "minute")
                + (whole % 60 == 0 ? "" : " " + counted((double) (whole % 60), "second"));
    }

    /** To three significant digits, as a figure to plan by. */
    static String about(double value) {
        return about(value, value);
    }

    /** Rounded as coarsely as {@code reference} would be, but never to nothing. */
    static String about(double value, double reference) {
        double unit = Math.pow(
                10, Math.max(0, Math.min(Math.floor(Math.log10(reference)) - 2, Math.floor(Math.log10(value)) - 1)));
        return count(value > 0 ? Math.rint(value / unit) * unit : 0);
    }

    static String ordinal(double number) {
        int last = number == Math.rint(number) && (int) number % 100 / 10 != 1 ? (int) number % 10 : 0;
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    static String pValue(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + Format.decimals(p, p < 0.1 ? 3 : 2);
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
