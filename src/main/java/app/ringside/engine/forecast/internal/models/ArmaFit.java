package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A series as weekday means, if {@code week} is above 0, plus ARMA errors, by exact maximum likelihood.
 *
 * @param innovations each over its own spread, so that all have the variance of ε
 */
record ArmaFit(
        ArmaLags order,
        double[] parameters,
        double[] series,
        double[] means,
        double[] innovations,
        double variance,
        double[] dayLogLikelihoods) {
    private static final double TINY_MOVE = 2e-6;

    static ArmaFit of(double[] series, int week, ArmaLags order, double[] start) {
        double[][] dummies = IntStream.range(0, week)
                .mapToObj(slot -> IntStream.range(0, series.length)
                        .mapToDouble(day -> day % week == slot ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        double[] scales = DoubleStream.generate(() -> 1 / Math.sqrt(series.length))
                .limit(order.size())
                .toArray();
        ToDoubleFunction<double[]> likelihood = likelihood(series, dummies, order);
        double[] best = order.size() == 0
                ? start
                : Forecaster.minimize(
                        parameters -> Arma.isStable(order.with(parameters).ar())
                                ? -likelihood.applyAsDouble(parameters)
                                : Double.NaN,
                        start.length == 0 ? order.usualStart() : start,
                        scales);
        // A lone moving-average term and its reciprocal have the same likelihood; the one below 1 is the usual.
        int firstMa = order.ar().size() + order.seasonalAr().size();
        for (int i = firstMa; i < best.length; i++) {
            boolean alone = (i < firstMa + order.ma().size() ? order.ma() : order.seasonalMa()).size() == 1;
            best[i] = alone && Math.abs(best[i]) > 1 ? 1 / best[i] : best[i];
        }
        return at(series, dummies, order, best);
    }

    double logLikelihood() {
        return Statistics.mean(dayLogLikelihoods) * dayLogLikelihoods.length;
    }

    double[] forecast(int steps) {
        double[] errors = IntStream.range(0, series.length)
                .mapToDouble(day -> series[day] - mean(day))
                .toArray();
        double[] ahead = new ExactArma(order.with(parameters), series.length + steps).forecast(errors, steps);
        Arrays.setAll(ahead, step -> ahead[step] + mean(series.length + step));
        return ahead;
    }

    double[] forecastVariances(int steps) {
        return order.with(parameters).forecastVariances(steps, innovations);
    }

    /** {@code logMeans} are the forecasts of y, which are listed too. */
    Map<String, Double> estimates(double[] logMeans) {
        Map<String, Double> estimates = new LinkedHashMap<>();
        IntStream.range(0, parameters.length)
                .forEach(i -> estimates.put(order.names().get(i), parameters[i]));
        estimates.put("sigma2", variance);
        estimates.put("log_likelihood", logLikelihood());
        IntStream.of(1, 7, 28)
                .filter(step -> step <= logMeans.length)
                .forEach(step -> estimates.put("log_forecast_" + step, logMeans[step - 1]));
        return estimates;
    }

    private double mean(int day) {
        return means.length == 0 ? 0 : means[day % means.length];
    }

    /** The likelihood is flat in the means at their best, so the tiny moves that find its slope can leave them be. */
    private static ToDoubleFunction<double[]> likelihood(double[] series, double[][] dummies, ArmaLags order) {
        double[] fittedAt = new double[order.size()];
        Arrays.fill(fittedAt, Double.POSITIVE_INFINITY);
        double[] errors = new double[series.length];
        return parameters -> {
            if (MathArrays.distanceInf(parameters, fittedAt) < TINY_MOVE) {
                return at(errors, new double[0][], order, parameters).logLikelihood();
            }
            ArmaFit fit = at(series, dummies, order, parameters);
            System.arraycopy(parameters, 0, fittedAt, 0, fittedAt.length);
            Arrays.setAll(errors, day -> series[day] - fit.mean(day));
            return fit.logLikelihood();
        };
    }

    /** The means and the variance have closed forms, given the ARMA parameters. */
    private static ArmaFit at(double[] series, double[][] dummies, ArmaLags order, double[] parameters) {
        ExactArma exact = new ExactArma(order.with(parameters), series.length);
        double[] innovations = exact.whiten(series);
        double[] means = new double[dummies.length];
        if (dummies.length > 0 && Double.isFinite(innovations[series.length - 1])) {
            double[][] columns = Stream.of(dummies)
                    .map(dummy -> exact.whitenWeekly(dummy, dummies.length))
                    .toArray(double[][]::new);
            LeastSquares regression = new LeastSquares(dummies.length);
            double[] row = new double[dummies.length];
            for (int day = 0; day < series.length; day++) {
                for (int slot = 0; slot < row.length; slot++) {
                    row[slot] = columns[slot][day];
                }
                regression.add(row, innovations[day], 1);
            }
            means = regression.solve().coefficients();
            for (int slot = 0; slot < means.length; slot++) {
                for (int day = 0; day < series.length; day++) {
                    innovations[day] -= means[slot] * columns[slot][day];
                }
            }
        }
        double variance = Math.max(Prediction.LEAST_VARIANCE, Lbfgs.dot(innovations, innovations) / series.length);
        double constant = -0.5 * Math.log(2 * Math.PI * variance);
        double[] byDay = exact.logSpreads();
        for (int day = 0; day < byDay.length; day++) {
            byDay[day] = constant - byDay[day] - innovations[day] * innovations[day] / (2 * variance);
        }
        return new ArmaFit(order, parameters, series, means, innovations, variance, byDay);
    }
}
