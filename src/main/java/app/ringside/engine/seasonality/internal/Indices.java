package app.ringside.engine.seasonality.internal;

import app.ringside.data.Season;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.seasonality.Decomposition;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Doubles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How each weekday, day of the month and month stands against the others, once the trend is taken out. They rest on
 * the last three years. What the data is too short or too coarse for is empty.
 *
 * @param weekdays they average 1 over the open weekdays
 * @param months they average 1
 */
public record Indices(
        SortedMap<DayOfWeek, Double> weekdays,
        SortedMap<Integer, DayOfMonth> daysOfMonth,
        SortedMap<Month, OfMonth> months) {
    private static final int YEARS = 3;

    /** A month with less of its calls on record than this is not compared. */
    private static final double LEAST_OF_A_MONTH = 0.5;

    /** A weekday with less than this share of the busiest one's calls is a short day, such as a Saturday morning. */
    private static final double FULL_DAY = 0.6;

    /** A smaller lead over the average month is not worth naming. */
    private static final double BUSY_MONTH = 1.03;

    /** The index of a month of the year, which is the median of its years'. */
    public record OfMonth(double index, List<Double> years) {}

    /** {@code closed} are the days on which the whole center had no call. */
    static Indices of(@Nullable Decomposition fit, Set<LocalDate> closed) {
        if (fit == null) {
            return new Indices(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        }
        VolumeSeries series = fit.series();
        LocalDate first = WallTime.date(series.start(series.size() - 1)).minusYears(YEARS);
        int[] rows = IntStream.range(0, series.size())
                .filter(i -> series.isComplete(i) && fit.weekly()[i] > 0)
                .filter(i -> dateOf(fit, i).isAfter(first) && !closed.contains(dateOf(fit, i)))
                .toArray();
        SortedMap<DayOfWeek, Double> weekdays = new TreeMap<>();
        IntStream.of(rows)
                .filter(i -> fit.hasWeekly())
                .forEach(i -> weekdays.put(dateOf(fit, i).getDayOfWeek(), fit.weekly()[i]));
        Optional<IntToDoubleFunction> trend =
                fit.hasYearly() ? Optional.of(row -> fit.trend()[row]) : YearOnYear.trendOf(fit, rows);
        return new Indices(
                weekdays,
                fit.hasWeekly() ? DayOfMonth.allOf(fit, rows) : new TreeMap<>(),
                trend.filter(unused -> series.interval().months() <= 1)
                        .map(level -> months(fit, rows, level))
                        .orElseGet(TreeMap::new));
    }

    private static LocalDate dateOf(Decomposition fit, int row) {
        return WallTime.date(fit.series().start(row));
    }

    /** A month's calls over what the trend and its mix of weekdays alone would give. */
    private static SortedMap<Month, OfMonth> months(Decomposition fit, int[] rows, IntToDoubleFunction trend) {
        // A week goes with the month of its middle.
        long toMiddle = fit.series().interval().months() > 0
                ? 0
                : fit.series().interval().seconds() / 2;
        SortedMap<YearMonth, List<Integer>> byMonth = IntStream.of(rows)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> YearMonth.from(WallTime.date(fit.series().start(i) + toMiddle)),
                        TreeMap::new,
                        Collectors.toList()));
        double usual = Statistics.quantile(
                byMonth.values().stream().mapToDouble(List::size).toArray(), 0.5);
        ListMultimap<Month, Double> ratios =
                MultimapBuilder.treeKeys().arrayListValues().build();
        byMonth.forEach((month, own) -> {
            if (own.size() > LEAST_OF_A_MONTH * usual) {
                ratios.put(
                        month.getMonth(),
                        own.stream().mapToDouble(fit.series()::calls).sum()
                                / own.stream()
                                        .mapToDouble(i -> trend.applyAsDouble(i) * fit.weekly()[i])
                                        .sum());
            }
        });
        double mean = ratios.asMap().values().stream()
                .mapToDouble(Indices::median)
                .average()
                .orElse(1);
        SortedMap<Month, OfMonth> months = new TreeMap<>();
        ratios.asMap()
                .forEach((month, years) -> months.put(
                        month,
                        new OfMonth(
                                median(years) / mean,
                                years.stream().map(ratio -> ratio / mean).toList())));
        return months;
    }

    private static double median(Collection<Double> values) {
        return Statistics.quantile(Doubles.toArray(values), 0.5);
    }

    public SortedMap<Season, Double> seasons() {
        return months.entrySet().stream()
                .collect(Collectors.groupingBy(
                        month -> Season.of(month.getKey()),
                        TreeMap::new,
                        Collectors.averagingDouble(month -> month.getValue().index)));
    }

    /** The month with the highest index, if it was seen twice and was above the average each time. */
    public Optional<Month> busiestMonth() {
        return months.entrySet().stream()
                .max(Comparator.comparingDouble(month -> month.getValue().index))
                .filter(top -> top.getValue().index >= BUSY_MONTH
                        && top.getValue().years.size() > 1
                        && Collections.min(top.getValue().years) > 1)
                .map(Map.Entry::getKey);
    }

    /** The weekdays that are neither closed nor short. */
    public Set<DayOfWeek> fullDays() {
        return Maps.filterValues(weekdays, index -> index >= FULL_DAY * Collections.max(weekdays.values()))
                .keySet();
    }
}
