package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CenterQueues;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.skills.SkillSetup;
import app.ringside.analysis.internal.skills.SkillsPanel;
import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.TeamPlan;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plan's days staffed by the teams of Skills. The calls, handle times and patience are each queue's forecast. */
public final class PlannedTeams {
    private static final Results.Step<Planned> PLANS = new Results.Step<>(2);

    /** {@code pooled} is in agent-hours. */
    private record Planned(TeamPlan plan, QueuePlans.Planned queues, double pooled) {}

    private final PlanSettings settings;
    private final Planned planned;

    public PlannedTeams(AnalysisRun run, int days) {
        PlanSettings asked = PlanAnalysis.settingsForTheHistory(run);
        settings = asked.with(asked.figures(), asked.targets().withMaxBlocking(null), null)
                .withConfidence(null);
        if (QueuePlans.count(run.selection()) < 2) {
            throw new SettingException(PlanPanel.BY_TEAM, "A plan by team needs data with several queues.");
        }
        List<String> unused = Stream.of(
                        PlanPanel.CONFIDENCE,
                        PlanPanel.EDITS,
                        PlanPanel.APART,
                        PlanPanel.BACKTEST,
                        PlanPanel.SO_FAR,
                        PlanPanel.IF_VOLUME,
                        PlanPanel.IF_HANDLE_TIME,
                        PlanPanel.IF_SHRINKAGE,
                        PlanPanel.ROSTER,
                        PlanPanel.GIVEN,
                        PlanPanel.MONTHLY_CALLS,
                        PlanPanel.PATIENCE_CURVE)
                .filter(setting -> run.inputs().settings().contains(setting)
                        && !List.of("", "false").contains(run.inputs().text(setting)))
                .map(Setting::label)
                .toList();
        if (!unused.isEmpty()) {
            run.warn("A plan by team leaves these settings out: " + String.join("; ", unused) + ".");
        }
        PlanDays ahead = PlanDays.own(run, days);
        Forecast forecast = ahead.forecast();
        forecast.warnings().forEach(run::warn);
        List<GroupForecasts.Group> groups = ahead.groups(run).stream()
                .filter(group -> group.forecast().days().stream().anyMatch(day -> day.calls() > 0))
                .toList();
        InputException.unless(!groups.isEmpty(), "A plan by team needs several queues with calls ahead.");
        SkillCenter center = center(run, groups);
        long seed = run.get(PlanPanel.SEED);
        planned = run.remember(
                PLANS,
                List.of(forecast.days(), settings.withShrinkage(0), center, seed, QueuePlans.key(run)),
                () -> plan(run, forecast, groups, center, seed));
        double left = planned.queues.leftOut().total();
        if (left > 0.02 * forecast.whole().calls()) {
            run.warn("The plan leaves out " + Wording.counted(Math.rint(left), "forecast call")
                    + ", at times when the center is closed or hardly anyone calls.");
        }
    }

    /** Those that it reads beyond Plan's own. */
    public static List<Setting<?>> settings() {
        return Stream.concat(Stream.of(PlanPanel.BY_TEAM), SkillsPanel.ofTeams().stream())
                .toList();
    }

    TeamPlanResult result(Payroll pay) {
        boolean allCalls =
                planned.plan.center().queues().stream().allMatch(queue -> queue.channel() == SkillQueue.Channel.CALL);
        return new TeamPlanResult(
                planned.plan,
                settings,
                pay,
                allCalls ? planned.pooled : Double.NaN,
                allCalls
                        ? planned.queues.apart().plans().values().stream()
                                .mapToDouble(plan -> plan.staff().agentHours())
                                .sum()
                        : Double.NaN);
    }

    /** The teams that have any hours. */
    public List<String> teams() {
        List<Team> teams = planned.plan.center().teams();
        return IntStream.range(0, teams.size())
                .filter(team -> planned.plan.hours(team) > 0)
                .mapToObj(team -> teams.get(team).name())
                .toList();
    }

    public Need needOf(String name) {
        TeamPlan plan = planned.plan;
        int team = Iterables.indexOf(plan.center().teams(), own -> own.name().equals(name));
        LocalDateTime midnight = plan.slots().get(0).start().toLocalDate().atStartOfDay();
        long days = ChronoUnit.DAYS.between(
                        midnight, plan.slots().get(plan.slots().size() - 1).start())
                + 1;
        int[] agents = new int[(int) (days * WallTime.DAY / plan.seconds())];
        plan.slots()
                .forEach(slot -> agents[(int) (ChronoUnit.SECONDS.between(midnight, slot.start()) / plan.seconds())] =
                        slot.agents()[team]);
        return new Need(midnight.toLocalDate(), plan.seconds() / 60, Ints.asList(agents));
    }

    private SkillCenter center(AnalysisRun run, List<GroupForecasts.Group> groups) {
        CenterQueues typed = CenterQueues.of(run);
        List<SkillQueue> queues = groups.stream()
                .map(group -> typed.named(group.name()).at(0, 1, Double.POSITIVE_INFINITY))
                .toList();
        SkillSetup setup = new SkillSetup(run);
        SkillCenter center = setup.center(queues, setup.teams(queues), settings.targets(), false);
        return center.withAgents(new int[center.teams().size()]);
    }

    private Planned plan(
            AnalysisRun run, Forecast forecast, List<GroupForecasts.Group> groups, SkillCenter center, long seed) {
        Planner pooled = new Planner(run.selection(), forecast, settings, run.progress());

        QueuePlans.Planned queues =
                QueuePlans.of(run, pooled, groups, settings, own -> own.forForecast(WhatIf.NONE, run.progress()));
        List<Plan> plans = List.copyOf(queues.apart().plans().values());
        int[] starts = plans.stream()
                .flatMapToInt(plan -> IntStream.of(plan.starts()))
                .distinct()
                .sorted()
                .toArray();
        List<List<TeamPlan.Slot>> days = IntStream.range(0, forecast.days().size())
                .mapToObj(day -> IntStream.of(starts)
                        .mapToObj(start -> new TeamPlan.Slot(
                                forecast.days().get(day).date().atStartOfDay().plusSeconds(start),
                                queuesAt(center, plans, day, start, false),
                                queuesAt(center, plans, day, start, true)))
                        .toList())
                .toList();
        return new Planned(
                TeamPlan.of(center, settings.targets(), settings.every().seconds(), days, seed, run.progress()),
                queues,
                pooled.agentHours());
    }

    private static List<SkillQueue> queuesAt(
            SkillCenter center, List<Plan> plans, int day, int start, boolean offered) {
        return IntStream.range(0, plans.size())
                .mapToObj(queue -> {
                    SkillQueue own = center.queues().get(queue);
                    int interval = Ints.indexOf(plans.get(queue).starts(), start);
                    if (interval < 0) {
                        return own;
                    }
                    Roster roster = plans.get(queue).staff().days().get(day);
                    Center.Period period = roster.periods().get(interval);
                    Traffic traffic =
                            offered ? roster.flow().between(interval, period, 0, period.seconds()) : period.traffic();
                    return own.at(
                            traffic.callsPerHour() * traffic.agentShare(),
                            traffic.meanHandleTime(),
                            Objects.requireNonNullElse(traffic.meanPatience(), own.patience()));
                })
                .toList();
    }
}
