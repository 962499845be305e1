package app.ringside.engine.schedule.internal;

import app.ringside.engine.center.internal.HourSteps;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A roster with all that is shown beside it. What has not been worked out is NaN, or empty.
 *
 * @param bound NaN if the roster is for a headcount
 * @param toSchedule the steps up to the hours that the shifts are to cover
 * @param faults the rules that the roster breaks, in words
 * @param levels by day, the service level if calls come as forecast
 * @param chances by day, that of meeting the target
 */
public record ScheduleFindings(
        ShiftGrid grid,
        List<Assignment> roster,
        List<Person> people,
        double bound,
        HourSteps toSchedule,
        List<String> faults,
        double level,
        double[] levels,
        double[] chances,
        List<HeadcountSearch.Point> headcounts,
        List<RuleCost> ruleCosts) {
    /** Checks a roster against the rules and, unless {@code service} is null, finds the service that it gives. */
    public static ScheduleFindings of(
            ShiftGrid grid,
            List<Assignment> roster,
            List<Person> people,
            double bound,
            HourSteps toSchedule,
            @Nullable Service service) {
        int[] cover = grid.cover(roster.stream().map(Assignment::tour).toList());
        int perDay = Need.DAY / grid.step();
        return new ScheduleFindings(
                grid,
                List.copyOf(roster),
                people,
                bound,
                toSchedule,
                RosterCheck.faults(grid, roster, people),
                service == null ? Double.NaN : service.level(cover, 0, cover.length),
                service == null
                        ? new double[0]
                        : IntStream.range(0, grid.need().days())
                                .mapToDouble(day -> service.level(cover, day * perDay, (day + 1) * perDay))
                                .toArray(),
                new double[0],
                List.of(),
                List.of());
    }

    public HourSteps hours() {
        return toSchedule.paying(paidHours());
    }

    public double paidHours() {
        return tours().stream().mapToDouble(grid.rules()::paidHours).sum();
    }

    /** A shift with no hourly cost counts 1 an hour. */
    public double cost() {
        return tours().stream().mapToDouble(grid.rules()::cost).sum();
    }

    public List<Tour> tours() {
        return roster.stream().map(Assignment::tour).toList();
    }

    public ScheduleFindings with(double[] simulated, List<HeadcountSearch.Point> curve, List<RuleCost> costs) {
        return new ScheduleFindings(
                grid, roster, people, bound, toSchedule, faults, level, levels, simulated, curve, costs);
    }
}
