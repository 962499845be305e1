package app.ringside.analysis.internal.catalog;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.report.Section;
import java.util.List;
import java.util.Objects;
import javafx.stage.Stage;

/** Which shifts cover the plan, and who works them? */
final class ScheduleAnalysis implements Analysis {
    @Override
    public About about() {
        return new About(
                "schedule",
                Stage.PLAN,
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
        return PlannedWeek.settings();
    }

    @Override
    public List<Setting<?>> watched() {
        return List.of(ForecastPanel.HORIZON);
    }

    @Override
    public Section answer(AnalysisRun run) {
        Need typed = run.optional(SchedulePanel.NEED);
        if (typed == null && !run.hasData()) {
            throw new NeedsData("A schedule needs calls to plan from. Or paste a need of your own.", true);
        }
        PlannedWeek week = typed == null ? new PlannedWeek(run) : null;
        return new ScheduleSteps(run, week == null ? Objects.requireNonNull(typed) : week.need(), week).answer();
    }
}
