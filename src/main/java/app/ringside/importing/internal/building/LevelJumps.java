package app.ringside.importing.internal.building;

import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.Problem;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Finds a day from which a column's level is a multiple of what it was, as when its unit or its meaning changes. */
final class LevelJumps {
    /** The days, or longer periods, compared on each side. */
    private static final int SPAN = 20;

    private static final int FEWEST_CALLS_A_DAY = 10;

    /** Waits and volumes do move by a lot, so only a leap as from minutes to seconds tells. */
    private enum Measure {
        HANDLE_TIME("mean handle time", 2, CallTotals::meanHandle),
        WAIT("mean wait", 30, CallTotals::meanWait),
        CALLS("number of calls", 20, CallTotals::calls);

        private final String label;
        private final double leastFactor;

        @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
        private final ToDoubleFunction<CallTotals> value;

        Measure(String label, double leastFactor, ToDoubleFunction<CallTotals> value) {
            this.label = label;
            this.leastFactor = leastFactor;
            this.value = value;
        }
    }

    private LevelJumps() {}

    static void note(Selection all, ProblemLog problems) {
        CallData data = all.data();
        NavigableMap<Long, CallTotals> days = new TreeMap<>();
        CallTotals[] today = {new CallTotals(data)};
        long[] day = {Long.MIN_VALUE};
        all.forEachRow(row -> {
            if (WallTime.day(data.time(row)) != day[0]) {
                day[0] = WallTime.day(data.time(row));
                today[0] = days.computeIfAbsent(day[0], unused -> new CallTotals(data));
            }
            today[0].add(row);
        });
        for (Measure measure : Measure.values()) {
            List<Map.Entry<Long, CallTotals>> known = days.entrySet().stream()
                    .filter(each -> each.getValue().calls() >= FEWEST_CALLS_A_DAY
                            && measure.value.applyAsDouble(each.getValue()) > 0)
                    .toList();
            double[] logs = known.stream()
                    .mapToDouble(each -> Math.log(measure.value.applyAsDouble(each.getValue())))
                    .toArray();
            int at = largestStep(logs, Math.log(measure.leastFactor));
            if (at >= 0) {
                DoubleFunction<String> words =
                        log -> String.format(Locale.US, Math.exp(log) < 10 ? "%.1f" : "%,.0f", Math.exp(log))
                                + (measure == Measure.CALLS ? "" : " s");
                problems.add(
                        Problem.Kind.WARNING,
                        "",
                        "The " + measure.label + " jumps from " + words.apply(sorted(logs, at - SPAN)[SPAN / 2])
                                + " to " + words.apply(sorted(logs, at)[SPAN / 2]) + " on about "
                                + LocalDate.ofEpochDay(known.get(at).getKey())
                                + ", as if its unit or meaning had changed. If so, use only the days since.");
            }
        }
    }

    /** Where nearly all the days on one side are clear of nearly all on the other, which a ramp's are not; else -1. */
    private static int largestStep(double[] logs, double least) {
        int best = -1;
        double largest = 0;
        for (int at = SPAN; at + SPAN <= logs.length; at++) {
            double[] before = sorted(logs, at - SPAN);
            double[] after = sorted(logs, at);
            int edge = SPAN / 5;
            double clearance = Math.max(after[edge] - before[SPAN - 1 - edge], before[edge] - after[SPAN - 1 - edge]);
            double step = Math.abs(
                    DoubleStream.of(after).sum() - DoubleStream.of(before).sum());
            if (Math.abs(after[SPAN / 2] - before[SPAN / 2]) >= least && clearance >= 0.6 * least && step > largest) {
                best = at;
                largest = step;
            }
        }
        return best;
    }

    private static double[] sorted(double[] logs, int from) {
        return Arrays.stream(logs, from, from + SPAN).sorted().toArray();
    }
}
