package app.ringside.engine.patience;

import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Series of calls laid out for sweeping: the longest waits first, so that the calls at risk at any time are a prefix.
 * Calls that end before the first abandonment count in the totals and are then dropped, since they add nothing else.
 */
final class SeriesData {
    /** Waits timed to the millisecond are rounded up to this many distinct times, which bounds the cost of a sweep. */
    private static final int MOST_TIMES = 2_000;

    private static final int MOST_KINDS = 200;

    final int seriesCount;
    final int[] callsByPlace;
    final int[] abandonedByPlace;
    /** The distinct abandonment times, ascending, and how many calls are at risk at each. */
    final double[] times;

    final int[] atRisk;
    final int[] series;
    final int[] place;
    /** The last of {@link #times} at which the call is at risk. */
    final int[] lastTime;

    final boolean[] abandoned;
    /** Covariates by term and call, in standard deviations from their mean over all calls. */
    final double[][] terms;

    final double[] termMeans;
    final double[] termScales;
    /** For each series with a call at risk; callers are numbered from 0 to {@link #callerCount}. */
    final int[] callerOfSeries;

    final int callerCount;

    /** For a call that is alone in its series, a number that it shares with all like it; otherwise -1. */
    final int[] loneKind;

    /** A call of each kind. */
    final int[] loneExamples;

    /** The arrays run along the calls, except {@code callerOf}, which runs along the series. */
    SeriesData(
            int[] seriesOf,
            int[] placeOf,
            double[] exactWaits,
            boolean[] hungUp,
            double[][] covariates,
            int[] callerOf) {
        int calls = seriesOf.length;
        seriesCount = callerOf.length;
        callsByPlace = new int[IntStream.of(placeOf).max().orElse(0) + 1];
        abandonedByPlace = new int[callsByPlace.length];
        for (int call = 0; call < calls; call++) {
            callsByPlace[placeOf[call]]++;
            abandonedByPlace[placeOf[call]] += hungUp[call] ? 1 : 0;
        }
        double[] waits = coarsened(exactWaits, hungUp);
        times = abandonmentTimes(waits, hungUp);
        long[] longestFirst = IntStream.range(0, calls)
                .filter(call -> waits[call] >= times[0])
                .mapToLong(call -> (long) (times.length - 1 - lastTimeAtOrBefore(waits[call])) << 32 | call)
                .sorted()
                .toArray();
        int[] order = Arrays.stream(longestFirst).mapToInt(key -> (int) key).toArray();
        lastTime = Arrays.stream(longestFirst)
                .mapToInt(key -> times.length - 1 - (int) (key >> 32))
                .toArray();
        place = IntStream.of(order).map(call -> placeOf[call]).toArray();
        abandoned = new boolean[order.length];
        atRisk = new int[times.length];
        series = new int[order.length];
        // Renumbering the series in this order keeps a sweep's memory reads close together.
        int[] renumbered = new int[seriesCount];
        IntStream.Builder callers = IntStream.builder();
        int used = 0;
        for (int i = 0; i < order.length; i++) {
            abandoned[i] = hungUp[order[i]];
            atRisk[lastTime[i]] = i + 1;
            if (renumbered[seriesOf[order[i]]] == 0) {
                renumbered[seriesOf[order[i]]] = ++used;
                callers.add(callerOf[seriesOf[order[i]]]);
            }
            series[i] = renumbered[seriesOf[order[i]]] - 1;
        }
        int[] distinctCallers = IntStream.of(callerOf).sorted().distinct().toArray();
        callerCount = distinctCallers.length;
        callerOfSeries = callers.build()
                .map(caller -> Arrays.binarySearch(distinctCallers, caller))
                .toArray();
        termMeans = Stream.of(covariates).mapToDouble(Statistics::mean).toArray();
        termScales = Stream.of(covariates).mapToDouble(Statistics::sd).toArray();
        terms = IntStream.range(0, covariates.length)
                .mapToObj(term -> IntStream.of(order)
                        .mapToDouble(call -> (covariates[term][call] - termMeans[term]) / termScales[term])
                        .toArray())
                .toArray(double[][]::new);
        loneKind = new int[order.length];
        loneExamples = sortLoneCalls();
    }

    private int[] sortLoneCalls() {
        int[] sizes = new int[callerOfSeries.length];
        IntStream.of(series).forEach(own -> sizes[own]++);
        Map<List<Double>, Integer> kinds = new HashMap<>();
        IntStream.Builder examples = IntStream.builder();
        for (int call = 0; call < series.length; call++) {
            loneKind[call] = -1;
            if (sizes[series[call]] == 1) {
                List<Double> key =
                        Doubles.asList(Doubles.concat(Statistics.column(terms, call), new double[] {place[call]}));
                if (kinds.size() < MOST_KINDS && kinds.putIfAbsent(key, kinds.size()) == null) {
                    examples.add(call);
                }
                loneKind[call] = kinds.getOrDefault(key, -1);
            }
        }
        return examples.build().toArray();
    }

    int places() {
        return callsByPlace.length;
    }

    /** -1 if the time is before every abandonment. */
    int lastTimeAtOrBefore(double seconds) {
        int found = Arrays.binarySearch(times, seconds);
        return found >= 0 ? found : -found - 2;
    }

    private static double[] abandonmentTimes(double[] waits, boolean[] hungUp) {
        return IntStream.range(0, waits.length)
                .filter(call -> hungUp[call])
                .mapToDouble(call -> waits[call])
                .sorted()
                .distinct()
                .toArray();
    }

    private static double[] coarsened(double[] waits, boolean[] hungUp) {
        double[] all = abandonmentTimes(waits, hungUp);
        if (all.length <= MOST_TIMES) {
            return waits;
        }
        double[] grid = IntStream.rangeClosed(1, MOST_TIMES)
                .mapToDouble(i -> all[(int) ((long) i * all.length / MOST_TIMES) - 1])
                .toArray();
        return Arrays.stream(waits)
                .map(wait -> {
                    int found = Arrays.binarySearch(grid, wait);
                    return wait < all[0] ? 0 : grid[Math.min(MOST_TIMES - 1, found >= 0 ? found : -found - 1)];
                })
                .toArray();
    }
}
