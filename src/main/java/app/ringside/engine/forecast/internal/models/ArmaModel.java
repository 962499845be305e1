package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import java.util.Arrays;

/** M1 and M4: y on the weekday dummies, with ARMA or seasonal ARMA errors. */
record ArmaModel(ArmaLags order) implements Forecaster {
    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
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
