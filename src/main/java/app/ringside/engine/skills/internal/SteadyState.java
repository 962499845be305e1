package app.ringside.engine.skills.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A center with teams, simulated at constant rates.
 *
 * @param growing the queues whose wait grows without end
 */
public record SteadyState(SkillCenter center, SkillOutcome outcome, Set<Integer> growing) {
    private static final int RUNS = 16;
    private static final double MOST_LEAD_CALLS = 2e6;
    private static final double HANDLE_TIMES_TO_SETTLE = 8;
    /** At exactly full load, n arrivals lengthen a queue by about 1.1 √n. */
    private static final double TELLING_GROWTH = 0.7;

    /** With enough runs for intervals. */
    public static SteadyState of(SkillCenter center, double calls, long seed, Progress progress) {
        return of(center, calls, RUNS, seed, progress);
    }

    static SteadyState of(SkillCenter center, double calls, int runs, long seed, Progress progress) {
        double perSecond = Math.max(
                1e-9,
                center.queues().stream().mapToDouble(SkillQueue::callsPerHour).sum() / WallTime.HOUR);
        double measured = calls / runs / perSecond;
        double handle = center.queues().stream()
                .mapToDouble(queue -> queue.slowestHandleTime(center.slowdown()))
                .max()
                .orElseThrow();
        double patience = center.queues().stream()
                .filter(queue -> !queue.isPatient())
                .mapToDouble(SkillQueue::patience)
                .max()
                .orElse(0);
        double leadIn = Math.min(
                MOST_LEAD_CALLS / perSecond,
                HANDLE_TIMES_TO_SETTLE * handle + Math.min(measured, 3 * patience) + 0.05 * measured);
        // Calls go on arriving for a while, or the last ones counted would have no later ones to compete with.
        double leadOut = Math.min(
                measured,
                handle
                        + center.queues().stream()
                                .mapToDouble(SkillQueue::answerWithin)
                                .max()
                                .orElseThrow());
        SkillOutcome outcome = Simulation.ofTeams(
                center,
                List.of(center.during(leadIn, false), center.during(measured, true), center.during(leadOut, false)),
                random -> 1,
                runs,
                seed,
                progress);
        return new SteadyState(center, outcome, growing(center, outcome));
    }

    public SkillOutcome.Served served(int queue) {
        return outcome.queues().get(queue);
    }

    /**
     * By how much each target is met; below 0 it is missed. The first are the queues' service levels. They go on
     * falling where the level is already 0, so that a search can tell which way to go.
     */
    double[] margins(Targets limits) {
        int count = center.queues().size();
        DoubleStream.Builder margins = DoubleStream.builder();
        IntStream.range(0, count).mapToDouble(this::marginOfLevel).forEach(margins);
        IntStream.range(0, count)
                .filter(queue -> center.queues().get(queue).channel() != SkillQueue.Channel.EMAIL)
                .forEach(queue -> {
                    addLimit(margins, served(queue).abandonment(), limits.maxAbandonment());
                    addLimit(margins, served(queue).asa(), limits.maxAsa());
                    addLimit(margins, served(queue).waitShare(), limits.maxWaitProbability());
                });
        for (double occupancy : outcome.occupancies()) {
            addLimit(margins, occupancy, limits.maxOccupancy());
        }
        return margins.build().toArray();
    }

    public boolean meets(Targets limits) {
        return Doubles.min(margins(limits)) >= 0;
    }

    private double marginOfLevel(int index) {
        SkillQueue queue = center.queues().get(index);
        SkillOutcome.Served own = served(index);
        if (queue.callsPerHour() > 0 && center.agentsFor(index) == 0) {
            return -5;
        }
        double margin = Math.min(own.serviceLevel(), exactLevel(index))
                - queue.target()
                - 0.5
                        * Math.max(0, Math.min(0.2, queue.target()) - own.serviceLevel())
                        * Math.log1p(own.meanWait() / queue.answerWithin());
        return growing.contains(index)
                ? Math.min(margin, 0) - 0.05 - Math.max(0, own.growth()) / Math.max(1, own.calls())
                : margin;
    }

    /** Where calls have agents of their own, luck must not pass what Staffing would fail. Elsewhere it is 1. */
    private double exactLevel(int index) {
        SkillQueue queue = center.queues().get(index);
        boolean isApart = center.teams().stream()
                .allMatch(team -> team.agents() == 0
                        || !team.takes(index)
                        || team.priorities().stream()
                                        .filter(priority -> priority > 0)
                                        .count()
                                == 1);
        return !isApart || queue.channel() != SkillQueue.Channel.CALL || queue.callsPerHour() == 0
                ? 1
                : new ExactModel(queue.traffic(0), queue.rule())
                        .evaluate(Math.min(Team.UNLIMITED, center.agentsFor(index)), null)
                        .serviceLevel();
    }

    /** Scaled to move about as a service level does. */
    private static void addLimit(DoubleStream.Builder margins, double value, @Nullable Double limit) {
        if (limit != null) {
            margins.add(0.3 * Math.log(2 * limit / (value + limit)));
        }
    }

    private static Set<Integer> growing(SkillCenter center, SkillOutcome outcome) {
        List<Integer> patient = IntStream.range(0, center.queues().size())
                .filter(queue -> center.queues().get(queue).isPatient()
                        && center.queues().get(queue).callsPerHour() > 0)
                .boxed()
                .toList();
        Set<Integer> growing = new TreeSet<>();
        for (int queue : patient) {
            SkillOutcome.Served own = outcome.queues().get(queue);
            if (center.agentsFor(queue) == 0
                    || own.growth() > Math.sqrt(own.runs().size()) * (TELLING_GROWTH * Math.sqrt(own.calls()) + 3)) {
                growing.add(queue);
            }
            growing.addAll(beyondCapacity(
                    center,
                    outcome,
                    patient.stream()
                            .filter(other -> center.teams().stream()
                                    .allMatch(team -> team.agents() == 0 || team.takes(queue) || !team.takes(other)))
                            .toList()));
        }
        growing.addAll(beyondCapacity(center, outcome, patient));
        return growing;
    }

    /** A slight overload grows too slowly to see. Of queues that have more work than agents, it is those that wait longest. */
    private static List<Integer> beyondCapacity(SkillCenter center, SkillOutcome outcome, List<Integer> queues) {
        double load = queues.stream()
                .mapToDouble(queue -> center.queues().get(queue).load(center.slowdown()))
                .sum();
        int agents = center.teams().stream()
                .filter(team -> queues.stream().anyMatch(team::takes))
                .mapToInt(Team::agents)
                .sum();
        double longest = queues.stream()
                .mapToDouble(queue -> outcome.queues().get(queue).meanWait())
                .max()
                .orElse(0);
        return load < agents - 1e-9
                ? List.of()
                : queues.stream()
                        .filter(queue -> outcome.queues().get(queue).meanWait() >= longest / 2)
                        .toList();
    }
}
