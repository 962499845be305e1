package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How log calls move with the weekday. A quiet weekday is noisy, and has a life of its own, as when Saturday's hours are
 * cut. So it has no say in the level: it is forecast as a share of the other days, and follows that share's changes.
 */
public final class WeekPattern {
    /** A weekday within this of the busiest, in log calls, is a working day: it has two thirds of its calls. */
    private static final double WORKING = 0.4;
    /** A weekday further than this below the busiest is quiet: it has under a quarter of its calls. */
    private static final double QUIET = 1.4;
    /** Further below the busiest than this, a weekday is as good as closed. */
    private static final double TALLEST = 2.5;
    /** A day's surroundings are so many open days to each side. */
    static final int SURROUNDINGS = 10;
    /** A quiet weekday's share is the median of the longest of these runs of weeks that agrees with the shorter ones. */
    private static final int[] MEMORIES = {3, 5, 9, 17, 33};
    /** Two runs agree if they lie within so many standard errors. */
    private static final double AGREEING_ERRORS = 2;

    private final OpenDays past;
    private final double[] usual;
    private final double busiest;
    private final boolean[] working = new boolean[7];
    private final double[] drifts;
    private final double[] driftsAhead;

    /** {@code logs} are NaN where not observed. */
    WeekPattern(OpenDays past, double[] logs) {
        this.past = past;
        int week = past.week();
        usual = Robust.weekdayEffects(logs, past.logs(), week);
        busiest = Doubles.max(usual);
        IntStream.range(0, week)
                .forEach(slot -> working[past.date(slot).getDayOfWeek().ordinal()] = usual[slot] > busiest - WORKING);
        drifts = new double[logs.length];
        driftsAhead = new double[week];
        if (IntStream.range(0, week).anyMatch(this::isQuiet)) {
            double[] level = new double[logs.length];
            Arrays.setAll(level, day -> isQuiet(day) ? Double.NaN : logs[day] - usual[day % week]);
            double[] around = Robust.runningMedian(level, week);
            IntStream.range(0, week).filter(this::isQuiet).forEach(slot -> follow(slot, around));
        }
    }

    /** By the day's place in the week. */
    public double[] usual() {
        return usual.clone();
    }

    /** How far a quiet weekday lay, or will lie, from its usual share. */
    public double drift(int day) {
        return day < drifts.length ? drifts[day] : driftsAhead[day % usual.length];
    }

    double effect(int day) {
        return usual[day % usual.length] + drift(day);
    }

    public boolean isQuiet(int day) {
        return usual[day % usual.length] < busiest - QUIET;
    }

    boolean isWorking(LocalDate date) {
        return working[date.getDayOfWeek().ordinal()];
    }

    /** How far a day lies above the week's quietest, which is how far a holiday would bring it down to pass for that. */
    double height(int day) {
        return Math.max(0, usual[day % usual.length] - busiest + tallest());
    }

    double tallest() {
        return usual.length < 7 ? TALLEST : Math.min(TALLEST, busiest - Doubles.min(usual));
    }

    private void follow(int slot, double[] around) {
        int week = usual.length;
        double[] gaps = IntStream.iterate(slot, day -> day < around.length, day -> day + week)
                .mapToDouble(day -> Math.log(Math.max(OpenDays.LEAST_FOR_A_LOGARITHM, past.recorded(day)))
                        - usual[slot]
                        - around[day])
                .toArray();
        double[] nearby = Robust.runningMedian(gaps, MEMORIES[2] / 2);
        for (int index = 0; index < gaps.length; index++) {
            drifts[slot + index * week] = Double.isNaN(nearby[index]) ? 0 : nearby[index];
        }
        double[] known = Arrays.stream(gaps).filter(Double::isFinite).toArray();
        double noise = Robust.spread(IntStream.range(1, known.length)
                .mapToDouble(index -> (known[index] - known[index - 1]) / Math.sqrt(2))
                .toArray());
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int weeks : MEMORIES) {
            double share = Robust.median(known, known.length - weeks, known.length);
            if (!(share >= low && share <= high)) {
                break;
            }
            driftsAhead[slot] = share;
            low = Math.max(low, share - AGREEING_ERRORS * noise / Math.sqrt(weeks));
            high = Math.min(high, share + AGREEING_ERRORS * noise / Math.sqrt(weeks));
        }
    }
}
