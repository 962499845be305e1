package app.ringside.engine.forecast.internal.outlook;

import app.ringside.engine.forecast.internal.LevelShifts;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The mean handle time ahead: a level that follows recent weeks, times effects of the weekday and the time of day, each
 * shrunk by the calls behind it. Its band is from the misses that it made up to a week ahead.
 */
public final class HandleTimes {
    private static final double[] HALF_LIVES = {4, 10, 28, 90};
    private static final int DAYS_JUDGED = 120;
    private static final int FEWEST_MISSES = 14;
    private static final double UNMEASURED_SPREAD = 0.15;
    private static final double CLIP = 3;
    private static final double WEEKS_TO_DOUBLE_THE_VARIANCE = 12;

    /** A past day, with what was forecast for it at the start of its week. */
    public record Tried(LocalDate date, double calls, double actual, double forecast) {}

    private final DayGrid grid;
    private final double[] counts;
    private final double[] logs;
    private final double[] weekdays = new double[7];
    private final double[] slots;
    private final LevelShifts shifts;
    private final double[] levels;
    private double level;
    private List<Tried> tried = List.of();

    private HandleTimes(DayGrid grid) {
        this.grid = grid;
        counts = Stream.of(grid.handled()).mapToDouble(DayGrid::sum).toArray();
        logs = IntStream.range(0, grid.days())
                .mapToDouble(day -> counts[day] > 0 && DayGrid.sum(grid.work()[day]) > 0
                        ? Math.log(DayGrid.sum(grid.work()[day]) / counts[day])
                        : Double.NaN)
                .toArray();
        slots = new double[grid.slots()];
        estimateWeekdays();
        double[] rest = IntStream.range(0, logs.length)
                .mapToDouble(day -> logs[day] - weekdays[grid.weekday(day)])
                .toArray();
        shifts = new LevelShifts(rest, 7);
        double[] around = Robust.runningMedian(rest, 7);
        double[] misses = MathArrays.ebeSubtract(rest, around);
        double reach = CLIP * Robust.spread(misses);
        levels = IntStream.range(0, rest.length)
                .mapToDouble(day -> around[day] + Math.max(-reach, Math.min(reach, misses[day])) - shifts.effect(day))
                .toArray();
    }

    /** Empty if no call of the grid has a handle time. */
    public static Optional<HandleTimes> of(DayGrid grid) {
        HandleTimes times = new HandleTimes(grid);
        if (Arrays.stream(times.logs).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        List<List<Tried>> byLife = Stream.<List<Tried>>generate(ArrayList::new)
                .limit(HALF_LIVES.length)
                .toList();
        for (int end = grid.days() - 7; end >= Math.max(7, grid.days() - DAYS_JUDGED); end -= 7) {
            HandleTimes then = new HandleTimes(grid.upTo(end));
            for (int life = 0; life < HALF_LIVES.length; life++) {
                then.level = then.level(HALF_LIVES[life]);
                for (int day = end; day < end + 7; day++) {
                    if (Double.isFinite(times.logs[day] + then.level)) {
                        byLife.get(life)
                                .add(new Tried(
                                        grid.date(day),
                                        times.counts[day],
                                        Math.exp(times.logs[day]),
                                        then.on(grid.date(day))));
                    }
                }
            }
        }
        // Each memory counts by how well it did: one with 5% more error gets about half the weight.
        double[] errors = byLife.stream()
                .mapToDouble(own -> own.size() < FEWEST_MISSES ? 1 : wape(own) + 1e-9)
                .toArray();
        double[] weights = MathArrays.normalizeArray(
                Arrays.stream(errors)
                        .map(error -> Math.pow(Doubles.min(errors) / error, 15))
                        .toArray(),
                1);
        times.level =
                Lbfgs.dot(weights, Arrays.stream(HALF_LIVES).map(times::level).toArray());
        times.tried = IntStream.range(0, byLife.get(0).size())
                .mapToObj(i -> {
                    Tried day = byLife.get(0).get(i);
                    return new Tried(
                            day.date,
                            day.calls,
                            day.actual,
                            Lbfgs.dot(
                                    weights,
                                    byLife.stream()
                                            .mapToDouble(own -> own.get(i).forecast)
                                            .toArray()));
                })
                .sorted(Comparator.comparing(Tried::date))
                .toList();
        times.estimateSlots();
        return Optional.of(times);
    }

    /** Seconds, over the whole day. */
    public double on(LocalDate date) {
        return Math.exp(level + weekdays[date.getDayOfWeek().ordinal()]);
    }

    /** Seconds in each interval, such that calls spread by {@code shares} have the day's mean. */
    public double[] through(LocalDate date, double[] shares) {
        double[] factors = Arrays.stream(slots).map(Math::exp).toArray();
        double mean = Lbfgs.dot(factors, shares);
        return MathArrays.scale(on(date) / (mean > 0 ? mean : 1), factors);
    }

    /** The quantile of the mean that a day will have. */
    public double quantile(LocalDate date, double share) {
        double[] misses = tried.stream()
                .mapToDouble(day -> Math.log(day.actual / day.forecast) / size(day.calls))
                .sorted()
                .toArray();
        double usualCalls = Robust.median(
                IntStream.range(0, counts.length)
                        .filter(day -> counts[day] > 0
                                && grid.weekday(day) == date.getDayOfWeek().ordinal())
                        .mapToDouble(day -> counts[day])
                        .toArray(),
                0,
                counts.length);
        double miss = misses.length < FEWEST_MISSES
                ? UNMEASURED_SPREAD * Normal.quantile(share)
                // The memories were weighed on these same misses, which flatters a few of them.
                : (1 + 8.0 / misses.length)
                        * size(Double.isNaN(usualCalls) ? 1 : usualCalls)
                        * (Statistics.quantileOfSorted(misses, share) - Statistics.quantileOfSorted(misses, 0.5));
        double weeks = Math.max(0, ChronoUnit.DAYS.between(grid.date(grid.days()), date) / 7.0 - 1);
        return on(date) * Math.exp(miss * Math.sqrt(1 + weeks / WEEKS_TO_DOUBLE_THE_VARIANCE));
    }

    /** The standard deviation of the log of a day's true mean, beyond the chance of its own exponential calls. */
    public double spread(LocalDate date, double calls) {
        double seen = Math.log(quantile(date, 0.9) / quantile(date, 0.1)) / (2 * Normal.quantile(0.9));
        return Math.sqrt(Math.max(0, seen * seen - 1 / Math.max(1, calls)));
    }

    public List<Tried> tried() {
        return tried;
    }

    /** NaN with no backtest. */
    public double wape() {
        return wape(tried);
    }

    /** A step in the last quarter of a year, if there was one: its first day, and its size as a share. */
    public Optional<Map.Entry<LocalDate, Double>> shift() {
        return Lists.reverse(shifts.all()).stream()
                .filter(shift -> shift.day() > grid.days() - 91 && shift.believed() > 0.1)
                .map(shift -> Map.entry(grid.date(shift.day()), Math.expm1(shift.size())))
                .findFirst();
    }

    private static double wape(List<Tried> days) {
        return days.stream()
                        .mapToDouble(day -> day.calls * Math.abs(day.actual - day.forecast))
                        .sum()
                / days.stream().mapToDouble(day -> day.calls * day.actual).sum();
    }

    /** The mean of few calls strays further. */
    private static double size(double calls) {
        return Math.sqrt(0.002 + 1 / calls);
    }

    private double level(double halfLife) {
        double kept = Math.pow(0.5, 1 / halfLife);
        double sum = 0;
        double weight = 0;
        for (int day = 0; day < levels.length; day++) {
            if (!Double.isNaN(levels[day])) {
                sum = kept * sum + counts[day] * Math.exp(levels[day]);
                weight = kept * weight + counts[day];
            }
        }
        return Math.log(sum / weight);
    }

    private void estimateWeekdays() {
        for (int pass = 0; pass < 2; pass++) {
            double[] around = Robust.runningMedian(
                    IntStream.range(0, logs.length)
                            .mapToDouble(day -> logs[day] - weekdays[grid.weekday(day)])
                            .toArray(),
                    10);
            for (int weekday = 0; weekday < 7; weekday++) {
                int own = weekday;
                double[] gaps = IntStream.range(Math.max(0, logs.length - 182), logs.length)
                        .filter(day -> grid.weekday(day) == own)
                        .mapToDouble(day -> logs[day] - around[day])
                        .filter(Double::isFinite)
                        .toArray();
                double spread = gaps.length < 3 ? UNMEASURED_SPREAD : Statistics.sd(gaps);
                double mean = Robust.clippedMean(gaps, 2 * spread);
                double signal = mean * mean + 0.02 * 0.02;
                weekdays[weekday] = gaps.length == 0 ? 0 : mean * signal / (signal + 2 * spread * spread / gaps.length);
            }
        }
    }

    /** An interval's own ratio counts by its calls, beside that of the hours around it. */
    private void estimateSlots() {
        double[] work = new double[slots.length];

        double[] calls = new double[slots.length];
        for (int day = 0; day < logs.length; day++) {
            double weight = Math.pow(0.5, (logs.length - day) / 90.0);
            for (int slot = 0; slot < slots.length && !Double.isNaN(logs[day]); slot++) {
                calls[slot] += weight * grid.handled()[day][slot];
                work[slot] += weight * grid.work()[day][slot] / Math.exp(logs[day]);
            }
        }
        int reach = Math.max(1, slots.length / 24);
        for (int slot = 0; slot < slots.length; slot++) {
            double nearWork = 200;
            double nearCalls = 200;
            for (int near = Math.max(0, slot - reach); near <= Math.min(slots.length - 1, slot + reach); near++) {
                nearWork += work[near];
                nearCalls += calls[near];
            }
            slots[slot] = Math.log((work[slot] + 400 * (nearWork / nearCalls)) / (calls[slot] + 400));
        }
    }
}
