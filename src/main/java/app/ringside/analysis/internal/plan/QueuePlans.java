package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.center.CenterQueues;
import app.ringside.analysis.internal.center.PatienceOfTheReport;
import app.ringside.analysis.internal.center.PooledQueues;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.data.CallTotals;
import app.ringside.data.Filter;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.summary.Apart;
import app.ringside.engine.staffing.internal.LevelRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Plans each queue on its own, to its own target if it has one. */
public final class QueuePlans {

    /** {@code leftOut} is over all the queues. */
    record Planned(Apart apart, LeftOut leftOut) {}

    public record Queue(Planner planner, LevelRule rule) {}

    private QueuePlans() {}

    /** The groups that the filter keeps, and that are not totals of others. */
    public static int count(Selection selection) {
        return (int) IntStream.range(0, selection.dataset().groupNames().size())
                .filter(selection::includesGroup)
                .count();
    }

    static PooledQueues pooled(AnalysisRun run) {
        return new PooledQueues(run, run.optional(PlanPanel.HANDLE_TIME), run.optional(PlanPanel.PATIENCE));
    }

    /** Warns of what a plan of calls cannot honour in the center's queues. {@code remedy} is for chat and email. */
    public static void explain(AnalysisRun run, boolean areApart, String remedy) {
        PooledQueues queues = pooled(run);
        // Someone else's forecast need not be of the data's queues.
        if (!run.hasData() || !run.inputs().settings().contains(PlanPanel.GIVEN) || !PlanDays.areGiven(run)) {
            queues.warnIfStaffedAsCalls(remedy);
        }
        if (!areApart || count(run.selection()) < 2) {
            queues.explain(PlanPanel.TARGETS.targets(run.inputs()));
        }
    }

    static Planned of(
            AnalysisRun run,
            Planner center,
            List<GroupForecasts.Group> groups,
            PlanSettings settings,
            Function<Planner, Plan> plan) {
        Map<String, Plan> plans = new LinkedHashMap<>();
        LeftOut leftOut = LeftOut.NONE;
        for (GroupForecasts.Group group : groups) {
            if (group.forecast().days().stream().anyMatch(day -> day.calls() > 0)) {
                Planner planner =
                        queue(run, center, group, group.forecast(), settings).planner();
                plans.put(group.name(), plan.apply(planner));
                leftOut = leftOut.plus(planner.leftOut(), 1);
            }
        }
        return new Planned(new Apart(plans), leftOut);
    }

    public static Queue queue(
            AnalysisRun run, Planner center, GroupForecasts.Group group, Forecast days, PlanSettings shared) {
        Selection all = run.selection();
        Filter filter = all.filter();
        Selection own = all.under(
                new Filter(filter.from(), filter.to(), filter.weekdays(), filter.hours(), group.members(), Set.of()),
                run.progress());
        PlanSettings settings =
                settingsOf(run, shared, CenterQueues.of(run.inputs()).named(group.name()), own);
        return new Queue(
                center.forQueue(own, days, settings, run.progress()),
                settings.targets().rule());
    }

    /** The shared durations may be a mean over the queues, so they are a last resort for a queue that has no handle time. */
    private static PlanSettings settingsOf(AnalysisRun run, PlanSettings shared, QueueEntry queue, Selection own) {
        CallFigures usual = shared.figures();
        Double handleTime = queue.handleTime() == null ? run.optional(PlanPanel.HANDLE_TIME) : queue.handleTime();
        if (handleTime == null && !(CallTotals.of(own).meanHandle() > 0)) {
            double overall = CallTotals.of(run.selection()).meanHandle();
            handleTime = overall > 0 ? Double.valueOf(overall) : usual.handleTime();
        }
        Double patience = queue.patience() == null ? run.optional(PlanPanel.PATIENCE) : queue.patience();
        if (patience == null && usual.measured()) {
            patience = PatienceOfTheReport.find(run)
                    .map(reported -> reported.secondsFor(queue.name()))
                    .orElse(null);
        }
        CallFigures figures = new CallFigures(
                handleTime, patience, usual.ivrTime(), usual.agentShare(), usual.measured(), usual.patienceLaw());
        return shared.with(figures, queue.targets(shared.targets()), shared.lines());
    }

    /** What the queues' own plans rest on beyond the shared settings, to remember them by. */
    public static List<?> key(AnalysisRun run) {
        return List.of(
                CenterQueues.of(run.inputs()),
                run.inputs().text(PlanPanel.HANDLE_TIME),
                run.inputs().text(PlanPanel.PATIENCE));
    }
}
