package app.ringside.importing.internal.tables;

import app.ringside.data.InputException;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's text as the cells of an editor, and those cells as text again. */
public final class TableCells {
    private TableCells() {}

    /** The header and then the rows, all as wide, without titles or totals. Text that is no table has no rows. */
    public static List<List<String>> cells(String text, TableForm form) {
        try {
            Outline outline = Outline.of(TableFile.withoutRemarks(text), form);
            List<Row> rows = new Body(outline).kept();
            List<String> headers = new ArrayList<>(outline.headers());
            outline.placement().places().forEach((column, place) -> {
                if (headers.get(place).isEmpty()) {
                    headers.set(place, column.name());
                }
            });
            int[] places = IntStream.range(0, headers.size())
                    .filter(place -> !headers.get(place).isEmpty()
                            || rows.stream().anyMatch(row -> !row.cell(place).isBlank()))
                    .toArray();
            return places.length == 0
                    ? List.of()
                    : Stream.concat(Stream.of(Grid.rowOf(0, headers)), rows.stream())
                            .map(row -> IntStream.of(places)
                                    .mapToObj(place -> row.cell(place).text())
                                    .toList())
                            .toList();
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    public static String write(List<List<String>> rows) {
        return write(rows, ',');
    }

    static String write(List<List<String>> rows, char separator) {
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(text);
        rows.forEach(csv::writeRecord);
        return CharMatcher.is('\n').trimTrailingFrom(text.toString());
    }
}
