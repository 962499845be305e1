package app.ringside.importing.internal.detection;

import app.ringside.data.DurationUnit;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column's durations as seconds.
 *
 * @param unit of plain numbers
 * @param smallNumbersAreDays whether a number such as 0.00208 is a fraction of a day, as Excel stores times
 * @param hoursFirst whether 1:30 is an hour and a half
 */
public record DurationFormat(DurationUnit unit, char decimalMark, boolean smallNumbersAreDays, boolean hoursFirst) {
    public static final DurationFormat SECONDS = new DurationFormat(DurationUnit.SECONDS, '.', false, false);

    /** "1h 2m 3s", "PT2M3S", "2 Min. 3 Sek." or "2分3秒"; the same length may follow in brackets. */
    private static final Pattern WITH_UNITS =
            Pattern.compile("(?iu)(?:PT)?(?:(\\d+) ?(?:h(?:rs?|ours?|oras?|eures?)?|std|ч|час\\p{L}*|小时|時間|시간)[., ]*)?"
                    + "(?:([\\d.]+) ?(?:m(?:n|in\\p{L}*)?|мин\\p{L}*|dk|分钟?|분)[., ]*)?"
                    + "(?:([\\d.]+) ?(?:s(?:n|e[cgk]\\p{L}*)?|с|сек\\p{L}*|秒|초)\\.?)?(?<=[\\p{L}., ])(?: ?\\(.*\\))?");

    private static final Pattern WITH_DAYS =
            Pattern.compile("(?i)(\\d{1,4})(?: ?d| days?,?|\\.) ?(\\d+:\\d\\d:[\\d.]+)");

    static DurationFormat detect(ColumnProfile column, char decimalMark, @Nullable DurationUnit chosen) {
        DurationUnit unit = chosen != null ? chosen : HeaderWords.unitIn(column.name());
        boolean hoursFirst = column.name().toLowerCase(Locale.ROOT).matches(".*\\bh+:mm(?!:).*");
        if (unit != null && (chosen != null || unit != DurationUnit.SECONDS || column.largest() < 1)) {
            // A header of seconds over nothing but tiny fractions was written before Excel converted the cells.
            boolean converted = chosen == null && unit == DurationUnit.SECONDS && column.largest() < 0.1;
            return new DurationFormat(unit, decimalMark, converted, hoursFirst);
        }
        double[] fractions = column.cells().stream()
                .filter(cell -> cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.NUMBER)
                .mapToDouble(cell -> Numbers.parse(cell, decimalMark))
                .filter(value -> value > 0 && value != Math.rint(value))
                .toArray();
        // Among 0.4 and 1.25, a 0.05 is more of the same, and not 72 minutes as a part of a day.
        boolean hasFractionalSeconds =
                Arrays.stream(fractions).filter(value -> !looksLikeDays(value)).count() > 0.2 * fractions.length;
        return new DurationFormat(DurationUnit.SECONDS, decimalMark, unit == null && !hasFractionalSeconds, hoursFirst);
    }

    /** NaN if it is no duration. */
    public double seconds(Cell cell) {
        if (cell.kind() == Cell.Kind.TIME || cell.kind() == Cell.Kind.DATE) {
            return cell.number() < 1_000 ? fromDays(cell.number()) : Double.NaN;
        }
        double number = Numbers.parse(cell, decimalMark);
        if (Double.isNaN(number)) {
            return cell.kind() == Cell.Kind.TEXT ? fromText(cell) : Double.NaN;
        }
        if (unit == DurationUnit.DAYS || (smallNumbersAreDays && looksLikeDays(Math.abs(number)))) {
            return fromDays(number);
        }
        return number * unit.seconds();
    }

    /** 0.5 is half a second, not twelve hours; 0.05 and 0.1234 are parts of a day. */
    private static boolean looksLikeDays(double number) {
        return number > 0
                && (number < 0.1 || (number < 2 && Math.abs(number * 1000 - Math.rint(number * 1000)) > 1e-6));
    }

    /** Fractions of a day are written to a few digits, so one close to a whole second is that second. */
    private static double fromDays(double days) {
        double seconds = days * WallTime.DAY;
        return Math.abs(seconds - Math.rint(seconds)) < 0.05 ? Math.rint(seconds) : seconds;
    }

    private double fromText(Cell cell) {
        double clock = fromClock(cell.chars(), cell.length());
        if (!Double.isNaN(clock) || cell.length() > 30) {
            return clock;
        }
        Matcher days = WITH_DAYS.matcher(cell.text());
        if (days.matches()) {
            return Double.parseDouble(days.group(1)) * WallTime.DAY + seconds(Cell.of(days.group(2)));
        }
        Matcher parts = WITH_UNITS.matcher(cell.text());
        if (!parts.matches() || cell.text().equalsIgnoreCase("PT")) {
            return Double.NaN;
        }
        double seconds = 0;
        for (int part = 1; part <= 3; part++) {
            seconds = seconds * 60 + (parts.group(part) == null ? 0 : Numbers.parse(Cell.of(parts.group(part)), '.'));
        }
        return seconds;
    }

    private double fromClock(char[] chars, int length) {
        boolean negative = chars[0] == '-';
        double total = 0;
        double part = 0;
        double decimals = 0;
        int colons = 0;
        for (int i = negative ? 1 : 0; i < length; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                part = part * 10 + (c - '0');
                decimals *= 10;
            } else if (c == ':' && decimals == 0 && i + 1 < length && (colons == 0 || (colons == 1 && part < 60))) {
                total = (total + part) * 60;
                part = 0;
                colons++;
            } else if ((c == '.' || c == ',') && decimals == 0 && colons > 0) {
                decimals = 1;
            } else {
                return Double.NaN;
            }
        }
        part = decimals == 0 ? part : part / decimals;
        if (colons == 0 || part > 60) {
            return Double.NaN;
        }
        return (total + part) * (hoursFirst && colons == 1 ? 60 : 1) * (negative ? -1 : 1);
    }
}
