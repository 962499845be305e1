package app.ringside.engine.forecast.internal.models;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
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
public final class Backtest {
    private final OpenDays history;
    private final int[] origins;
    private final int steps;
    private final Map<ModelId, Run> runs = new EnumMap<>(ModelId.class);

    /** One model's predictions by origin, and the last reason that it gave for having none. */
    private record Run(List<Optional<Prediction>> predictions, String failure) {}

    public Backtest(
            OpenDays history, List<ModelId> models, LagChoice lags, int[] origins, int steps, Progress progress) {
        this.history = history;
        this.origins = origins;
        this.steps = steps;
        OpenDays[] pasts = IntStream.of(origins).mapToObj(history::upTo).toArray(OpenDays[]::new);
        AtomicInteger fits = new AtomicInteger();
        Runnable counted = () -> progress.step(
                fits.incrementAndGet() / (double) (origins.length * models.size()), "Backtesting the models");
        List<Run> results =
                Parallel.map(models.size(), "", Progress.NONE, model -> run(models.get(model), lags, pasts, counted));
        IntStream.range(0, models.size()).forEach(model -> runs.put(models.get(model), results.get(model)));
    }

    public OpenDays history() {
        return history;
    }

    public int count() {
        return origins.length;
    }

    public int origin(int index) {
        return origins[index];
    }

    public int steps() {
        return steps;
    }

    public Optional<Prediction> prediction(ModelId model, int index) {
        return requireNonNull(runs.get(model)).predictions.get(index);
    }

    /** Empty if the model never failed. */
    public String failure(ModelId model) {
        return requireNonNull(runs.get(model)).failure;
    }

    private Run run(ModelId model, LagChoice lags, OpenDays[] pasts, Runnable counted) {
        List<Optional<Prediction>> predictions = new ArrayList<>();
        double[] start = Prediction.NO_START;
        String failure = "";
        for (OpenDays past : pasts) {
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
