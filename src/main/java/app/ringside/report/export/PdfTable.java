package app.ringside.report.export;

import app.ringside.report.Format;
import app.ringside.report.Report;
import app.ringside.report.Table;
import app.ringside.work.Progress;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in print. Its header repeats on each page, and columns that do not fit continue beneath, after the first again. */
final class PdfTable {
    private static final PdfPages.Type TITLE = new PdfPages.Type(true, 9.5f, PdfPages.INK);
    private static final PdfPages.Type HEADER = new PdfPages.Type(true, 7, PdfPages.INK);
    private static final PdfPages.Type CELL = new PdfPages.Type(false, 7, PdfPages.INK);
    private static final float PADDING = 3;
    private static final int MOST_ROWS_TURNED = 8;
    private static final float WIDEST_COLUMN = 220;

    private final PdfPages pages;
    private final Table table;
    private final float[] widths;

    PdfTable(PdfPages pages, Table given) throws IOException {
        this.pages = pages;
        table = isTurned(given) ? turned(given) : given;
        widths = new float[table.columns().size()];
        for (int i = 0; i < widths.length; i++) {
            Table.Column column = table.columns().get(i);
            for (String line : pages.wrap(column.label(), HEADER, 56)) {
                widths[i] = Math.max(widths[i], pages.width(line, HEADER));
            }
            for (int row = 0; row < Report.printedRows(table); row++) {
                widths[i] = Math.max(widths[i], pages.width(column.display(row), CELL));
            }
            widths[i] = Math.min(WIDEST_COLUMN, widths[i] + 2 * PADDING + 1);
        }
    }

    /** In rows, as it is printed. */
    static int height(Table table) {
        return isTurned(table) ? table.columns().size() : table.rowCount();
    }

    /** A few days by many intervals reads better with the days across. */
    private static boolean isTurned(Table table) {
        return table.rowCount() <= MOST_ROWS_TURNED && table.columns().size() > 2 * MOST_ROWS_TURNED;
    }

    private static Table turned(Table table) {
        List<Table.Column> own = table.columns();
        return new Table(
                table.name(),
                table.title(),
                own.size() - 1,
                Stream.concat(
                                Stream.of(new Table.Column(
                                        "",
                                        "",
                                        Format.TEXT,
                                        row -> own.get(row + 1).label())),
                                IntStream.range(0, table.rowCount())
                                        .mapToObj(column -> new Table.Column(
                                                "",
                                                own.get(0).display(column),
                                                Format.COUNT,
                                                row -> own.get(row + 1).display(column))))
                        .toList());
    }

    void print(Progress progress) throws IOException {
        // A short table stays in one piece.
        pages.makeRoom(70 + 13 * Math.min(table.rowCount(), 10));
        pages.paragraph(Report.printedTitle(table), TITLE);
        int next = 1;
        do {
            List<Integer> columns = new ArrayList<>(List.of(0));
            for (float used = widths[0];
                    next < widths.length && used + widths[next] <= pages.width;
                    used += widths[next++]) {
                columns.add(next);
            }
            row(columns, -1);
            for (int row = 0; row < Report.printedRows(table); row++) {
                progress.checkCancelled();
                row(columns, row);
            }
            pages.down(12);
        } while (next < widths.length);
    }

    /** Row -1 is the header. */
    private void row(List<Integer> columns, int row) throws IOException {
        PdfPages.Type type = row < 0 ? HEADER : CELL;
        List<List<String>> cells = new ArrayList<>();
        for (int i : columns) {
            Table.Column column = table.columns().get(i);
            cells.add(pages.wrap(
                    Ascii.truncate(row < 0 ? column.label() : column.display(row), 600, "…"),
                    type,
                    widths[i] - 2 * PADDING));
        }
        float height = cells.stream().mapToInt(List::size).max().orElse(1) * type.leading() + 3;
        if (pages.makeRoom(row < 0 ? height + 30 : height) && row >= 0) {
            row(columns, -1);
        }
        if (row % 2 != 0) {
            pages.shade(
                    (float) columns.stream().mapToDouble(i -> widths[i]).sum(), height, row < 0 ? 0xe1e8ee : 0xf5f7f9);
        }
        float left = 0;
        for (int at = 0; at < columns.size(); at++) {
            float width = widths[columns.get(at)];
            boolean isText = table.columns().get(columns.get(at)).format() == Format.TEXT;
            for (int line = 0; line < cells.get(at).size(); line++) {
                String text = cells.get(at).get(line);
                pages.put(
                        text,
                        type,
                        left + (isText ? PADDING : width - PADDING - pages.width(text, type)),
                        1.5f + line * type.leading());
            }
            left += width;
        }
        pages.down(height);
    }
}
