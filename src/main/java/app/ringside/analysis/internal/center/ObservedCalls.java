package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.engine.plan.internal.NeediestTime;
import app.ringside.engine.staffing.ObservedTraffic;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls of one time of an ordinary week, measured once for every screen that staffs a single interval. */
public final class ObservedCalls {
    private static final Results.Step<ObservedTraffic> OBSERVED = new Results.Step<>(4);

    private ObservedCalls() {}

    /** Takes the busiest for whichever of the weekday and the second of the day is null. */
    public static ObservedTraffic at(AnalysisRun run, @Nullable DayOfWeek weekday, @Nullable Integer time) {
        Set<LocalDate> special = run.specialDays();
        ObservedTraffic seen = run.remember(OBSERVED, Arrays.asList(weekday, time), () -> {
            run.progress().report(0, "Measuring the calls");
            return NeediestTime.of(run.selection(), special, weekday, time);
        });
        return PatienceOfTheReport.find(run)
                .map(reported -> new ObservedTraffic(
                        seen.weekday(),
                        seen.hours(),
                        seen.days(),
                        seen.callsPerHour(),
                        seen.meanHandleTime(),
                        reported.all().seconds(),
                        seen.meanIvrTime(),
                        seen.agentShare(),
                        seen.durationsFromAllTimes()))
                .orElse(seen);
    }
}
