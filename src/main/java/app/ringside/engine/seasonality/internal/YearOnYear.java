package app.ringside.engine.seasonality.internal;

import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.seasonality.Decomposition;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The trend of a history of between one and two years. It is too short to fit a yearly cycle, but the dates that were
 * seen twice tell how much the level has changed in a year.
 */
final class YearOnYear {
    /** 52 weeks, so that weekdays fall alike. */
    private static final int DAYS_A_YEAR = 364;

    /** From the first to the last of the dates seen twice. */
    private static final int FEWEST_DAYS_SEEN_TWICE = 27;

    /** In log calls. A smaller step cannot be told from the seasons' own changes. */
    private static final double SMALLEST_STEP = 0.15;

    /** How much of the year's change must show between the fortnights, or the monthly rows, on either side of a step. */
    private static final double SHARE_AT_ONCE = 2.0 / 3;

    private static final int DAYS_EACH_SIDE = 14;
    private static final int LONGEST_MONTH = 31;

    private record Pair(long before, long after, double change) {}

    /** Log calls without the weekday, by the day since 1970. */
    private final NavigableMap<Long, Double> levels = new TreeMap<>();

    private final List<Pair> pairs = new ArrayList<>();
    private final int lookBack;

    private YearOnYear(Decomposition fit, int[] rows) {
        VolumeSeries series = fit.series();
        IntStream.of(rows)
                .filter(i -> series.calls(i) > 0 && fit.weekly()[i] >= DayOfMonth.QUIETEST_WEEKDAY)
                .forEach(i -> levels.put(WallTime.day(series.start(i)), Math.log(series.calls(i) / fit.weekly()[i])));
        levels.forEach((day, level) -> {
            long before = series.interval().months() > 0
                    ? LocalDate.ofEpochDay(day).minusYears(1).toEpochDay()
                    : day - DAYS_A_YEAR;
            Double earlier = levels.get(before);
            if (earlier != null) {
                pairs.add(new Pair(before, day, level - earlier));
            }
        });
        lookBack = series.interval().months() > 0 ? LONGEST_MONTH : DAYS_EACH_SIDE;
    }

    /** The level on each row, up to a factor; empty if too few dates were seen twice. */
    static Optional<IntToDoubleFunction> trendOf(Decomposition fit, int[] rows) {
        return new YearOnYear(fit, rows)
                .logTrend()
                .map(trend -> row ->
                        Math.exp(trend.applyAsDouble(WallTime.day(fit.series().start(row)))));
    }

    /** Steady growth, unless the change came at once on some date. */
    private Optional<LongToDoubleFunction> logTrend() {
        double growth = changeOver(pairs);
        if (Double.isNaN(growth)) {
            return Optional.empty();
        }
        long first = levels.firstKey();
        LongToDoubleFunction steady = day -> growth * (day - first) / DAYS_A_YEAR;
        return Stream.concat(Stream.of(steady), levels.keySet().stream().flatMap(day -> stepOn(day).stream()))
                .min(Comparator.comparingDouble(this::varianceAround));
    }

    private Optional<LongToDoubleFunction> stepOn(long date) {
        double jump = median(levels.subMap(date, date + DAYS_EACH_SIDE).values())
                - median(levels.subMap(date - lookBack, date).values());
        if (!(Math.abs(jump) >= SHARE_AT_ONCE * SMALLEST_STEP)) {
            return Optional.empty();
        }
        double size = changeOver(pairs.stream()
                .filter(pair -> pair.before < date && pair.after >= date)
                .toList());
        return Math.abs(size) >= SMALLEST_STEP && Math.abs(jump / size - 1) <= 1 - SHARE_AT_ONCE
                ? Optional.of(day -> day >= date ? size : 0)
                : Optional.empty();
    }

    /** NaN if they are too few. */
    private static double changeOver(List<Pair> pairs) {
        return pairs.isEmpty() || pairs.get(pairs.size() - 1).after - pairs.get(0).after < FEWEST_DAYS_SEEN_TWICE
                ? Double.NaN
                : median(pairs.stream().map(Pair::change).toList());
    }

    private double varianceAround(LongToDoubleFunction trend) {
        return Stats.of(levels.entrySet().stream()
                        .mapToDouble(day -> day.getValue() - trend.applyAsDouble(day.getKey())))
                .populationVariance();
    }

    private static double median(Collection<Double> values) {
        return values.isEmpty() ? Double.NaN : Statistics.quantile(Doubles.toArray(values), 0.5);
    }
}
