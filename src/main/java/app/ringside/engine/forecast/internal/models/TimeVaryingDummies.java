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
    /** The share of the days at each end in which the midpoint may not lie, or one set would rest on a few days. */
    private static final double EDGE = 0.1;

    /** Beyond this logit the likelihood is so flat that a search could not come back. */
    private static final double FARTHEST_START = 3;

    /** The logits of the midpoint and of the width that the first search tries, since there are several optima. */
    private static final double[] MIDPOINTS = {-2.1, -1.4, -0.7, 0, 0.7, 1.4, 2.1};

    private static final double[] WIDTHS = {-1.5, 0, 1.5};

    /** Roughly how well those two are known. */
    private static final double[] SCALES = {0.15, 0.7};

    /** Below this, rounding in the regression would steer the search. */
    private static final double LEAST_VARIANCE = 1e-7;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        int size = past.size();
        int week = past.week();
        int from = Prediction.firstScoredDay(past);
        ToDoubleFunction<double[]> misfit = curve -> (size - from) / 2.0 * Math.log(variance(past, curve));
        Stream<double[]> grid = Arrays.stream(WIDTHS)
                .boxed()
                .flatMap(width -> Arrays.stream(MIDPOINTS).mapToObj(midpoint -> new double[] {midpoint, width}));
        double[] curve = Forecaster.minimize(
                misfit,
                start.length > 0
                        ? start
                        : grid.min(Comparator.comparingDouble(misfit)).orElseThrow(),
                SCALES);
        LeastSquares.Solution fit = regress(past, curve);
        double variance = variance(past, curve);
        double[] y = Arrays.copyOf(past.logs(), size + steps);
        for (int day = size; day < y.length; day++) {
            y[day] = fit.predict(terms(past, y, day, curve));
        }
        double[] shocks = IntStream.range(from, size)
                .mapToDouble(day -> y[day] - fit.predict(terms(past, y, day, curve)))
                .toArray();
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
                Prediction.toCalls(Arrays.copyOfRange(y, size, y.length), process.forecastVariances(steps, shocks)),
                Arrays.stream(curve)
                        .map(parameter -> Math.max(-FARTHEST_START, Math.min(FARTHEST_START, parameter)))
                        .toArray(),
                (size - from) * Prediction.normalLogDensity(Math.sqrt(variance), variance),
                2 * week + 5,
                estimates);
    }

    private static double midpoint(int size, double[] curve) {
        return size * (EDGE + (1 - 2 * EDGE) / (1 + Math.exp(-curve[0])));
    }

    /** From a day to a quarter of the history. */
    private static double width(int size, double[] curve) {
        return Math.pow(size / 4.0, 1 / (1 + Math.exp(-curve[1])));
    }

    private static double variance(OpenDays past, double[] curve) {
        return Math.max(
                LEAST_VARIANCE,
                regress(past, curve).residualSquares() / (past.size() - Prediction.firstScoredDay(past)));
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
