package app.ringside.engine.peaks;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.LikeDays;
import app.ringside.engine.arrivals.internal.OrdinaryDays;
import app.ringside.engine.numerics.Statistics;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** Keeps the calendar and near-empty groups from passing for dependence. */
final class PanelTidier {
    /** Fewer days than this say little about a high percentile, so the next busiest weekdays join them. */
    private static final int FEWEST_LIKE_DAYS = 15;

    private static final double TINY_SHARE = 0.005;
    private static final long YEAR = 364L * WallTime.DAY;
    private static final double FEWEST_YEARS = 2.5;
    private static final double TELLING_MOVE = 0.1;

    private PanelTidier() {}

    /** The busiest like weekdays and not the most numerous, since a peak is asked for. */
    static Panel likeDays(Panel panel) {
        if (panel.interval().isLongerThanDay()) {
            return panel;
        }
        SortedMap<LocalDate, Double> totals = new TreeMap<>();
        IntStream.range(0, panel.size())
                .forEach(period -> totals.merge(panel.date(period), panel.total(period), Double::sum));
        totals.values().removeIf(calls -> calls == 0);
        DayCounts all = new DayCounts(
                Interval.DAY,
                new int[1],
                List.copyOf(totals.keySet()),
                totals.values().stream()
                        .map(calls -> new int[] {(int) Math.round(calls)})
                        .toArray(int[][]::new));
        Function<Set<DayOfWeek>, DayCounts> on = weekdays ->
                all.only(day -> weekdays.contains(all.dates().get(day).getDayOfWeek()));
        Set<DayOfWeek> kept = EnumSet.noneOf(DayOfWeek.class);
        for (Set<DayOfWeek> alike : LikeDays.of(all).stream()
                .sorted(Comparator.comparingDouble(set -> -on.apply(set).means()[0]))
                .toList()) {
            kept.addAll(alike);
            if (on.apply(kept).days() >= FEWEST_LIKE_DAYS) {
                Set<LocalDate> dates =
                        Set.copyOf(OrdinaryDays.of(on.apply(kept)).dates());
                return panel.only(period -> dates.contains(panel.date(period)));
            }
        }
        return panel;
    }

    /** Scaling old periods up severalfold would scale their noise too, so a steep trend is cut short instead. */
    static Panel recent(Panel panel, List<String> warnings) {
        LocalDate middle = panel.date(panel.size() / 2);
        Panel kept = panel.only(period -> !panel.date(period).isBefore(middle));
        if (kept.size() < FEWEST_LIKE_DAYS * panel.strata().size()) {
            return panel;
        }
        warnings.add("The level has changed too much for older periods to be restated, so only those from " + middle
                + " are fitted.");
        return kept;
    }

    /**
     * Over years a level rises and falls, which no line follows. Each period is restated from the mean of the year
     * around it to that of the last year. Empty if the data is too short for that, or the total has held still.
     */
    static Optional<Panel> atLastYearsLevel(Panel panel) {
        long[] starts = panel.starts();
        long last = starts[starts.length - 1];
        if (last - starts[0] < FEWEST_YEARS * YEAR) {
            return Optional.empty();
        }
        double[][] sums = new double[starts.length + 1][panel.groups().size()];
        IntStream.range(0, starts.length)
                .forEach(period -> sums[period + 1] = MathArrays.ebeAdd(sums[period], panel.calls()[period]));
        LongToIntFunction upTo = time -> {
            int found = Arrays.binarySearch(starts, time);
            return found >= 0 ? found + 1 : -found - 1;
        };
        double[][] levels = Arrays.stream(starts)
                .map(start -> Math.max(starts[0] + YEAR, Math.min(last, start + YEAR / 2)))
                .mapToObj(end -> {
                    int from = upTo.applyAsInt(end - YEAR);
                    int to = upTo.applyAsInt(end);
                    return MathArrays.scale(1.0 / Math.max(1, to - from), MathArrays.ebeSubtract(sums[to], sums[from]));
                })
                .toArray(double[][]::new);
        double[] today = levels[levels.length - 1];
        if (Stream.of(levels)
                .allMatch(level -> Math.abs(Arrays.stream(level).sum()
                                        / Arrays.stream(today).sum()
                                - 1)
                        < TELLING_MOVE)) {
            return Optional.empty();
        }
        double[][] calls = new double[starts.length][today.length];
        IntStream.range(0, starts.length)
                .forEach(period -> Arrays.setAll(
                        calls[period],
                        group -> levels[period][group] > 0
                                ? panel.calls()[period][group] * today[group] / levels[period][group]
                                : today[group]));
        return Optional.of(
                new Panel(panel.groups(), panel.strata(), panel.interval(), starts, panel.stratumOf(), calls));
    }

    /** Adds the folded group's size to {@code sizes}. */
    static Panel foldTinyGroups(Panel panel, Map<String, Double> sizes) {
        double all = IntStream.range(0, panel.size()).mapToDouble(panel::total).sum();
        Map<Boolean, List<Integer>> byTiny = IntStream.range(0, panel.groups().size())
                .boxed()
                .collect(Collectors.partitioningBy(group ->
                        Arrays.stream(Statistics.column(panel.calls(), group)).sum() < TINY_SHARE * all));
        List<Integer> tiny = byTiny.getOrDefault(true, List.of());
        List<Integer> large = byTiny.getOrDefault(false, List.of());
        if (tiny.size() < 2) {
            return panel;
        }
        String name = tiny.size() + " small groups";
        sizes.put(
                name,
                tiny.stream()
                        .mapToDouble(group -> sizes.getOrDefault(panel.groups().get(group), Double.NaN))
                        .sum());
        return new Panel(
                Stream.concat(large.stream().map(panel.groups()::get), Stream.of(name))
                        .toList(),
                panel.strata(),
                panel.interval(),
                panel.starts(),
                panel.stratumOf(),
                Stream.of(panel.calls())
                        .map(row -> DoubleStream.concat(
                                        large.stream().mapToDouble(group -> row[group]),
                                        DoubleStream.of(tiny.stream()
                                                .mapToDouble(group -> row[group])
                                                .sum()))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
