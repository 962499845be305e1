package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** How far each past day lay from its surroundings, which days were shut, and how often either happens for no reason. */
final class OddDays {
    /** A day is odd from so many spreads away, and from this change in log calls. */
    private static final double ODD_SPREADS = 2;

    private static final double LEAST_CHANGE = 0.06;
    /** Days are about as odd as another if they lie this share as far out. */
    private static final double ABOUT = 0.7;
    /** A day that was closed may still record so many calls. */
    private static final double STRAYS = 10;
    /** A run of days with no calls is a hole in the export if no holiday anywhere would explain more than so many. */
    private static final int MOST_BRIDGED = 2;

    private final OpenDays past;
    private final WeekPattern weekdays;
    private final double[] levels;
    private final double[] misses;
    private final double[] spreads;
    private final int[] shutRuns;
    /** In spreads and in order, of the days that no holiday anywhere would explain. */
    private final double[] unexplained;

    private final int unexplainedShut;

    /** The days that are {@code special} are no part of any day's surroundings. */
    OddDays(OpenDays past, WeekPattern weekdays, IntPredicate special, IntPredicate mayBeHoliday) {
        this.past = past;
        this.weekdays = weekdays;
        int size = past.size();
        levels = new double[size];
        Arrays.setAll(
                levels,
                day -> hasNoCalls(day)
                        ? Double.NaN
                        : Math.log(Math.max(OpenDays.LEAST_FOR_A_LOGARITHM, past.recorded(day)))
                                - weekdays.effect(day));
        misses = missesWithout(special);
        double[] byKind = Stream.of(false, true)
                .mapToDouble(working -> Robust.spread(IntStream.range(0, size)
                        .filter(day -> isWorking(day) == working)
                        .mapToDouble(day -> misses[day])
                        .toArray()))
                .toArray();
        spreads = IntStream.range(0, past.week())
                .mapToDouble(slot -> byKind[isWorking(slot) ? 1 : 0])
                .toArray();
        shutRuns = shutRuns(mayBeHoliday);
        int[] plain = IntStream.range(0, size).filter(mayBeHoliday.negate()).toArray();
        unexplained = IntStream.of(plain)
                .mapToDouble(this::inSpreads)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        unexplainedShut = (int)
                IntStream.of(plain).filter(day -> isShut(day) && isWorking(day)).count();
    }

    /** In log calls; NaN if the day had none. */
    double miss(int day) {
        return misses[day];
    }

    double[] missesWithout(IntPredicate special) {
        double[] plain = new double[levels.length];
        Arrays.setAll(plain, day -> special.test(day) || weekdays.isQuiet(day) ? Double.NaN : levels[day]);
        double[] around = Robust.runningMedian(plain, WeekPattern.SURROUNDINGS);
        // The middle of a long event is judged by the days before it.
        for (int day = 1; day < around.length; day++) {
            around[day] = Double.isNaN(around[day]) ? around[day - 1] : around[day];
        }
        return MathArrays.ebeSubtract(levels, around);
    }

    /** How far a day lay from the week after it; NaN if there is none yet. */
    double missOfTheWeekAfter(int day) {
        return levels[day] - Robust.median(levels, day + 1, day + 1 + past.week());
    }

    /** The usual size of a miss on such a weekday. */
    double spread(int day) {
        return spreads[day % spreads.length];
    }

    /** Whether it had no calls or no row, and not because of a hole in the export. */
    boolean isShut(int day) {
        return shutRuns[day] > 0;
    }

    boolean isKnown(int day) {
        return isShut(day) || !Double.isNaN(misses[day]);
    }

    /** {@code side} is −1 for quiet and 1 for busy. */
    boolean isOdd(int day, int side) {
        return isShut(day) ? side < 0 : side * inSpreads(day) > ODD_SPREADS && side * misses[day] > LEAST_CHANGE;
    }

    /** The share of days that are about as odd as this one for no reason. It counts this one, so it is never 0. */
    double chanceOf(int day) {
        double alike;
        if (isShut(day)) {
            // Each day of one run is the same piece of evidence.
            alike = unexplainedShut + shutRuns[day];
        } else {
            double bar = Math.signum(misses[day]) * Math.max(ODD_SPREADS, ABOUT * Math.abs(inSpreads(day)));
            int found = Arrays.binarySearch(unexplained, bar);
            int below = found < 0 ? -found - 1 : found;
            alike = 1 + (bar < 0 ? below + unexplainedShut : unexplained.length - below);
        }
        return Math.min(1, alike / (unexplained.length + unexplainedShut + 1));
    }

    private double inSpreads(int day) {
        return misses[day] / spread(day);
    }

    private boolean isWorking(int day) {
        return weekdays.isWorking(past.date(day));
    }

    /** The last day of an export has rows, so if its count is unknown it was part-filled. */
    private boolean hasNoCalls(int day) {
        return (past.wasAbsent(day) && day < past.size() - 1) || (past.wasClosed(day) && past.recorded(day) <= STRAYS);
    }

    private int[] shutRuns(IntPredicate mayBeHoliday) {
        int[] runs = new int[past.size()];
        int first = 0;
        for (int day = 0; day <= runs.length; day++) {
            if (day == runs.length || !hasNoCalls(day)) {
                if (first < day) {
                    int[] working =
                            IntStream.range(first, day).filter(this::isWorking).toArray();
                    boolean isHole =
                            IntStream.of(working).filter(mayBeHoliday.negate()).count() > MOST_BRIDGED;
                    Arrays.fill(runs, first, day, isHole ? 0 : Math.max(1, working.length));
                }
                first = day + 1;
            }
        }
        return runs;
    }
}
