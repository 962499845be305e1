package app.ringside.engine.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps in the level that are large for this center, sharp, and not what the same weeks did a year before. The past is
 * lifted to the new level, in part while the step is young, so that every model follows it.
 */
public final class LevelShifts {
    private static final int FEWEST_DAYS = 3;

    /** In log calls. The models follow a smaller step by themselves. */
    private static final double LEAST_STEP = 0.12;

    private static final double WEEKS_TO_BE_SURE = 3;

    /** In spreads of the change from one fortnight to the next. */
    private static final double LARGE = 4;

    /** Chance alone moves a fortnight's median by about this many daily spreads. */
    private static final double CHANCE_CHANGE = 0.6;

    /** Fewer fortnights say nothing of their usual change. */
    private static final int FEWEST_CHANGES = 5;

    /** In standard errors of the days since. It is high because every day is tried as a step. */
    private static final double SURE_ERRORS = 7;

    /** A step that keeps under this share of itself was a surge, and one that keeps {@link #HELD} has held. */
    private static final double SAGGED = 0.5;

    private static final double HELD = 0.75;

    /** Days that scatter this many times as widely as usual are a surge, and up to {@link #STEADY} a level. */
    private static final double WAVERING = 2.2;

    private static final double STEADY = 1.5;

    /** The share of the fortnight after a step, and before it, that must lie on its own side of halfway. */
    private static final double SHARP_AFTER = 0.85;

    private static final double SHARP_BEFORE = 0.75;

    /** {@code size} is in log calls, and {@code believed} is the share of it that is followed. */
    public record Shift(int day, double size, double believed) {}

    private final double[] levels;
    private final int week;
    private final double spread;
    private final double bar;
    private final List<Shift> shifts = new ArrayList<>();

    public LevelShifts(double[] levels, int week) {
        this(levels, week, null);
    }

    /** A step that has a known cause needs no proof, up to the size that the cause explains. */
    public LevelShifts(double[] levels, int week, @Nullable Shift caused) {
        int explained = caused == null ? -1 : caused.day;
        this.levels = levels;
        this.week = week;
        spread = Robust.spread(MathArrays.ebeSubtract(levels, Robust.runningMedian(levels, week)));
        double[] blocks = Robust.blockMedians(levels, 2 * week);
        double[] changes = IntStream.range(1, blocks.length)
                .mapToDouble(i -> blocks[i] - blocks[i - 1])
                .toArray();
        bar = Math.max(
                LEAST_STEP,
                LARGE * Math.max(CHANCE_CHANGE * spread, changes.length < FEWEST_CHANGES ? 0 : Robust.spread(changes)));
        for (int day = 3 * week; day + FEWEST_DAYS <= levels.length; day++) {
            if (caused != null
                    && day == explained
                    && Math.signum(caused.size) * step(day, 4) > 2 * spread / Math.sqrt(known(day))) {
                shifts.add(new Shift(
                        day, Math.signum(caused.size) * Math.min(Math.abs(caused.size), Math.abs(step(day, 4))), 1));
                day += FEWEST_DAYS;
            } else if ((day > explained || day < explained - week) && isStep(day)) {
                day = sharpest(day);
                shifts.add(new Shift(day, step(day, 4), believed(day)));
                day += FEWEST_DAYS;
            }
        }
    }

    public List<Shift> all() {
        return shifts;
    }

    /** How far a day lay below today's level because of the steps since. */
    public double effect(int day) {
        double sum = 0;
        for (Shift shift : shifts) {
            sum -= shift.day > day ? shift.size * shift.believed : 0;
        }
        return sum;
    }

    /** A surge sags or wavers, where a new level holds steady. */
    private double believed(int day) {
        int end = Math.min(levels.length, day + 6 * week);
        double before = before(day, 4);
        double step = step(day, 4);
        double held = IntStream.iterate(end, to -> to - week / 2 > day, to -> to - week)
                .mapToDouble(to -> (Robust.median(levels, Math.max(day, to - week), to) - before) / step)
                .filter(Double::isFinite)
                .min()
                .orElse(1);
        double wavering = Robust.spread(Arrays.stream(levels, day, end)
                        .map(level -> level - before - step)
                        .toArray())
                / spread;
        return Math.min(1, Math.pow(known(day) / (WEEKS_TO_BE_SURE * week), 2))
                * ramp(held, SAGGED, HELD)
                * ramp(wavering, WAVERING, STEADY);
    }

    private static double ramp(double value, double none, double all) {
        return Math.max(0, Math.min(1, (value - none) / (all - none)));
    }

    private boolean isStep(int day) {
        if (!(Math.abs(levels[day] - before(day, 2)) > 0.5 * bar) || known(day) < FEWEST_DAYS) {
            return false;
        }
        double near = step(day, 2);
        double side = Math.signum(near);
        // A few days must lie further out than many, to be more than chance.
        double least = Math.max(bar, SURE_ERRORS * spread / Math.sqrt(known(day)));
        if (!(side * near > least
                && side * step(day, 6) > HELD * side * near
                && side * (levels[day] - before(day, 2)) > 0)) {
            return false;
        }
        double middle = before(day, 2) + near / 2;
        double lastYear = step(day - 52 * week, 2);
        return shareBeyond(day, day + 2 * week, middle, side) >= SHARP_AFTER
                && shareBeyond(Math.max(since(), day - 2 * week), day, middle, -side) >= SHARP_BEFORE
                && !(side * lastYear > SAGGED * side * near);
    }

    /** The day that best parts the old level from the new. */
    private int sharpest(int first) {
        double near = step(first, 2);
        double middle = before(first, 2) + near / 2;
        int best = first;
        double sum = 0;
        double least = 0;
        for (int day = first; day < Math.min(first + week, levels.length - FEWEST_DAYS); day++) {
            sum += Double.isNaN(levels[day]) ? 0 : Math.signum(near) * (levels[day] - middle);
            if (sum < least) {
                least = sum;
                best = day + 1;
            }
        }
        return best;
    }

    private double step(int day, int weeks) {
        return day < week ? Double.NaN : Robust.median(levels, day, day + weeks * week) - before(day, weeks);
    }

    private double before(int day, int weeks) {
        return Robust.median(levels, Math.max(day > since() ? since() : 0, day - weeks * week), day);
    }

    private int since() {
        return shifts.isEmpty() ? 0 : shifts.get(shifts.size() - 1).day;
    }

    private int known(int day) {
        return (int) Arrays.stream(levels, day, Math.min(levels.length, day + 6 * week))
                .filter(Double::isFinite)
                .count();
    }

    private double shareBeyond(int from, int to, double middle, double side) {
        return Arrays.stream(levels, from, Math.min(to, levels.length))
                .filter(Double::isFinite)
                .map(level -> side * (level - middle) > 0 ? 1 : 0)
                .average()
                .orElse(0);
    }
}
