package app.ringside.importing.internal.tables;

import app.ringside.data.InputException;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses a row whose cells are not where the header has them, since its values would be read as other things. */
final class BrokenRows {
    private static final Pattern DIGITS_AFTER_A_COMMA = Pattern.compile("\\d{1,3}(\\.\\d+)?");

    private BrokenRows() {}

    static void refuse(Outline outline, List<Row> kept) {
        Row header = outline.header();
        int width = header == null ? 1 : header.width();
        boolean allAreWider = kept.stream().allMatch(row -> !row.cell(width).isBlank());
        for (Row row : kept) {
            InputException.unless(
                    row.cells().noneMatch(cell -> holdsRows(cell, outline)),
                    "A quotation mark in row " + row.number()
                            + " is not closed, so the rows after it run together. Remove it or close it.");
            boolean isCut = IntStream.range(width, row.width())
                    .anyMatch(place -> row.cell(place).text().matches("0\\d\\d")
                            && row.cell(place - 1).text().matches("-?\\d{1,3}"));
            boolean spills = header != null
                    && !(allAreWider && outline.form().others() != null)
                    && outline.placement().places().entrySet().stream()
                            .noneMatch(own ->
                                    own.getValue() == width && own.getKey().isSought() && allAreWider)
                    && (DIGITS_AFTER_A_COMMA.matcher(row.cell(width).text()).matches()
                            || CalendarWords.weekday(row.cell(width).text()) > 0);
            InputException.unless(
                    outline.grid().separator() != ',' || !(isCut || spills),
                    "Row " + row.number() + " has more cells than the " + (header == null ? "others" : "header")
                            + ". If a comma belongs inside a cell, as in 1,200, put that cell in quotation marks.");
        }
    }

    private static boolean holdsRows(Cell cell, Outline outline) {
        int width = outline.header() == null ? 2 : outline.header().width();
        return CharMatcher.anyOf("\r\n").matchesAnyOf(cell.text())
                && cell.text()
                        .lines()
                        .skip(1)
                        .anyMatch(line ->
                                CharMatcher.is(outline.grid().separator()).countIn(line) >= width - 1
                                        && (width > 1 || cell.text().lines().count() > 2));
    }
}
