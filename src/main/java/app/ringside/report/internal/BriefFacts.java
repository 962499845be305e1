package app.ringside.report.internal;

import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.report.Section;
import com.google.common.collect.Range;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a brief is written from. A part is null where its analysis was not asked, or had no answer.
 *
 * @param teamPlan Plan's section if it is by team, when {@code plan} is null
 * @param interval Staffing's, which stands in where there can be no plan
 * @param basis null if nothing was staffed
 * @param omissions why sections are missing
 */
public record BriefFacts(
        @Nullable Quoted<Forecast> forecast,
        @Nullable Quoted<Plan> plan,
        @Nullable Section teamPlan,
        @Nullable Quoted<List<Section.Figure>> interval,
        @Nullable Quoted<ScheduleFindings> schedule,
        @Nullable Section skills,
        @Nullable Quoted<HiringFindings> hiring,
        @Nullable Basis basis,
        List<String> omissions) {
    /**
     * What the staff was worked out from.
     *
     * @param handleTime null if it is the data's, by time of day
     * @param patience the mean in seconds; null if it is the data's, and infinite if callers never hang up
     * @param shrinkage its lowest and highest over the year
     * @param holidays the name of the place that they are of; may be empty
     * @param daysLeftOut those of the history that are closed or excluded
     * @param differences the settings in which another of the brief's screens departs from these, by screen
     * @param availability null unless the log shows agents to be off the phones for more than the shrinkage
     */
    public record Basis(
            Targets targets,
            @Nullable Double handleTime,
            @Nullable Double patience,
            Range<Double> shrinkage,
            Payroll pay,
            String holidays,
            int daysLeftOut,
            Map<String, List<String>> differences,
            @Nullable Availability availability) {
        public Wages wages() {
            return pay.wages();
        }
    }
}
