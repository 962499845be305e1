package app.ringside.analysis.internal.settings;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** A table of typed values, which a test changes in one way and then saves as people's tools do. */
record Sheet(List<List<Object>> rows) {
    /** A workbook keeps its value, and a text file shows only that. */
    record Formula(double value) {}

    static Sheet of(Object[]... rows) {
        return new Sheet(Stream.of(rows).map(List::of).toList());
    }

    int width() {
        return rows.get(0).size();
    }

    Sheet edited(Consumer<List<List<Object>>> edit) {
        List<List<Object>> copy =
                rows.stream().<List<Object>>map(ArrayList::new).collect(Collectors.toCollection(ArrayList::new));
        edit.accept(copy);
        return new Sheet(copy);
    }

    Sheet headed(String... names) {
        return edited(all -> all.set(0, List.of((Object[]) names)));
    }

    Sheet above(Object[]... more) {
        return edited(all -> all.addAll(0, of(more).rows));
    }

    Sheet below(Object[]... more) {
        return edited(all -> all.addAll(of(more).rows));
    }

    /** With one more column, whose cells are given by row, the header being row 0. */
    Sheet with(int place, IntFunction<Object> cell) {
        return edited(all ->
                IntStream.range(0, all.size()).forEach(row -> all.get(row).add(place, cell.apply(row))));
    }

    <T> Sheet each(Class<T> type, Function<T, Object> change) {
        return edited(all -> all.forEach(
                row -> row.replaceAll(cell -> type.isInstance(cell) ? change.apply(type.cast(cell)) : cell)));
    }

    String text(char separator) {
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(text);
        rows.forEach(row -> csv.writeRecord(row.stream().map(Sheet::shown).toList()));
        return text.toString();
    }

    /** {@code merges} joins cells that are the same as the one above. */
    void fill(Workbook book, String name, boolean merges) {
        org.apache.poi.ss.usermodel.Sheet sheet = book.createSheet(name);
        CellStyle dates = book.createCellStyle();
        dates.setDataFormat(book.createDataFormat().getFormat("m/d/yy h:mm"));
        CellStyle times = book.createCellStyle();
        times.setDataFormat(book.createDataFormat().getFormat("h:mm"));
        for (int row = 0; row < rows.size(); row++) {
            sheet.createRow(row);
            for (int place = 0; place < rows.get(row).size(); place++) {
                org.apache.poi.ss.usermodel.Cell cell = sheet.getRow(row).createCell(place);
                Object value = rows.get(row).get(place);
                if (merges && row > 0 && value.equals(rows.get(row - 1).get(place))) {
                    continue;
                }
                int last = row;
                while (merges
                        && last + 1 < rows.size()
                        && value.equals(rows.get(last + 1).get(place))) {
                    last++;
                }
                if (last > row) {
                    sheet.addMergedRegion(new CellRangeAddress(row, last, place, place));
                }
                if (value instanceof LocalDateTime || value instanceof LocalDate) {
                    cell.setCellValue(stamp(value));
                    cell.setCellStyle(dates);
                } else if (value instanceof LocalTime time) {
                    cell.setCellValue(time.toSecondOfDay() / 86_400.0);
                    cell.setCellStyle(times);
                } else if (value instanceof Formula formula) {
                    cell.setCellFormula("0+" + formula.value);
                    cell.setCellValue(formula.value);
                } else if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else if (!value.equals("")) {
                    cell.setCellValue(value.toString());
                }
            }
        }
    }

    static LocalDateTime stamp(Object value) {
        return value instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) value;
    }

    private static String shown(Object cell) {
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return cell instanceof LocalDateTime ? cell.toString().replace('T', ' ') : cell.toString();
    }
}
