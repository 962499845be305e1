package app.ringside.engine.peaks.internal.coming;

import static java.util.Objects.requireNonNull;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Spreads days' forecasts over their hours. The total follows the forecast's own shares of the day, and each hour is
 * parted among the groups by their recent profiles. A past day's shares come from the weeks before it.
 */
final class HourlySplit {
    private static final int WEEKS_BACKTESTED = 26;
    private static final int DAYS_OF_A_PROFILE = 84;
    /** A group's profile leans on the center's, as if it had had so many more calls at the center's times. */
    private static final double CALLS_BORROWED = 50;

    private final DayGrid grid;
    private final NavigableMap<Long, double[]> actual;
    private final Set<LocalDate> special;

    /** {@code actual} has the calls of each of the grid's intervals, by its start and by group. */
    HourlySplit(DayGrid grid, NavigableMap<Long, double[]> actual, Set<LocalDate> special) {
        this.grid = grid;
        this.actual = actual;
        this.special = special;
    }

    List<GroupPeriods.Period> past(List<GroupPeriods.Period> days, Progress progress) {
        int weeks = Math.max(0, Math.min(WEEKS_BACKTESTED, grid.days() / 7 - 1));
        return Parallel.map(weeks, "Backtesting the hours", progress, week -> {
                    int origin = grid.days() - 7 * (weeks - week);
                    long from = WallTime.of(grid.date(origin));
                    return split(
                                    days.stream()
                                            .filter(day -> day.start() >= from && day.start() < from + WallTime.WEEK)
                                            .toList(),
                                    origin,
                                    SpecialShapes.NONE)
                            .stream()
                            .filter(hour -> actual.containsKey(hour.start()))
                            .map(hour -> new GroupPeriods.Period(
                                    hour.start(),
                                    hour.forecast(),
                                    requireNonNull(actual.get(hour.start())),
                                    hour.doubt()))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    List<GroupPeriods.Period> coming(List<GroupPeriods.Period> days, SpecialShapes shapes) {
        return split(days, grid.days(), shapes);
    }

    /** By what was known before the grid's day {@code origin}. */
    private List<GroupPeriods.Period> split(List<GroupPeriods.Period> days, int origin, SpecialShapes shapes) {
        if (days.isEmpty()) {
            return List.of();
        }
        DayShares shares = DayShares.of(grid.upTo(origin), special);
        double[][] profiles =
                profiles(WallTime.of(grid.date(origin)), days.get(0).forecast().length);
        List<GroupPeriods.Period> hours = new ArrayList<>();
        for (GroupPeriods.Period day : days) {
            LocalDate date = WallTime.date(day.start());
            double[] own = shapes.on(date, shares.of(date.getDayOfWeek()));
            for (int slot = 0; slot < own.length; slot++) {
                double calls = own[slot] * day.expected();
                if (calls > 0) {
                    hours.add(new GroupPeriods.Period(
                            day.start() + (long) slot * grid.seconds(),
                            MathArrays.normalizeArray(MathArrays.ebeMultiply(day.forecast(), profiles[slot]), calls),
                            new double[0],
                            day.doubt()));
                }
            }
        }
        return hours;
    }

    /** By interval and group, the interval's share of the group's day. */
    private double[][] profiles(long before, int groups) {
        double[][] calls = new double[grid.slots()][groups];
        actual.subMap(before - (long) DAYS_OF_A_PROFILE * WallTime.DAY, before).forEach((start, own) -> {
            int slot = WallTime.secondOfDay(start) / grid.seconds();
            calls[slot] = MathArrays.ebeAdd(calls[slot], own);
        });
        double[] ofGroups = Stream.of(calls).reduce(MathArrays::ebeAdd).orElseThrow();
        return Stream.of(calls)
                .map(slot -> {
                    double ofTheCenter = (DayGrid.sum(slot) + 1) / (DayGrid.sum(ofGroups) + calls.length);
                    return IntStream.range(0, groups)
                            .mapToDouble(group ->
                                    (slot[group] + CALLS_BORROWED * ofTheCenter) / (ofGroups[group] + CALLS_BORROWED))
                            .toArray();
                })
                .toArray(double[][]::new);
    }
}
