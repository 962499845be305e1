package app.ringside.engine.schedule.internal;

import java.util.List;

/**
 * A roster with all that is shown beside it. What has not been worked out is NaN, or empty.
 *
 * @param bound NaN if the roster is for a headcount
 * @param shrinkage that which is added to the need, beyond the pauses
 * @param levels by day, the service level if calls come as forecast
 * @param chances by day, that of meeting the target
 */
public record ScheduleFindings(
        ShiftGrid grid,
        List<Assignment> roster,
        List<Person> people,
        double bound,
        double shrinkage,
        double level,
        double[] levels,
        double[] chances,
        List<HeadcountSearch.Point> headcounts,
        List<RuleCost> ruleCosts) {
    public List<Tour> tours() {
        return roster.stream().map(Assignment::tour).toList();
    }

    public ScheduleFindings with(double[] simulated, List<HeadcountSearch.Point> curve, List<RuleCost> costs) {
        return new ScheduleFindings(grid, roster, people, bound, shrinkage, level, levels, simulated, curve, costs);
    }
}
