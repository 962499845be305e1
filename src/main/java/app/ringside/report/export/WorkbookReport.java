package app.ringside.report.export;

import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.ModelSheet;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** A summary sheet, then for each section a sheet of charts and one for each table. Text is never written as a formula. */
final class WorkbookReport {
    private static final int ROWS_A_SHEET = 1_048_575;
    private static final int LONGEST_CELL = 32_000;

    private final SXSSFWorkbook book;
    private final Map<String, CellStyle> formats = new HashMap<>();
    private final CellStyle heading;
    private final CellStyle numberHeading;
    private final CellStyle wrapped;

    private WorkbookReport(SXSSFWorkbook book) {
        this.book = book;
        org.apache.poi.ss.usermodel.Font bold = book.createFont();
        bold.setBold(true);
        heading = book.createCellStyle();
        heading.setFont(bold);
        heading.setFillForegroundColor(new XSSFColor(new byte[] {(byte) 0xff, (byte) 0xe1, (byte) 0xe8, (byte) 0xee}));
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        heading.setWrapText(true);
        numberHeading = book.createCellStyle();
        numberHeading.cloneStyleFrom(heading);
        numberHeading.setAlignment(org.apache.poi.ss.usermodel.HorizontalAlignment.RIGHT);
        wrapped = book.createCellStyle();
        wrapped.setVerticalAlignment(org.apache.poi.ss.usermodel.VerticalAlignment.TOP);
        wrapped.setWrapText(true);
    }

    static void write(Publication publication, OutputStream out, Progress progress) throws IOException {
        Report report = publication.report();
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            WorkbookReport writer = new WorkbookReport(book);
            writer.summary(report, publication.style());
            WorkbookCharts charts =
                    new WorkbookCharts(book.createSheet(WorkbookCharts.DATA_SHEET), Provenance.of(report));
            for (Section section : report.sections()) {
                ModelSheet model = publication.models().get(section);
                if (model != null) {
                    SXSSFSheet sheet = writer.sheet(model.name());
                    sheet.setRandomAccessWindowSize(-1);
                    model.write().accept(sheet, writer.heading);
                }
                if (!section.charts().isEmpty()) {
                    charts.draw(section.charts(), writer.sheet(section.title() + " charts"), progress);
                }
                for (Table table : section.tables()) {
                    for (int from = 0; from < table.rowCount(); from += ROWS_A_SHEET) {
                        writer.table(
                                writer.sheet(
                                        report.sections().size() == 1
                                                ? table.title()
                                                : section.title() + " "
                                                        + table.name().replace('_', ' ')),
                                table,
                                from,
                                progress);
                    }
                }
            }
            book.setSheetOrder(WorkbookCharts.DATA_SHEET, book.getNumberOfSheets() - 1);
            book.write(org.apache.commons.io.output.CloseShieldOutputStream.wrap(out));
        }
    }

    private void summary(Report report, ReportStyle style) {
        SXSSFSheet sheet = sheet("Summary");
        sheet.setColumnWidth(0, 30 * 256);
        sheet.setColumnWidth(1, 110 * 256);
        sheet.setDisplayGridlines(false);
        line(sheet, style.titleOf(report), report.source(), heading);
        if (!style.note().isBlank()) {
            line(sheet, "Note", style.note(), wrapped);
        }
        report.about().forEach((label, value) -> line(sheet, label, value, wrapped));
        for (Section section : report.sections()) {
            line(sheet, "", "", wrapped);
            line(sheet, section.title(), section.headline(), heading);
            section.figures().forEach(figure -> line(sheet, figure.label(), figure.value(), wrapped));
            section.pages().stream()
                    .filter(page -> (style.isBrief() || Report.prints(page))
                            && !page.finding().isEmpty())
                    .forEach(page -> line(sheet, page.title(), page.finding(), wrapped));
            section.notes().forEach(note -> line(sheet, note.isWarning() ? "Warning" : "Note", note.text(), wrapped));
        }
    }

    private void line(SXSSFSheet sheet, String label, String value, CellStyle style) {
        SXSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        text(row.createCell(0), label).setCellStyle(style);
        text(row.createCell(1), value).setCellStyle(style);
        // Not every spreadsheet fits a row to its wrapped text on opening.
        row.setHeightInPoints((float) Math.min(
                400,
                15
                        * Math.max(
                                1,
                                value.lines()
                                        .mapToDouble(part -> Math.ceil((part.length() + 1) / 105.0))
                                        .sum())));
    }

    private void table(SXSSFSheet sheet, Table table, int from, Progress progress) {
        List<Table.Column> columns = table.columns();
        SXSSFRow header = sheet.createRow(0);
        for (int i = 0; i < columns.size(); i++) {
            Table.Column column = columns.get(i);
            text(header.createCell(i), column.label())
                    .setCellStyle(column.values().apply(from) instanceof String ? heading : numberHeading);
            int longest = IntStream.range(0, Math.min(200, table.rowCount()))
                    .map(row -> column.display(row).length())
                    .max()
                    .orElse(0);
            sheet.setColumnWidth(
                    i,
                    256
                            * Math.min(
                                    70,
                                    3
                                            + Math.max(
                                                    longest,
                                                    Math.min(18, column.label().length()))));
        }
        header.setHeightInPoints(
                columns.stream().anyMatch(column -> column.label().length() > 18) ? 30 : 15);
        sheet.createFreezePane(1, 1);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.setPrintGridlines(true);
        sheet.getPrintSetup().setLandscape(columns.size() > 7);
        for (int row = from; row < Math.min(table.rowCount(), from + ROWS_A_SHEET); row++) {
            if (row % 4_096 == 0) {
                progress.step(row / (double) table.rowCount(), "Writing " + table.title());
            }
            SXSSFRow cells = sheet.createRow(row - from + 1);
            for (int i = 0; i < columns.size(); i++) {
                cell(cells.createCell(i), columns.get(i), row);
            }
        }
    }

    private void cell(SXSSFCell cell, Table.Column column, int row) {
        Object value = column.values().apply(row);
        if (value instanceof LocalDateTime time) {
            cell.setCellValue(time);
            cell.setCellStyle(format(time.getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss"));
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
            cell.setCellStyle(format("yyyy-mm-dd"));
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            double amount = number.doubleValue();
            cell.setCellValue(amount);
            cell.setCellStyle(format(
                    switch (column.format()) {
                        case PERCENT -> "0.0%";
                        case SECONDS -> "#,##0.0\" s\"";
                        case NUMBER ->
                            Math.abs(amount) >= 100
                                    ? "#,##0.0"
                                    : amount != 0 && Math.abs(amount) < 1e-3 ? "0.00E+00" : "0.000";
                        case TEXT, COUNT -> amount == Math.rint(amount) || Math.abs(amount) >= 100 ? "#,##0" : "0.0";
                    }));
        } else if (!column.display(row).isEmpty()) {
            text(cell, column.display(row));
        }
    }

    private static SXSSFCell text(SXSSFCell cell, String text) {
        cell.setCellValue(Ascii.truncate(Exports.printable(text), LONGEST_CELL, "…"));
        return cell;
    }

    private CellStyle format(String pattern) {
        return formats.computeIfAbsent(pattern, unused -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(pattern));
            return style;
        });
    }

    private SXSSFSheet sheet(String title) {
        String safe = WorkbookUtil.createSafeSheetName(Exports.printable(title));
        String name = safe;
        for (int copy = 2; book.getSheet(name) != null; copy++) {
            name = Ascii.truncate(safe, 27, "") + " " + copy;
        }
        SXSSFSheet sheet = book.createSheet(name);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        // In print, only the sheet's name says which day of a roster a page is.
        sheet.getHeader().setLeft("&B&14&A");
        return sheet;
    }
}
