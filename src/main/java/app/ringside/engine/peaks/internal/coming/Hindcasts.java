package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.CallData;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Gathers the groups' forecasts, past and coming, in the periods whose peak is asked for. */
public final class Hindcasts {
    private static final double EDGE_OF_THE_BAND = Normal.quantile(0.9);
    /** A group with no forecast of a past period is taken to repeat the mean of so many like ones. */
    private static final int LIKE_PERIODS = 4;

    private static final int DAYS_AROUND = 7;

    private final Selection selection;
    private final Forecast total;
    private final List<GroupForecasts.Group> groups;
    private final ForecastSettings settings;
    private final Assumptions assumptions;

    /** {@code groups} is empty if the selection has one. */
    public Hindcasts(
            Selection selection,
            Forecast total,
            List<GroupForecasts.Group> groups,
            ForecastSettings settings,
            Assumptions assumptions) {
        this.selection = selection;
        this.total = total;
        this.settings = settings;
        this.assumptions = assumptions;
        Set<String> all = IntStream.range(0, selection.dataset().groupNames().size())
                .filter(selection::includesGroup)
                .mapToObj(selection.dataset().groupNames()::get)
                .collect(Collectors.toSet());
        this.groups = groups.isEmpty()
                ? List.of(new GroupForecasts.Group(
                        all.size() == 1 ? all.iterator().next() : "All calls", all, total, null, ""))
                : groups;
    }

    public static boolean canForecast(Interval every, Interval resolution) {
        if (resolution.isLongerThanDay()) {
            return every.equals(resolution) && every.months() <= 3 && every.seconds() <= 4 * WallTime.WEEK;
        }
        return every.isMultipleOf(resolution)
                && (every.isLongerThanDay()
                        ? every.equals(Interval.WEEK) || every.equals(Interval.MONTH)
                        : Interval.DAY.isMultipleOf(every));
    }

    /** The days that must be forecast to reach so many whole periods after the history's last day. */
    public static int daysFor(Interval every, int ahead, LocalDate last, Interval resolution, DayOfWeek weekStart) {
        if (!every.isLongerThanDay()) {
            return (int) Math.ceil(ahead * every.meanSeconds() / WallTime.DAY);
        }
        LocalDate end = last.plusDays(1);
        while (!resolution.isLongerThanDay()
                && !Periods.startOf(end, every, resolution, end, weekStart).equals(end)) {
            end = end.plusDays(1);
        }
        for (int period = 0; period < ahead; period++) {
            end = end.plusDays(Periods.daysIn(end, every));
        }
        return (int) ChronoUnit.DAYS.between(last, end) - 1;
    }

    public GroupPeriods per(Interval every, int ahead, DayOfWeek weekStart, Progress progress) {
        Interval whole = every.isWithinDay() ? Interval.DAY : every;
        NavigableMap<Long, double[]> actual = count(whole);
        List<GroupPeriods.Period> past = past(whole, actual, progress);
        List<GroupPeriods.Period> coming = coming(whole, weekStart);
        if (!whole.isLongerThanDay()) {
            past = withSteadierDoubts(past);
            coming = withSteadierDoubts(coming);
        }
        if (every.isWithinDay()) {
            HourlySplit split = new HourlySplit(
                    DayGrid.of(
                            selection, total.history(), every, settings.marked().excluded()),
                    count(every),
                    total.details().specialDays());
            past = split.past(past, progress);
            long end = WallTime.of(total.history().last().plusDays(1)) + (long) ahead * every.seconds();
            coming = split.coming(coming, SpecialShapes.of(selection, total, every)).stream()
                    .filter(period -> period.start() < end)
                    .toList();
        }
        return new GroupPeriods(
                every,
                groups.stream().map(GroupForecasts.Group::name).toList(),
                past,
                coming.stream()
                        .limit(ahead)
                        .filter(period -> period.expected() > 0)
                        .toList());
    }

    /** By start and group, for the periods that are whole. */
    private NavigableMap<Long, double[]> count(Interval every) {
        CallData data = selection.data();
        int[] places = data.groups().levels().stream()
                .mapToInt(name ->
                        Iterables.indexOf(groups, group -> group.members().contains(name)))
                .toArray();
        NavigableMap<Long, double[]> counts = new TreeMap<>();
        WholePeriods.of(selection, every).keySet().forEach(start -> counts.put(start, new double[groups.size()]));
        selection.forEachRow(row -> {
            Map.Entry<Long, double[]> period = counts.floorEntry(data.time(row));
            if (period != null && data.calls(row) > 0 && data.time(row) < WholePeriods.next(period.getKey(), every)) {
                period.getValue()[places[data.groups().code(row)]] += data.calls(row);
            }
        });
        return counts;
    }

    /**
     * A daily backtest learns from a week's first days before it forecasts the last, so weeks and months are backtested
     * again as such. A named event's surprise says nothing of other days.
     */
    private List<GroupPeriods.Period> past(Interval every, NavigableMap<Long, double[]> actual, Progress progress) {
        boolean isOwn = every.equals(total.details().resolution());
        Optional<Forecast> whole = isOwn ? Optional.of(total) : inPeriods(every, actual, DayGrid::sum, progress);
        if (whole.isEmpty()) {
            return List.of();
        }
        List<Optional<Forecast>> parts = Parallel.map(
                groups.size(),
                "Backtesting each group",
                progress,
                group -> isOwn
                        ? Optional.of(groups.get(group).forecast())
                        : groups.size() == 1 ? whole : inPeriods(every, actual, calls -> calls[group], progress));
        List<GroupPeriods.Period> past = new ArrayList<>();
        actual.forEach((start, calls) -> {
            LocalDate date = WallTime.date(start);
            double expected = forecastOf(whole.get(), date, every);
            if (expected > 0
                    && (every.isLongerThanDay() || !settings.marked().events().containsKey(date))) {
                double[] own = IntStream.range(0, calls.length)
                        .mapToDouble(group -> parts.get(group)
                                .map(part -> forecastOf(part, date, every))
                                .filter(Double::isFinite)
                                .orElseGet(() -> lately(actual, start, every, group)))
                        .toArray();
                double band = whole.get()
                        .errors()
                        .quantilesOn(date)
                        .map(errors -> errors.applyAsDouble(0.9))
                        .orElse(0.0);
                if (DayGrid.sum(own) > 0) {
                    past.add(new GroupPeriods.Period(
                            start, MathArrays.normalizeArray(own, expected), calls, doubt(band, expected)));
                }
            }
        });
        return past;
    }

    private List<GroupPeriods.Period> coming(Interval every, DayOfWeek weekStart) {
        return total.totals(every, weekStart).stream()
                .filter(period -> period.days() == Periods.daysIn(period.start(), every))
                .map(period -> {
                    int first =
                            (int) ChronoUnit.DAYS.between(total.days().get(0).date(), period.start());
                    return new GroupPeriods.Period(
                            WallTime.of(period.start()),
                            groups.stream()
                                    .mapToDouble(group ->
                                            group.forecast().days().subList(first, first + period.days()).stream()
                                                    .mapToDouble(Forecast.Day::calls)
                                                    .sum())
                                    .toArray(),
                            new double[0],
                            doubt(Math.log((period.upper80() + 0.5) / (period.calls() + 0.5)), period.calls()));
                })
                .toList();
    }

    /** From the upper half of an 80% band, in logs, less what Poisson chance explains. */
    private static double doubt(double band, double calls) {
        return Math.max(0, Math.pow(band / EDGE_OF_THE_BAND, 2) - 1 / (calls + 1));
    }

    /** Empty if there are too few periods. */
    private Optional<Forecast> inPeriods(
            Interval every, NavigableMap<Long, double[]> actual, ToDoubleFunction<double[]> count, Progress progress) {
        NavigableMap<Long, Double> calls = new TreeMap<>(Maps.transformValues(actual, count::applyAsDouble));
        while (!calls.isEmpty() && calls.firstEntry().getValue() == 0) {
            calls.pollFirstEntry();
        }
        if (calls.size() < GroupPeriods.FEWEST) {
            return Optional.empty();
        }
        LocalDate first = WallTime.date(calls.firstKey());
        LocalDate last = WallTime.date(calls.lastKey());
        double[] days = new double[(int) ChronoUnit.DAYS.between(first, last) + Periods.daysIn(last, every)];
        Arrays.fill(days, Double.NaN);
        calls.forEach((start, sum) -> {
            int from = (int) ChronoUnit.DAYS.between(first, WallTime.date(start));
            int length = Periods.daysIn(WallTime.date(start), every);
            Arrays.fill(days, from, from + length, sum / length);
        });
        return Optional.of(ForecastEngine.forecast(
                new History.Daily(first, days),
                every,
                new ForecastSettings(
                        ForecastSettings.DEFAULT.horizon(),
                        Method.AUTOMATIC,
                        settings.marked().withoutOverrides(),
                        false),
                assumptions,
                progress.stage(0, 0)));
    }

    /** NaN if the backtest lacks any of the period's days. */
    private static double forecastOf(Forecast forecast, LocalDate start, Interval every) {
        return start.datesUntil(start.plusDays(Periods.daysIn(start, every)))
                .mapToDouble(date -> forecast.details().backtest().getOrDefault(date, Double.NaN))
                .sum();
    }

    private static double lately(NavigableMap<Long, double[]> actual, long start, Interval every, int group) {
        return actual.headMap(start, false).descendingMap().entrySet().stream()
                .filter(period -> every.isLongerThanDay() || (start - period.getKey()) % WallTime.WEEK == 0)
                .limit(LIKE_PERIODS)
                .mapToDouble(period -> period.getValue()[group])
                .average()
                .orElse(0);
    }

    /** A band's growth with the horizon is believed in full, and one day's departure from its week by half. */
    private static List<GroupPeriods.Period> withSteadierDoubts(List<GroupPeriods.Period> days) {
        double[] doubts = days.stream().mapToDouble(GroupPeriods.Period::doubt).toArray();
        return IntStream.range(0, doubts.length)
                .mapToObj(index -> {
                    GroupPeriods.Period day = days.get(index);
                    int from = Math.max(0, Math.min(index - DAYS_AROUND / 2, doubts.length - DAYS_AROUND));
                    double around = Robust.median(doubts, from, Math.min(doubts.length, from + DAYS_AROUND));
                    return new GroupPeriods.Period(
                            day.start(), day.forecast(), day.actual(), Math.sqrt(day.doubt() * around));
                })
                .toList();
    }
}
