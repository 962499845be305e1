package app.ringside.report.export;

import app.ringside.report.Section;
import app.ringside.report.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;

/** A hiring plan in live formulas. The inputs, the need and the hires are values; all else follows from them. */
final class HiringSheet {
    private static final String[] HEADERS = {
        "Week",
        "Needed, FTE",
        "Hires",
        "On payroll",
        "Still learning",
        "Available",
        "Overtime",
        "Short",
        "Paid hours",
        "Cost"
    };
    private static final int RAMP_ROWS = 8;
    /** The inputs and the months stand in this column and those after it. */
    private static final int SIDE = HEADERS.length + 1;

    private final Sheet sheet;
    private final Section section;
    private final CellStyle heading;
    private final Map<String, CellStyle> styles = new HashMap<>();
    /** Each input's cell, by its name. */
    private final Map<String, String> places = new HashMap<>();

    private final Map<String, Double> inputs = new HashMap<>();
    private int sideRow;

    private HiringSheet(Section section, Sheet sheet, CellStyle heading) {
        this.section = section;
        this.sheet = sheet;
        this.heading = heading;
    }

    static boolean suits(Section section) {
        return section.tables().stream().anyMatch(table -> table.name().equals("workforce"));
    }

    /** The sheet must keep all its rows in memory. */
    static void write(Section section, Sheet sheet, CellStyle heading) {
        HiringSheet writer = new HiringSheet(section, sheet, heading);
        writer.addInputs();
        writer.addMonths(writer.addWeeks());
        IntStream.range(0, SIDE + 4)
                .forEach(column ->
                        sheet.setColumnWidth(column, 256 * (column == SIDE ? 44 : column == SIDE - 1 ? 3 : 13)));
        sheet.createFreezePane(1, 1);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getWorkbook().setForceFormulaRecalculation(true);
    }

    private void addInputs() {
        headers(sideRow++, SIDE, "Inputs: change any yellow cell", "Value");
        Table table = section.table("workforce");
        for (int row = 0; row < table.rowCount(); row++) {
            String name = table.columns().get(0).plain(row);
            inputs.put(name, number(table, "value", row));
            if (!name.startsWith("ramp")) {
                cell(sideRow, SIDE).setCellValue(table.columns().get(2).plain(row));
                input(
                        sideRow,
                        SIDE + 1,
                        number(table, "value", row),
                        List.of("attrition", "overtime").contains(name) ? "0.0%" : "General");
                places.put(name, place(sideRow++, SIDE + 1));
            }
        }
        cell(sideRow, SIDE).setCellValue("Share who stay from one week to the next");
        formula(
                sideRow,
                SIDE + 1,
                "(1-{attrition})^(12/52)",
                Math.pow(1 - inputs.getOrDefault("attrition", 0.0), 12.0 / 52),
                "0.00%");
        places.put("stay", place(sideRow++, SIDE + 1));
        headers(++sideRow, SIDE, "Ramp", "Of an agent", "From week");
        int first = ++sideRow;
        long weeks = Math.max(
                RAMP_ROWS,
                1
                        + inputs.keySet().stream()
                                .filter(name -> name.startsWith("ramp"))
                                .count());
        for (int week = 0; week <= weeks; week++) {
            cell(sideRow, SIDE)
                    .setCellValue(
                            week == 0
                                    ? "In training"
                                    : "Week " + week + " after training" + (week == weeks ? ", and later" : ""));
            input(sideRow, SIDE + 1, week == 0 ? 0 : inputs.getOrDefault("ramp_" + week, 1.0), "0%");
            formula(
                    sideRow++,
                    SIDE + 2,
                    week == 0 ? "-1" : "{training_weeks}+" + (week - 1),
                    week == 0 ? -1 : inputs.getOrDefault("training_weeks", 0.0) + week - 1,
                    "0");
        }
        places.put("shares", place(first, SIDE + 1) + ":" + place(sideRow - 1, SIDE + 1));
        places.put("ages", place(first, SIDE + 2) + ":" + place(sideRow - 1, SIDE + 2));
    }

    /** Classes that have already begun stand above the first week. Gives the last row. */
    private int addWeeks() {
        Table weeks = section.table("weeks");
        Table classes = section.table("classes");
        LocalDate first = date(weeks, 0);
        headers(0, 0, HEADERS);
        int row = 0;
        for (int index = 0; index < classes.rowCount() && date(classes, index).isBefore(first); index++) {
            dated(++row, 0, date(classes, index), "yyyy-mm-dd");
            input(row, 2, number(classes, "people", index), "0");
        }
        places.put("first", place(row + 1, 0));
        for (int week = 0; week < weeks.rowCount(); week++) {
            dated(++row, 0, date(weeks, week), "yyyy-mm-dd");
            places.put("age", "(A#-A$2:A#)/7");
            double payroll = number(weeks, "on_payroll", week);
            double available = number(weeks, "available_fte", week);
            double overtime = number(weeks, "overtime_fte", week);
            input(row, 1, number(weeks, "needed_fte", week), "0.0");
            input(row, 2, number(weeks, "hires", week), "0");
            formula(row, 3, "{staff}*{stay}^((A#-{first})/7)+SUMPRODUCT(C$2:C#*{stay}^({age}))", payroll, "0.0");
            formula(
                    row,
                    4,
                    "SUMPRODUCT(C$2:C#*{stay}^({age})*(1-LOOKUP({age},{ages},{shares})))",
                    payroll - available,
                    "0.0");
            formula(row, 5, "D#-E#", available, "0.0");
            formula(row, 6, "MAX(0,MIN(B#-F#,{overtime}*F#))", overtime, "0.0");
            formula(row, 7, "MAX(0,B#-F#-G#)", number(weeks, "short_fte", week), "0.0");
            formula(
                    row,
                    8,
                    "(D#+G#)*{weekly_hours}",
                    (payroll + overtime) * inputs.getOrDefault("weekly_hours", 0.0),
                    "#,##0");
            formula(
                    row,
                    9,
                    "IF({wage}=\"\",\"\",(D#+G#*{overtime_rate})*{weekly_hours}*{wage}+C#*{hire_cost})",
                    number(weeks, "cost", week),
                    "#,##0");
        }
        return row;
    }

    private void addMonths(int lastRow) {
        Table months = section.table("months");
        headers(++sideRow, SIDE, "Weeks that start in", "Hires", "Paid hours", "Cost");
        int first = sideRow + 1;
        List<String> names = List.of("hires", "paid_hours", "cost");
        int from = lastRow - section.table("weeks").rowCount() + 1;
        for (int month = 0; month < months.rowCount(); month++) {
            dated(
                    ++sideRow,
                    SIDE,
                    YearMonth.parse(months.columns().get(0).plain(month)).atDay(1),
                    "mmmm yyyy");
            int to = from + (int) number(months, "weeks", month) - 1;
            for (int column = 0; column < names.size(); column++) {
                int source = new int[] {2, 8, 9}[column];
                formula(
                        sideRow,
                        SIDE + 1 + column,
                        sum(from, to, source),
                        number(months, names.get(column), month),
                        "#,##0");
            }
            from = to + 1;
        }
        headers(++sideRow, SIDE, "In all");
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            formula(
                    sideRow,
                    SIDE + 1 + column,
                    sum(first, sideRow - 1, SIDE + 1 + column),
                    IntStream.range(0, months.rowCount())
                            .mapToDouble(month -> number(months, name, month))
                            .sum(),
                    "#,##0");
        }
    }

    private static String sum(int from, int to, int column) {
        return "IF(COUNT(@)=0,\"\",SUM(@))".replace("@", place(from, column) + ":" + place(to, column));
    }

    /** In {@code text}, # is the cell's own row and a name in braces its place. {@code shown} is for viewers that do not calculate. */
    private void formula(int row, int column, String text, double shown, String format) {
        Cell cell = cell(row, column);
        cell.setCellFormula(Pattern.compile("\\{(\\w+)}")
                .matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(Objects.requireNonNull(places.get(name.group(1)))))
                .replace("#", String.valueOf(row + 1)));
        if (Double.isFinite(shown)) {
            cell.setCellValue(shown);
        } else {
            cell.setCellValue("");
        }
        cell.setCellStyle(style(format, false));
    }

    private void input(int row, int column, double value, String format) {
        cell(row, column).setCellStyle(style(format, true));
        if (Double.isFinite(value)) {
            cell(row, column).setCellValue(value);
        }
    }

    private void dated(int row, int column, LocalDate date, String format) {
        cell(row, column).setCellValue(date);
        cell(row, column).setCellStyle(style(format, false));
    }

    private void headers(int row, int column, String... titles) {
        for (int i = 0; i < titles.length; i++) {
            cell(row, column + i).setCellValue(titles[i]);
            cell(row, column + i).setCellStyle(heading);
        }
    }

    private CellStyle style(String format, boolean isInput) {
        return styles.computeIfAbsent(format + isInput, unused -> {
            CellStyle style = sheet.getWorkbook().createCellStyle();
            style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
            style.setAlignment(format.contains("yy") ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
            if (isInput) {
                style.setFillForegroundColor(IndexedColors.LEMON_CHIFFON.getIndex());
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
            return style;
        });
    }

    private Cell cell(int row, int column) {
        return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }

    private static String place(int row, int column) {
        return new CellReference(row, column, true, true).formatAsString();
    }

    private static LocalDate date(Table table, int row) {
        return (LocalDate) table.columns().get(0).values().apply(row);
    }

    private static double number(Table table, String column, int row) {
        return ((Number) table.columns().stream()
                        .filter(own -> own.name().equals(column))
                        .findFirst()
                        .orElseThrow()
                        .values()
                        .apply(row))
                .doubleValue();
    }
}
