package app.ringside.engine.forecast;

import java.util.Arrays;

/** M1 and M4: y on the weekday dummies, with ARMA or seasonal ARMA errors. */
record ArmaModel(ArmaOrder order) implements Forecaster {
    @Override
    public Prediction predict(History past, int steps, double[] start) {
        ArmaFit fit = ArmaFit.of(past.logs(), past.week(), order, start);
        double[] logMeans = fit.forecast(steps);
        return new Prediction(
                Prediction.toCalls(logMeans, fit.forecastVariances(steps)),
                fit.parameters(),
                Arrays.stream(fit.dayLogLikelihoods())
                        .skip(Prediction.firstScoredDay(past))
                        .sum(),
                order.size() + past.week() + 1,
                fit.estimates(logMeans));
    }
}
