package app.ringside.report.internal.plan;

import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.internal.summary.Apart;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.HoursReport;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Wording;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Pooled staffing beside staffing apart, and each queue's own plan. */
final class PlanQueuesReport {
    private static final String PAGE = "Queues";

    private PlanQueuesReport() {}

    static void add(Plan pooled, Apart apart, Payroll pay, SectionBuilder section) {
        Plan sum = apart.sum(pooled.settings());
        section.describe(
                PAGE,
                (pooled.settings().confidence() == null ? "For the forecast alone, pooled" : "Pooled")
                        + " staffing takes " + Wording.counted(pooled.staff().agentHours(), "hour")
                        + " on the phones, and staffing each queue apart "
                        + Wording.count(sum.staff().agentHours())
                        + ". If only some agents take several queues, the need lies between.");
        int busiest = PlanPresenter.busiestDay(pooled);
        section.chart(
                PAGE,
                XyBuilder.of(
                                "pooling",
                                "Pooled and apart, "
                                        + PlanPresenter.nameOf(
                                                pooled.staff().days().get(busiest)),
                                Scales.of("", Scale.Kind.TIME_OF_DAY),
                                Scales.of("Agents", Scale.Kind.WHOLE))
                        .add(
                                "Pooled",
                                XyChart.Style.LINE,
                                0,
                                PlanPresenter.steps(
                                        pooled, pooled.staff().days().get(busiest), true),
                                PlanPresenter.steps(
                                        pooled, pooled.staff().days().get(busiest), false))
                        .add(
                                "Apart",
                                XyChart.Style.LINE,
                                1,
                                PlanPresenter.steps(sum, sum.staff().days().get(busiest), true),
                                PlanPresenter.steps(sum, sum.staff().days().get(busiest), false))
                        .build());
        List<Map.Entry<String, Plan>> rows =
                new ArrayList<>(List.of(Map.entry("All, pooled", pooled), Map.entry("All, apart", sum)));
        rows.addAll(apart.plans().entrySet());
        Function<Map.Entry<String, Plan>, Payroll> payOf =
                row -> rows.indexOf(row) == 1 ? pay.summing(apart) : pay.pooled();
        section.show(
                PAGE,
                TableMaker.of("pooling", "Pooled and apart", rows)
                        .text("staffing", "Queue", Map.Entry::getKey)
                        .column(
                                "calls",
                                "Calls",
                                Format.COUNT,
                                row -> PlanTotals.calls(row.getValue().staff()))
                        .column(
                                "agent_hours",
                                HoursReport.ON_THE_PHONES,
                                Format.COUNT,
                                row -> row.getValue().staff().agentHours())
                        .column(
                                "scheduled_hours",
                                HoursReport.TO_SCHEDULE,
                                Format.COUNT,
                                row -> payOf.apply(row)
                                        .toSchedule(row.getValue().staff()))
                        .column(
                                "fte",
                                "FTE",
                                Format.COUNT,
                                row -> payOf.apply(row).fte(row.getValue().staff()))
                        .column(
                                "chance",
                                "Days on target",
                                Format.PERCENT,
                                row -> row.getValue().staff().chance())
                        .text(
                                "target",
                                "Target",
                                row -> rows.indexOf(row) == 1
                                        ? ""
                                        : PlanPresenter.goal(
                                                row.getValue().settings().targets()))
                        .build());

        section.table(byInterval(apart, pay.shrinkage()));
    }

    private static Table byInterval(Apart apart, ShrinkageTable shrinkage) {
        record Cell(LocalDateTime start, String group, Roster day, int interval) {}
        List<Cell> cells = new ArrayList<>();
        apart.plans()
                .forEach((name, plan) -> plan.staff()
                        .days()
                        .forEach(day -> IntStream.range(0, plan.starts().length)
                                .filter(i -> day.calls(i) > 0)
                                .forEach(i -> cells.add(new Cell(
                                        day.day().date().atStartOfDay().plusSeconds(plan.starts()[i]),
                                        name,
                                        day,
                                        i)))));
        cells.sort(Comparator.comparing(Cell::start));
        return TableMaker.of("groups", "Each queue apart, by interval", cells)
                .text("start", "Start", Cell::start)
                .text("group", "Queue", Cell::group)
                .column("calls", "Calls", Format.COUNT, cell -> cell.day.calls(cell.interval))
                .column(
                        "agents",
                        "Agents",
                        Format.COUNT,
                        cell -> cell.day.periods().get(cell.interval).agents())
                .column(
                        "scheduled",
                        "Scheduled",
                        Format.COUNT,
                        cell -> cell.day.scheduled(cell.interval, shrinkage.at(cell.start)))
                .build();
    }
}
