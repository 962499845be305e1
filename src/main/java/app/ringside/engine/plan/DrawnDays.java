package app.ringside.engine.plan;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.simulation.Arrivals;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/**
 * Days that one forecast day might turn into. The forecast's error alone sets each total, since it already holds all
 * day-level variation; the arrival model only shifts calls between the intervals.
 */
final class DrawnDays {
    static final int COUNT = 200;

    private static final double SMALLEST_SPREAD = 0.03;

    private final double[] totals = new double[COUNT];
    private final double[][] weights = new double[COUNT][];
    private final double[] spreads;
    private final double[] seconds;
    private final double expected;
    private final long seed;

    DrawnDays(
            Roster base,
            DoubleUnaryOperator logErrorQuantile,
            Function<UniformRandomProvider, double[]> busyness,
            long seed) {
        this.seed = RandomStreams.stream(seed, base.day().date().toEpochDay()).nextLong();
        expected = base.calls();
        seconds = base.periods().stream().mapToDouble(Center.Period::seconds).toArray();
        UniformRandomProvider random = RandomStreams.stream(this.seed, -1);
        for (int day = 0; day < COUNT; day++) {
            // Evenly spaced quantiles cover the error's range with far fewer days than random ones.
            totals[day] = expected * Math.exp(logErrorQuantile.applyAsDouble((day + 0.5) / COUNT));
            double[] drawn = busyness.apply(random);
            Arrays.setAll(drawn, i -> (drawn[i] + 1e-9) * base.calls(i));
            double sum = Arrays.stream(drawn).sum();
            weights[day] = Arrays.stream(drawn)
                    .map(weight -> sum > 0 ? weight / sum : 0)
                    .toArray();
        }
        spreads = IntStream.range(0, seconds.length)
                .mapToDouble(i -> base.calls(i) == 0
                        ? 0
                        : Math.max(
                                SMALLEST_SPREAD,
                                Math.min(
                                        0.5,
                                        Statistics.sd(IntStream.range(0, COUNT)
                                                .mapToDouble(day -> totals[day] * weights[day][i] / base.calls(i))
                                                .toArray()))))
                .toArray();
    }

    /** The standard deviation of an interval's rate, as a share of its forecast. */
    double spread(int interval) {
        return spreads[interval];
    }

    /** A drawn day meets every roster with the same callers. */
    List<Tally> simulate(Roster roster, int day, double answerWithin, Progress progress) {
        UniformRandomProvider random = RandomStreams.stream(seed, day);
        double[] counts = new double[seconds.length];
        if (expected > 0) {
            DiscreteSampler interval = AliasMethodDiscreteSampler.of(random, weights[day]);
            for (long left = Math.round(totals[day] * roster.calls() / expected); left > 0; left--) {
                counts[interval.sample()]++;
            }
        }
        return roster.simulate(new Arrivals(seconds, counts, true), answerWithin, random, progress);
    }

    Plan.Outcomes outcomes(Roster roster, Targets targets, Progress progress) {
        List<List<Tally>> days = Parallel.map(
                COUNT, "Simulating the plan", progress, day -> simulate(roster, day, targets.answerWithin(), progress));
        double[] levels =
                days.stream().mapToDouble(day -> Tally.sum(day).serviceLevel()).toArray();
        return new Plan.Outcomes(
                levels,
                Arrays.stream(levels)
                                .filter(level -> level >= targets.serviceLevel())
                                .count()
                        / (double) COUNT,
                IntStream.range(0, seconds.length)
                        .mapToDouble(i -> days.stream()
                                        .filter(day -> day.get(i).serviceLevel() < targets.serviceLevel())
                                        .count()
                                / (double) COUNT)
                        .toArray());
    }
}
