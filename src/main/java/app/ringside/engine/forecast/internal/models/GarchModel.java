package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;

/**
 * M2 and M5: as M1 and M4, with GARCH(1,1) shocks, all estimated together by conditional likelihood. The shocks are
 * Student's t: with normal ones a few holidays decide the fit, and the forecast drifts far from the calls. The point holds
 * the ARMA parameters, the weekday means, the log of the long-run variance, the logits of α + β and of α's share in it,
 * and the log of the degrees of freedom above their least.
 */
record GarchModel(ArmaLags order) implements Forecaster {
    /** At 1 there would be no long-run variance. */
    private static final double MOST_PERSISTENCE = 0.999;

    /** At 2 the shocks would have no variance. */
    private static final double LEAST_DEGREES = 2.5;

    /** So many variances can be multiplied without leaving the range of a double. */
    private static final int DAYS_A_LOGARITHM = 16;

    /** A faint pull keeps the logits from running off where the likelihood is flat. */
    private static final double PULL_ON_LOGITS = 0.01;

    /** These three steer the search, and not where it ends. */
    private static final double LARGEST_STEP_OF_A_MEAN = 0.05;

    private static final double LOGIT_SPREAD = 6;
    private static final double TOWARDS_STABILITY = 0.95;

    /** One pass through the days. */
    private record Pass(
            Arma process, double[] errors, double[] shocks, double logLikelihood, double scoredLogLikelihood) {}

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
                        : i < garch ? Math.min(LARGEST_STEP_OF_A_MEAN, spread) : LOGIT_SPREAD / Math.sqrt(size))
                .toArray();
        double[] best = Forecaster.minimize(
                point -> {
                    Arma process = order.with(point);
                    boolean usable = Arma.isStable(process.ar()) && Arma.isStable(process.ma());

                    return usable
                            ? -pass(past, point, 0).logLikelihood
                                    + PULL_ON_LOGITS
                                            * Arrays.stream(point, garch + 1, point.length)
                                                    .map(logit -> logit * logit)
                                                    .sum()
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
        // GARCH weighs the days in the fit. Its own variance ahead is a holiday's for weeks, and would triple the
        // calls.
        double[] variances = pass.process.forecastVariances(steps, Arrays.copyOf(pass.shocks, size));
        Map<String, Double> estimates = new LinkedHashMap<>();
        IntStream.range(0, order.size())
                .forEach(i -> estimates.put(order.names().get(i), best[i]));
        estimates.put("omega", longRun * (1 - persistence));
        estimates.put("alpha", alpha(best));
        estimates.put("beta", persistence - alpha(best));
        estimates.put("degrees", degrees(best));
        return new Prediction(
                Prediction.toCalls(logMeans, variances), best, pass.scoredLogLikelihood, best.length, estimates);
    }

    private double[] coldStart(OpenDays past) {
        ArmaFit plain = ArmaFit.of(past.logs(), past.week(), order, Prediction.NO_START);
        double[] parameters = plain.parameters();
        while (!Arma.isStable(order.with(parameters).ma())) {
            parameters = MathArrays.scale(TOWARDS_STABILITY, parameters);
        }
        return Doubles.concat(parameters, plain.means(), new double[] {Math.log(plain.variance()), 1, -1, 1});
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
        double degrees = degrees(point);
        double constant =
                Gamma.logGamma((degrees + 1) / 2) - Gamma.logGamma(degrees / 2) - Math.log(Math.PI * (degrees - 2)) / 2;
        double variances = 1;
        double surprises = 1;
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
                total += constant;
                // The logarithm is most of a day's work, so one serves several days.
                variances *= variance;
                surprises *= 1 + shocks[day] * shocks[day] / ((degrees - 2) * variance);
                if (day % DAYS_A_LOGARITHM == 0 || day == firstScored - 1 || day == y.length - 1) {
                    total -= (Math.log(variances) + (degrees + 1) * Math.log(surprises)) / 2;
                    variances = 1;
                    surprises = 1;
                }
                unscored = day < firstScored ? total : unscored;
                variance = omega + alpha * shocks[day] * shocks[day] + beta * variance;
            }
        }
        return new Pass(process, errors, shocks, total, total - unscored);
    }

    private static double longRunVariance(double[] point) {
        return Prediction.LEAST_VARIANCE + Math.exp(point[point.length - 4]);
    }

    private static double persistence(double[] point) {
        return MOST_PERSISTENCE / (1 + Math.exp(-point[point.length - 3]));
    }

    private static double alpha(double[] point) {
        return persistence(point) / (1 + Math.exp(-point[point.length - 2]));
    }

    private static double degrees(double[] point) {
        return LEAST_DEGREES + Math.exp(point[point.length - 1]);
    }
}
