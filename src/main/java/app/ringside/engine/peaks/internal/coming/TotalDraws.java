package app.ringside.engine.peaks.internal.coming;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One set of errors, drawn once from each tier and then applied to any period's forecasts. */
final class TotalDraws {
    private final ErrorModel model;
    private final int count;
    private final Map<ErrorModel.Tier, Errors> drawn = new HashMap<>();

    /** Each is by group and draw. A new unit's are drawn only for the groups that have one. */
    private record Errors(double[][] together, double[][] apart, Map<Integer, double[]> ofUnits) {}

    TotalDraws(ErrorModel model, int count, Set<Integer> growing, double unitCorrelation, long seed) {
        this.model = model;
        this.count = count;
        double[] even = IntStream.range(0, count)
                .mapToDouble(draw -> Normal.quantile((draw + 0.5) / count))
                .toArray();
        double ownPart = Math.sqrt(1 - unitCorrelation * unitCorrelation);
        for (ErrorModel.Tier tier : model.tiers()) {
            UniformRandomProvider random = RandomStreams.stream(seed, drawn.size());
            double[][] draws = tier.copula().inUse().draws(count, random);
            int groups = tier.margins().size();
            Errors errors = new Errors(new double[groups][], new double[groups][], new HashMap<>());
            for (int group = 0; group < groups; group++) {
                ErrorMargin margin = tier.margins().get(group);
                double[] scores = inTheOrderOf(Statistics.column(draws, group), even);
                errors.together[group] = Arrays.stream(scores).map(margin::at).toArray();
                errors.apart[group] = ArraySampler.shuffle(random, errors.together[group].clone());
                if (growing.contains(group)) {
                    // A unit draws from a stream of its own, so that adding one leaves the figures before it unchanged.
                    ZigguratSampler own = ZigguratSampler.NormalizedGaussian.of(RandomStreams.stream(~seed, group));
                    errors.ofUnits.put(
                            group,
                            Arrays.stream(scores)
                                    .map(score -> margin.at(unitCorrelation * score + ownPart * own.sample()))
                                    .toArray());
                }
            }
            drawn.put(tier, errors);
        }
    }

    /** The period's total in each draw, under the copula. */
    double[] together(GroupPeriods.Period period) {
        return totals(period, errorsOf(period).together);
    }

    /** The same with the groups independent. */
    double[] apart(GroupPeriods.Period period) {
        return totals(period, errorsOf(period).apart);
    }

    /** The calls of a new unit that is so many times its group's size, in the draws of {@link #together}. */
    double[] ofUnit(GroupPeriods.Period period, int group, double multiple) {
        double[] calls = new double[count];
        add(period, group, requireNonNull(errorsOf(period).ofUnits.get(group)), calls);
        return MathArrays.scale(multiple, calls);
    }

    /** The least total that so large a share of the draws do not exceed. */
    static double[] percentiles(double[] totals, double... percentiles) {
        Percentile order = new Percentile().withEstimationType(Percentile.EstimationType.R_1);
        order.setData(totals);
        return Arrays.stream(percentiles).map(order::evaluate).toArray();
    }

    private Errors errorsOf(GroupPeriods.Period period) {
        return requireNonNull(drawn.get(model.tierOf(period)));
    }

    private double[] totals(GroupPeriods.Period period, double[][] errors) {
        double[] totals = new double[count];
        IntStream.range(0, errors.length).forEach(group -> add(period, group, errors[group], totals));
        return totals;
    }

    private void add(GroupPeriods.Period period, int group, double[] errors, double[] totals) {
        ErrorModel.Tier tier = model.tierOf(period);
        DoubleUnaryOperator calls =
                tier.margins().get(group).lawOf(period.forecast()[group]).quantiles();
        double stretch = tier.stretch(period);
        for (int draw = 0; draw < count; draw++) {
            totals[draw] += calls.applyAsDouble(stretch * errors[draw]);
        }
    }

    /** Evenly spaced scores in the order of random ones keep the copula, and take the noise out of each margin. */
    private static double[] inTheOrderOf(double[] random, double[] even) {
        double[] sorted = random.clone();
        Arrays.sort(sorted);
        return Arrays.stream(random)
                .map(score -> even[Arrays.binarySearch(sorted, score)])
                .toArray();
    }
}
