package app.ringside.engine.forecast;

import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;

/** Tests on the losses of several methods at the same origins, by the stationary bootstrap. */
final class AccuracyTests {
    /** The paper's bootstrap. */
    private static final int SAMPLES = 999;

    private static final double MEAN_BLOCK = 29;

    /** These two keep the correction finite when the history is hardly longer than one forecast. */
    private static final double FEWEST_DEGREES = 2;

    private static final double LEAST_CAPTURED = 0.1;

    /** Times the count to the power ⅔, the number of cosine terms that Lazarus, Lewis, Stock and Watson advise. */
    private static final double COSINE_TERMS = 0.4;

    /** A loss, or a gap between two, under this share of the usual is rounding. */
    private static final double ROUNDING = 1e-9;

    private final int origins;
    private final Resampled losses;
    private final Resampled logs;

    /** Each method's mean, and by sample and method a resample's mean less that. */
    private record Resampled(double[] means, double[][] shifts) {
        /** {@code weights} are by sample and origin, and turn a method's values into its shift. */
        static Resampled of(double[][] values, double[][] weights) {
            return new Resampled(
                    Stream.of(values).mapToDouble(Statistics::mean).toArray(),
                    Stream.of(weights)
                            .map(sample -> Stream.of(values)
                                    .mapToDouble(own -> Lbfgs.dot(sample, own))
                                    .toArray())
                            .toArray(double[][]::new));
        }

        double errorOfGap(int first, int second) {
            return Math.sqrt(Stream.of(shifts)
                            .mapToDouble(sample -> Math.pow(sample[first] - sample[second], 2))
                            .sum()
                    / SAMPLES);
        }
    }

    /** {@code losses} are by method and origin; those of origins fewer than {@code steps} apart share days. */
    AccuracyTests(double[][] losses, int steps, long seed) {
        origins = losses[0].length;
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        double captured = capturedVariance(steps);
        // The squared weights of the blocks sum to their mean length, and the squared correlations of the overlap to
        // 2/3 of it.
        double degrees = Math.max(FEWEST_DEGREES, origins / (MEAN_BLOCK + 2.0 * steps / 3));
        double[][] weights = new double[SAMPLES][origins];
        for (double[] sample : weights) {
            // A year holds only a dozen blocks, so the variance is both too low and uncertain. Uncorrected, a 5% test
            // rejects 18%.
            double widening = 1 / Math.sqrt(captured * RandomStreams.unitGamma(random, degrees / 2));
            int origin = 0;
            for (int draw = 0; draw < origins; draw++) {
                origin = draw == 0 || random.nextDouble() < 1 / MEAN_BLOCK
                        ? random.nextInt(origins)
                        : (origin + 1) % origins;
                sample[origin]++;
            }
            Arrays.setAll(sample, own -> widening * (sample[own] - 1) / origins);
        }
        this.losses = Resampled.of(losses, weights);
        double floor = ROUNDING * Statistics.mean(this.losses.means) + Double.MIN_NORMAL;
        logs = Resampled.of(
                Stream.of(losses)
                        .map(own -> Arrays.stream(own)
                                .map(loss -> Math.log(Math.max(floor, loss)))
                                .toArray())
                        .toArray(double[][]::new),
                weights);
    }

    /** The share of the mean's variance that the bootstrap is expected to find, if losses correlate as their days overlap. */
    private double capturedVariance(int steps) {
        double stays = 1 - 1 / MEAN_BLOCK;
        double found = 1 - steps / (double) origins;
        for (int lag = 1; lag < origins; lag++) {
            double part = lag / (double) origins;
            found += 2
                    * ((1 - part) * Math.pow(stays, lag) + part * Math.pow(stays, origins - lag))
                    * (Math.max(0, 1 - lag / (double) steps) - (1 - part) * steps / origins);
        }
        return Math.max(LEAST_CAPTURED, found / steps);
    }

    /**
     * Diebold and Mariano's two-sided p-value that two methods are as accurate. The long-run variance is taken from a few
     * cosine terms and the statistic referred to Student's t, which keeps its size where forecasts overlap.
     */
    static double dieboldMariano(double[] first, double[] second, int steps) {
        double[] differences = MathArrays.ebeSubtract(first, second);
        int count = differences.length;
        int terms = (int) Math.max(1, Math.min(COSINE_TERMS * Math.pow(count, 2 / 3.0), count / (2.0 * steps)));
        double variance = IntStream.rangeClosed(1, terms)
                .mapToDouble(term -> Math.pow(
                                IntStream.range(0, count)
                                        .mapToDouble(i -> differences[i] * Math.cos(Math.PI * term * (i + 0.5) / count))
                                        .sum(),
                                2)
                        * 2
                        / count)
                .average()
                .orElseThrow();
        double statistic = Statistics.mean(differences) / Math.sqrt(variance / count);
        return Double.isNaN(statistic)
                ? Double.NaN
                : 2 * TDistribution.of(terms).survivalProbability(Math.abs(statistic));
    }

    /** The reality check, with Hansen's consistent p-value, that no other method beats this one. */
    double realityCheck(int benchmark) {
        double observed = 0;
        double[] largest = new double[SAMPLES];
        double threshold = Math.sqrt(2 * Math.log(Math.log(Math.max(Math.E, origins))));
        for (int rival = 0; rival < losses.means.length; rival++) {
            double error = losses.errorOfGap(benchmark, rival);
            if (error > ROUNDING * losses.means[benchmark]) {
                double lead = (losses.means[benchmark] - losses.means[rival]) / error;
                observed = Math.max(observed, lead);
                // A rival that is clearly worse keeps its handicap, or it would only blunt the test.
                double handicap = lead < -threshold ? lead : 0;
                for (int sample = 0; sample < SAMPLES; sample++) {
                    double gap = losses.shifts[sample][benchmark] - losses.shifts[sample][rival];
                    largest[sample] = Math.max(largest[sample], gap / error + handicap);
                }
            }
        }
        return shareAtLeast(largest, observed);
    }

    /**
     * Each method's p-value for the model confidence set of Hansen, Lunde and Nason, by the range statistic: it is in the 90%
     * set above 0.1. Methods are compared by the logarithms of their losses. Otherwise one that is sometimes far off has so
     * large a standard error that it can never be ruled out. Only a method with less mean loss can rule another out.
     */
    double[] confidenceSet() {
        int count = logs.means.length;
        double[][] errors = new double[count][count];
        for (int method = 0; method < count; method++) {
            int own = method;
            Arrays.setAll(errors[method], other -> logs.errorOfGap(own, other));
        }
        double[] pValues = new double[count];
        List<Integer> left = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
        double reached = 0;
        while (!left.isEmpty()) {
            int[] members = Ints.toArray(left);
            double[] largest = Stream.of(logs.shifts)
                    .mapToDouble(sample -> Doubles.max(excesses(sample, members, errors, false)))
                    .toArray();
            double[] excesses = excesses(logs.means, members, errors, true);
            reached = Math.max(reached, shareAtLeast(largest, Doubles.max(excesses)));
            pValues[left.remove(Doubles.indexOf(excesses, Doubles.max(excesses)))] = reached;
        }
        return pValues;
    }

    /** For each member, the most standard errors by which its value exceeds another's. */
    private double[] excesses(double[] values, int[] members, double[][] errors, boolean overBetterOnly) {
        double[] excesses = new double[members.length];
        for (int place = 0; place < members.length; place++) {
            int own = members[place];
            for (int other : members) {
                double gap = values[own] - values[other];
                if (gap > ROUNDING && (!overBetterOnly || losses.means[other] < losses.means[own])) {
                    excesses[place] = Math.max(excesses[place], gap / errors[own][other]);
                }
            }
        }
        return excesses;
    }

    private static double shareAtLeast(double[] samples, double observed) {
        return (1 + Arrays.stream(samples).filter(sample -> sample >= observed).count()) / (SAMPLES + 1.0);
    }
}
