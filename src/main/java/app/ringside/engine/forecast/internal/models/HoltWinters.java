package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** M13: multiplicative Holt–Winters on y. The point holds the logits of the three smoothing weights. */
final class HoltWinters implements Forecaster {
    /** A faint pull keeps the logits from running off where the likelihood is flat. */
    private static final double PULL_ON_LOGITS = 0.005;

    /** Where the first search begins, and roughly how well each logit is known. */
    private static final double[] USUAL_START = {-1.5, -5, -2.5};

    private static final double[] SCALES = {0.2, 1, 0.4};

    private record Pass(double variance, double[] misses, double[] logMeans) {}

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        if (Doubles.min(past.logs()) <= 0) {
            throw new ArithmeticException("it needs more than one call every day");
        }
        double[] best = Forecaster.minimize(
                point -> past.size() / 2.0 * Math.log(pass(past, point, 0).variance)
                        + PULL_ON_LOGITS * Lbfgs.dot(point, point),
                start.length > 0 ? start : USUAL_START.clone(),
                SCALES);
        Pass pass = pass(past, best, steps);
        double[] weights = weights(best);
        double shock = Forecaster.ordinaryVariance(pass.misses);
        double[] variances = new double[steps];
        for (int step = 0; step < steps; step++) {
            double response = step == 0
                    ? 1
                    : weights[0] * (1 + step * weights[1])
                            + (step % past.week() == 0 ? weights[2] * (1 - weights[0]) : 0);
            variances[step] = (step == 0 ? 0 : variances[step - 1]) + shock * response * response;
        }
        return new Prediction(
                Prediction.toCalls(pass.logMeans, variances),
                best,
                Double.NaN,
                3,
                Map.of("level", weights[0], "trend", weights[1], "season", weights[2]));
    }

    private static double[] weights(double[] logits) {
        return Arrays.stream(logits).map(logit -> 1 / (1 + Math.exp(-logit))).toArray();
    }

    private static Pass pass(OpenDays past, double[] point, int steps) {
        int week = past.week();
        double[] y = past.logs();
        double[] weights = weights(point);
        double opening = Arrays.stream(y, 0, 4 * week).average().orElseThrow();
        double[] season = IntStream.range(0, week)
                .mapToDouble(slot -> (y[slot] + y[slot + week] + y[slot + 2 * week] + y[slot + 3 * week]) / 4 / opening)
                .toArray();
        double level = opening;
        double trend = 0;
        double[] misses = new double[y.length];
        for (int day = 0; day < y.length; day++) {
            double factor = season[day % week];
            double miss = y[day] - (level + trend) * factor;
            misses[day] = miss;
            level += trend + weights[0] * miss / factor;
            trend += weights[0] * weights[1] * miss / factor;
            season[day % week] += weights[2] * (y[day] / level - factor);
        }
        double[] logMeans = new double[steps];
        for (int step = 0; step < steps; step++) {
            logMeans[step] = (level + (step + 1) * trend) * season[(y.length + step) % week];
        }
        return new Pass(Math.max(Prediction.LEAST_VARIANCE, Lbfgs.dot(misses, misses) / y.length), misses, logMeans);
    }
}
