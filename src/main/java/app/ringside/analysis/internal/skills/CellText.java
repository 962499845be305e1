package app.ringside.analysis.internal.skills;

import app.ringside.data.InputException;
import app.ringside.data.internal.PastedTable;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;

/** A setting's text as the cells of a table, the header first. */
public final class CellText {
    private CellText() {}

    /** Each row is as wide as the header. Text that is no table has no rows. */
    public static List<List<String>> read(String text) {
        try {
            List<List<String>> rows = PastedTable.cells(text);
            return rows.stream()
                    .map(row -> IntStream.range(0, rows.get(0).size())
                            .mapToObj(column -> column < row.size() ? row.get(column) : "")
                            .toList())
                    .toList();
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    public static String write(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(text);
        rows.forEach(csv::writeRecord);
        return text.toString().strip();
    }
}
