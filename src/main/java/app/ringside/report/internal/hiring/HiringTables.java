package app.ringside.report.internal.hiring;

import app.ringside.data.WallTime;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.hiring.internal.Scenario;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A hiring plan by week, by month and by scenario. */
final class HiringTables {
    private final HiringFindings found;
    private final HiringPlan plan;
    private final HiringPlan.Outcome outcome;

    HiringTables(HiringFindings found) {
        this.found = found;
        plan = found.plan();
        outcome = found.outcome();
    }

    static double[] times(HiringPlan plan) {
        return Values.of(plan.weeks(), week -> (double) WallTime.of(plan.start(week)));
    }

    Table weeks() {
        double[] low = plan.demand().quantiles(0.1);
        double[] high = plan.demand().quantiles(0.9);
        return TableMaker.ofRows("weeks", "By week", plan.weeks())
                .text("week", "Week", plan::start)
                .column("calls", "Calls", Format.COUNT, plan.demand().weeks()::calls)
                .column("needed_fte", "Needed", Format.COUNT, week -> plan.needed()[week])
                .column("available_fte", "Available", Format.COUNT, week -> plan.available()[week])
                .column("hires", "Hires", Format.COUNT, plan::hires)
                .column("needed_low", "Low need", Format.COUNT, week -> low[week])
                .column("needed_high", "High need", Format.COUNT, week -> high[week])
                .column("on_payroll", "On payroll", Format.COUNT, week -> plan.onPayroll()[week])
                .column("overtime_fte", "Overtime", Format.COUNT, plan::overtime)
                .column("short_fte", "Short", Format.COUNT, plan::shortage)
                .column("service_level", "Service level", Format.PERCENT, week -> outcome.levels()[week])
                .column(
                        "p_overtime",
                        "Chance of need above staff",
                        Format.PERCENT,
                        week -> outcome.risk().beforeOvertime()[week])
                .column(
                        "p_short",
                        "Chance short after overtime",
                        Format.PERCENT,
                        week -> outcome.risk().afterOvertime()[week])
                .column("cost", "Cost", Format.COUNT, plan::cost)
                .build();
    }

    Table classes() {
        int training = plan.force().trainingWeeks();
        return TableMaker.of(
                        HiringPresenter.CLASSES,
                        "Classes",
                        List.copyOf(plan.classes().keySet()))
                .text("start", "Start", plan::start)
                .column("people", "People", Format.COUNT, plan::hires)
                .text("on_the_phones", "On the phones", week -> plan.start(week + training))
                .text(
                        "at_full_speed",
                        "At full speed",
                        week -> plan.start(week + plan.force().weeksToFullSpeed()))
                .build();
    }

    Table months() {
        List<List<Integer>> months = List.copyOf(plan.months().values());
        Function<IntToDoubleFunction, Function<List<Integer>, Object>> sum =
                of -> weeks -> weeks.stream().mapToDouble(of::applyAsDouble).sum();
        Function<double[], Function<List<Integer>, Object>> mean = values -> weeks ->
                weeks.stream().mapToDouble(week -> values[week]).average().orElseThrow();
        return TableMaker.of("months", "By the month a week starts in", months)
                .text(
                        "month",
                        "Month",
                        weeks -> YearMonth.from(plan.start(weeks.get(0))).toString())
                .column("weeks", "Weeks", Format.COUNT, List::size)
                .column("calls", "Calls", Format.COUNT, sum.apply(plan.demand().weeks()::calls))
                .column("needed_fte", "Needed", Format.COUNT, mean.apply(plan.needed()))
                .column("available_fte", "Available", Format.COUNT, mean.apply(plan.available()))
                .column("hires", "Hires", Format.COUNT, sum.apply(plan::hires))
                .column("paid_hours", "Paid hours", Format.COUNT, sum.apply(plan::paidHours))
                .column("cost", "Cost", Format.COUNT, sum.apply(plan::cost))
                .column(
                        "p_short",
                        "Weeks likely short",
                        Format.PERCENT,
                        mean.apply(outcome.risk().afterOvertime()))
                .build();
    }

    Table unreachable() {
        return TableMaker.of("unreachable", "Weeks that no hire can reach", found.unreachable())
                .text("week", "Week", plan::start)
                .column(
                        "overtime_fte",
                        "Overtime needed, FTE",
                        Format.COUNT,
                        week -> plan.needed()[week] - plan.available()[week])
                .column(
                        "overtime_share",
                        "Of those available",
                        Format.PERCENT,
                        week -> plan.needed()[week] / plan.available()[week] - 1)
                .column(
                        "service_level",
                        "Service without it",
                        Format.PERCENT,
                        week -> outcome.levelsWithoutOvertime()[week])
                .build();
    }

    Table inputs() {
        List<WorkforceInput> inputs = new ArrayList<>(WorkforceInput.allOf(plan.force()));
        List<Double> ramp = plan.force().ramp();
        IntStream.range(0, ramp.size())
                .forEach(week -> inputs.add(new WorkforceInput(
                        "ramp_" + (week + 1),
                        "Share of an agent in week " + (week + 1) + " after training",
                        ramp.get(week),
                        true)));
        return TableMaker.of("workforce", "Staff and costs assumed", inputs)
                .text("quantity", "Name", WorkforceInput::name)
                .column("value", "Value", Format.NUMBER, WorkforceInput::value)
                .text("meaning", "Meaning", WorkforceInput::label)
                .build();
    }

    void addScenarios(SectionBuilder section) {
        List<HiringFindings.Compared> all = found.scenarios();
        if (all.isEmpty()) {
            return;
        }
        XyBuilder chart = XyBuilder.of(
                        "scenarios",
                        "Need by scenario",
                        Scales.of("", Scale.Kind.DATE),
                        Scales.of("FTE", Scale.Kind.COUNT))
                .wide();
        IntStream.range(0, all.size())
                .forEach(index -> chart.add(
                        name(index),
                        XyChart.Style.LINE,
                        index,
                        times(plan),
                        all.get(index).kept().needed()));
        section.chart("Scenarios", chart.build());
        section.show(
                "Scenarios",
                TableMaker.ofRows("scenarios", "Scenarios", all.size())
                        .text("scenario", "Scenario", this::name)
                        .column(
                                "mean_fte",
                                "Mean need",
                                Format.COUNT,
                                index -> Arrays.stream(all.get(index).kept().needed())
                                        .average()
                                        .orElseThrow())
                        .column(
                                "hires",
                                "Hires it takes",
                                Format.COUNT,
                                index -> all.get(index)
                                        .replanned()
                                        .total(all.get(index).replanned()::hires))
                        .column(
                                "paid_hours",
                                "Paid hours",
                                Format.COUNT,
                                index -> all.get(index)
                                        .replanned()
                                        .total(all.get(index).replanned()::paidHours))
                        .column(
                                "cost",
                                "Cost",
                                Format.COUNT,
                                index -> all.get(index)
                                        .replanned()
                                        .total(all.get(index).replanned()::cost))
                        .column(
                                "weeks_short",
                                "Weeks short with these classes",
                                Format.COUNT,
                                index -> all.get(index)
                                        .kept()
                                        .total(week -> Math.signum(
                                                all.get(index).kept().shortage(week))))
                        .build());
    }

    private String name(int index) {
        Scenario own = found.scenarios().get(index).scenario();

        return (index == 0 ? "Now: " : index + ": ")
                + Stream.of(ScenarioWords.changes(own), Format.PERCENT.display(own.attrition()) + " leave")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
    }
}
