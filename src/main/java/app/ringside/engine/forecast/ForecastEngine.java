package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.RecurringDays;
import app.ringside.engine.forecast.internal.models.Backtest;
import app.ringside.engine.forecast.internal.models.LagChoice;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Forecasts by one method, with bands from that method's own backtest. */
public final class ForecastEngine {
    private static final int MOST_ORIGINS = 48;
    private static final int WEEKS_BACKTESTED = 54;
    private static final int FEWEST_WEEKS_JUDGED = 4;

    /** A last day under this share of what its weekday usually has may have been exported before it ended. */
    private static final double PART_FILLED = 0.65;

    private ForecastEngine() {}

    public static Forecast forecast(History.Daily daily, ForecastSettings settings, Progress progress) {
        return forecast(daily, Interval.DAY, settings, Assumptions.NONE, progress);
    }

    /** If {@code resolution} is longer than a day, each period's calls are spread evenly over its days. {@code Assumptions} is internal, and may change. */
    public static Forecast forecast(
            History.Daily daily,
            Interval resolution,
            ForecastSettings settings,
            Assumptions assumptions,
            Progress progress) {
        if (resolution.isLongerThanDay()) {
            return new PeriodEngine(daily, resolution, settings, assumptions).forecast(progress);
        }
        List<String> warnings = new ArrayList<>();
        OpenDays history = History.openDays(daily, settings.marked()).with(assumptions);
        Method method = Method.named(settings.method());
        if (method.knowsTheCalendar() && endsPartFilled(history, daily.last())) {
            warnings.add(
                    "The last day, " + Doubts.date(daily.last())
                            + ", is far below its usual calls, so it is taken as part-filled and left out. If it was whole, give it a name as an event.");
            double[] calls = daily.calls().clone();
            calls[calls.length - 1] = Double.NaN;
            history = History.openDays(new History.Daily(daily.first(), calls), settings.marked())
                    .with(assumptions);
        }
        int size = history.size();
        int week = history.week();
        int steps = Math.max(
                FEWEST_WEEKS_JUDGED * week, history.daysBefore(daily.last().plusDays(settings.horizon() + 1L)) - size);
        int[] origins = origins(size, week, steps);
        LagChoice lags = settings.chooseLags()
                ? LagChoice.chosenOn(history.upTo(origins[0]), progress)
                : LagChoice.thePapers(week);
        Backtest test = new Backtest(history, method.members(), lags, origins, steps, progress);
        if (method.forecast(test, origins.length - 1).isEmpty()) {
            warnings.add(method.name() + " cannot be used: "
                    + test.failure(method.members().get(0)) + ". This is the automatic forecast instead.");
            method = Method.named(Method.AUTOMATIC);
            test = new Backtest(history, method.members(), lags, origins, steps, progress);
        }
        return new DailyAssembly(daily, settings, assumptions, method, test).assemble(warnings);
    }

    /** Someone else's calls for each day from {@code first}. It has no history, so its errors are not measured. */
    public static Forecast given(LocalDate first, double[] calls) {
        List<Forecast.Day> days = IntStream.range(0, calls.length)
                .mapToObj(day -> new Forecast.Day(first.plusDays(day), calls[day], day, Forecast.Source.OVERRIDE, ""))
                .toList();
        return new Forecast(
                new History.Daily(first.minusDays(1), new double[] {Double.NaN}),
                "given",
                days,
                new ForecastErrors(
                        List.of(),
                        days.stream()
                                .map(day -> new ForecastErrors.Ahead(
                                        ErrorScale.Kind.ordinary(
                                                day.date().getDayOfWeek().ordinal()),
                                        day.calls(),
                                        0,
                                        0,
                                        Double.POSITIVE_INFINITY))
                                .toList()),
                Map.of(),
                Map.of(),
                List.of());
    }

    private static int[] origins(int size, int week, int steps) {
        int earliest = Math.max(
                Math.max(size / 4, Math.min(size - 1, size < 5 * week ? week : 3 * week)),
                size - WEEKS_BACKTESTED * week - Math.max(0, steps - FEWEST_WEEKS_JUDGED * week));
        int spacing = Math.max(1, (int) Math.ceil((size - earliest) / (double) MOST_ORIGINS));
        // A stride that is not a whole week lets the origins fall on every weekday.
        int stride = spacing + (week > 1 && spacing % week == 0 ? 1 : 0);
        return IntStream.iterate(size, origin -> origin >= earliest, origin -> origin - stride)
                .sorted()
                .toArray();
    }

    /** The day before it must be ordinary, or the fall may be real. */
    private static boolean endsPartFilled(OpenDays history, LocalDate date) {
        int last = history.size() - 1;
        int week = history.week();
        if (last < 2 * week
                || !history.date(last).equals(date)
                || history.adjustments().special().isSpecial(last)
                || RecurringDays.isWidelyKeptDate(date)) {
            return false;
        }
        double[] changes = IntStream.rangeClosed(Math.max(week, last - 8 * week), last)
                .mapToDouble(day -> Math.log(history.observed(day)
                        / Robust.median(
                                IntStream.rangeClosed(1, Math.min(3, day / week))
                                        .mapToDouble(back -> history.observed(day - back * week))
                                        .toArray(),
                                0,
                                3)))
                .toArray();
        double bar = Math.max(-Math.log(PART_FILLED), 4 * Robust.spread(changes));
        return changes[changes.length - 1] < -bar
                && Double.isFinite(changes[changes.length - 1])
                && !(changes[changes.length - 2] < -bar / 2);
    }
}
