package app.ringside.report.internal.kit;

import app.ringside.engine.center.internal.HourSteps;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;

/** The steps from work to pay, under the names that every total of hours goes by. */
public final class HoursReport {
    public static final String ON_THE_PHONES = "Hours on the phones";
    public static final String TO_SCHEDULE = "Hours to schedule";
    public static final String PAID = "Paid hours";

    private static final String PAGE = "Hours";

    private record Row(String step, double hours, double soFar, String total, String meaning) {}

    private HoursReport() {}

    public static void add(HourSteps steps, SectionBuilder section) {
        List<HourSteps.Step> known = List.copyOf(steps.hours().keySet());
        HourSteps.Step last = known.get(known.size() - 1);
        List<Row> rows = new ArrayList<>();
        steps.hours()
                .forEach((step, hours) -> rows.add(
                        new Row(nameOf(step), hours, steps.upTo(step), totalAfter(step, known), meaningOf(step))));
        rows.add(new Row(
                Ascii.toLowerCase(totalAfter(last, known)),
                steps.upTo(last),
                steps.upTo(last),
                "",
                "All the steps together."));
        double[] places = Values.positions(rows.size());
        section.chart(
                PAGE,
                XyBuilder.of(
                                "hours",
                                "From work to pay",
                                Scales.categories(
                                        "",
                                        rows.stream()
                                                .map(row ->
                                                        Ascii.toUpperCase(row.step.charAt(0)) + row.step.substring(1))
                                                .toList()),
                                Scales.of("Hours", Scale.Kind.COUNT))
                        .wide()
                        .add("Added", XyChart.Style.BARS, 0, places, Values.of(rows, Row::soFar))
                        .add(
                                steps.hours().values().stream().anyMatch(hours -> hours < 0) ? "Taken away" : "",
                                XyChart.Style.BARS,
                                1,
                                places,
                                Values.of(rows, row -> row.hours < 0 ? row.soFar - row.hours : Double.NaN))
                        .add(
                                "Earlier steps",
                                XyChart.Style.BARS,
                                SeriesColor.MUTED,
                                places,
                                Values.of(rows, row -> row.soFar - Math.max(0, row.hours)))
                        .build());
        section.show(
                PAGE,
                TableMaker.of("hours", "From work to pay", rows)
                        .text("step", "Step", Row::step)
                        .column("hours", "Hours", Format.COUNT, Row::hours)
                        .column("so_far", "So far", Format.COUNT, Row::soFar)
                        .text("total", "That total is", Row::total)
                        .text("meaning", "What the step is", Row::meaning)
                        .build());
    }

    private static String nameOf(HourSteps.Step step) {
        return Ascii.toLowerCase(Wording.name(step));
    }

    private static String totalAfter(HourSteps.Step step, List<HourSteps.Step> known) {
        return step == HourSteps.Step.SHIFT_FIT
                ? PAID
                : step == HourSteps.Step.ROUNDING
                        ? TO_SCHEDULE
                        : known.indexOf(step) == known.indexOf(HourSteps.Step.SHRINKAGE) - 1 ? ON_THE_PHONES : "";
    }

    private static String meaningOf(HourSteps.Step step) {
        return switch (step) {
            case WORKLOAD -> "Calls times their handle time.";
            case QUEUEING -> "Agents kept free to answer in time.";
            case MARGIN_FOR_RISK -> "Agents for days busier than forecast.";
            case YOUR_EDITS -> "What you changed in the grid.";
            case ON_THE_PHONES -> "The agents needed in each interval.";
            case SHRINKAGE -> "Paid time off the phones.";
            case ROUNDING -> "Whole people in each interval.";
            case SHIFT_FIT -> "What whole shifts add, or leave uncovered.";
        };
    }
}
