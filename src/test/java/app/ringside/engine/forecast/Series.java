package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.forecast.internal.models.LagChoice;
import app.ringside.engine.forecast.internal.models.ModelId;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Daily series with a known truth. */
final class Series {
    static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);
    static final double[] LOG_WEEK = {7.2, 7.1, 7.05, 7.0, 6.95, 6.4, 6.1};

    private Series() {}

    static History.Daily of(int days, IntToDoubleFunction calls) {
        return new History.Daily(
                MONDAY, IntStream.range(0, days).mapToDouble(calls).toArray());
    }

    /** A weekly pattern with spells and noise of about 6% in all. */
    static History.Daily ordinary(int days, long seed) {
        Random random = new Random(seed);
        double[] spell = {0};
        return of(days, day -> {
            spell[0] = 0.8 * spell[0] + 0.025 * random.nextGaussian();
            return Math.rint(Math.exp(LOG_WEEK[day % 7] + spell[0] + 0.04 * random.nextGaussian()));
        });
    }

    static Prediction fit(ModelId model, History.Daily daily) {
        OpenDays history = History.openDays(daily, MarkedDays.NONE);
        return model.predict(history, LagChoice.thePapers(history.week()), 28, Prediction.NO_START);
    }
}
