package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * M2 and M5: as M1 and M4, with GARCH(1,1) shocks, all estimated together by conditional likelihood. The point holds the
 * ARMA parameters, the weekday means, the log of the long-run variance, and the logits of α + β and of α's share in it.
 */
record GarchModel(ArmaLags order) implements Forecaster {
    private static final double MOST_PERSISTENCE = 0.999;
    private static final int DAYS_A_LOGARITHM = 16;

    /** One pass through the days. */
    private record Pass(
            Arma process,
            double[] errors,
            double[] shocks,
            double nextVariance,
            double logLikelihood,
            double scoredLogLikelihood) {}

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        int week = past.week();
        int size = past.size();
        double[] first = start.length > 0 ? start : coldStart(past);
        int garch = order.size() + week;
        double spread = Math.exp(first[garch] / 2) / Math.sqrt(size / (double) week);
        double[] scales = IntStream.range(0, first.length)
                .mapToDouble(i -> i < order.size()
                        ? 1 / Math.sqrt(size)
                        : i < garch ? Math.min(0.05, spread) : 6 / Math.sqrt(size))
                .toArray();
        double[] best = Forecaster.minimize(
                point -> {
                    Arma process = order.with(point);
                    boolean usable = Arma.isStable(process.ar()) && Arma.isStable(process.ma());
                    // A faint pull keeps the logits from running off where the likelihood is flat.
                    return usable
                            ? -pass(past, point, 0).logLikelihood
                                    + 0.01 * (point[garch + 1] * point[garch + 1] + point[garch + 2] * point[garch + 2])
                            : Double.NaN;
                },
                first,
                scales);
        Pass pass = pass(past, best, steps);
        double longRun = longRunVariance(best);
        double persistence = persistence(best);
        double[] logMeans = IntStream.range(size, size + steps)
                .mapToDouble(day -> best[order.size() + day % week] + pass.errors[day])
                .toArray();
        double[] variances = pass.process.forecastVariances(
                steps, step -> longRun + Math.pow(persistence, step) * (pass.nextVariance - longRun));
        Map<String, Double> estimates = new LinkedHashMap<>();
        IntStream.range(0, order.size())
                .forEach(i -> estimates.put(order.names().get(i), best[i]));
        estimates.put("omega", longRun * (1 - persistence));
        estimates.put("alpha", alpha(best));
        estimates.put("beta", persistence - alpha(best));
        return new Prediction(
                Prediction.toCalls(logMeans, variances), best, pass.scoredLogLikelihood, best.length, estimates);
    }

    private double[] coldStart(OpenDays past) {
        ArmaFit plain = ArmaFit.of(past.logs(), past.week(), order, Prediction.NO_START);
        double[] parameters = plain.parameters();
        while (!Arma.isStable(order.with(parameters).ma())) {
            parameters = MathArrays.scale(0.95, parameters);
        }
        return Doubles.concat(parameters, plain.means(), new double[] {Math.log(plain.variance()), 1, -1});
    }

    private Pass pass(OpenDays past, double[] point, int steps) {
        Arma process = order.with(point);
        int[] arLags = IntStream.range(1, process.ar().length)
                .filter(lag -> process.ar()[lag] != 0)
                .toArray();
        int[] maLags = IntStream.range(1, process.ma().length)
                .filter(lag -> process.ma()[lag] != 0)
                .toArray();
        double[] y = past.logs();
        double[] errors = new double[y.length + steps];
        double[] shocks = new double[errors.length];
        double alpha = alpha(point);
        double beta = persistence(point) - alpha;
        double omega = longRunVariance(point) * (1 - persistence(point));
        double variance = longRunVariance(point);
        double total = 0;
        double unscored = 0;
        double product = 1;
        int firstScored = Prediction.firstScoredDay(past);
        double[] ar = process.ar();
        double[] ma = process.ma();
        int week = past.week();
        int firstMean = order.size();
        for (int day = 0; day < errors.length; day++) {
            double expected = 0;
            for (int lag : arLags) {
                expected -= day >= lag ? ar[lag] * errors[day - lag] : 0;
            }
            for (int lag : maLags) {
                expected += day >= lag ? ma[lag] * shocks[day - lag] : 0;
            }
            errors[day] = day < y.length ? y[day] - point[firstMean + day % week] : expected;
            if (day < y.length) {
                shocks[day] = errors[day] - expected;
                total -= shocks[day] * shocks[day] / (2 * variance);
                // The logarithm is most of a day's work, so one serves several days.
                product *= 2 * Math.PI * variance;
                if (day % DAYS_A_LOGARITHM == 0 || day == firstScored - 1 || day == y.length - 1) {
                    total -= Math.log(product) / 2;
                    product = 1;
                }
                unscored = day < firstScored ? total : unscored;
                variance = omega + alpha * shocks[day] * shocks[day] + beta * variance;
            }
        }
        return new Pass(process, errors, shocks, variance, total, total - unscored);
    }

    private static double longRunVariance(double[] point) {
        return Prediction.LEAST_VARIANCE + Math.exp(point[point.length - 3]);
    }

    private static double persistence(double[] point) {
        return MOST_PERSISTENCE / (1 + Math.exp(-point[point.length - 2]));
    }

    private static double alpha(double[] point) {
        return persistence(point) / (1 + Math.exp(-point[point.length - 1]));
    }
}
