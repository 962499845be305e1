package app.ringside.importing.internal.tables;

import app.ringside.data.InputException;
import app.ringside.importing.internal.sources.PlainText;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows of a table's text or sheet that are not blank.
 *
 * @param separator a space if each line was split on its own
 */
record Grid(List<Row> rows, char separator) {
    static final char LOOSE = ' ';
    private static final int MOST_ROWS = 200_000;
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern DECLARED = Pattern.compile("(?im)\\A\\h*\"?sep=([^\"\\r\\n])\"?[ \\t,;]*$");

    /** Rows that only rule a table off, or fence it in as a chat does. */
    private static final Pattern DECORATION = Pattern.compile("(```|~~~)\\w*|[-=_:+]{3,}");

    /** Every way in which the text could be split, the likeliest first. */
    static List<Grid> splitsOf(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.find()) {
            return List.of(split(text, declared.group(1).charAt(0)));
        }
        return Stream.concat(
                        SEPARATORS
                                .chars()
                                .filter(separator -> separator == '\t' || text.indexOf(separator) >= 0)
                                .mapToObj(separator -> split(text, (char) separator)),
                        Stream.of(split(text, LOOSE)))
                .toList();
    }

    static Grid of(RowSource source, char separator) throws IOException {
        List<Row> rows = new ArrayList<>();
        source.read(
                row -> {
                    if (hasContent(row)) {
                        rows.add(row.copy());
                    }
                    return rows.size() <= MOST_ROWS;
                },
                Progress.NONE);
        InputException.unless(rows.size() <= MOST_ROWS, "It has more than 200,000 rows, the most for such a table.");
        return new Grid(rows, separator);
    }

    static Row rowOf(int number, List<String> cells) {
        Row row = new Row();
        row.begin(number, 0);
        cells.forEach(cell -> row.put(row.width()).setText(cell));
        return row;
    }

    int width() {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    Stream<Cell> cells() {
        return rows.stream().flatMap(Row::cells);
    }

    static Grid split(String whole, char separator) {
        String text = DECLARED.matcher(whole).replaceFirst("");
        if (separator == LOOSE) {
            return new Grid(LooseLines.rows(text).filter(Grid::hasContent).toList(), LOOSE);
        }
        try {
            return of(PlainText.rows(text, separator), separator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasContent(Row row) {
        return row.cells()
                .anyMatch(cell ->
                        !cell.isBlank() && !DECORATION.matcher(cell.text()).matches());
    }
}
