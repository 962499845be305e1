package app.ringside.importing.internal.tables;

import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a cell is a date or a time of day. */
final class Stamps {
    private static final Pattern ENDS_IN_A_NUMBER = Pattern.compile(".*[\\s,]\\d+(\\.\\d+)?");
    private static final Pattern ENDS_IN_A_YEAR = Pattern.compile(".*\\p{L}.*[\\s,](19|20)\\d\\d");

    private Stamps() {}

    /** A serial number or 20240131 could be. */
    static boolean couldBeDate(Cell cell) {
        return new DateText().couldBeDate(cell);
    }

    static boolean isDate(Cell cell) {
        return new DateText().looksLikeDate(cell);
    }

    static boolean isClock(Cell cell) {
        return new DateText().looksLikeTime(cell);
    }

    /** Whether it was meant as a date or a time, though it may be mistyped. */
    static boolean isAttempt(Cell cell) {
        return isDate(cell) || isClock(cell) || cell.text().matches("\\d[\\d\\s:.,/T-]*");
    }

    static boolean isPartOfADay(Cell cell) {
        double number = Numbers.parse(cell, '.');
        return number > 0 && number < 1;
    }

    static boolean hasTimeOfDay(Cell date) {
        DateText dates = new DateText();
        return Stream.of(DateStyle.values())
                .map(style -> dates.parse(date, style))
                .anyMatch(time -> time != DateText.INVALID && WallTime.secondOfDay(time) > 0);
    }

    /** Whether the words are a date or a time and no more. In "2024-01-31 17" the 17 is a value, and not an hour. */
    static boolean isWhole(String words) {
        Cell cell = Cell.of(words);
        if (!ENDS_IN_A_NUMBER.matcher(words).matches()) {
            return isDate(cell) || isClock(cell);
        }
        return ENDS_IN_A_YEAR.matcher(words).matches() && isDate(cell) && !hasTimeOfDay(cell);
    }
}
