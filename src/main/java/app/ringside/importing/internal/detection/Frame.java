package app.ringside.importing.internal.detection;

import app.ringside.data.InputException;
import app.ringside.importing.internal.sources.Sample;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.CellDisplay;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the table lies in a source: the rows above it, its header, and the sampled rows below.
 *
 * @param header null if the table has none
 */
public record Frame(List<Row> above, @Nullable Row header, Axis.Run across, List<Row> body) {
    private static final int ROWS_SEARCHED = 100;
    private static final int ROWS_WEIGHED = 300;
    /** What pandas writes above a column whose first cell was blank. */
    private static final String NO_NAME = "Unnamed: ";

    /** Labels such as "Date: 3/4/2024" can pass for data, so a few such rows may stand above the header. */
    private static final int MOST_LOOKALIKES_ABOVE = 4;

    /** {@code headerRow} is a row number, 0 for none, or null to detect it. */
    public static Frame find(Sample sample, @Nullable Integer headerRow) {
        List<Row> rows = sample.rows();
        if (rows.isEmpty()) {
            throw new InputException("There are no rows in it.");
        }
        if (headerRow != null && headerRow > 0) {
            int index = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).number() == headerRow)
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException("Row " + headerRow + " is empty, so it cannot be the header."));
            return withHeader(rows, index);
        }
        List<Row> weighed = rows.subList(0, Math.min(rows.size(), ROWS_WEIGHED));
        boolean[] isData = dataRows(weighed);
        if (headerRow == null) {
            for (int i = 0; i < Math.min(ROWS_SEARCHED, rows.size() - 1); i++) {
                if (Axis.find(rows.get(i), rows.get(i + 1)).axis() != Axis.NONE) {
                    return withHeader(rows, i);
                }
                if (isData[i] && rows.get(i).cells().filter(Numbers::isNumber).count() >= 2) {
                    break;
                }
            }
            int best = bestHeader(weighed, isData);
            if (best >= 0) {
                return withHeader(rows, best);
            }
        }
        int first = Math.max(0, Booleans.indexOf(isData, true));
        return new Frame(rows.subList(0, first), null, Axis.Run.ABSENT, rows.subList(first, rows.size()));
    }

    public int width() {
        return Math.max(
                header == null ? 0 : header.width(),
                body.stream().mapToInt(Row::width).max().orElse(0));
    }

    /** The number of the last row that comes before the data. */
    public int lastRowBeforeData() {
        if (header != null) {
            return header.number();
        }
        return above.isEmpty() ? -1 : above.get(above.size() - 1).number();
    }

    /** The headers as written, blank where there is none. A header that repeats takes the label that spans it. */
    public List<String> headers() {
        List<String> headers = new ArrayList<>();
        Row upper = above.isEmpty() || header == null ? null : above.get(above.size() - 1);
        List<String> own = IntStream.range(0, width())
                .mapToObj(column -> header == null ? "" : CellDisplay.of(header.cell(column)))
                .toList();
        boolean twoLevels = upper != null
                && header != null
                && upper.number() == header.number() - 1
                && IntStream.range(1, upper.width())
                        .anyMatch(column -> !upper.cell(column).isBlank())
                && across.axis() == Axis.NONE;
        String spanning = "";
        for (int column = 0; column < own.size(); column++) {
            String label = twoLevels && upper != null ? upper.cell(column).text() : "";
            spanning = label.isEmpty() ? spanning : label;
            String name = own.get(column);
            boolean repeats = twoLevels && !name.isEmpty() && Collections.frequency(own, name) > 1;
            headers.add(CharMatcher.whitespace()
                    .trimAndCollapseFrom(repeats ? spanning + " " + name : name.isEmpty() ? label : name, ' '));
        }
        return headers;
    }

    public boolean isHeaderAgain(Row row) {
        return header != null
                && IntStream.range(0, header.width())
                                .filter(column -> !row.cell(column).isBlank()
                                        && row.cell(column)
                                                .text()
                                                .equals(header.cell(column).text()))
                                .count()
                        > header.filledCells() / 2;
    }

    public static Frame withHeader(List<Row> rows, int index) {
        Axis.Run across = index + 1 < rows.size() ? Axis.find(rows.get(index), rows.get(index + 1)) : Axis.Run.ABSENT;
        return new Frame(
                rows.subList(0, index),
                rows.get(index),
                across.axis() == Axis.NONE ? Axis.Run.ABSENT : across,
                rows.subList(index + 1, rows.size()));
    }

    /** Rows that have a date or time in the column richest in them, or failing any such column a number. */
    private static boolean[] dataRows(List<Row> rows) {
        DateText dates = new DateText();
        int width = Math.min(60, rows.stream().mapToInt(Row::width).max().orElse(0));
        boolean[] best = new boolean[rows.size()];
        List<Predicate<Cell>> marks =
                List.of(cell -> dates.looksLikeDate(cell) || dates.looksLikeTime(cell), Numbers::isNumber);
        for (Predicate<Cell> marksData : marks) {
            for (int column = 0; column < width; column++) {
                boolean[] marked = new boolean[rows.size()];
                for (int i = 0; i < marked.length; i++) {
                    marked[i] = marksData.test(rows.get(i).cell(column));
                }
                best = Booleans.countTrue(marked) > Booleans.countTrue(best) ? marked : best;
            }
            if (Booleans.countTrue(best) >= 0.4 * rows.size()) {
                break;
            }
        }
        return best;
    }

    /** The row of labels that covers the most of the data's columns, with known words counting extra. */
    private static int bestHeader(List<Row> rows, boolean[] isData) {
        int dataRows = Booleans.countTrue(isData);
        int[] filled = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
        for (int i = 0; i < rows.size(); i++) {
            for (int column = 0; column < filled.length && (isData[i] || dataRows == 0); column++) {
                filled[column] += rows.get(i).cell(column).isBlank() ? 0 : 1;
            }
        }
        int best = -1;
        double bestScore = 0;
        int dataAbove = 0;
        for (int i = 0; i < Math.min(rows.size(), ROWS_SEARCHED) && dataAbove <= MOST_LOOKALIKES_ABOVE; i++) {
            if (isData[i]) {
                dataAbove++;
                continue;
            }
            Row row = rows.get(i);
            double score = 0;
            for (int column = 0; column < row.width(); column++) {
                Cell cell = row.cell(column);
                if (!cell.isBlank()
                        && filled[column] > 0.1 * dataRows
                        && !cell.text().startsWith(NO_NAME)) {
                    boolean label = cell.kind() == Cell.Kind.TEXT && !Numbers.isNumber(cell) && !cell.isMissing();
                    score += label ? (HeaderWords.hintOf(cell.text()) == Hint.NONE ? 1 : 1.25) : -0.5;
                }
            }
            boolean placed = dataAbove == 0 || (2 * dataAbove <= dataRows && score >= 2);
            boolean laterIsBetter = dataRows > 0 && dataAbove == 0;
            if (placed && score > 0 && (score > bestScore || (score == bestScore && laterIsBetter))) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }
}
