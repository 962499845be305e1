package app.ringside.engine.plan;

import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Days that one forecast day might turn into. The forecast's error alone sets each total, since it already holds all
 * day-level variation; the scatter only shifts calls between the intervals. Each day also has its own mean handle time.
 */
final class DrawnDays {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** What is uncertain about one day. */
    record Law(DoubleUnaryOperator logErrorQuantile, double handleTimeSpread, Scatter scatter) {}

    private final double[][] rates;
    private final double[] slowness;
    private final long seed;

    DrawnDays(Roster expected, Law law, int count, long seed) {
        this.seed =
                RandomStreams.stream(seed, expected.day().date().toEpochDay()).nextLong();
        double[] means = IntStream.range(0, expected.periods().size())
                .mapToDouble(expected::calls)
                .toArray();
        double total = expected.calls();
        UniformRandomProvider random = RandomStreams.stream(this.seed, -1);
        double offset = random.nextDouble();
        rates = new double[count][];
        slowness = new double[count];
        for (int day = 0; day < count; day++) {
            // Evenly spaced quantiles cover both errors with far fewer days than random ones.
            double calls = Math.max(
                    0, (total + 0.5) * Math.exp(law.logErrorQuantile.applyAsDouble((day + 0.5) / count)) - 0.5);
            slowness[day] =
                    Math.exp(law.handleTimeSpread * Normal.quantile(0.001 + 0.998 * ((offset + day * GOLDEN) % 1)));
            rates[day] = total > 0
                    ? MathArrays.normalizeArray(MathArrays.ebeMultiply(means, law.scatter.draw(means, random)), calls)
                    : means;
        }
    }

    /** As many as so many calls make, within limits. A large center's day has little chance of its own, and needs fewer. */
    static int countFor(Roster day, double calls, int fewest, int most) {
        return (int) Math.max(fewest, Math.min(most, calls / Math.max(1, day.calls())));
    }

    int count() {
        return rates.length;
    }

    /** The calls that a drawn day expects in each interval. Not to be written to. */
    double[] rates(int day) {
        return rates[day];
    }

    double slowness(int day) {
        return slowness[day];
    }

    /** A drawn day meets every roster with the same callers. */
    List<Tally> simulate(Timeline roster, int day, LevelRule rule, Progress progress) {
        UniformRandomProvider random = RandomStreams.stream(seed, day);
        double[] counts = Arrays.stream(rates[day])
                .map(rate -> RandomStreams.poisson(random, rate))
                .toArray();
        double scale = DayGrid.sum(rates[day]) / Math.max(1, DayGrid.sum(counts));
        double left = 0;
        for (int i = 0; i < counts.length; i++) {
            left += scale * counts[i];
            counts[i] = counts[i] > 0 ? Math.max(0, Math.rint(left)) : 0;
            left -= counts[i];
        }
        return roster.run(counts, slowness[day], rule, random, progress);
    }

    Plan.Outcomes outcomes(Roster roster, Targets targets, Calibration calibration, Progress progress) {
        return outcomes(roster, new Timeline(roster), targets, calibration, progress);
    }

    Plan.Outcomes outcomes(
            Roster roster, Timeline timeline, Targets targets, Calibration calibration, Progress progress) {
        List<List<Tally>> days = Parallel.map(
                count(), "Simulating the plan", progress, day -> simulate(timeline, day, targets.rule(), progress));
        double[] levels =
                days.stream().mapToDouble(day -> Tally.sum(day).serviceLevel()).toArray();
        return new Plan.Outcomes(
                levels,
                calibration.real(Arrays.stream(levels)
                                .filter(level -> level >= targets.serviceLevel())
                                .count()
                        / (double) count()),
                IntStream.range(0, roster.periods().size())
                        .mapToDouble(i -> days.stream()
                                        .filter(day -> day.get(i).serviceLevel() < targets.serviceLevel())
                                        .count()
                                / (double) count())
                        .toArray());
    }
}
