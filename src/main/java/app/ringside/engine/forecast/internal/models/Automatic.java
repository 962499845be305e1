package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.Prediction;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Combines the strongest of a few models, each weighted by how well it did over the last year of the backtest. */
public final class Automatic {
    public static final List<ModelId> CANDIDATES =
            List.of(ModelId.CALENDAR, ModelId.DECOMPOSITION, ModelId.REVERTING, ModelId.SEASONAL_NAIVE);

    private static final int STRONGEST = 3;
    private static final int WEEKS_REMEMBERED = 52;
    private static final int WEEKS_AHEAD_JUDGED = 4;
    private static final int FEWEST_ERRORS = 60;

    /** A model with 10% more error gets about half the weight. */
    private static final double SHARPNESS = 7;

    /** Last week repeated knows no holiday or trend, so it must win by far to be taken. */
    private static final double NAIVE_HANDICAP = 1.5;

    private Automatic() {}

    public static double[] forecast(Backtest test, int index) {
        double[] calls = new double[test.steps()];
        weights(test, index).forEach((model, weight) -> {
            double[] own = test.prediction(model, index).orElseThrow().calls();
            Arrays.setAll(calls, step -> calls[step] + weight * own[step]);
        });
        return calls;
    }

    /** From the errors that were known at this origin. Until there are enough, the first candidates count alike. */
    public static Map<ModelId, Double> weights(Backtest test, int index) {
        List<ModelId> fitted = CANDIDATES.stream()
                .filter(model -> test.prediction(model, index).isPresent())
                .toList();
        int week = test.history().week();
        double[] errors = new double[fitted.size()];
        int judged = 0;
        for (int earlier = index - 1;
                earlier >= 0 && test.origin(index) - test.origin(earlier) <= WEEKS_REMEMBERED * week;
                earlier--) {
            int from = earlier;
            double[][] forecasts = fitted.stream()
                    .flatMap(model -> test.prediction(model, from).stream())
                    .map(Prediction::calls)
                    .toArray(double[][]::new);
            int known = Math.min(
                    Math.min(test.steps(), WEEKS_AHEAD_JUDGED * week), test.origin(index) - test.origin(earlier));
            for (int step = 0; step < known && forecasts.length == errors.length; step++) {
                double actual = test.history().observed(test.origin(earlier) + step);
                for (int model = 0; model < errors.length && !Double.isNaN(actual); model++) {
                    errors[model] += Math.abs(actual - forecasts[model][step]);
                }
                judged += Double.isNaN(actual) ? 0 : 1;
            }
        }
        boolean enough = judged >= FEWEST_ERRORS;
        Map<ModelId, Double> weights = new LinkedHashMap<>();
        IntStream.range(0, fitted.size())
                .boxed()
                .sorted(Comparator.comparingDouble(model ->
                        !enough ? model : errors[model] * (fitted.get(model).isThePapers() ? NAIVE_HANDICAP : 1)))
                .limit(STRONGEST)
                .forEach(model -> weights.put(
                        fitted.get(model),
                        enough ? Math.pow((Doubles.min(errors) + 1e-9) / (errors[model] + 1e-9), SHARPNESS) : 1));
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((model, weight) -> weight / total);
        return weights;
    }
}
