package app.ringside.importing.internal.tables;

import app.ringside.data.DateOrder;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.guessing.DateEvidence;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import com.google.common.base.Splitter;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads the dates of one table, and remembers them so that two readings of the table can be compared. */
final class Dates {
    private final DateOrder assumed;
    private final DateText parser = new DateText();
    private final NavigableSet<LocalDate> seen = new TreeSet<>();
    private String example = "";

    /** {@code assumed} is the order in which to read dates that could be read both ways. */
    Dates(DateOrder assumed) {
        this.assumed = assumed;
    }

    /** The cells decide if they can, then the header, and then any weekdays in the cells' rows. */
    DateStyle styleOf(List<Cell> cells, String header, boolean besideTimes, List<Row> rows) {
        DateEvidence evidence = new DateEvidence();
        cells.forEach(evidence::add);
        try {
            return evidence.settle(header, null, besideTimes);
        } catch (Question undecided) {
            String words = Words.normalize(header);
            if (words.matches(".*\\b(dd?|tt|jj) mm?\\b.*|.*\\bmm? dd?\\b.*")) {
                return words.matches(".*\\bmm? dd?\\b.*") ? DateStyle.MDY : DateStyle.DMY;
            }
            boolean dayFirst = fitsWeekdays(cells, rows, DateStyle.DMY);
            if (dayFirst != fitsWeekdays(cells, rows, DateStyle.MDY)) {
                return dayFirst ? DateStyle.DMY : DateStyle.MDY;
            }
            example = cells.stream()
                    .filter(cell -> parser.parse(cell, DateStyle.DMY) != parser.parse(cell, DateStyle.MDY))
                    .findFirst()
                    .map(Cell::text)
                    .orElse("");
            return DateStyle.of(assumed);
        }
    }

    Optional<LocalDateTime> parse(Cell cell, DateStyle style) {
        long time = parser.parse(cell, style);
        if (time == DateText.INVALID) {
            return Optional.empty();
        }
        seen.add(WallTime.date(time));
        return Optional.of(WallTime.dateTime(time));
    }

    /** Whether the last date read came with a time of day. */
    boolean hadTime() {
        return parser.hasTime();
    }

    /** A date that had to be read in the assumed order; empty if none had. */
    String example() {
        return example;
    }

    NavigableSet<LocalDate> seen() {
        return seen;
    }

    private boolean fitsWeekdays(List<Cell> cells, List<Row> rows, DateStyle style) {
        return IntStream.range(0, rows.size()).allMatch(i -> {
            long time = parser.parse(cells.get(i), style);
            return time == DateText.INVALID
                    || rows.get(i)
                            .cells()
                            .filter(cell -> cell == cells.get(i) || !cell.text().contains(" "))
                            .flatMap(cell -> Splitter.onPattern("\\P{L}+").splitToStream(cell.text()))
                            .mapToInt(CalendarWords::weekday)
                            .allMatch(weekday -> weekday == 0 || weekday == WallTime.weekdayIndex(time) + 1);
        });
    }
}
