package app.ringside.engine.forecast.internal.outlook;

import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;

/**
 * Each interval's share of a day's calls, by weekday, under today's opening hours. Recent weeks count more and a spike
 * little. A weekday borrows from those like it, and keeps of its own shape what stands above chance.
 */
public final class DayShares {
    /** The memories tried, in days, and the place of the one that is used unless another does better. */
    private static final double[] HALF_LIVES = {7, 21, 70, 280};

    private static final int USUAL_LIFE = 2;

    /** Most of a miss is chance, so a memory that cuts the misses to this share is clearly better. */
    private static final double BETTER_MEMORY = 0.997;

    /** A weekday gets a memory of its own if that cuts its misses to this share. */
    private static final double OWN_MEMORY = 0.86;

    private static final int WEEKS_JUDGED = 8;

    /** With fewer days behind them the memories hardly differ. */
    private static final int DAYS_BEFORE_JUDGING = 28;

    /** A count is clipped so many standard deviations from the median of the last like days. */
    private static final double CLIP = 3.5;

    private static final int LIKE_DAYS_OF_A_MEDIAN = 12;

    /** For that clip: the share by which an interval usually strays, beyond Poisson chance. */
    private static final double USUAL_STRAYING = 0.1;

    /** Fewer like days cannot show that calls are steadier than Poisson's. */
    private static final int LIKE_DAYS_OF_A_DISPERSION = 4;

    /** Keeps the weight of a weekday that never varies finite. */
    private static final double LEAST_DISPERSION = 0.01;

    /** A bend of so many standard deviations is smoothed half as much as one that is plainly chance. */
    private static final double REAL_BEND = 2;

    /** The slow part of a weekday's own shape is averaged over this share of the day to each side. */
    private static final double SLOW_REACH = 1.5 / 24;

    /** An interval with no calls is closed if so many were to be expected. */
    private static final double CALLS_MISSED = 4;

    /** Two weekdays are alike if their shapes differ, beyond chance, by less than this chi-square distance. */
    private static final double ALIKE = 0.06;

    private final DayGrid grid;
    private final int[] days;
    private final OpeningHours hours;
    private final double[][] own = new double[7][];

    /** The variance of a weekday's share, over that share. */
    private final double[] noise = new double[7];

    private final double[][] shares = new double[7][];

    private DayShares(DayGrid grid, int[] days, OpeningHours hours, IntToDoubleFunction halfLife) {
        this.grid = grid;
        this.days = days;
        this.hours = hours;
        IntStream.range(0, 7).forEach(weekday -> estimate(weekday, halfLife.applyAsDouble(weekday)));
        Arrays.setAll(shares, this::borrow);
    }

    /** With the memory that has best forecast the last weeks' shares. {@code special} days are not learnt from. */
    public static DayShares of(DayGrid grid, Set<LocalDate> special) {
        double[][] misses = new double[HALF_LIVES.length][7];
        int[] ordinary = ordinaryDays(grid, special);
        OpeningHours today = new OpeningHours(grid, ordinary);
        LocalDate newHours =
                today.changedOnAllDays().map(Assumptions.NewHours::date).orElse(LocalDate.MIN);
        for (int end = grid.days() - 7;
                end >= Math.max(DAYS_BEFORE_JUDGING, grid.days() - 7 * WEEKS_JUDGED);
                end -= 7) {
            // While new hours were still unproved a short memory won, which it no longer would.
            if (newHours.isAfter(grid.date(end - 14)) && newHours.isBefore(grid.date(end + 7))) {
                continue;
            }
            DayGrid past = grid.upTo(end);
            int[] days = ordinaryDays(past, special);
            OpeningHours hours = new OpeningHours(past, days);
            for (int life = 0; life < misses.length; life++) {
                double halfLife = HALF_LIVES[life];
                new DayShares(past, days, hours, weekday -> halfLife).addMisses(grid, end, misses[life]);
            }
        }
        double[] totals = Stream.of(misses).mapToDouble(DayGrid::sum).toArray();
        int shared = Doubles.min(totals) < BETTER_MEMORY * totals[USUAL_LIFE]
                ? Doubles.indexOf(totals, Doubles.min(totals))
                : USUAL_LIFE;
        return new DayShares(grid, ordinary, today, weekday -> {
            double[] own = Statistics.column(misses, weekday);
            return HALF_LIVES[
                    Doubles.min(own) < OWN_MEMORY * own[shared] ? Doubles.indexOf(own, Doubles.min(own)) : shared];
        });
    }

    /** They sum to 1, unless no day has calls. Not to be written to. */
    public double[] of(DayOfWeek weekday) {
        return shares[weekday.ordinal()];
    }

    /** The days that were learnt from, in order. Not to be written to. */
    public int[] days() {
        return days;
    }

    /** Whether a day shows an interval as it now is, and not under other opening hours. */
    public boolean isCurrent(int day, int slot) {
        return day >= hours.since(grid.weekday(day), slot);
    }

    /** The first day of today's opening hours, if the history also has others. */
    public Optional<LocalDate> hoursChanged() {
        return hours.changed();
    }

    static int[] ordinaryDays(DayGrid grid, Set<LocalDate> special) {
        int[] open = IntStream.range(0, grid.days())
                .filter(day -> DayGrid.sum(grid.calls()[day]) > 0)
                .toArray();
        int[] ordinary = IntStream.of(open)
                .filter(day -> !special.contains(grid.date(day)))
                .toArray();
        return 2 * ordinary.length > open.length ? ordinary : open;
    }

    private void addMisses(DayGrid later, int from, double[] byWeekday) {
        for (int day = from; day < from + 7; day++) {
            double total = DayGrid.sum(later.calls()[day]);
            for (int slot = 0; slot < later.slots() && total > 0; slot++) {
                byWeekday[later.weekday(day)] +=
                        Math.abs(later.calls()[day][slot] - total * shares[later.weekday(day)][slot]);
            }
        }
    }

    private void estimate(int weekday, double halfLife) {
        int[] like =
                IntStream.of(days).filter(day -> grid.weekday(day) == weekday).toArray();
        int slots = grid.slots();
        own[weekday] = new double[slots];
        noise[weekday] = Double.POSITIVE_INFINITY;
        if (like.length == 0) {
            return;
        }
        // A day is sized by the intervals whose state has not changed, so that days of other hours can be compared.
        int[] steady = IntStream.range(0, slots)
                .filter(slot -> hours.since(weekday, slot) <= like[0])
                .toArray();
        double[] sizes = IntStream.of(like)
                .mapToDouble(day -> Precision.EPSILON
                        + IntStream.of(steady)
                                .mapToDouble(slot -> grid.calls()[day][slot])
                                .sum())
                .toArray();
        double usual = Robust.median(sizes, sizes.length - LIKE_DAYS_OF_A_MEDIAN, sizes.length);
        double[] weights = IntStream.range(0, like.length)
                .mapToDouble(i -> Math.pow(0.5, (grid.days() - like[i]) / halfLife) * Math.min(1, usual / sizes[i]))
                .toArray();
        double squares = 0;
        for (int slot = 0; slot < slots; slot++) {
            int at = slot;
            int first = (int) IntStream.of(like)
                    .filter(day -> day < hours.since(weekday, at))
                    .count();
            double[] parts = IntStream.range(0, like.length)
                    .mapToDouble(i -> grid.calls()[like[i]][at] / sizes[i])
                    .toArray();
            // The median looks back no further than three half-lives.
            double median = Robust.median(
                    parts,
                    Math.max(first, parts.length - (int) Math.min(LIKE_DAYS_OF_A_MEDIAN, 1 + 3 * halfLife / 7)),
                    parts.length);
            double sum = 0;
            double weight = 0;
            for (int i = first; i < like.length; i++) {
                double mean = median * sizes[i];
                double reach = CLIP * Math.sqrt(mean + 1 + Math.pow(USUAL_STRAYING * mean, 2));
                double calls = Math.max(mean - reach, Math.min(mean + reach, grid.calls()[like[i]][slot]));
                sum += weights[i] * calls;
                weight += weights[i] * sizes[i];
                squares += Math.pow(calls - mean, 2) / (mean + 1) * weights[i] * mean;
            }
            own[weekday][slot] = weight > 0 ? sum / weight : Double.NaN;
        }
        double total = IntStream.range(0, like.length)
                .mapToDouble(i -> weights[i] * sizes[i])
                .sum();
        double dispersion = Math.max(
                like.length < LIKE_DAYS_OF_A_DISPERSION ? 1 : LEAST_DISPERSION,
                squares / total * like.length / Math.max(1, like.length - 1.0));
        noise[weekday] = dispersion
                * IntStream.range(0, like.length)
                        .mapToDouble(i -> weights[i] * weights[i] * sizes[i])
                        .sum()
                / (total * total);
    }

    private double[] borrow(int weekday) {
        int slots = grid.slots();
        double[] pool = new double[slots];
        double[] weights = new double[slots];
        double precision = 0;
        for (int other = 0; other < 7; other++) {
            if (Double.isFinite(noise[other])
                    && (other == weekday || !Double.isFinite(noise[weekday]) || distance(weekday, other) < ALIKE)) {
                precision += 1 / noise[other];
                for (int slot = 0; slot < slots; slot++) {
                    pool[slot] += Double.isNaN(own[other][slot]) ? 0 : own[other][slot] / noise[other];
                    weights[slot] += Double.isNaN(own[other][slot]) ? 0 : 1 / noise[other];
                }
            }
        }
        Arrays.setAll(pool, slot -> weights[slot] > 0 ? pool[slot] / weights[slot] : 0);
        double[] result = smoothed(pool, 1 / precision);
        if (Double.isFinite(noise[weekday])) {
            addOwnShape(result, pool, own[weekday], noise[weekday] - 1 / precision);
        }
        double total = DayGrid.sum(result);
        return Arrays.stream(result).map(share -> total > 0 ? share / total : 0).toArray();
    }

    private double distance(int one, int other) {
        double distance = 0;
        for (int slot = 0; slot < grid.slots(); slot++) {
            double mean = (own[one][slot] + own[other][slot]) / 2;
            if (mean > 0) {
                distance += Math.pow(own[one][slot] - own[other][slot], 2) / mean - noise[one] - noise[other];
            }
        }
        return distance;
    }

    /** Moves each share towards its neighbours' as far as its bend could be chance, so that real edges stay. */
    private static double[] smoothed(double[] shares, double noise) {
        double[] result = shares.clone();
        for (int slot = 1; slot + 1 < shares.length; slot++) {
            double bend = (shares[slot - 1] + shares[slot + 1]) / 2 - shares[slot];
            if (shares[slot - 1] > 0 && shares[slot + 1] > 0) {
                // A bend has 1½ times a share's variance, and moving ⅔ of it gives the mean of the three.
                double chance = 1.5 * noise * Math.max(shares[slot], shares[slot] + bend);
                result[slot] += 2.0 / 3 * bend * chance / (chance + Math.pow(bend / REAL_BEND, 2));
            }
        }
        return result;
    }

    /** The weekday's departure from the pool has a slow part and a quick one; each is kept as far as it exceeds chance. */
    private static void addOwnShape(double[] result, double[] pool, double[] own, double noise) {
        int slots = pool.length;
        double[] gaps = IntStream.range(0, slots)
                .mapToDouble(slot -> Double.isNaN(own[slot]) ? 0 : own[slot] - pool[slot])
                .toArray();
        int reach = Math.max(1, (int) (slots * SLOW_REACH));
        double[] slow = slowPart(gaps, pool, reach);
        double[] powers = new double[2];
        double[] chances = new double[2];
        for (int slot = 0; slot < slots; slot++) {
            double weight = 0;
            double squares = 0;
            for (int near = Math.max(0, slot - reach); near <= Math.min(slots - 1, slot + reach); near++) {
                double kernel = reach + 1.0 - Math.abs(near - slot);

                weight += kernel * pool[near];
                squares += kernel * kernel * pool[near];
            }
            if (pool[slot] > 0) {

                double slowChance = pool[slot] * squares / (weight * weight);
                powers[0] += slow[slot] * slow[slot] / pool[slot];
                powers[1] += Math.pow(gaps[slot] - slow[slot], 2) / pool[slot];
                chances[0] += noise * slowChance;
                chances[1] += noise * (1 + slowChance - 2 * (reach + 1.0) * pool[slot] / weight);
            }
        }
        double keptSlow = powers[0] > chances[0] ? 1 - chances[0] / powers[0] : 0;
        double keptQuick = powers[1] > chances[1] ? 1 - chances[1] / powers[1] : 0;
        for (int slot = 0; slot < slots; slot++) {
            boolean closed = own[slot] == 0 && pool[slot] > CALLS_MISSED * noise;
            result[slot] = closed
                    ? 0
                    : Math.max(0, result[slot] + keptSlow * slow[slot] + keptQuick * (gaps[slot] - slow[slot]));
        }
    }

    /** The gaps from some shares, with their ratio to those shares averaged over {@code reach} intervals to each side. */
    static double[] slowPart(double[] gaps, double[] shares, int reach) {
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(offset -> reach + 1.0 - Math.abs(offset))
                .toArray();
        double[] nearGaps = MathArrays.convolve(gaps, kernel);
        double[] nearShares = MathArrays.convolve(shares, kernel);
        return IntStream.range(0, gaps.length)
                .mapToDouble(
                        slot -> shares[slot] > 0 ? shares[slot] * nearGaps[slot + reach] / nearShares[slot + reach] : 0)
                .toArray();
    }
}
