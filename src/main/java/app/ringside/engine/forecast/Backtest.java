package app.ringside.engine.forecast;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;

/** Some models refitted at each of a run of origins, each time on the days before it and from its previous solution. */
final class Backtest {
    private final History history;
    private final int[] origins;
    private final int steps;
    private final Map<ModelId, Run> runs = new EnumMap<>(ModelId.class);

    /** One model's predictions by origin, and the last reason that it gave for having none. */
    private record Run(List<Optional<Prediction>> predictions, String failure) {}

    Backtest(History history, List<ModelId> models, Lags lags, int[] origins, int steps, Progress progress) {
        this.history = history;
        this.origins = origins;
        this.steps = steps;
        History[] pasts = IntStream.of(origins).mapToObj(history::upTo).toArray(History[]::new);
        AtomicInteger fits = new AtomicInteger();
        Runnable counted = () -> progress.step(
                fits.incrementAndGet() / (double) (origins.length * models.size()), "Backtesting the models");
        List<Run> results =
                Parallel.map(models.size(), "", Progress.NONE, model -> run(models.get(model), lags, pasts, counted));
        IntStream.range(0, models.size()).forEach(model -> runs.put(models.get(model), results.get(model)));
    }

    History history() {
        return history;
    }

    int count() {
        return origins.length;
    }

    int origin(int index) {
        return origins[index];
    }

    int steps() {
        return steps;
    }

    Optional<Prediction> prediction(ModelId model, int index) {
        return requireNonNull(runs.get(model)).predictions.get(index);
    }

    /** Empty if the model never failed. */
    String failure(ModelId model) {
        return requireNonNull(runs.get(model)).failure;
    }

    private Run run(ModelId model, Lags lags, History[] pasts, Runnable counted) {
        List<Optional<Prediction>> predictions = new ArrayList<>();
        double[] start = Prediction.NO_START;
        String failure = "";
        for (History past : pasts) {
            Prediction prediction = null;
            for (double[] from :
                    start.length == 0 ? List.<double[]>of(start) : List.of(start.clone(), Prediction.NO_START)) {
                try {
                    prediction = model.predict(past, lags, steps, from);
                    break;
                } catch (ArithmeticException | MathIllegalArgumentException e) {
                    failure = from.length > 0
                            ? failure
                            : e instanceof ArithmeticException
                                    ? String.valueOf(e.getMessage())
                                    : "its equations have no solution";
                }
            }
            start = prediction == null ? Prediction.NO_START : prediction.solution();
            predictions.add(Optional.ofNullable(prediction));
            counted.run();
        }
        return new Run(predictions, failure);
    }
}
