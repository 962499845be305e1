package app.ringside.testing;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Writes workbooks for tests. Cells are strings, numbers, dates, times or durations; a leading = is a formula. */
public final class Workbooks {
    private Workbooks() {}

    public static Sheet fill(Workbook workbook, String name, List<? extends List<?>> rows) {
        Map<Class<?>, CellStyle> styles = new HashMap<>();
        Map.of(
                        LocalDate.class,
                        "m/d/yy",
                        LocalDateTime.class,
                        "yyyy-mm-dd hh:mm:ss",
                        LocalTime.class,
                        "h:mm",
                        Duration.class,
                        "[h]:mm:ss")
                .forEach((type, format) -> {
                    styles.put(type, workbook.createCellStyle());
                    styles.get(type).setDataFormat(workbook.createDataFormat().getFormat(format));
                });
        Sheet sheet = workbook.createSheet(name);
        for (int index = 0; index < rows.size(); index++) {
            Row row = sheet.createRow(index);
            for (int column = 0; column < rows.get(index).size(); column++) {
                Object value = rows.get(index).get(column);
                if (!value.equals("")) {
                    Cell cell = row.createCell(column);
                    set(cell, value);
                    if (styles.containsKey(value.getClass())) {
                        cell.setCellStyle(styles.get(value.getClass()));
                    }
                }
            }
        }
        return sheet;
    }

    public static Path save(Workbook workbook, Path file) {
        try (workbook;
                OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text cell as Excel would type it on opening the file. */
    public static Object asExcelReads(String text) {
        if (text.matches("\\d{1,2}:\\d\\d:\\d\\d")) {
            return LocalTime.parse(text.length() == 7 ? "0" + text : text);
        }
        Double number = Doubles.tryParse(text);
        return number == null ? text : number;
    }

    private static void set(Cell cell, Object value) {
        if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value instanceof LocalDateTime time) {
            cell.setCellValue(time);
        } else if (value instanceof LocalTime time) {
            cell.setCellValue(time.toSecondOfDay() / 86_400.0);
        } else if (value instanceof Duration duration) {
            cell.setCellValue(duration.toSeconds() / 86_400.0);
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value.toString().startsWith("=")) {
            cell.setCellFormula(value.toString().substring(1));
        } else {
            cell.setCellValue(value.toString());
        }
    }
}
