package app.ringside.report.internal.hiring;

import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.hiring.internal.Workforce;
import app.ringside.report.internal.ModelSheet;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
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
public final class HiringSheet {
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
    private final HiringPlan plan;
    private final CellStyle heading;
    private final Map<String, CellStyle> styles = new HashMap<>();
    /** Each input's cell, by its name. */
    private final Map<String, String> places = new HashMap<>();

    private int sideRow;

    private HiringSheet(HiringPlan plan, Sheet sheet, CellStyle heading) {
        this.plan = plan;
        this.sheet = sheet;
        this.heading = heading;
    }

    public static ModelSheet of(HiringPlan plan) {
        return new ModelSheet("Hiring model", (sheet, heading) -> write(plan, sheet, heading));
    }

    private static void write(HiringPlan plan, Sheet sheet, CellStyle heading) {
        HiringSheet writer = new HiringSheet(plan, sheet, heading);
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
        Workforce force = plan.force();
        for (WorkforceInput input : WorkforceInput.allOf(force)) {
            cell(sideRow, SIDE).setCellValue(input.label());
            input(sideRow, SIDE + 1, input.value(), input.isShare() ? "0.0%" : "General");
            places.put(input.name(), place(sideRow++, SIDE + 1));
        }
        cell(sideRow, SIDE).setCellValue("Share who stay from one week to the next");
        formula(sideRow, SIDE + 1, "(1-{attrition})^(12/52)", Math.pow(1 - force.attrition(), 12.0 / 52), "0.00%");
        places.put("stay", place(sideRow++, SIDE + 1));
        headers(++sideRow, SIDE, "Ramp", "Of an agent", "From week");
        int first = ++sideRow;
        int weeks = Math.max(RAMP_ROWS, 1 + force.ramp().size());
        for (int week = 0; week <= weeks; week++) {
            cell(sideRow, SIDE)
                    .setCellValue(
                            week == 0
                                    ? "In training"
                                    : "Week " + week + " after training" + (week == weeks ? ", and later" : ""));
            input(sideRow, SIDE + 1, week == 0 ? 0 : force.shareOfAnAgent(force.trainingWeeks() + week - 1), "0%");
            formula(
                    sideRow++,
                    SIDE + 2,
                    week == 0 ? "-1" : "{training_weeks}+" + (week - 1),
                    week == 0 ? -1 : force.trainingWeeks() + week - 1,
                    "0");
        }
        places.put("shares", place(first, SIDE + 1) + ":" + place(sideRow - 1, SIDE + 1));
        places.put("ages", place(first, SIDE + 2) + ":" + place(sideRow - 1, SIDE + 2));
    }

    /** Classes that have already begun stand above the first week. Gives the last row. */
    private int addWeeks() {
        headers(0, 0, HEADERS);
        int row = 0;
        for (int week : plan.classes().headMap(0).keySet()) {
            dated(++row, 0, plan.start(week), "yyyy-mm-dd");
            input(row, 2, plan.hires(week), "0");
        }
        places.put("first", place(row + 1, 0));
        for (int week = 0; week < plan.weeks(); week++) {
            dated(++row, 0, plan.start(week), "yyyy-mm-dd");
            places.put("age", "(A#-A$2:A#)/7");
            double payroll = plan.onPayroll()[week];
            double available = plan.available()[week];
            double overtime = plan.overtime(week);
            input(row, 1, plan.needed()[week], "0.0");
            input(row, 2, plan.hires(week), "0");
            formula(row, 3, "{staff}*{stay}^((A#-{first})/7)+SUMPRODUCT(C$2:C#*{stay}^({age}))", payroll, "0.0");
            formula(
                    row,
                    4,
                    "SUMPRODUCT(C$2:C#*{stay}^({age})*(1-LOOKUP({age},{ages},{shares})))",
                    payroll - available,
                    "0.0");
            formula(row, 5, "D#-E#", available, "0.0");
            formula(row, 6, "MAX(0,MIN(B#-F#,{overtime}*F#))", overtime, "0.0");
            formula(row, 7, "MAX(0,B#-F#-G#)", plan.shortage(week), "0.0");
            formula(row, 8, "(D#+G#)*{weekly_hours}", plan.paidHours(week), "#,##0");
            formula(
                    row,
                    9,
                    "IF({wage}=\"\",\"\",(D#+G#*{overtime_rate})*{weekly_hours}*{wage}+C#*{hire_cost})",
                    plan.cost(week),
                    "#,##0");
        }
        return row;
    }

    private void addMonths(int lastRow) {
        record Summed(int column, IntToDoubleFunction ofWeek) {}
        List<Summed> sums =
                List.of(new Summed(2, plan::hires), new Summed(8, plan::paidHours), new Summed(9, plan::cost));
        headers(++sideRow, SIDE, "Weeks that start in", "Hires", "Paid hours", "Cost");
        int first = sideRow + 1;
        int firstWeekRow = lastRow - plan.weeks() + 1;
        plan.months().forEach((month, weeks) -> {
            dated(++sideRow, SIDE, month.atDay(1), "mmmm yyyy");
            for (int i = 0; i < sums.size(); i++) {
                formula(
                        sideRow,
                        SIDE + 1 + i,
                        sum(
                                firstWeekRow + weeks.get(0),
                                firstWeekRow + weeks.get(weeks.size() - 1),
                                sums.get(i).column),
                        weeks.stream()
                                .mapToDouble(sums.get(i).ofWeek::applyAsDouble)
                                .sum(),
                        "#,##0");
            }
        });
        headers(++sideRow, SIDE, "In all");
        for (int i = 0; i < sums.size(); i++) {
            formula(
                    sideRow,
                    SIDE + 1 + i,
                    sum(first, sideRow - 1, SIDE + 1 + i),
                    plan.total(sums.get(i).ofWeek),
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
}
