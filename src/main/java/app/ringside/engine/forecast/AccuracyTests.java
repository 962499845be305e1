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
    private static final int SAMPLES = 999;
    private static final double MEAN_BLOCK = 29;

    private final int origins;
    private final double[] means;
    /** By sample and method, a resample's mean loss less the method's own. */
    private final double[][] shifts;

    /** {@code losses} are by method and origin; those of origins fewer than {@code steps} apart share days. */
    AccuracyTests(double[][] losses, int steps, long seed) {
        origins = losses[0].length;
        means = Stream.of(losses).mapToDouble(Statistics::mean).toArray();
        shifts = new double[SAMPLES][];
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        double captured = capturedVariance(steps);
        // The squared weights of the blocks sum to their mean length, and the squared correlations of the overlap to
        // 2/3 of it.
        double degrees = Math.max(2, origins / (MEAN_BLOCK + 2.0 * steps / 3));
        for (int sample = 0; sample < SAMPLES; sample++) {
            // A year holds only a dozen blocks, so the variance is both too low and uncertain. Uncorrected, a 5% test
            // rejects 18%.
            double widening = 1 / Math.sqrt(captured * RandomStreams.unitGamma(random, degrees / 2));
            double[] shares = new double[origins];
            int origin = 0;
            for (int draw = 0; draw < origins; draw++) {
                origin = draw == 0 || random.nextDouble() < 1 / MEAN_BLOCK
                        ? random.nextInt(origins)
                        : (origin + 1) % origins;
                shares[origin] += 1.0 / origins;
            }
            shifts[sample] = IntStream.range(0, losses.length)
                    .mapToDouble(method -> widening * (Lbfgs.dot(shares, losses[method]) - means[method]))
                    .toArray();
        }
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
        return Math.max(0.1, found / steps);
    }

    /**
     * Diebold and Mariano's two-sided p-value that two methods are as accurate. The long-run variance is taken from a few
     * cosine terms and the statistic referred to Student's t, which keeps its size where forecasts overlap.
     */
    static double dieboldMariano(double[] first, double[] second, int steps) {
        double[] differences = MathArrays.ebeSubtract(first, second);
        int count = differences.length;
        int terms = (int) Math.max(1, Math.min(0.4 * Math.pow(count, 2 / 3.0), count / (2.0 * steps)));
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
        double threshold = Math.sqrt(2 * Math.log(Math.log(Math.max(3, origins))));
        for (int rival = 0; rival < means.length; rival++) {
            int other = rival;
            double[] gaps = Stream.of(shifts)
                    .mapToDouble(sample -> sample[benchmark] - sample[other])
                    .toArray();
            double error = Math.sqrt(Lbfgs.dot(gaps, gaps) / SAMPLES);
            if (error > 0) {
                double lead = (means[benchmark] - means[rival]) / error;
                observed = Math.max(observed, lead);
                // A rival that is clearly worse keeps its handicap, or it would only blunt the test.
                double handicap = lead < -threshold ? lead : 0;
                Arrays.setAll(largest, sample -> Math.max(largest[sample], gaps[sample] / error + handicap));
            }
        }
        return shareAtLeast(largest, observed);
    }

    /**
     * Each method's p-value for the model confidence set of Hansen, Lunde and Nason: it is in the 90% set above 0.1. The
     * range statistic compares pairs; against the mean of all, a few erratic methods would shelter the poor ones.
     */
    double[] confidenceSet() {
        double[][] errors = IntStream.range(0, means.length)
                .mapToObj(first -> IntStream.range(0, means.length)
                        .mapToDouble(second -> errorOfGap(first, second))
                        .toArray())
                .toArray(double[][]::new);
        double[] pValues = new double[means.length];
        List<Integer> left = IntStream.range(0, means.length).boxed().collect(Collectors.toCollection(ArrayList::new));
        double reached = 0;
        while (left.size() > 1) {
            int[] members = Ints.toArray(left);
            double[] largest = Stream.of(shifts)
                    .mapToDouble(sample -> Doubles.max(excesses(sample, members, errors)))
                    .toArray();
            double[] excesses = excesses(means, members, errors);
            reached = Math.max(reached, shareAtLeast(largest, Doubles.max(excesses) - 1e-6));
            pValues[left.remove(Doubles.indexOf(excesses, Doubles.max(excesses)))] = reached;
        }
        pValues[left.get(0)] = 1;
        return pValues;
    }

    /** Never 0, so that two methods with the same forecasts do not differ by rounding alone. */
    private double errorOfGap(int first, int second) {
        double squares = Stream.of(shifts)
                .mapToDouble(sample -> Math.pow(sample[first] - sample[second], 2))
                .sum();
        return Math.max(1e-9 * Math.abs(means[first]) + Double.MIN_NORMAL, Math.sqrt(squares / SAMPLES));
    }

    /** For each member, the most standard errors by which its loss exceeds another's. */
    private static double[] excesses(double[] losses, int[] members, double[][] errors) {
        double[] excesses = new double[members.length];
        for (int place = 0; place < members.length; place++) {
            for (int other : members) {
                excesses[place] = Math.max(
                        excesses[place], (losses[members[place]] - losses[other]) / errors[members[place]][other]);
            }
        }
        return excesses;
    }

    private static double shareAtLeast(double[] samples, double observed) {
        return (1 + Arrays.stream(samples).filter(sample -> sample >= observed).count()) / (SAMPLES + 1.0);
    }
}
