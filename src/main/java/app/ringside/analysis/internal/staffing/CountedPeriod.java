package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.report.internal.values.Wording;

/** The period that Staffing's calls are counted over. A day's, a week's or a month's calls fall in its open hours. */
final class CountedPeriod {
    private CountedPeriod() {}

    static double hours(AnalysisRun run) {
        Interval period = run.get(StaffingPanel.PERIOD);
        double all = period.meanSeconds() / WallTime.HOUR;
        if (period.isWithinDay()) {
            return all;
        }
        OpenHours open = run.inputs().orElse(CenterSettings.OPEN, OpenHours.UNKNOWN);
        double hours = open.hasWeek() ? open.hoursIn(period) : all;
        // The data's own calls are those of its busiest time, however they are counted.
        if (!run.hasData() || run.inputs().values().has(StaffingPanel.CALLS)) {
            run.warn(
                    open.hasWeek()
                            ? "This staffs the average of the " + Wording.counted(Math.rint(hours), "open hour")
                                    + " in a " + period.label() + ". The busiest needs more; Plan staffs each one."
                            : "No opening hours are set, so the calls are spread over all 24 hours of every day. If you ever close, this is too few agents: give the center's hours.");
        }
        return hours;
    }
}
