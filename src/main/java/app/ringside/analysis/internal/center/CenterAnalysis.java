package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.PublicHolidays;
import app.ringside.engine.setup.internal.Center;
import app.ringside.engine.setup.internal.RecentWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.stage.Stage;

/** How does my center work? It needs no data, and is not part of a report. */
public final class CenterAnalysis implements Analysis {
    private static final Results.Step<RecentWeek> WEEKS = new Results.Step<>(2);

    @Override
    public About about() {
        return new About(
                Setting.CENTER,
                Stage.SETUP,
                "briefcase",
                "call_log",
                "Show how the center works: its hours, queues, targets, shrinkage, costs and calendar. --out can save it for --center.");
    }

    @Override
    public Panel panel() {
        return CenterPanel.PANEL;
    }

    @Override
    public Result compute(AnalysisRun run) {
        if (!run.inputs().text(CenterSettings.SHRINKAGE_PARTS).isBlank()
                && !run.inputs().text(CenterSettings.SHRINKAGE).isBlank()) {
            run.offer(
                    CenterPanel.SHRINKAGE_IN_USE,
                    new Offer.Remark("The one figure for shrinkage is not used while there are categories."));
        }
        Set<LocalDate> leftOut = CalendarSettings.read(run.inputs()).leftOut();
        RecentWeek seen = run.hasData()
                ? run.attempt(
                        () -> run.remember(WEEKS, List.of(leftOut), () -> RecentWeek.of(run.selection(), leftOut)))
                : null;
        if (seen != null || !run.hasData()) {
            // This warns of a table that may have been misread, and of queues that the data lacks.
            CenterQueues.of(run);
        }
        Center center =
                StoredCenter.read(run, seen == null ? null : run.selection().dataset());
        LocalDate firstDay = seen == null
                ? LocalSettings.today(run.inputs())
                : WallTime.date(run.selection().last()).plusDays(1);
        return new CenterResult(
                center, Objects.requireNonNullElse(seen, RecentWeek.NONE), firstDay, holidays(center, firstDay));
    }

    private static Map<LocalDate, String> holidays(Center center, LocalDate firstDay) {
        try {
            return PublicHolidays.named(
                    center.calendar().holidays(),
                    firstDay,
                    firstDay.plusYears(1).minusDays(1));
        } catch (InputException unknown) {
            throw new SettingException(CalendarSettings.HOLIDAYS, unknown);
        }
    }
}
