package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import com.google.common.primitives.Doubles;
import java.util.Map;
import java.util.stream.IntStream;

/** M11: x, which is y over its weekday mean, is a conditional mean on its own lag and the dummies, times an error of mean 1. */
final class MultiplicativeError implements Forecaster {
    /** The weights are all near 1, so they settle in a few rounds. */
    private static final int ROUNDS = 6;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        int week = past.week();
        int size = past.size();
        double[] y = past.logs();
        if (Doubles.min(y) <= 0) {
            throw new ArithmeticException("it needs more than one call every day");
        }
        double[] usual = IntStream.range(0, week)
                .mapToDouble(slot -> IntStream.range(0, size)
                        .filter(day -> day % week == slot)
                        .mapToDouble(day -> y[day])
                        .average()
                        .orElseThrow())
                .toArray();
        double[] x = IntStream.range(0, size)
                .mapToDouble(day -> y[day] / usual[day % week])
                .toArray();
        double[] coefficients = IntStream.rangeClosed(0, week)
                .mapToDouble(term -> term < week ? 1 : 0)
                .toArray();
        double errorVariance = 0;
        // Least squares weighted by 1/mean² is the gamma quasi-likelihood.
        for (int round = 0; round < ROUNDS; round++) {
            LeastSquares regression = new LeastSquares(week + 1);
            for (int day = 1; day < size; day++) {
                double[] terms = past.dummies(day, x[day - 1] - 1);
                regression.add(terms, x[day], Math.pow(Lbfgs.dot(coefficients, terms), -2));
            }
            LeastSquares.Solution fit = regression.solve();
            coefficients = fit.coefficients();
            errorVariance = fit.residualSquares() / (size - 1);
        }
        double[] errors = new double[size - 1];
        for (int day = 1; day < size; day++) {
            errors[day - 1] = x[day] / Lbfgs.dot(coefficients, past.dummies(day, x[day - 1] - 1)) - 1;
        }
        double ordinary = Forecaster.ordinaryVariance(errors);
        double lag = coefficients[week];
        double[] calls = new double[steps];
        double mean = x[size - 1];
        double variance = 0;
        for (int step = 0; step < steps; step++) {
            mean = Lbfgs.dot(coefficients, past.dummies(size + step, mean - 1));
            variance = lag * lag * variance * (1 + ordinary) + mean * mean * ordinary;
            double scale = usual[(size + step) % week];
            calls[step] = Math.exp(scale * mean + scale * scale * variance / 2);
        }
        return new Prediction(
                calls,
                Prediction.NO_START,
                Double.NaN,
                2 * week + 2,
                Map.of("lag", lag, "error_variance", errorVariance));
    }
}
