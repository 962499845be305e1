package app.ringside.cli;

import app.ringside.report.Format;
import app.ringside.report.Table;
import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Prints a table in columns for reading. */
final class AlignedTable {
    private AlignedTable() {}

    static void print(Table table, PrintWriter out) {
        List<Table.Column> columns = table.columns();
        int[] widths = columns.stream()
                .mapToInt(column -> IntStream.range(0, table.rowCount())
                        .map(row -> column.display(row).length())
                        .reduce(column.label().length(), Math::max))
                .toArray();
        for (int line = -1; line < table.rowCount(); line++) {
            StringJoiner cells = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                Table.Column column = columns.get(i);
                String text = line < 0 ? column.label() : column.display(line);
                cells.add(
                        column.format() == Format.TEXT
                                ? Strings.padEnd(text, widths[i], ' ')
                                : Strings.padStart(text, widths[i], ' '));
            }
            out.println(cells.toString().stripTrailing());
        }
    }
}
