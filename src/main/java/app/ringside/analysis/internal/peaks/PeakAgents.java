package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.ObservedCalls;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.peaks.internal.PeakPeriod;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingInputException;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.Shrinkage;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The agents that a peak's busiest hour needs, by the center's targets. */
final class PeakAgents {
    private PeakAgents() {}

    /** The peak's period is expected to have {@code callsThatDay} on its {@code busiest} day. Null if the targets are refused. */
    static PeakOutlook.@Nullable Agents of(
            AnalysisRun run, Interval every, ComingPeaks.Peak peak, LocalDate busiest, double callsThatDay) {
        boolean hasTimes = run.selection().data().resolution().isWithinDay();
        double usual = every.isWithinDay()
                ? peak.mean() * WallTime.HOUR / every.seconds()
                : callsThatDay * (hasTimes ? busiestShare(run, busiest) : ObservedTraffic.BUSY_HOUR_SHARE);
        ObservedTraffic seen = ObservedCalls.at(run, null, null);
        double handleTime = CallSettings.handleTime(run, PeaksPanel.HANDLE_TIME);
        Double typed = run.optional(PeaksPanel.PATIENCE);
        Double patience = typed == null && seen.meanPatience() > 0 ? Double.valueOf(seen.meanPatience()) : typed;
        Targets targets = PeaksPanel.TARGETS.targets(run.inputs());
        DoubleFunction<Traffic> traffic = calls -> new Traffic(calls, handleTime, patience, null, seen.agentShare());
        ToIntFunction<Traffic> agents = own ->
                new StaffSearch(own, targets, run.progress()).fewest(null).agents();
        try {
            Traffic atPeak = traffic.apply(peak.mean() > 0 ? usual * peak.copula() / peak.mean() : 0);
            int most = agents.applyAsInt(atPeak);
            return new PeakOutlook.Agents(
                    most,
                    agents.applyAsInt(traffic.apply(usual)),
                    Shrinkage.peopleFor(most, PeaksPanel.TARGETS.shrinkage(run.inputs())),
                    atPeak,
                    targets,
                    !hasTimes,
                    run.optional(PeaksPanel.HANDLE_TIME) == null && !(seen.meanHandleTime() > 0));
        } catch (StaffingInputException refusal) {
            run.warn("The peak's agents cannot be counted. " + refusal.getMessage());
            return null;
        }
    }

    /** Of a day's calls, as a rate an hour. */
    private static double busiestShare(AnalysisRun run, LocalDate day) {
        Interval hour = PeakPeriod.of(run.selection(), null);
        DayGrid grid =
                DayGrid.of(run.selection(), History.Daily.of(run.selection().withEveryDay()), hour, Set.of());
        return Doubles.max(DayShares.of(grid, run.specialDays()).of(day.getDayOfWeek()))
                * WallTime.HOUR
                / hour.seconds();
    }
}
