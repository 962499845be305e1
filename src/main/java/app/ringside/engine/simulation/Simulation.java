package app.ringside.engine.simulation;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Independent runs of one center, made on all cores. A run's callers depend only on the seed and its number.
 *
 * @param runs by run, then by period
 */
public record Simulation(List<Center.Period> periods, List<List<Tally>> runs) {
    private static final int STEADY_RUNS = 32;
    private static final double MOST_WARM_UP_CALLS = 2e6;
    private static final double MOST_CALLS = 1e11;

    /** About so many calls in steady state, after a warm-up that is not counted. */
    public static Simulation steady(
            Traffic traffic,
            int agents,
            @Nullable Integer lines,
            double answerWithin,
            Behavior behavior,
            double calls,
            long seed,
            Progress progress) {
        return steady(traffic, agents, lines, LevelRule.overOffered(answerWithin), behavior, calls, seed, progress);
    }

    /** The same, with the service level counted by a rule. Its type is internal, and may change. */
    public static Simulation steady(
            Traffic traffic,
            int agents,
            @Nullable Integer lines,
            LevelRule rule,
            Behavior behavior,
            double calls,
            long seed,
            Progress progress) {
        checkCalls(calls);
        InputException.unless(
                lines != null
                        || traffic.meanPatience() != null
                        || traffic.agentLoad() == 0
                        || agents > traffic.agentLoad(),
                "With unlimited lines, endless patience and no more agents than the load, the queue is unstable: there is no steady state to simulate.");
        double perSecond = Math.max(1e-9, traffic.callsPerHour() / WallTime.HOUR);
        double warmUp = Math.min(MOST_WARM_UP_CALLS / perSecond, settlingTime(traffic, agents, lines, behavior));
        Center.Period measured = new Center.Period(calls / STEADY_RUNS / perSecond, traffic, agents, lines);
        // The empty last period takes the calls that are still in the IVR, so that the measured one is not overfilled.
        Center center = new Center(
                List.of(
                        new Center.Period(warmUp, traffic, agents, lines),
                        measured,
                        new Center.Period(0, traffic, agents, lines)),
                rule,
                behavior);
        return new Simulation(
                List.of(measured),
                Parallel.map(
                        STEADY_RUNS,
                        "Simulating",
                        progress,
                        run -> List.of(center.run(center.arrivals(), RandomStreams.stream(seed, run), progress)
                                .get(1))));
    }

    /** Whole days, from an empty center to closing. {@code busyness} draws a multiplier for each period's rate. */
    public static Simulation days(
            Center center, Function<UniformRandomProvider, double[]> busyness, int days, long seed, Progress progress) {
        return new Simulation(center.periods(), Parallel.map(days, "Simulating days", progress, day -> {
            UniformRandomProvider random = RandomStreams.stream(seed, day);
            return center.run(center.arrivals(busyness.apply(random)), random, progress);
        }));
    }

    /**
     * Runs of a center with several queues and teams, each from empty. {@code busyness} draws one multiplier for all of a
     * run's rates. The types are internal, and may change.
     */
    public static SkillOutcome ofTeams(
            SkillCenter center,
            List<SkillCenter.Period> periods,
            ToDoubleFunction<UniformRandomProvider> busyness,
            int runs,
            long seed,
            Progress progress) {
        Routing routing = new Routing(center);
        return SkillRuns.outcome(Parallel.map(runs, "Simulating the teams", progress, run -> {
            UniformRandomProvider random = RandomStreams.stream(seed, run);
            return new SkillRun(center, routing, periods, progress).through(random, busyness.applyAsDouble(random));
        }));
    }

    /** Enough days to take in about so many calls. */
    public static int daysFor(Center center, double calls) {
        checkCalls(calls);
        return (int) Math.max(
                STEADY_RUNS,
                Math.min(
                        5_000,
                        calls
                                / Math.max(
                                        1,
                                        Arrays.stream(center.arrivals().calls()).sum())));
    }

    public Measure.Estimate estimate(Measure measure) {
        return measure.estimate(runs.stream().map(Tally::sum).toList());
    }

    public Measure.Estimate estimate(Measure measure, int period) {
        return measure.estimate(runs.stream().map(run -> run.get(period)).toList());
    }

    public Tally total() {
        return Tally.sum(runs.stream().map(Tally::sum).toList());
    }

    private static void checkCalls(double calls) {
        InputException.unless(
                calls >= 1 && calls <= MOST_CALLS, "The calls to simulate must be from 1 to 100,000,000,000.");
    }

    /** Several times the slowest relaxation: the queue's is bounded by spare capacity, by patience and by the lines. */
    private static double settlingTime(Traffic traffic, int agents, @Nullable Integer lines, Behavior behavior) {
        double handle = traffic.meanHandleTime();
        double drift = Math.pow(Math.sqrt(agents) - Math.sqrt(traffic.agentLoad()), 2) / handle;
        double queue = agents > traffic.agentLoad() ? 1 / drift : Double.POSITIVE_INFINITY;
        queue = Math.min(queue, Objects.requireNonNullElse(traffic.meanPatience(), queue));
        if (lines != null) {
            double room = lines - agents + 1.0;
            queue = Math.min(
                    queue,
                    handle
                            * Math.min(
                                    room * room / Math.max(1, agents), room / Math.abs(traffic.agentLoad() - agents)));
        }
        double redials = behavior.redialShare() * behavior.redialDelay() / (1 - behavior.redialShare());
        return 12 * (handle + Objects.requireNonNullElse(traffic.meanIvrTime(), 0.0) + redials) + 6 * queue;
    }
}
