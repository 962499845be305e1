package app.ringside.report.internal.values;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Numbers, dates and lists as they stand in a sentence, whatever the computer's locale. */
public final class Wording {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

    private Wording() {}

    /** {@code PART_FILLED} is "Part filled". */
    public static String name(Enum<?> value) {
        return value.name().charAt(0)
                + value.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Whole if it is whole or large, else to a decimal or two; empty if it is not a number. */
    public static String count(double value) {
        double size = Math.abs(value);
        return Double.isFinite(value)
                ? decimals(value, size >= 100 || value == Math.rint(value) ? 0 : size >= 1 ? 1 : 2)
                : "";
    }

    /** "1 agent", "14 agents". */
    public static String counted(double count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A whole percentage, with a decimal only where rounding would claim all or nothing. */
    public static String percent(double share) {
        if (share > 0.9995 && share < 1) {
            return "over 99.9%";
        }
        boolean nearEnd = (share > 0 && share < 0.01) || (share > 0.99 && share < 1);
        return nearEnd ? exactPercent(share) : decimals(100 * share, 0) + "%";
    }

    /** "45 seconds", "2 minutes", "1 minute 50 seconds". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 90) {
            return counted(seconds < 10 ? seconds : whole, "second");
        }
        return counted(Math.floor(whole / 60.0), "minute")
                + (whole % 60 == 0 ? "" : " " + counted((double) (whole % 60), "second"));
    }

    /** To three significant digits, as a figure to plan by. */
    public static String about(double value) {
        return about(value, value);
    }

    /** Rounded as coarsely as {@code reference} would be, but never to nothing. */
    public static String about(double value, double reference) {
        double unit = Math.pow(
                10, Math.max(0, Math.min(Math.floor(Math.log10(reference)) - 2, Math.floor(Math.log10(value)) - 1)));
        return count(value > 0 ? Math.rint(value / unit) * unit : 0);
    }

    /** As it would have been typed, to two decimals at most. */
    public static String exactly(double value) {
        return decimals(value, 2).replaceFirst("\\.?0+$", "");
    }

    public static String ordinal(double number) {
        int last = number == Math.rint(number) && (int) number % 100 / 10 != 1 ? (int) number % 10 : 0;
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    public static String pValue(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + decimals(p, p < 0.1 ? 3 : 2);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A date, with its time if the interval is shorter than a day. */
    public static Object start(long time, Interval interval) {
        return interval.isWithinDay() ? WallTime.dateTime(time) : WallTime.date(time);
    }

    /** To a decimal, or two under 1%. */
    public static String exactPercent(double share) {
        double size = Math.abs(share);
        return share > 0 && share < 5e-5 ? "<0.01%" : decimals(100 * share, size > 0 && size < 0.01 ? 2 : 1) + "%";
    }

    /** In full precision, with dot decimals and ISO dates. */
    public static String plain(Object value) {
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof Enum<?> named) {
            return named.name().toLowerCase(Locale.ROOT);
        }
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                return "";
            }
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? Long.toString(number.longValue())
                    : number.toString();
        }
        return value.toString();
    }

    public static String decimals(double value, int places) {
        return String.format(Locale.US, "%,." + places + "f", value).replaceFirst("^-(0(\\.0*)?)$", "$1");
    }

    /** "Mon, Tue, Wed". */
    public static String weekdays(Set<DayOfWeek> weekdays) {
        return weekdays.stream().sorted().map(day -> name(day).substring(0, 3)).collect(Collectors.joining(", "));
    }
}
