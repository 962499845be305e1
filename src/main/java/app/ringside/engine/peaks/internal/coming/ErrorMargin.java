package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.numerics.Tabulated;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;

/** The law of one group's forecast errors, each as a score on its {@link CountLaw}. */
final class ErrorMargin {
    /** With so many days of errors, they and a smooth curve count alike. */
    private static final double DAYS_OF_THE_CURVE = 60;
    /** The curve is Student's, with tails as heavy as this at the least, since a few weeks seldom hold a center's worst. */
    private static final double MOST_DEGREES = 10;
    /** Beyond the largest error the tail is exponential, with the mean excess of this top share. */
    private static final double TAIL_SHARE = 0.1;
    /** An error counts for no more than so many robust deviations towards the curve's width. */
    private static final double CLIP = 4;

    /** One day, such as an outage, must not set the tail, so it counts for at most so many deviations above the next worst. */
    private static final double LEAD_OF_THE_WORST_DAY = 1;

    private static final int FEWEST_ERRORS = 4;

    private final double spread;
    private final double[] sorted;
    private final double[] fewer;
    private final double[] noMore;
    private final Tabulated errors;

    /** A count stands for an interval of errors, of which {@code point} is one at random. */
    private record Miss(double from, double to, double point) {}

    ErrorMargin(List<GroupPeriods.Period> periods, int group, ToDoubleFunction<GroupPeriods.Period> stretch) {
        spread = CountLaw.spreadOf(
                periods.stream().mapToDouble(period -> period.forecast()[group]).toArray(),
                periods.stream().mapToDouble(period -> period.actual()[group]).toArray());
        UniformRandomProvider random = RandomStreams.stream(0, group);
        List<Miss> misses = periods.stream()
                .map(period -> miss(period, group, stretch.applyAsDouble(period), random))
                .toList();
        double[] seen = misses.stream()
                .mapToDouble(Miss::point)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double ceiling = ceiling(periods, misses);
        sorted = Arrays.stream(seen).map(error -> Math.min(ceiling, error)).toArray();
        fewer = misses.stream().mapToDouble(miss -> shareBelow(seen, miss.from)).toArray();
        noMore = misses.stream().mapToDouble(miss -> shareBelow(seen, miss.to)).toArray();
        errors = table(GroupPeriods.countDays(
                periods.stream().filter(period -> period.forecast()[group] > 0).toList()));
    }

    CountLaw lawOf(double forecast) {
        return new CountLaw(forecast, spread);
    }

    /** The error that has this normal score among the errors. */
    double at(double score) {
        return errors.at(score);
    }

    /** The share of the errors that lie below the period's, which is numbered as it was given. */
    double fewer(int period) {
        return fewer[period];
    }

    double noMore(int period) {
        return noMore[period];
    }

    /** The normal score of a period that was not learnt from; NaN if the group had no forecast. */
    double scoreOf(GroupPeriods.Period period, int group, double stretch, UniformRandomProvider random) {
        double error = miss(period, group, stretch, random).point;
        return Double.isNaN(error)
                ? error
                : Search.root(score -> at(score) - error, -Tabulated.LARGEST_SCORE, Tabulated.LARGEST_SCORE);
    }

    private Miss miss(GroupPeriods.Period period, int group, double stretch, UniformRandomProvider random) {
        if (period.forecast()[group] == 0) {
            return new Miss(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
        }
        CountLaw law = lawOf(period.forecast()[group]);
        double calls = Math.rint(period.actual()[group]);
        double from = law.scoreAbove(calls - 1);
        double to = law.scoreAbove(calls);
        double drawn = Normal.quantile(Normal.cdf(from) + random.nextDouble() * (Normal.cdf(to) - Normal.cdf(from)));
        double point = drawn > from && drawn < to ? drawn : to;
        return new Miss(from / stretch, Math.nextUp(to / stretch), point / stretch);
    }

    private static double shareBelow(double[] sorted, double error) {
        if (Double.isInfinite(error) || sorted.length == 0) {
            return error > 0 ? 1 : 0;
        }
        int found = Arrays.binarySearch(sorted, error);
        return (found < 0 ? -found - 1 : found) / (double) sorted.length;
    }

    /** As in the forecast's bands, past bias is not taken to last. */
    private Tabulated table(int days) {
        if (days < FEWEST_ERRORS) {
            return Tabulated.ofQuantiles(Normal::quantile);
        }
        double middle = Statistics.quantileOfSorted(sorted, 0.5);
        double reach = CLIP * Robust.spread(sorted);
        // Days that fall far short, as unmarked holidays do, say nothing of how high calls can go.
        double width = Math.sqrt(Arrays.stream(sorted)
                .map(error -> error - middle)
                .filter(error -> error >= 0)
                .map(error -> Math.min(reach * reach, error * error))
                .average()
                .orElseThrow());
        TDistribution law = TDistribution.of(Math.min(MOST_DEGREES, days - 1));
        Tabulated curve = Tabulated.ofSmooth(
                Tabulated.LARGEST_SCORE,
                score -> FastMath.asinh(
                        Math.copySign(law.inverseSurvivalProbability(Normal.cdf(-Math.abs(score))), score)),
                Math::sinh);
        int tail = (int) Math.ceil(TAIL_SHARE * sorted.length);
        double excess = Statistics.mean(Arrays.copyOfRange(sorted, sorted.length - tail, sorted.length))
                - sorted[sorted.length - tail - 1];
        double trust = days / (days + DAYS_OF_THE_CURVE);
        return Tabulated.ofQuantiles(share ->
                trust * (ownQuantile(share, excess) - middle) + (1 - trust) * width * curve.at(Normal.quantile(share)));
    }

    /** The i-th of n errors stands at i / (n + 1), which is the chance that the next one is smaller. */
    private double ownQuantile(double share, double excess) {
        int size = sorted.length;
        double place = share * (size + 1);
        return place > size
                ? sorted[size - 1] - excess * Math.log((1 - share) * (size + 1))
                : Statistics.quantileOfSorted(sorted, Math.max(0, place - 1) / (size - 1));
    }

    private static double ceiling(List<GroupPeriods.Period> periods, List<Miss> misses) {
        Map<Long, Double> worstByDay = IntStream.range(0, misses.size())
                .filter(i -> Double.isFinite(misses.get(i).point))
                .boxed()
                .collect(Collectors.toMap(
                        i -> WallTime.day(periods.get(i).start()), i -> misses.get(i).point, Math::max));
        return worstByDay.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .skip(1)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY)
                + LEAD_OF_THE_WORST_DAY;
    }
}
