package app.ringside.report.internal.plan;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Histogram;
import app.ringside.report.internal.kit.HoursReport;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a plan fared on simulated days, and what more confidence would cost. */
final class PlanRiskReport {
    private static final String PAGE = "Risk";

    private PlanRiskReport() {}

    static void add(PlanDetails view, Plan.Risk risk, Payroll pay, SectionBuilder section) {
        Plan plan = view.plan();
        Plan.Staff staff = plan.staff();
        List<Integer> open = IntStream.range(0, staff.days().size())
                .filter(day -> staff.days().get(day).calls() > 0)
                .boxed()
                .toList();
        section.describe(
                PAGE,
                "Each day is simulated a hundred times or more. Its total is drawn from the forecast's past errors, and falls across the day "
                        + (risk.models().isEmpty()
                                ? "by the typed profile and chance alone, which understates the risk."
                                : "as unevenly as your own days have.")
                        + (view.daysCalibratedOn() > 0
                                ? " The chances are corrected by how your last " + view.daysCalibratedOn()
                                        + " open days really went."
                                : ""));
        Double confidence = plan.settings().confidence();
        if (confidence != null
                && plan.alternatives().stream().noneMatch(other -> other.kind() == Plan.Kind.BEFORE_EDITS)
                && PlanTotals.fallsShortOf(confidence, staff)) {
            section.warn("No plan within reach holds on " + Wording.percent(confidence)
                    + " of days. Add lines or ease a target.");
        }
        double[] levels = open.stream()
                .flatMapToDouble(day -> Arrays.stream(staff.outcomes().get(day).serviceLevels()))
                .toArray();
        Histogram bins = new Histogram(0, 0.025 + 1e-12, 40);
        section.chart(
                PAGE,
                XyBuilder.of(
                                "risk",
                                "The day's service level",
                                Scales.of("Service level", Scale.Kind.PERCENT),
                                Scales.of("Share of days", Scale.Kind.PERCENT))
                        .add("", XyChart.Style.BARS, 0, bins.centres(), bins.shares(levels))
                        .markX(plan.settings().targets().serviceLevel(), "Target")
                        .build());
        section.chart(PAGE, costs(plan, risk, pay));
        section.chart(
                PAGE,
                PlanPresenter.heatMap(
                        plan,
                        "risk_by_interval",
                        "Chance that an interval misses the target",
                        Scales.of("Chance", Scale.Kind.PERCENT),
                        (day, i) -> staff.outcomes().get(day).failure()[i]));
        TableMaker<Integer> table = TableMaker.of("risk", "Risk by day", open)
                .text("date", "Date", day -> staff.days().get(day).day().date())
                .column(
                        "chance",
                        "Chance of meeting the target",
                        Format.PERCENT,
                        day -> staff.outcomes().get(day).chance())
                .column(
                        "agent_hours",
                        HoursReport.ON_THE_PHONES,
                        Format.COUNT,
                        day -> staff.days().get(day).agentHours());
        for (int percent : new int[] {10, 50, 90}) {
            table.column(
                    "service_level_p" + percent,
                    "Service level, " + percent + "th percentile",
                    Format.PERCENT,
                    day -> Statistics.quantile(staff.outcomes().get(day).serviceLevels(), percent / 100.0));
        }
        section.table(table.build());
        section.table(weakest(plan));
        section.table(TableMaker.of("confidence", "Cost against confidence", risk.costs())
                .column("confidence", "Confidence", Format.PERCENT, Plan.Step::confidence)
                .column("agent_hours", HoursReport.ON_THE_PHONES, Format.COUNT, Plan.Step::agentHours)
                .column(
                        "cost",
                        "Cost",
                        Format.COUNT,
                        step -> pay.toSchedule(plan, step) * pay.wages().hourly())
                .build());
    }

    private static Chart costs(Plan plan, Plan.Risk risk, Payroll pay) {
        double rate = pay.wages().hourly() > 0 ? pay.wages().hourly() : 1;
        XyBuilder chart = XyBuilder.of(
                        "confidence",
                        "Cost against confidence",
                        Scales.of("Days that meet the target", Scale.Kind.PERCENT),
                        Scales.of(
                                pay.wages().hourly() > 0
                                        ? Money.axis("Cost", pay.wages().currency())
                                        : HoursReport.TO_SCHEDULE,
                                Scale.Kind.NUMBER))
                .add(
                        "",
                        XyChart.Style.LINE,
                        SeriesColor.MUTED,
                        Values.of(risk.costs(), Plan.Step::confidence),
                        Values.of(risk.costs(), step -> pay.toSchedule(plan, step) * rate));
        Stream.concat(Stream.of(plan.staff()), plan.alternatives().stream())
                .forEach(staff -> chart.add(
                        PlanPresenter.nameOf(staff.kind()),
                        XyChart.Style.POINTS,
                        staff.kind().ordinal(),
                        new double[] {staff.chance()},
                        new double[] {pay.toSchedule(staff) * rate}));
        return chart.build();
    }

    private static Table weakest(Plan plan) {
        return TableMaker.of("weakest", "Intervals most likely to fail", PlanTotals.weakest(plan))
                .text("start", "Start", PlanTotals.Weakness::start)
                .column("calls", "Calls", Format.COUNT, PlanTotals.Weakness::calls)
                .column("agents", "Agents", Format.COUNT, PlanTotals.Weakness::agents)
                .column("failure", "Chance of missing", Format.PERCENT, PlanTotals.Weakness::failure)
                .build();
    }
}
