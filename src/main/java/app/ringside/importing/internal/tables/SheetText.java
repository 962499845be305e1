package app.ringside.importing.internal.tables;

import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.CellDisplay;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a workbook's sheet as text with tabs. */
final class SheetText {
    /** As many digits as a spreadsheet shows, which drops the noise that its formulas leave. */
    private static final MathContext SHOWN = new MathContext(15);

    private SheetText() {}

    /** Serial numbers in the {@code dated} columns become dates, since text does not say from which year they count. */
    static String of(Grid sheet, Set<Integer> dated) {
        int width = sheet.rows().stream()
                        .flatMapToInt(row -> IntStream.range(0, row.width())
                                .filter(place -> !row.cell(place).isBlank()))
                        .max()
                        .orElse(0)
                + 1;
        List<List<String>> lines = new ArrayList<>();
        for (Row row : sheet.rows()) {
            while (lines.size() < row.number() - 1) {
                lines.add(List.of(""));
            }
            lines.add(IntStream.range(0, width)
                    .mapToObj(place -> spelt(row.cell(place), dated.contains(place)))
                    .toList());
        }
        return TableCells.write(lines, '\t');
    }

    private static String spelt(Cell cell, boolean isDated) {
        if (!cell.isStoredNumber() || !Double.isFinite(cell.number())) {
            return cell.text().replaceAll("\\s*[\\t\\r\\n]\\s*", " ");
        }
        DateText dates = new DateText();
        boolean isSerial = cell.kind() != Cell.Kind.NUMBER || (isDated && cell.number() < 100_000);
        long time = isSerial ? dates.parse(cell, DateStyle.YMD) : DateText.INVALID;
        if (time != DateText.INVALID) {
            String clock = WallTime.dateTime(time).toLocalTime().toString();
            return WallTime.date(time) + (dates.hasTime() ? " " + clock : "");
        }
        if (cell.kind() != Cell.Kind.NUMBER) {
            return CellDisplay.of(cell);
        }
        String number = BigDecimal.valueOf(cell.number())
                .round(SHOWN)
                .stripTrailingZeros()
                .toPlainString();
        return Numbers.isAmbiguous(Cell.of(number)) ? number + "0" : number;
    }
}
