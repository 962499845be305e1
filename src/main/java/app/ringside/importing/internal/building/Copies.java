package app.ringside.importing.internal.building;

import app.ringside.data.CallLog;
import app.ringside.data.Problem;
import app.ringside.work.Progress;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the rows of a log without call ids that repeat another exactly. Two calls of one second can be alike by chance,
 * so like rows are copies only if they name their caller, or if chance cannot explain how many there are.
 */
final class Copies {
    /** By chance, few answered calls that arrive together also last equally long. */
    private static final double MOST_ALIKE_BY_CHANCE = 0.3;

    private final LogColumns calls;
    private final RowOrigins origins;
    private final BitSet alike = new BitSet();
    private int answeredTogether;
    private int answeredAlike;

    Copies(LogColumns calls, RowOrigins origins) {
        this.calls = calls;
        this.origins = origins;
    }

    TimeOrder removedFrom(TimeOrder sorted, Progress progress) {
        if (!calls.anyTimeOfDay) {
            return sorted;
        }
        int[] rows = sorted.rows();
        int start = 0;
        while (start < rows.length) {
            int end = start + 1;
            while (end < rows.length && sorted.times()[end] == sorted.times()[start]) {
                end++;
            }
            if (end - start > 1) {
                progress.checkCancelled();
                compare(rows, start, end);
            }
            start = end;
        }
        boolean arePasted = answeredAlike > MOST_ALIKE_BY_CHANCE * answeredTogether;
        BitSet copies = new BitSet();
        alike.stream()
                .filter(row -> (arePasted && (calls.anySeconds || calls.handles.get(row) > 0)) || namesItsCaller(row))
                .forEach(copies::set);
        if (copies.isEmpty()) {
            return sorted;
        }
        copies.stream().forEach(row -> origins.report(Problem.Kind.IGNORED, DataRows.COPY, row));
        int[] kept = IntStream.of(rows).filter(row -> !copies.get(row)).toArray();
        return new TimeOrder(
                kept, IntStream.of(kept).mapToLong(calls.arrivals::get).toArray());
    }

    /** A caller may ring twice in a minute and hang up at once, but not twice in a second. */
    private boolean namesItsCaller(int row) {
        return calls.callers.get(row) != CallLog.UNKNOWN_CALLER && (calls.anySeconds || calls.handles.get(row) > 0);
    }

    private void compare(int[] rows, int start, int end) {
        Set<Long> prints = new HashSet<>();
        int answered = 0;
        for (int i = start; i < end; i++) {
            int row = rows[i];
            boolean hasWork = calls.handles.get(row) > 0;
            answered += hasWork ? 1 : 0;
            if (!prints.add(calls.fingerprint(row) + calls.otherCells.get(row))) {
                alike.set(row);
                answeredAlike += hasWork ? 1 : 0;
            }
        }
        answeredTogether += Math.max(0, answered - 1);
    }
}
