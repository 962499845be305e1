package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.forecast.ForecastPanel;
import app.ringside.analysis.internal.plan.PlanAnalysis;
import app.ringside.analysis.internal.plan.PlanDays;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.plan.PlannedTeams;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.skills.SkillSetup;
import app.ringside.engine.schedule.internal.Need;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.stage.Stage;

/** Which shifts cover the plan, and who works them? */
public final class ScheduleAnalysis implements HistoryAnalysis {
    @Override
    public About about() {
        return new About(
                "schedule",
                Stage.EACH_WEEK,
                "grid",
                "call_log",
                "Find the shifts that cover the plan, or a need of your own, at the least cost.");
    }

    @Override
    public Panel panel() {
        return SchedulePanel.PANEL;
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.of(PlanDays.settings(), PlanAnalysis.settingsOfThePooledPlan(), PlannedTeams.settings())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Setting<?>> watched() {
        return Stream.concat(Stream.of(ForecastPanel.HORIZON), SkillSetup.timeSettings().stream())
                .toList();
    }

    @Override
    public List<Shorthand> shorthands() {
        return Stream.concat(panel().shorthands().stream(), Stream.of(PlanPanel.FORECAST_FILE))
                .toList();
    }

    @Override
    public Result compute(AnalysisRun run) {
        Need typed = run.optional(SchedulePanel.NEED);
        if (typed == null && !run.hasData() && !PlanDays.areGiven(run)) {
            throw new NeedsData("A schedule needs calls to plan from. Or paste a need of your own.", true);
        }
        if (typed == null && (run.get(PlanPanel.BY_TEAM) || run.optional(SchedulePanel.TEAM) != null)) {
            return ofATeam(run);
        }
        PlannedWeek week = typed == null ? new PlannedWeek(run) : null;
        return new ScheduleSteps(run, week == null ? Objects.requireNonNull(typed) : week.need(), week, "").result();
    }

    private static ScheduleResult ofATeam(AnalysisRun run) {
        PlannedTeams plan = new PlannedTeams(run, Math.min(Need.WEEK_DAYS, run.get(PlanPanel.HORIZON)));
        List<String> teams = plan.teams();
        run.offer(SchedulePanel.TEAM, new Offer.Options(teams));
        String team = teams.stream()
                .filter(run.inputs().orElse(SchedulePanel.TEAM, teams.get(0))::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        SchedulePanel.TEAM,
                        "The plan has hours only for these teams: " + String.join(", ", teams) + "."));
        if (teams.size() > 1) {
            run.warn("This rosters one team. The plan also needs "
                    + teams.stream().filter(other -> !other.equals(team)).collect(Collectors.joining(", ")) + ".");
        }
        return new ScheduleSteps(run, plan.needOf(team), null, team).result();
    }
}
