package app.ringside.engine.peaks.internal.coming;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Search;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The yardstick of a forecast's error: a count with this mean, whose rate strays by a share {@code spread}. It turns
 * calls into a normal score and back, so that the errors of quiet and busy periods can be pooled. Small counts are
 * negative binomial; large ones are gamma, by Wilson and Hilferty's cube root, so their errors are nearly ratios.
 */
record CountLaw(double mean, double spread) {
    private static final double LARGE = 20;
    /** Further out a small count's exact chances are lost in rounding, and the cube root takes over. */
    private static final double FURTHEST = 5;

    private static final double CHANCE_OF_THE_FURTHEST = Normal.cdf(FURTHEST);
    private static final int MOST_EXACT = 400;
    private static final double WIDEST_SPREAD = 1.5;
    /** An error counts for no more than three deviations towards the spread. */
    private static final double LARGEST_SQUARE = 9;

    /** The spread under which the errors are as large as they were. */
    static double spreadOf(double[] means, double[] counts) {
        int[] known = IntStream.range(0, means.length).filter(i -> means[i] > 0).toArray();
        return Search.root(
                spread -> IntStream.of(known)
                                .mapToDouble(i -> Math.min(
                                        LARGEST_SQUARE,
                                        Math.pow(counts[i] / means[i] - 1, 2)
                                                / new CountLaw(means[i], spread).relativeVariance()))
                                .average()
                                .orElse(0)
                        - 1,
                0,
                WIDEST_SPREAD);
    }

    double relativeVariance() {
        return 1 / mean + spread * spread;
    }

    /** The score that parts so many calls from one more. */
    double scoreAbove(double calls) {
        if (calls < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double ninth = relativeVariance() / 9;
        double smooth = (Math.cbrt((calls + 0.5) / mean) - 1 + ninth) / Math.sqrt(ninth);
        if (mean >= LARGE) {
            return smooth;
        }
        double[] chances = cumulativeChances((int) Math.min(MOST_EXACT, Math.round(calls) + 1));
        return chances.length > Math.round(calls)
                ? Math.max(-FURTHEST, Normal.quantile(chances[chances.length - 1]))
                : Math.max(smooth, chances.length == MOST_EXACT ? Normal.quantile(chances[MOST_EXACT - 1]) : FURTHEST);
    }

    /** From a score to calls. */
    DoubleUnaryOperator quantiles() {
        if (mean == 0) {
            return score -> 0;
        }
        double ninth = relativeVariance() / 9;
        double slope = Math.sqrt(ninth);
        DoubleUnaryOperator smooth = score -> {
            double root = Math.max(0, 1 - ninth + slope * score);
            return Math.rint(mean * root * root * root);
        };
        if (mean >= LARGE) {
            return smooth;
        }
        double[] edges = Arrays.stream(cumulativeChances(MOST_EXACT))
                .map(Normal::quantile)
                .toArray();
        return score -> {
            int found = Arrays.binarySearch(edges, score);
            int calls = found < 0 ? -found - 1 : found;
            return calls < edges.length || score < FURTHEST ? calls : Math.max(calls, smooth.applyAsDouble(score));
        };
    }

    /** Of no calls, of one at most, and so on, while they stay short of the furthest score. */
    private double[] cumulativeChances(int most) {
        double square = spread * spread;
        double chance = Math.exp(square < 1e-12 ? -mean : -Math.log1p(mean * square) / square);
        double[] sums = new double[most];
        int calls = 0;
        for (double sum = chance; calls < most && sum < CHANCE_OF_THE_FURTHEST; sum += chance) {
            sums[calls] = sum;
            chance *= mean * (1 + calls * square) / (1 + mean * square) / ++calls;
        }
        return Arrays.copyOf(sums, calls);
    }
}
