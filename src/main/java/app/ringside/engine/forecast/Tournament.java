package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.models.Backtest;
import app.ringside.engine.forecast.internal.models.LagChoice;
import app.ringside.engine.forecast.internal.models.ModelId;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Every method's forecasts, one to four weeks ahead, from each day of the later part of the history.
 *
 * @param actual by origin and step; NaN on a day that is not scored
 * @param forecasts by method, origin and step
 * @param failures what was left out or patched, in words
 */
public record Tournament(
        List<String> methods,
        double[][] actual,
        List<double[][]> forecasts,
        List<String> failures,
        Lags lags,
        LocalDate firstDay) {
    /** The paper judges the last 378 of its 749 days, four weeks ahead. A shorter history is split in that proportion. */
    private static final int MOST_ORIGINS = 378;

    private static final int PAPERS_DAYS = 749;
    private static final int WEEKS_AHEAD = 4;

    /** Six weeks to fit on, and six in which to judge a forecast of four. */
    private static final int FEWEST_DAYS = 84;

    /** Three years; earlier days slow every fit and say little of today. */
    private static final int LONGEST_FIRST_WINDOW = 1_096;

    /** A method that fails at a larger share of the origins would be judged too much on the benchmark's forecasts. */
    private static final double MOST_FAILURES = 0.05;

    public static Tournament run(
            History.Daily daily, ForecastSettings settings, Predicate<Method> entrants, Progress progress) {
        int days = daily.calls().length;
        InputException.unless(
                days >= FEWEST_DAYS,
                "Comparing methods needs at least " + FEWEST_DAYS + " days of history; there are " + days + ".");
        int judged = Math.min(MOST_ORIGINS, days * MOST_ORIGINS / PAPERS_DAYS);
        int firstWindow = Math.min(LONGEST_FIRST_WINDOW, days - judged);
        History.Daily used = daily.between(days - judged - firstWindow, days);
        OpenDays history = History.openDays(used, settings.marked(), firstWindow);
        int[] origins = IntStream.range(history.daysBefore(used.first().plusDays(firstWindow)), history.size())
                .toArray();
        OpenDays first = history.upTo(origins[0]);
        LagChoice lags = (settings.chooseLags()
                        ? LagChoice.chosenOn(first, progress)
                        : LagChoice.thePapers(history.week()))
                .testedOn(first);
        List<Method> methods = Method.all().stream()
                .filter(method -> entrants.test(method) || method.name().equals(Method.BENCHMARK))
                .toList();
        Backtest test = new Backtest(
                history,
                methods.stream()
                        .flatMap(method -> method.members().stream())
                        .distinct()
                        .toList(),
                lags,
                origins,
                WEEKS_AHEAD * history.week(),
                progress);
        List<String> names = new ArrayList<>();
        List<double[][]> forecasts = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (Method method : methods) {
            progress.checkCancelled();
            List<Optional<double[]>> own = IntStream.range(0, origins.length)
                    .mapToObj(index -> method.forecast(test, index))
                    .toList();
            long failed = own.stream().filter(Optional::isEmpty).count();
            String why = test.failure(method.members().get(0));
            if (failed > MOST_FAILURES * origins.length) {
                failures.add(method.name() + " is left out: " + why + ".");
                continue;
            }
            if (failed > 0) {
                failures.add(method.name() + " failed at " + failed + " origins (" + why
                        + "), where it is given the benchmark's forecast.");
            }
            names.add(method.name());
            forecasts.add(IntStream.range(0, origins.length)
                    .mapToObj(index -> own.get(index)
                            .orElseGet(() -> test.prediction(ModelId.SEASONAL_NAIVE, index)
                                    .orElseThrow()
                                    .calls()))
                    .toArray(double[][]::new));
        }
        double[][] actual = IntStream.of(origins)
                .mapToObj(origin -> IntStream.range(origin, origin + test.steps())
                        .mapToDouble(history::observed)
                        .toArray())
                .toArray(double[][]::new);
        return new Tournament(names, actual, forecasts, failures, Lags.of(lags), history.date(origins[0]));
    }

    public int steps() {
        return actual[0].length;
    }

    int benchmark() {
        return methods.indexOf(Method.BENCHMARK);
    }

    /** The sum of a function of actual and forecast over the scored days at some steps. */
    double sum(int method, int fromStep, int toStep, DoubleBinaryOperator term) {
        double sum = 0;
        for (int origin = 0; origin < actual.length; origin++) {
            for (int step = fromStep; step < toStep; step++) {
                sum += Double.isNaN(actual[origin][step])
                        ? 0
                        : term.applyAsDouble(actual[origin][step], forecasts.get(method)[origin][step]);
            }
        }
        return sum;
    }

    /** So many open days ahead, from 0. */
    public double wapeAt(String method, int step) {
        int index = methods.indexOf(method);
        return sum(index, step, step + 1, (calls, forecast) -> Math.abs(calls - forecast))
                / sum(index, step, step + 1, (calls, forecast) -> calls);
    }
}
