package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** M7: ΔΔ₇y = (1 + cL)(1 + dL⁷)ε. The paper's "SMA(8)" is read as the cross term. */
final class AirlineModel implements Forecaster {
    /** Where the first search begins: a level and a weekly pattern that both change slowly. */
    private static final double[] USUAL_START = {-0.6, -0.8};

    /** The likelihood is flat at −1, so a search that started there could never leave. */
    private static final double LOWEST_START = -0.98;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        int week = past.week();
        int size = past.size();
        double[] y = Arrays.copyOf(past.logs(), size + steps);
        IntToDoubleFunction carried = day -> y[day - 1] + y[day - week] - y[day - week - 1];
        ArmaLags order = new ArmaLags(List.of(), List.of(), List.of(1), List.of(week));
        ArmaFit fit = ArmaFit.of(
                IntStream.range(week + 1, size)
                        .mapToDouble(day -> y[day] - carried.applyAsDouble(day))
                        .toArray(),
                0,
                order,
                start.length > 0 ? start : USUAL_START.clone());
        double[] changes = fit.forecast(steps);
        for (int step = 0; step < steps; step++) {
            y[size + step] = changes[step] + carried.applyAsDouble(size + step);
        }
        double[] differences = new ArmaLags(List.of(1), List.of(week), List.of(), List.of())
                .with(new double[] {1, 1})
                .ar();
        double[] logMeans = Arrays.copyOfRange(y, size, y.length);
        double[] variances =
                new Arma(differences, order.with(fit.parameters()).ma()).forecastVariances(steps, fit.innovations());

        double[] next = Arrays.stream(fit.parameters())
                .map(parameter -> Math.max(LOWEST_START, parameter))
                .toArray();
        return new Prediction(Prediction.toCalls(logMeans, variances), next, Double.NaN, 3, fit.estimates(logMeans));
    }
}
