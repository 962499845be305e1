package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.WallTime;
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
    /** The memories of the level, in days. Each counts by its error to minus this power: 5% more error halves its weight. */
    private static final double[] HALF_LIVES = {4, 10, 28, 90};

    private static final double POWER_OF_THE_ERROR = 15;
    private static final int DAYS_JUDGED = 120;

    /** With under two weeks of misses, the log of a day's mean is taken to have this standard deviation. */
    private static final int FEWEST_MISSES = 14;

    private static final double UNMEASURED_SPREAD = 0.15;

    /** Calm and unsettled spells last some weeks, so a miss counts half as much after so many more. */
    private static final double HALF_LIFE_OF_A_MISS = 28;

    /** A week's misses share one level, and the memories were weighed on them. Of n misses the band is this over n wider. */
    private static final double WIDENING = 8;

    private static final double WEEKS_TO_DOUBLE_THE_VARIANCE = 12;

    /** A day's true mean varies as much as the mean of so many calls does by chance. */
    private static final double CALLS_AS_STEADY_AS_A_DAY = 500;

    /** In standard deviations: how far one day may pull the level, and how far its weekday's effect. */
    private static final double CLIP = 3;

    private static final double WEEKDAY_CLIP = 2;

    /** A weekday is compared with the three weeks around it, over half a year. */
    private static final int DAYS_TO_EACH_SIDE = 10;

    private static final int DAYS_OF_WEEKDAYS = 182;

    /** A weekday's effect is shrunk towards 0 as if it were at least this large. */
    private static final double LEAST_WEEKDAY_EFFECT = 0.02;

    /** An interval starts with so many calls at the ratio of the hours around it, and those with so many at the day's mean. */
    private static final double PRIOR_CALLS_OF_AN_INTERVAL = 400;

    private static final double PRIOR_CALLS_OF_ITS_HOURS = 200;
    private static final double HALF_LIFE_OF_THE_TIME_OF_DAY = 90;

    /** A step is reported for a quarter of a year, once this share of it is followed. */
    private static final int DAYS_A_STEP_IS_NEWS = 91;

    private static final double FOLLOWED_ENOUGH = 0.1;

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

        double[] errors = byLife.stream()
                .mapToDouble(own -> own.size() < FEWEST_MISSES ? 1 : wape(own) + Double.MIN_NORMAL)
                .toArray();
        double[] weights = MathArrays.normalizeArray(
                Arrays.stream(errors)
                        .map(error -> Math.pow(Doubles.min(errors) / error, POWER_OF_THE_ERROR))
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

        double usualCalls = Robust.median(
                IntStream.range(0, counts.length)
                        .filter(day -> counts[day] > 0
                                && grid.weekday(day) == date.getDayOfWeek().ordinal())
                        .mapToDouble(day -> counts[day])
                        .toArray(),
                0,
                counts.length);
        double miss = tried.size() < FEWEST_MISSES
                ? UNMEASURED_SPREAD * Normal.quantile(share)
                : Math.signum(share - 0.5)
                        * size(Double.isNaN(usualCalls) ? 1 : usualCalls)
                        * missWithin(Math.abs(2 * share - 1));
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

    /** A recent step, if there was one: its first day, and its size as a share. */
    public Optional<Map.Entry<LocalDate, Double>> shift() {
        return Lists.reverse(shifts.all()).stream()
                .filter(shift -> shift.day() > grid.days() - DAYS_A_STEP_IS_NEWS && shift.believed() > FOLLOWED_ENOUGH)
                .map(shift -> Map.entry(grid.date(shift.day()), Math.expm1(shift.size())))
                .findFirst();
    }

    private static double wape(List<Tried> days) {
        return days.stream()
                        .mapToDouble(day -> day.calls * Math.abs(day.actual - day.forecast))
                        .sum()
                / days.stream().mapToDouble(day -> day.calls * day.actual).sum();
    }

    /** How far, in its own {@link #size}, a share of the misses lie from the forecast. A run to one side counts in full. */
    private double missWithin(double share) {
        record Miss(double size, double weight) {}
        List<Miss> misses = IntStream.range(0, tried.size())
                .mapToObj(i -> new Miss(
                        Math.abs(Math.log(tried.get(i).actual / tried.get(i).forecast)) / size(tried.get(i).calls),
                        Math.pow(0.5, (tried.size() - i) / HALF_LIFE_OF_A_MISS)))
                .sorted(Comparator.comparingDouble(Miss::size))
                .toList();
        double[] weights = MathArrays.normalizeArray(
                misses.stream().mapToDouble(Miss::weight).toArray(), 1);
        int edge = 0;
        for (double passed = weights[0]; passed < share && edge + 1 < weights.length; passed += weights[edge]) {
            edge++;
        }
        return misses.get(edge).size() * (1 + WIDENING * Lbfgs.dot(weights, weights));
    }

    /** The mean of few calls strays further. */
    private static double size(double calls) {
        return Math.sqrt(1 / CALLS_AS_STEADY_AS_A_DAY + 1 / calls);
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
                    DAYS_TO_EACH_SIDE);
            for (int weekday = 0; weekday < 7; weekday++) {
                int own = weekday;
                double[] gaps = IntStream.range(Math.max(0, logs.length - DAYS_OF_WEEKDAYS), logs.length)
                        .filter(day -> grid.weekday(day) == own)
                        .mapToDouble(day -> logs[day] - around[day])
                        .filter(Double::isFinite)
                        .toArray();
                double spread = gaps.length < 3 ? UNMEASURED_SPREAD : Statistics.sd(gaps);
                double mean = Robust.clippedMean(gaps, WEEKDAY_CLIP * spread);
                double signal = mean * mean + LEAST_WEEKDAY_EFFECT * LEAST_WEEKDAY_EFFECT;
                weekdays[weekday] = gaps.length == 0 ? 0 : mean * signal / (signal + 2 * spread * spread / gaps.length);
            }
        }
    }

    /** An interval's own ratio counts by its calls, beside that of the hours around it. */
    private void estimateSlots() {
        double[] work = new double[slots.length];
        double[] calls = new double[slots.length];
        for (int day = 0; day < logs.length; day++) {
            double weight = Math.pow(0.5, (logs.length - day) / HALF_LIFE_OF_THE_TIME_OF_DAY);
            for (int slot = 0; slot < slots.length && !Double.isNaN(logs[day]); slot++) {
                calls[slot] += weight * grid.handled()[day][slot];
                work[slot] += weight * grid.work()[day][slot] / Math.exp(logs[day]);
            }
        }
        int reach = Math.max(1, WallTime.HOUR / grid.seconds());
        for (int slot = 0; slot < slots.length; slot++) {
            double nearWork = PRIOR_CALLS_OF_ITS_HOURS;
            double nearCalls = PRIOR_CALLS_OF_ITS_HOURS;
            for (int near = Math.max(0, slot - reach); near <= Math.min(slots.length - 1, slot + reach); near++) {
                nearWork += work[near];
                nearCalls += calls[near];
            }
            slots[slot] = Math.log((work[slot] + PRIOR_CALLS_OF_AN_INTERVAL * (nearWork / nearCalls))
                    / (calls[slot] + PRIOR_CALLS_OF_AN_INTERVAL));
        }
    }
}
