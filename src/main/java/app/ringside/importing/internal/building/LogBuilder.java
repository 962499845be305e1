package app.ringside.importing.internal.building;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Interval;
import app.ringside.data.Outcome;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.work.Progress;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes one call log of its sources: sorted by arrival, with calls that appear twice counted once. */
public final class LogBuilder implements DataBuilder {

    private final LogColumns calls = new LogColumns();
    private final RowOrigins origins;

    private final byte[] key;
    private final ProblemLog problems;
    private String agentName = "Agent";

    public LogBuilder(byte[] key, ProblemLog problems) {
        this.key = key;
        this.problems = problems;
        origins = new RowOrigins(problems);
    }

    @Override
    public DataRows.Sink sinkFor(Layout layout, DataRows rows) {
        origins.beginSource(rows.name(), calls.size);
        agentName = layout.roles().first(Role.AGENT).map(ColumnProfile::name).orElse(agentName);
        return new LogRowReader(calls, origins, layout, rows, key);
    }

    @Override
    public int size() {
        return calls.size - calls.dropped.cardinality();
    }

    @Override
    public Map<String, Double> groupSizes() {
        return Map.of();
    }

    @Override
    public CallData build(Progress progress) {
        progress.step(0, "Putting calls in order");
        TimeOrder sorted = withoutDuplicates(withoutLegs(TimeOrder.of(calls.arrivals, calls.size, progress)), progress);
        sorted = calls.callIds.isUnused() && !calls.countsCopies
                ? new Copies(calls, origins).removedFrom(sorted, progress)
                : sorted;
        int[] order = sorted.rows();
        calls.arrivals.free();
        origins.free();
        calls.callIds.free();
        calls.otherCells.free();
        // If no hang-up has a wait, the log does not record one, and that is no sign that they left in the IVR.
        Outcome hungUp = calls.anyWaitOnAbandonment ? Outcome.LEFT_IN_IVR : Outcome.ABANDONED;
        byte[] outcomes = new byte[order.length];
        boolean anyAbandoned = false;
        for (int i = 0; i < order.length; i++) {
            int outcome = calls.outcomes.get(order[i]);
            outcomes[i] = (byte) (outcome == LogColumns.HUNG_UP_WITHOUT_WAIT ? hungUp.ordinal() : outcome);
            anyAbandoned |= outcomes[i] == Outcome.ABANDONED.ordinal();
        }
        calls.outcomes.free();
        if (anyAbandoned && !calls.anyWaitOnAbandonment) {
            problems.add(
                    Problem.Kind.WARNING,
                    "",
                    "No abandoned call has a recorded wait, so callers' patience cannot be estimated.");
        }
        return new CallLog(
                new CallLog.Columns(
                        sorted.times(),
                        outcomes,
                        unlessCancelled(calls.ivr.take(order), progress),
                        unlessCancelled(calls.waits.take(order), progress),
                        unlessCancelled(calls.handles.take(order), progress),
                        unlessCancelled(calls.callers.take(order), progress),
                        isUsable(calls.agents)
                                ? calls.agents.take(agentName, order, name -> LogRowReader.isNoAgent(name) ? "" : name)
                                : null,
                        groups(unlessCancelled(calls.groups.take(order), progress)),
                        details(order, progress)),
                calls.anyTimeOfDay ? Interval.SECOND : Interval.DAY);
    }

    private static <T> T unlessCancelled(T column, Progress progress) {
        progress.checkCancelled();
        return column;
    }

    private static boolean isUsable(LogColumns.Labels labels) {
        return !labels.codes.isUnused() && !labels.isOverfull();
    }

    private Category groups(int[] codes) {
        return calls.groupLabels.toCategory(codes.length, row -> codes[row]);
    }

    private List<Category> details(int[] order, Progress progress) {
        List<Category> details = new ArrayList<>();
        calls.details.forEach((name, labels) -> {
            if (isUsable(labels)) {
                details.add(unlessCancelled(
                        labels.take(name, order, label -> label.isEmpty() ? GroupLabels.BLANK : label), progress));
            } else if (labels.isOverfull()) {
                problems.add(Problem.Kind.NOTE, "", "\"" + name + "\" has too many different values to be kept.");
            }
        });
        return details;
    }

    private TimeOrder withoutLegs(TimeOrder sorted) {
        if (calls.dropped.isEmpty()) {
            return sorted;
        }
        int[] rows = IntStream.of(sorted.rows())
                .filter(row -> !calls.dropped.get(row))
                .toArray();
        return new TimeOrder(
                rows, IntStream.of(rows).mapToLong(calls.arrivals::get).toArray());
    }

    private TimeOrder withoutDuplicates(TimeOrder sorted, Progress progress) {
        if (origins.sourceCount() == 1 && calls.callIds.isUnused()) {
            return sorted;
        }
        int[] order = sorted.rows();
        long[] times = sorted.times();
        int kept = 0;
        int start = 0;
        while (start < order.length) {
            long time = times[start];
            int end = start + 1;
            while (end < order.length && times[end] == time) {
                end++;
            }
            if (mayHoldDuplicates(order, start, end)) {
                progress.checkCancelled();
                int before = kept;
                kept = keepDistinct(order, start, end, kept);
                Arrays.fill(times, before, kept, time);
            } else {
                for (int i = start; i < end; i++, kept++) {
                    order[kept] = order[i];
                    times[kept] = time;
                }
            }
            start = end;
        }
        return kept == order.length ? sorted : new TimeOrder(Arrays.copyOf(order, kept), Arrays.copyOf(times, kept));
    }

    private boolean mayHoldDuplicates(int[] order, int start, int end) {
        if (end - start > 16) {
            return true;
        }
        for (int i = start + 1; i < end; i++) {
            int id = calls.callIds.get(order[i]);
            for (int j = start; j < i; j++) {
                if (id == calls.callIds.get(order[j])
                        && (id != 0 || origins.sourceOf(order[i]) != origins.sourceOf(order[j]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Two like calls with no id in one second of one file are left to {@link Copies}; a later file repeats both. */
    private int keepDistinct(int[] order, int start, int end, int keptSoFar) {
        int kept = keptSoFar;
        Multiset<Long> inEarlierSources = HashMultiset.create();
        Multiset<Long> inThisSource = HashMultiset.create();
        int source = -1;
        for (int i = start; i < end; i++) {
            int row = order[i];
            if (origins.sourceOf(row) != source) {
                source = origins.sourceOf(row);
                inThisSource.forEachEntry((print, count) ->
                        inEarlierSources.setCount(print, Math.max(count, inEarlierSources.count(print))));
                inThisSource.clear();
            }
            long print = calls.fingerprint(row);
            int seenHere = inThisSource.add(print, 1);
            if (seenHere < inEarlierSources.count(print)) {
                origins.report(Problem.Kind.IGNORED, RowOrigins.OVERLAP, row);
            } else if (seenHere > 0 && calls.callIds.get(row) != 0 && !calls.countsCopies) {
                origins.report(Problem.Kind.IGNORED, DataRows.COPY, row);
            } else {
                order[kept++] = row;
            }
        }
        return kept;
    }
}
