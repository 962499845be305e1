package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.CallTotals;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.summary.Apart;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.internal.LevelRule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans each queue on its own, to its own target if it has one. */
public final class QueuePlans {
    /** A service level, and its seconds if they are given. */
    public record Goal(double serviceLevel, @Nullable Double answerWithin) {}

    /** {@code leftOut} is over all the queues. */
    record Planned(Apart apart, LeftOut leftOut) {}

    public record Queue(Planner planner, LevelRule rule) {}

    private QueuePlans() {}

    /** Lines such as "Sales=90/15", or "Sales=90". */
    static Map<String, Goal> parseGoals(String text) {
        Map<String, Goal> goals = new LinkedHashMap<>();
        for (String line : Codecs.lines(text)) {
            Matcher parts = Pattern.compile("(.+?)\\s*[=\\t]\\s*(\\d*\\.?\\d+)\\s*%?(?:\\s*/\\s*(\\d+))?\\s*")
                    .matcher(line.strip());
            InputException.unless(
                    parts.matches(), "Write \"" + line + "\" as a queue's name and its target, such as Sales=90/15.");
            double level = Double.parseDouble(parts.group(2));
            Goal goal = new Goal(
                    level < 1 ? level : level / 100, parts.group(3) == null ? null : Double.valueOf(parts.group(3)));
            StaffingInput.SERVICE_LEVEL.check(goal.serviceLevel);
            goals.put(parts.group(1), goal);
        }
        return goals;
    }

    /** The groups that the filter keeps, and that are not totals of others. */
    public static int count(Selection selection) {
        return (int) IntStream.range(0, selection.dataset().groupNames().size())
                .filter(selection::includesGroup)
                .count();
    }

    /** Those typed in Plan, by the data's name of each queue. */
    public static Map<String, Goal> goals(AnalysisRun run) {
        Selection all = run.selection();
        Map<String, Goal> goals = new HashMap<>();
        run.get(PlanPanel.QUEUE_TARGETS).forEach((name, goal) -> {
            try {
                goals.put(all.dataset().groupNamed(name), goal);
            } catch (InputException unknown) {
                throw new SettingException(PlanPanel.QUEUE_TARGETS, unknown);
            }
        });
        return goals;
    }

    static Planned of(
            AnalysisRun run,
            Planner center,
            List<GroupForecasts.Group> groups,
            PlanSettings settings,
            Map<String, Goal> goals,
            Function<Planner, Plan> plan) {
        Map<String, Plan> plans = new LinkedHashMap<>();
        LeftOut leftOut = LeftOut.NONE;
        for (GroupForecasts.Group group : groups) {
            if (group.forecast().days().stream().anyMatch(day -> day.calls() > 0)) {
                Planner planner = queue(run, center, group, group.forecast(), settings, goals)
                        .planner();
                plans.put(group.name(), plan.apply(planner));
                leftOut = leftOut.plus(planner.leftOut(), 1);
            }
        }
        return new Planned(new Apart(plans), leftOut);
    }

    public static Queue queue(
            AnalysisRun run,
            Planner center,
            GroupForecasts.Group group,
            Forecast days,
            PlanSettings shared,
            Map<String, Goal> goals) {
        Selection all = run.selection();
        Filter filter = all.filter();
        Selection own = all.under(
                new Filter(filter.from(), filter.to(), filter.weekdays(), filter.hours(), group.members(), Set.of()),
                run.progress());
        PlanSettings settings = settingsOf(shared, goals.get(group.name()), own, all);
        return new Queue(
                center.forQueue(own, days, settings, run.progress()),
                settings.targets().rule());
    }

    /** A queue with no handle times of its own takes the center's. */
    private static PlanSettings settingsOf(PlanSettings shared, @Nullable Goal goal, Selection own, Selection all) {
        Targets usual = shared.targets();
        Targets targets = goal == null
                ? usual
                : usual.withServiceLevel(
                        goal.serviceLevel, Objects.requireNonNullElse(goal.answerWithin, usual.answerWithin()));
        CallFigures figures = shared.figures();
        if (figures.handleTime() == null && !(CallTotals.of(own).meanHandle() > 0)) {
            figures = new CallFigures(
                    CallTotals.of(all).meanHandle(),
                    figures.patience(),
                    figures.ivrTime(),
                    figures.agentShare(),
                    figures.measured(),
                    figures.patienceLaw());
        }
        return shared.with(figures, targets, shared.lines());
    }
}
