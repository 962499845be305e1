package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The percentiles as they would have been given in the past, each from the errors before it alone.
 *
 * @param percentiles the usual ones and the one asked for, in order
 */
public record PeakBacktest(List<Double> percentiles, List<Trial> trials) {
    private static final List<Double> USUAL = List.of(50.0, 80.0, 90.0, 95.0, 99.0);
    /** This share of the errors comes before the first period judged. */
    private static final double FIRST_SHARE = 0.2;

    private static final int FEWEST_DAYS_BEFORE = 8;
    private static final int REFITS = 8;
    private static final int VALUES_DRAWN = 20_000_000;
    private static final int FEWEST_DRAWS = 1_000;
    private static final int MOST_DRAWS = 10_000;

    /**
     * One past period.
     *
     * @param copula by percentile, as are the next two
     * @param chances of exceeding it under the copula, which whole numbers of calls make less than its name says
     * @param scores by group, its calls as a normal score under its margin; NaN if it had no forecast
     */
    public record Trial(
            GroupPeriods.Period period, double[] copula, double[] independent, double[] chances, double[] scores) {}

    /** How often one percentile was exceeded, and its mean pinball loss as a share of the mean total. */
    public record Tally(
            double percentile,
            int periods,
            int exceeded,
            int exceededIfIndependent,
            double expected,
            double loss,
            double lossIfIndependent) {
        /** Busy spells bring several exceedances at once, so their count varies about twice as much as Poisson's. */
        private static final double CLUSTERING = 2;

        /** Whether it was exceeded more often than chance explains. */
        public boolean isTooLow() {
            return exceeded - 1 > expected + Normal.Z_95 * Math.sqrt(CLUSTERING * expected);
        }
    }

    public static PeakBacktest of(
            GroupPeriods periods, @Nullable Boolean student, double percentile, long seed, Progress progress) {
        List<Double> percentiles = Stream.concat(USUAL.stream(), Stream.of(percentile))
                .distinct()
                .sorted()
                .toList();
        List<GroupPeriods.Period> past = periods.past();
        int[] dayStarts = IntStream.rangeClosed(0, past.size())
                .filter(i -> i == 0
                        || i == past.size()
                        || WallTime.day(past.get(i).start())
                                != WallTime.day(past.get(i - 1).start()))
                .toArray();
        int days = dayStarts.length - 1;
        int first = Math.max(FEWEST_DAYS_BEFORE, (int) (FIRST_SHARE * days));
        int[] cuts = IntStream.rangeClosed(0, REFITS)
                .map(refit -> dayStarts[first + refit * (days - first) / REFITS])
                .distinct()
                .toArray();
        int draws = Ints.constrainToRange(
                VALUES_DRAWN / past.size() / periods.groups().size(), FEWEST_DRAWS, MOST_DRAWS);
        List<List<Trial>> spans = Parallel.map(cuts.length - 1, "Backtesting the peaks", progress, span -> {
            ErrorModel model = new ErrorModel(past.subList(0, cuts[span]), student, progress.stage(0, 0));
            TotalDraws totals = new TotalDraws(model, draws, Set.of(), 1, seed + span);
            UniformRandomProvider random = RandomStreams.stream(seed, ~span);
            return past.subList(cuts[span], cuts[span + 1]).stream()
                    .map(period -> {
                        progress.checkCancelled();
                        return trial(period, model.tierOf(period), totals, Doubles.toArray(percentiles), random);
                    })
                    .toList();
        });
        return new PeakBacktest(
                percentiles, spans.stream().flatMap(List::stream).toList());
    }

    public Tally tally(double percentile) {
        int place = percentiles.indexOf(percentile);
        ToDoubleFunction<Trial> copula = trial -> trial.copula[place];
        ToDoubleFunction<Trial> independent = trial -> trial.independent[place];
        return new Tally(
                percentile,
                trials.size(),
                exceeded(copula),
                exceeded(independent),
                trials.stream().mapToDouble(trial -> trial.chances[place]).sum(),
                loss(copula, percentile / 100),
                loss(independent, percentile / 100));
    }

    private static Trial trial(
            GroupPeriods.Period period,
            ErrorModel.Tier tier,
            TotalDraws totals,
            double[] percentiles,
            UniformRandomProvider random) {
        double[] together = totals.together(period);
        double[] copula = TotalDraws.percentiles(together, percentiles);
        return new Trial(
                period,
                copula,
                TotalDraws.percentiles(totals.apart(period), percentiles),
                Arrays.stream(copula).map(level -> shareAbove(together, level)).toArray(),
                IntStream.range(0, tier.margins().size())
                        .mapToDouble(
                                group -> tier.margins().get(group).scoreOf(period, group, tier.stretch(period), random))
                        .toArray());
    }

    private static double shareAbove(double[] totals, double level) {
        int above = 0;
        for (double total : totals) {
            above += total > level ? 1 : 0;
        }
        return above / (double) totals.length;
    }

    private int exceeded(ToDoubleFunction<Trial> level) {
        return (int) trials.stream()
                .filter(trial -> trial.period.total() > level.applyAsDouble(trial))
                .count();
    }

    private double loss(ToDoubleFunction<Trial> level, double share) {
        return trials.stream()
                        .mapToDouble(trial -> trial.period.total() - level.applyAsDouble(trial))
                        .map(miss -> miss * (miss > 0 ? share : share - 1))
                        .sum()
                / trials.stream().mapToDouble(trial -> trial.period.total()).sum();
    }
}
