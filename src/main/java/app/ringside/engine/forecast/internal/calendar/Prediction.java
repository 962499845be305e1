package app.ringside.engine.forecast.internal.calendar;

import java.util.Map;
import java.util.stream.IntStream;

/**
 * One model's fit at one origin, and what it expects.
 *
 * @param calls for each open day after the origin
 * @param solution where to start the next origin's search
 * @param logLikelihood over the days from {@link #firstScoredDay}, so that models can be compared; NaN if it has none
 * @param estimates the fitted values by name
 */
public record Prediction(
        double[] calls, double[] solution, double logLikelihood, int parameters, Map<String, Double> estimates) {
    public static final double[] NO_START = {};

    /** Keeps a series with no variation from having an infinite likelihood. */
    public static final double LEAST_VARIANCE = 1e-10;

    public static Prediction of(double[] calls, double[] solution) {
        return new Prediction(calls, solution, Double.NaN, 0, Map.of());
    }

    public static int firstScoredDay(OpenDays past) {
        return past.week() + 1;
    }

    /** exp(mean + variance/2). */
    public static double[] toCalls(double[] logMeans, double[] variances) {
        return IntStream.range(0, logMeans.length)
                .mapToDouble(step -> Math.exp(logMeans[step] + variances[step] / 2))
                .toArray();
    }

    public static double normalLogDensity(double miss, double variance) {
        return -0.5 * (Math.log(2 * Math.PI * variance) + miss * miss / variance);
    }
}
