package app.ringside.report.export;

import app.ringside.report.Table;
import app.ringside.work.Progress;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A table as delimited text, in which the user's own labels can never become formulas. */
public final class TableText {
    private static final int ROWS_BETWEEN_CHECKS = 4_096;

    private TableText() {}

    /** The form for scripts: stable headers, commas, dot decimals, full precision and ISO dates. */
    public static void writeCsv(Table table, Writer out, Progress progress) throws IOException {
        write(table, out, ',', Table.Column::name, Table.Column::plain, progress);
    }

    /** Writes CSV with the byte-order mark that Excel needs to read it as UTF-8. */
    public static void saveCsv(Table table, Path file, Progress progress) {
        Exports.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write('\uFEFF');
            writeCsv(table, text, progress);
        });
    }

    /** The form that a spreadsheet pastes as cells: tabs, and the decimal mark of the user's locale. */
    public static String forClipboard(Table table, Locale locale, Progress progress) {
        char decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        StringWriter text = new StringWriter();
        try {
            write(
                    table,
                    text,
                    '\t',
                    Table.Column::label,
                    (column, row) -> {
                        Object value = column.values().apply(row);
                        if (value instanceof Number) {
                            return column.plain(row).replace('.', decimalMark);
                        }
                        return value instanceof String ? column.plain(row) : column.display(row);
                    },
                    progress);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A leading apostrophe is how a spreadsheet is told that =1+1 is text. */
    static String asText(String label) {
        String start = label.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + label : label;
    }

    private static void write(
            Table table,
            Writer out,
            char separator,
            Function<Table.Column, String> header,
            BiFunction<Table.Column, Integer, String> cell,
            Progress progress)
            throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(separator)
                    .lineDelimiter(LineDelimiter.LF)
                    .build(out);
            csv.writeRecord(
                    table.columns().stream().map(header).map(TableText::asText).toList());
            List<String> cells = new ArrayList<>();
            for (int row = 0; row < table.rowCount(); row++) {
                if (row % ROWS_BETWEEN_CHECKS == 0) {
                    progress.step(row / (double) table.rowCount(), "Writing the table");
                }
                cells.clear();
                for (Table.Column column : table.columns()) {
                    String text = cell.apply(column, row);
                    cells.add(column.values().apply(row) instanceof String ? asText(text) : text);
                }
                csv.writeRecord(cells);
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
