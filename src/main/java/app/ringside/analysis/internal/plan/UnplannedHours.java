package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.report.internal.values.Wording;
import com.google.common.primitives.Ints;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Typed opening hours for which there are no calls to go by, as when the center starts to open on Saturdays. */
final class UnplannedHours {
    /** A quiet interval here and there has no calls by chance. */
    private static final double TELLING_SHARE = 0.02;

    private UnplannedHours() {}

    static void warn(AnalysisRun run, Plan plan) {
        OpenHours hours = plan.settings().hours();
        int length = plan.settings().every().seconds();
        Set<LocalDate> closed = CalendarSettings.read(run.inputs()).closed();
        List<LocalDateTime> unplanned = new ArrayList<>();
        int open = 0;
        for (Roster day : plan.staff().days()) {
            LocalDate date = day.day().date();
            boolean isAHoliday = day.calls() == 0
                    && (closed.contains(date) || !day.day().remark().isEmpty());
            for (int second = 0; second < WallTime.DAY && hours.knows(date) && !isAHoliday; second += length) {
                int interval = Ints.indexOf(plan.starts(), second);
                if (hours.isOpen(date, second)) {
                    open++;
                    if (interval < 0 || day.calls(interval) == 0) {
                        unplanned.add(date.atStartOfDay().plusSeconds(second));
                    }
                }
            }
        }
        if (unplanned.size() > TELLING_SHARE * open) {
            run.warn("No calls are forecast for " + Wording.count(unplanned.size() * (double) length / WallTime.HOUR)
                    + " of the open hours, from "
                    + Wording.date(unplanned.get(0).toLocalDate()) + " at "
                    + unplanned.get(0).toLocalTime()
                    + ", so nobody is planned then. If those hours are new, give a forecast of your own.");
        }
    }
}
