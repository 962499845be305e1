package app.ringside.engine.forecast.internal.outlook;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How far an interval strays from its share of the day, judging by past weeks' misses. They are taken between square roots,
 * where a count's own chance has one size whatever the count. Bursts of calls add to that part, and a wrong shape adds a part
 * that grows with the count.
 *
 * @param knee the count at which the two parts are equal
 * @param low the tenth percentile of the misses, each over its {@link #size}; then their median and their ninetieth
 */
record IntervalErrors(double knee, double low, double middle, double high) {
    /** The share of misses beyond each edge of the band. */
    static final double TAIL = 0.1;

    /** Fewer would put under five beyond each edge. */
    private static final int FEWEST_MISSES = 50;

    /** With too few misses: Poisson chance, which is ½ between roots, and a shape that is off by a fifth. */
    private static final IntervalErrors UNMEASURED =
            new IntervalErrors(25, Normal.quantile(TAIL) / 2, 0, -Normal.quantile(TAIL) / 2);

    private static final double[] KNEES = {1, 4, 16, 64, 256, 1_024, 4_096};

    /** An interval's calls, and its share of the day's calls as that was forecast. */
    record Miss(double expected, double actual) {
        double over(double knee) {
            return (Math.sqrt(actual) - Math.sqrt(expected)) / size(expected, knee);
        }
    }

    static IntervalErrors of(List<Miss> all) {
        // Where less than a call is expected, nearly every miss is a count of 0, which says nothing of the spread.
        List<Miss> misses = all.stream().filter(miss -> miss.expected >= 1).toList();
        if (misses.size() < FEWEST_MISSES) {
            return UNMEASURED;
        }
        double knee = DoubleStream.of(KNEES)
                .boxed()
                .min(Comparator.comparingDouble(own -> misfit(misses, own)))
                .orElseThrow();
        double[] sorted =
                misses.stream().mapToDouble(miss -> miss.over(knee)).sorted().toArray();
        return new IntervalErrors(
                knee,
                Statistics.quantileOfSorted(sorted, TAIL),
                Statistics.quantileOfSorted(sorted, 0.5),
                Statistics.quantileOfSorted(sorted, 1 - TAIL));
    }

    /** {@code dayError} is the same edge of the whole day's band, as log(actual / forecast). */
    double lower(double calls, double dayError) {
        return Math.min(calls, Math.pow(Math.max(0, median(calls) - reach(calls, middle - low, dayError)), 2));
    }

    double upper(double calls, double dayError) {
        return Math.max(calls, Math.pow(Math.max(0, median(calls) + reach(calls, high - middle, dayError)), 2));
    }

    private double median(double calls) {
        return Math.sqrt(calls) + middle * size(calls, knee);
    }

    /** The day's error and the interval's own are independent. */
    private double reach(double calls, double own, double dayError) {
        return Math.hypot(own * size(calls, knee), Math.sqrt(calls) * Math.expm1(dayError / 2));
    }

    private static double size(double calls, double knee) {
        return Math.sqrt(1 + calls / knee);
    }

    /** By the Laplace likelihood, which one outage does not decide. */
    private static double misfit(List<Miss> misses, double knee) {
        return misses.stream()
                        .mapToDouble(miss -> Math.log(size(miss.expected, knee)))
                        .average()
                        .orElseThrow()
                + Math.log(misses.stream()
                        .mapToDouble(miss -> Math.abs(miss.over(knee)))
                        .average()
                        .orElseThrow());
    }
}
