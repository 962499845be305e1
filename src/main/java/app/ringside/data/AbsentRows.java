package app.ringside.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges the days of a table that lack rows. An absent row is no calls if the export never writes zeros, and closed if
 * the days around lack it too; only otherwise does it leave its day part-filled.
 */
final class AbsentRows {
    private static final double LACKING_SHARE = 0.05;

    /** Chance leaves a stretch empty, where this many calls are usual, once in a thousand times. */
    private static final double MOST_CALLS_MISSED_BY_CHANCE = 7;

    private static final int DAYS_THAT_MAKE_NEW_HOURS = 3;

    private final double[][] cells;
    private final boolean omitsZeros;

    /** {@code cells} are by day, and NaN where absent. */
    AbsentRows(double[][] cells, CallData data) {
        this.cells = cells;
        omitsZeros = IntStream.range(0, data.size()).noneMatch(row -> data.calls(row) == 0);
    }

    boolean isWhole(int day) {
        return Stream.of(usual(day, -7, 8), usual(day, -7, 1), usual(day, 7, 1))
                        .anyMatch(usual -> lacksLittle(day, usual))
                || sharesNewHours(day);
    }

    boolean isEmptyByChance(int day) {
        double usual = Arrays.stream(usual(day, -7, 8)).sum();
        return omitsZeros && usual > 0 && usual < MOST_CALLS_MISSED_BY_CHANCE / 2;
    }

    /** The mean of some like weekdays that have rows. */
    private double[] usual(int day, int stride, int count) {
        List<double[]> like = IntStream.iterate(
                        day + stride, other -> other >= 0 && other < cells.length, other -> other + stride)
                .limit(3L * count)
                .filter(other -> !hours(other).isEmpty())
                .limit(count)
                .mapToObj(other -> cells[other])
                .toList();
        return IntStream.range(0, cells[day].length)
                .mapToDouble(cell -> like.stream()
                        .mapToDouble(other -> Double.isNaN(other[cell]) ? 0 : other[cell])
                        .average()
                        .orElse(0))
                .toArray();
    }

    private boolean lacksLittle(int day, double[] usual) {
        double busyness = busyness(day, usual);
        boolean isQuietLeftOut = omitsZeros || writesNoZeroNear(day);
        double lacking = 0;
        double stretch = 0;
        for (int cell = 0; cell <= usual.length; cell++) {
            if (cell < usual.length && Double.isNaN(cells[day][cell])) {
                stretch += usual[cell];
            } else {
                lacking += isQuietLeftOut && busyness * stretch < MOST_CALLS_MISSED_BY_CHANCE ? 0 : stretch;
                stretch = 0;
            }
        }
        return lacking < LACKING_SHARE * Arrays.stream(usual).sum();
    }

    /** The day's calls over the usual ones, where it has rows. A holiday lacks many rows because it is quiet. */
    private double busyness(int day, double[] usual) {
        int[] present = hours(day).stream().toArray();
        double calls =
                IntStream.of(present).mapToDouble(cell -> cells[day][cell]).sum();
        // A few calls in the first rows say little, so the usual level is taken until more show otherwise.
        return Math.min(
                1,
                (calls + 1)
                        / (IntStream.of(present)
                                        .mapToDouble(cell -> usual[cell])
                                        .sum()
                                + 1));
    }

    /** An export may span a change of phone system. */
    private boolean writesNoZeroNear(int day) {
        return IntStream.rangeClosed(Math.max(0, day - 7), Math.min(cells.length - 1, day + 7))
                .allMatch(near -> Arrays.stream(cells[near]).noneMatch(calls -> calls == 0));
    }

    /** Whether the days next to it keep the same hours, which a week before they did not. */
    private boolean sharesNewHours(int day) {
        return IntStream.rangeClosed(Math.max(7, day - 4), Math.min(cells.length - 1, day + 4))
                        .filter(near -> hours(near).equals(hours(day))
                                && !hours(near - 7).equals(hours(day)))
                        .count()
                >= DAYS_THAT_MAKE_NEW_HOURS;
    }

    private BitSet hours(int day) {
        BitSet hours = new BitSet();
        IntStream.range(0, cells[day].length)
                .filter(cell -> !Double.isNaN(cells[day][cell]))
                .forEach(hours::set);
        return hours;
    }
}
