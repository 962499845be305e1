package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.plan.PlanAnalysis;
import app.ringside.analysis.internal.plan.PlanDays;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.plan.PlanSteps;
import app.ringside.analysis.internal.plan.QueuePlans;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.PlannedService;
import app.ringside.engine.schedule.internal.Service;
import app.ringside.engine.schedule.internal.ShiftGrid;
import app.ringside.engine.schedule.internal.Unrostered;
import app.ringside.report.internal.values.Wording;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;

/** Plan's first week as the need of a schedule, and the service that a roster would give its calls. */
public final class PlannedWeek {
    private static final Results.Step<double[]> CHANCES = new Results.Step<>(4);

    private final AnalysisRun run;
    private final PlanSteps steps;
    private final Payroll pay;
    private final Plan plan;
    private final List<Roster> days;

    PlannedWeek(AnalysisRun run) {
        this.run = run;
        PlanSettings settings = PlanAnalysis.settings(run);
        int horizon = run.get(PlanPanel.HORIZON);
        if (horizon > Need.WEEK_DAYS && run.inputs().values().has(PlanPanel.HORIZON)) {
            run.warn("A schedule is made for one week at a time, so this is for the plan's first seven days.");
        }
        if (run.get(PlanPanel.APART)) {
            run.warn(
                    "This schedule is for the pooled plan, in which everyone takes every queue. Filter to one queue to schedule it apart.");
        }
        QueuePlans.explain(run, false, "In Plan, staff each team of Skills.");
        PlanDays ahead = PlanDays.of(run, Need.WEEK_DAYS);
        ahead.forecast().warnings().forEach(run::warn);
        pay = new Payroll(Wages.UNKNOWN, PlanPanel.TARGETS.shrinkageTable(run.inputs()));
        steps = new PlanSteps(run, ahead, settings, WhatIf.NONE, pay, false);
        plan = steps.forScheduling();
        days = plan.staff().days();
        double left = steps.planner().leftOut().total();
        if (left > 0.02 * (left + PlanTotals.calls(plan.staff()))) {
            run.warn("The plan leaves out " + Wording.counted(Math.rint(left), "forecast call")
                    + ", and so does this schedule. Plan says which.");
        }
    }

    Need need() {
        int seconds = plan.settings().every().seconds();
        int[] agents = new int[days.size() * WallTime.DAY / seconds];
        IntStream.range(0, days.size())
                .forEach(day -> IntStream.range(0, plan.starts().length)
                        .forEach(i -> agents[(day * WallTime.DAY + plan.starts()[i]) / seconds] =
                                days.get(day).periods().get(i).agents()));
        return new Need(days.get(0).day().date(), seconds / 60, Ints.asList(agents));
    }

    HourSteps hours() {
        return pay.steps(plan);
    }

    /** All that {@link #service} rests on, to remember results by. */
    List<?> key() {
        return List.of(plan.settings(), days.stream().map(Roster::periods).toList());
    }

    Service service(ShiftGrid grid, Unrostered shrinkage) {
        return new PlannedService(plan, grid, shrinkage);
    }

    /** By day; NaN for one with no calls. {@code meanwhile} is run first if they must be simulated. */
    double[] chances(ShiftGrid grid, int[] cover, Unrostered shrinkage, Runnable meanwhile) {
        if (!steps.knowsErrors()) {
            return new double[0];
        }
        return run.remember(CHANCES, List.of(key(), Ints.asList(cover), shrinkage, run.get(PlanPanel.SEED)), () -> {
            meanwhile.run();
            int seconds = 60 * grid.step();
            return IntStream.range(0, days.size())
                    .mapToDouble(day -> days.get(day).calls() == 0
                            ? Double.NaN
                            : steps.planner()
                                    .outcomes(
                                            days.get(day),
                                            seconds,
                                            second -> shrinkage.agentsFrom(
                                                    cover[(day * WallTime.DAY + second) / seconds],
                                                    grid.need().at(day * Need.DAY + second / WallTime.MINUTE)),
                                            steps.noise(),
                                            run.get(PlanPanel.SEED),
                                            run.progress().stage(day / (double) days.size(), (day + 1.0) / days.size()))
                                    .chance())
                    .toArray();
        });
    }
}
