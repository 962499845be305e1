package app.ringside.data;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length of time: so many seconds, or so many calendar months. */
public record Interval(int seconds, int months) {
    public static final Interval SECOND = ofSeconds(1);
    public static final Interval QUARTER_HOUR = ofSeconds(15 * WallTime.MINUTE);
    public static final Interval HALF_HOUR = ofSeconds(30 * WallTime.MINUTE);
    public static final Interval HOUR = ofSeconds(WallTime.HOUR);
    public static final Interval DAY = ofSeconds(WallTime.DAY);
    public static final Interval WEEK = ofSeconds(WallTime.WEEK);
    public static final Interval MONTH = ofMonths(1);

    private static final Pattern TEXT = Pattern.compile("([1-9]\\d{0,2})(mo|m|h|d|w)");

    public Interval {
        if (seconds < 0 || months < 0 || (seconds == 0) == (months == 0)) {
            throw new IllegalArgumentException("Not an interval: " + seconds + " s and " + months + " months");
        }
    }

    public static Interval ofSeconds(int seconds) {
        return new Interval(seconds, 0);
    }

    public static Interval ofMonths(int months) {
        return new Interval(0, months);
    }

    /** Reads {@code 15m}, {@code 1h}, {@code 1d}, {@code 1w} or {@code 1mo}. */
    public static Interval parse(String text) {
        Matcher parts = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            int count = Integer.parseInt(parts.group(1));
            Interval interval = switch (parts.group(2)) {
                case "m" -> ofSeconds(count * WallTime.MINUTE);
                case "h" -> ofSeconds(count * WallTime.HOUR);
                case "d" -> ofSeconds(count * WallTime.DAY);
                case "w" -> ofSeconds(count * WallTime.WEEK);
                default -> ofMonths(count);
            };
            if (interval.isWithinDay() ? WallTime.DAY % interval.seconds == 0 : interval.seconds % WallTime.DAY == 0) {
                return interval;
            }
        }
        throw new InputException("\"" + text + "\" is not an interval. Use 15m, 30m, 1h, 1d, 1w or 1mo.");
    }

    /** As {@link #parse} reads it, if it is a whole number of minutes. */
    public String key() {
        if (months > 0) {
            return months + "mo";
        }
        if (seconds % WallTime.DAY == 0) {
            return seconds % WallTime.WEEK == 0 ? seconds / WallTime.WEEK + "w" : seconds / WallTime.DAY + "d";
        }
        if (seconds % WallTime.MINUTE != 0) {
            return seconds + "s";
        }
        return seconds % WallTime.HOUR == 0 ? seconds / WallTime.HOUR + "h" : seconds / WallTime.MINUTE + "m";
    }

    public boolean isWithinDay() {
        return months == 0 && seconds < WallTime.DAY;
    }

    public boolean isLongerThanDay() {
        return months > 0 || seconds > WallTime.DAY;
    }

    /** Whether intervals of length {@code part} add up to this one with none cut in two. */
    public boolean isMultipleOf(Interval part) {
        if (part.months > 0) {
            return months > 0 && months % part.months == 0;
        }
        return months > 0 ? WallTime.DAY % part.seconds == 0 : seconds % part.seconds == 0;
    }

    /** The length in seconds, taking a month at its mean length. */
    public double meanSeconds() {
        return months > 0 ? months * 365.25 / 12 * WallTime.DAY : seconds;
    }

    /** The length as it reads after "per": "day", "half hour", "5 minutes". */
    public String label() {
        if (months > 0) {
            return months % 12 == 0 ? counted(months / 12, "year") : counted(months, "month");
        }
        if (seconds % WallTime.WEEK == 0) {
            return counted(seconds / WallTime.WEEK, "week");
        }
        if (seconds % WallTime.DAY == 0) {
            return counted(seconds / WallTime.DAY, "day");
        }
        if (seconds % WallTime.HOUR == 0) {
            return counted(seconds / WallTime.HOUR, "hour");
        }
        if (equals(HALF_HOUR)) {
            return "half hour";
        }
        return seconds % WallTime.MINUTE == 0
                ? counted(seconds / WallTime.MINUTE, "minute")
                : counted(seconds, "second");
    }

    private static String counted(int count, String unit) {
        return count == 1 ? unit : count + " " + unit + "s";
    }
}
