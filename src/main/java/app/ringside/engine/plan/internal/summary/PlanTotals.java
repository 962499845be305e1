package app.ringside.engine.plan.internal.summary;

import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import com.google.common.collect.Lists;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a plan's rosters add up to. */
public final class PlanTotals {
    /** The simulated chance may fall this far below the confidence by sampling error alone. */
    private static final double SAMPLING_SLACK = 0.03;

    private static final int WEAKEST_LISTED = 20;

    /** An interval, and the share of simulated days on which it missed the target. */
    public record Weakness(LocalDateTime start, double calls, int agents, double failure) {}

    private PlanTotals() {}

    public static double calls(Plan.Staff staff) {
        return staff.days().stream().mapToDouble(Roster::calls).sum();
    }

    public static int mostAgents(Plan.Staff staff) {
        return staff.days().stream()
                .flatMap(day -> day.periods().stream())
                .mapToInt(Center.Period::agents)
                .max()
                .orElse(0);
    }

    public static double worstBlocking(Plan.Staff staff) {
        return staff.days().stream().mapToDouble(Roster::worstBlocking).max().orElse(0);
    }

    /** Over all the days, if the calls come as forecast. */
    public static double serviceLevel(Plan.Staff staff, LevelRule rule) {
        return calls(staff) > 0
                ? LevelCount.sum(staff.days().stream().map(day -> day.levelCount(rule)))
                        .level()
                : Double.NaN;
    }

    /** Seven days at a time, from the first. */
    public static List<Plan.Staff> weeks(Plan.Staff staff) {
        return Lists.partition(staff.days(), 7).stream()
                .map(week -> new Plan.Staff(staff.kind(), week, staff.shrinkage(), List.of()))
                .toList();
    }

    public static boolean fallsShortOf(double confidence, Plan.Staff staff) {
        return staff.chance() < confidence - SAMPLING_SLACK;
    }

    /** The intervals of the open days of a simulated plan, the likeliest to fail first. */
    public static List<Weakness> weakest(Plan plan) {
        Plan.Staff staff = plan.staff();
        return IntStream.range(0, staff.days().size())
                .filter(day -> staff.days().get(day).calls() > 0)
                .boxed()
                .flatMap(day -> IntStream.range(0, plan.starts().length).mapToObj(i -> {
                    Roster roster = staff.days().get(day);
                    return new Weakness(
                            roster.day().date().atStartOfDay().plusSeconds(plan.starts()[i]),
                            roster.calls(i),
                            roster.periods().get(i).agents(),
                            staff.outcomes().get(day).failure()[i]);
                }))
                .sorted(Comparator.comparingDouble(weak -> -weak.failure))
                .limit(WEAKEST_LISTED)
                .toList();
    }
}
