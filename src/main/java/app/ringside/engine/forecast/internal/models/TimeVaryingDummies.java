package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.LeastSquares;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** M3: an autoregression on lags of a day and a week, whose weekday effects move between two sets along a logistic curve. */
final class TimeVaryingDummies implements Forecaster {
    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        int size = past.size();
        int week = past.week();
        int from = Prediction.firstScoredDay(past);
        ToDoubleFunction<double[]> misfit = curve -> (size - from) / 2.0 * Math.log(variance(past, curve));
        Stream<double[]> grid =
                IntStream.range(0, 21).mapToObj(point -> new double[] {(point % 7 - 3) * 0.7, (point / 7 - 1) * 1.5});
        double[] curve = Forecaster.minimize(
                misfit,
                start.length > 0
                        ? start
                        : grid.min(Comparator.comparingDouble(misfit)).orElseThrow(),
                new double[] {0.15, 0.7});
        LeastSquares.Solution fit = regress(past, curve);
        double variance = variance(past, curve);
        double[] y = Arrays.copyOf(past.logs(), size + steps);
        for (int day = size; day < y.length; day++) {
            y[day] = fit.predict(terms(past, y, day, curve));
        }
        double[] lags = Arrays.copyOfRange(fit.coefficients(), 2 * week, 2 * week + 2);
        Arma process = new ArmaLags(List.of(1, Math.max(2, week)), List.of(), List.of(), List.of()).with(lags);
        Map<String, Double> estimates = new LinkedHashMap<>(Map.of(
                "ar1",
                lags[0],
                "ar_week",
                lags[1],
                "midpoint_day",
                midpoint(size, curve),
                "width_days",
                width(size, curve)));
        IntStream.range(0, week)
                .forEach(slot -> estimates.put(
                        "change_" + past.date(slot).getDayOfWeek().name().toLowerCase(Locale.ROOT),
                        fit.coefficients()[week + slot] - fit.coefficients()[slot]));
        return new Prediction(
                Prediction.toCalls(
                        Arrays.copyOfRange(y, size, y.length), process.forecastVariances(steps, step -> variance)),
                Arrays.stream(curve)
                        .map(parameter -> Math.max(-3, Math.min(3, parameter)))
                        .toArray(),
                (size - from) * Prediction.normalLogDensity(Math.sqrt(variance), variance),
                2 * week + 5,
                estimates);
    }

    /** Kept from the ends, where one of the two sets would rest on a few days. */
    private static double midpoint(int size, double[] curve) {
        return size * (0.1 + 0.8 / (1 + Math.exp(-curve[0])));
    }

    private static double width(int size, double[] curve) {
        return Math.pow(size / 4.0, 1 / (1 + Math.exp(-curve[1])));
    }

    private static double variance(OpenDays past, double[] curve) {
        return Math.max(1e-7, regress(past, curve).residualSquares() / (past.size() - Prediction.firstScoredDay(past)));
    }

    private static LeastSquares.Solution regress(OpenDays past, double[] curve) {
        LeastSquares regression = new LeastSquares(2 * past.week() + 2);
        for (int day = Prediction.firstScoredDay(past); day < past.size(); day++) {
            regression.add(terms(past, past.logs(), day, curve), past.logs()[day], 1);
        }
        return regression.solve();
    }

    private static double[] terms(OpenDays past, double[] y, int day, double[] curve) {
        int week = past.week();
        double moved = 1 / (1 + Math.exp((midpoint(past.size(), curve) - day) / width(past.size(), curve)));
        double[] terms = new double[2 * week + 2];
        terms[day % week] = 1 - moved;
        terms[week + day % week] = moved;
        terms[2 * week] = y[day - 1];
        terms[2 * week + 1] = y[day - Math.max(2, week)];
        return terms;
    }
}
