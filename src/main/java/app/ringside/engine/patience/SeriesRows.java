package app.ringside.engine.patience;

import app.ringside.data.CallLog;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The log's rows that the model uses, each with its series and its place in it from 0. Callers are numbered as they
 * first appear, never by their hash, so that results do not depend on the workstation's key.
 *
 * @param sampledShare below 1 if the log was so large that only a share of its callers is used
 */
record SeriesRows(int[] rows, int[] series, int[] places, int[] callerOfSeries, double sampledShare) {
    private static final int MOST_CALLS = 600_000;

    /** With no caller ids, every call is a series of its own. */
    static SeriesRows ofSingleCalls(Selection selection, CallLog log) {
        int[] waited = rowsWhere(selection, row -> PatienceCurves.askedForAgent(log, row) && log.waitSeconds(row) > 0);
        int stride = waited.length / MOST_CALLS + 1;
        int[] rows = IntStream.range(0, waited.length)
                .filter(i -> i % stride == 0)
                .map(i -> waited[i])
                .toArray();
        int[] own = IntStream.range(0, rows.length).toArray();
        return new SeriesRows(rows, own, new int[rows.length], own, 1.0 / stride);
    }

    static SeriesRows ofCallers(Selection selection, CallLog log, FrailtySettings settings, Progress progress) {
        int[] known = rowsWhere(
                selection, row -> PatienceCurves.askedForAgent(log, row) && log.caller(row) != CallLog.UNKNOWN_CALLER);
        int[] callers = numberCallers(log, known, progress);
        int callerCount = IntStream.of(callers).max().orElse(-1) + 1;
        boolean[] tooFrequent = tooFrequent(log, known, callers, callerCount, settings.monthlyLimit());
        int stride = known.length / MOST_CALLS + 1;
        long[] lastArrival = new long[callerCount];
        int[] openSeries = new int[callerCount];
        int[] nextPlace = new int[callerCount];
        boolean[] hasSeries = new boolean[callerCount];
        IntStream.Builder[] kept = Stream.generate(IntStream::builder).limit(4).toArray(IntStream.Builder[]::new);
        int seriesCount = 0;
        for (int i = 0; i < known.length; i++) {
            int caller = callers[i];
            if (tooFrequent[caller] || caller % stride != 0) {
                continue;
            }
            long time = log.time(known[i]);
            if (lastArrival[caller] == 0 || time - lastArrival[caller] >= settings.gapHours() * WallTime.HOUR) {
                long quiet = time - Math.max(lastArrival[caller], selection.first());
                boolean wanted = settings.quietDays() == 0
                        || (!hasSeries[caller] && quiet >= (long) settings.quietDays() * WallTime.DAY);
                nextPlace[caller] = wanted ? 0 : settings.callsKept();
                if (wanted) {
                    hasSeries[caller] = true;
                    openSeries[caller] = seriesCount++;
                    kept[3].add(caller);
                }
            }
            lastArrival[caller] = time;
            if (nextPlace[caller] < settings.callsKept()) {
                kept[0].add(known[i]);
                kept[1].add(openSeries[caller]);
                kept[2].add(nextPlace[caller]++);
            }
        }
        return new SeriesRows(
                kept[0].build().toArray(),
                kept[1].build().toArray(),
                kept[2].build().toArray(),
                kept[3].build().toArray(),
                1.0 / stride);
    }

    private static int[] rowsWhere(Selection selection, IntPredicate wanted) {
        IntStream.Builder rows = IntStream.builder();
        selection.forEachRow(row -> {
            if (wanted.test(row)) {
                rows.add(row);
            }
        });
        return rows.build().toArray();
    }

    /** The hashes are already uniform, so they index an open table of first rows directly. */
    private static int[] numberCallers(CallLog log, int[] rows, Progress progress) {
        int[] firstSeenAt = new int[Integer.highestOneBit(rows.length + 1) * 4];
        int[] callers = new int[rows.length];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (i % 100_000 == 0) {
                progress.checkCancelled();
            }
            long caller = log.caller(rows[i]);
            int slot = (int) (caller >>> 33) & (firstSeenAt.length - 1);
            while (firstSeenAt[slot] != 0 && log.caller(rows[firstSeenAt[slot] - 1]) != caller) {
                slot = (slot + 1) & (firstSeenAt.length - 1);
            }
            if (firstSeenAt[slot] == 0) {
                firstSeenAt[slot] = i + 1;
                callers[i] = count++;
            } else {
                callers[i] = callers[firstSeenAt[slot] - 1];
            }
        }
        return callers;
    }

    private static boolean[] tooFrequent(CallLog log, int[] rows, int[] callers, int callerCount, int limit) {
        boolean[] frequent = new boolean[callerCount];
        int[] inMonth = new int[callerCount];
        long monthEnd = Long.MIN_VALUE;
        for (int i = 0; i < rows.length; i++) {
            if (log.time(rows[i]) >= monthEnd) {
                monthEnd = WallTime.of(
                        WallTime.date(log.time(rows[i])).withDayOfMonth(1).plusMonths(1));
                Arrays.fill(inMonth, 0);
            }
            frequent[callers[i]] |= ++inMonth[callers[i]] >= limit;
        }
        return frequent;
    }
}
