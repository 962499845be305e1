package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.LeastSquares;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** M6: for each weekday an intercept, two lags and a variance of its own. */
final class PeriodicAutoregression implements Forecaster {
    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        int week = past.week();
        int size = past.size();
        double[] y = Arrays.copyOf(past.logs(), size + steps);
        double[][] coefficients = new double[week][];
        double[] shocks = new double[week];
        double logLikelihood = 0;
        Map<String, Double> estimates = new LinkedHashMap<>();
        for (int slot = 0; slot < week; slot++) {
            int own = slot;
            int[] days = IntStream.range(Prediction.firstScoredDay(past), size)
                    .filter(day -> day % week == own)
                    .toArray();
            LeastSquares regression = new LeastSquares(3);
            IntStream.of(days).forEach(day -> regression.add(new double[] {1, y[day - 1], y[day - 2]}, y[day], 1));
            LeastSquares.Solution fit = regression.solve();
            coefficients[slot] = fit.coefficients();
            double variance = Math.max(Prediction.LEAST_VARIANCE, fit.residualSquares() / days.length);
            logLikelihood += days.length * Prediction.normalLogDensity(Math.sqrt(variance), variance);
            shocks[slot] = Forecaster.ordinaryVariance(IntStream.of(days)
                    .mapToDouble(day -> y[day] - fit.predict(new double[] {1, y[day - 1], y[day - 2]}))
                    .toArray());
            String weekday = past.date(slot).getDayOfWeek().name().toLowerCase(Locale.ROOT);
            estimates.put("ar1_" + weekday, coefficients[slot][1]);
            estimates.put("ar2_" + weekday, coefficients[slot][2]);
        }
        double[] variances = new double[steps];
        double withDayBefore = 0;
        for (int step = 0; step < steps; step++) {
            double[] own = coefficients[(size + step) % week];
            double last = step > 0 ? variances[step - 1] : 0;
            double beforeLast = step > 1 ? variances[step - 2] : 0;
            y[size + step] = own[0] + own[1] * y[size + step - 1] + own[2] * y[size + step - 2];
            variances[step] = shocks[(size + step) % week]
                    + own[1] * own[1] * last
                    + own[2] * own[2] * beforeLast
                    + 2 * own[1] * own[2] * withDayBefore;
            withDayBefore = own[1] * last + own[2] * withDayBefore;
        }
        return new Prediction(
                Prediction.toCalls(Arrays.copyOfRange(y, size, y.length), variances),
                Prediction.NO_START,
                logLikelihood,
                4 * week,
                estimates);
    }
}
