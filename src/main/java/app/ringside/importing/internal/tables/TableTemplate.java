package app.ringside.importing.internal.tables;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A blank workbook for a table: its header, with what each column takes shown as its cells are selected. */
public final class TableTemplate {
    private static final int ROWS_EXPLAINED = 5_000;
    private static final int LETTERS_WIDE = 18;

    private TableTemplate() {}

    /** The columns that the analyst names, such as queues, are those of the table's {@code present} text if it has any. */
    public static void write(TableForm form, String present, OutputStream out) throws IOException {
        List<Column> columns = new ArrayList<>(form.columns());
        Column other = form.others();
        if (other != null && !other.name().isEmpty()) {
            namesOfOthers(form, other, present)
                    .forEach(name -> columns.add(Column.optional(name, other.kind(), other.help())));
        }
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            XSSFSheet sheet = book.createSheet(form.name());
            XSSFFont bold = book.createFont();
            bold.setBold(true);
            XSSFCellStyle heading = book.createCellStyle();
            heading.setFont(bold);
            heading.setBorderBottom(BorderStyle.THIN);
            XSSFRow header = sheet.createRow(0);
            for (int place = 0; place < columns.size(); place++) {
                Column column = columns.get(place);
                XSSFCellStyle style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(formatOf(column)));
                sheet.setDefaultColumnStyle(place, style);
                sheet.setColumnWidth(place, LETTERS_WIDE * 256);
                header.createCell(place).setCellValue(column.name());
                header.getCell(place).setCellStyle(heading);
                explain(sheet, place, column);
            }
            sheet.createFreezePane(0, 1);
            book.write(out);
        }
    }

    private static List<String> namesOfOthers(TableForm form, Column other, String present) {
        Outline outline = Outline.of(present, form);
        List<String> names = OtherColumns.of(outline, new Body(outline).kept()).stream()
                .map(outline.headers()::get)
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? List.of(other.name() + " 1", other.name() + " 2") : names;
    }

    /** Durations are kept as text, since a spreadsheet would make three hours of 3:00. */
    private static String formatOf(Column column) {
        return switch (column.kind()) {
            case NAME, TEXT, DURATION -> "@";
            case CLOCK -> "hh:mm";
            case DATE, NUMBER, AMOUNT -> "General";
        };
    }

    private static void explain(XSSFSheet sheet, int place, Column column) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation prompt = helper.createValidation(
                helper.createCustomConstraint("TRUE"), new CellRangeAddressList(0, ROWS_EXPLAINED, place, place));
        prompt.createPromptBox(Ascii.truncate(column.name(), 32, ""), column.help());
        prompt.setShowPromptBox(true);
        sheet.addValidationData(prompt);
    }
}
