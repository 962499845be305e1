package app.ringside.importing.internal.building;

import app.ringside.data.Category;
import app.ringside.data.Problem;
import app.ringside.data.VolumeTable;
import app.ringside.data.WallTime;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Brings the entries of one interval and group down to one row, and reports what that took. */
final class TableMerger {
    /** With more repeats than this share, the rows are split by something unnamed, and like rows are not copies. */
    private static final double MANY_REPEATS = 0.2;

    private final TableColumns table;
    private final Category groups;
    private final RowOrigins origins;
    private final long[] latestBySource;
    private final TableColumns merged = new TableColumns();
    private final Set<Long> reported = new HashSet<>();

    TableMerger(TableColumns table, Category groups, RowOrigins origins, long[] latestBySource) {
        this.table = table;
        this.groups = groups;
        this.origins = origins;
        this.latestBySource = latestBySource;
    }

    VolumeTable merge(int[] order, TableStep step, Progress progress) {
        int[] unlike = {0};
        forEachCell(
                order,
                step,
                progress,
                (start, entries) ->
                        unlike[0] += entries.length > 1 && hasUnlikeRowsOfOneSource(entries) ? entries.length : 0);
        boolean splitByUnnamed = unlike[0] > MANY_REPEATS * order.length && order.length >= 20;
        forEachCell(
                order,
                step,
                progress,
                (start, entries) -> add(start, entries.length == 1 ? entries : toCount(entries, splitByUnnamed)));
        int[] rows = IntStream.range(0, merged.size).toArray();
        return new VolumeTable(
                new VolumeTable.Columns(
                        merged.starts.take(rows),
                        new Category(groups.name(), groups.levels(), merged.size, merged.groups::get),
                        doubles(merged.calls, rows),
                        doubles(merged.answered, rows),
                        doubles(merged.abandoned, rows),
                        doubles(merged.waits, rows),
                        doubles(merged.handles, rows),
                        doubles(merged.staffed, rows),
                        doubles(merged.levels, rows)),
                step.interval());
    }

    private interface CellVisitor {
        void visit(long start, int[] entries);
    }

    private void forEachCell(int[] order, TableStep step, Progress progress, CellVisitor visitor) {
        int from = 0;
        while (from < order.length) {
            progress.checkCancelled();
            long start = step.floor(table.starts.get(order[from]));
            int to = from + 1;
            while (to < order.length && step.floor(table.starts.get(order[to])) == start) {
                to++;
            }
            long[] byGroup = new long[to - from];
            for (int i = from; i < to; i++) {
                byGroup[i - from] = (long) groups.code(order[i]) << 32 | order[i];
            }
            Arrays.sort(byGroup);
            int first = 0;
            for (int i = 1; i <= byGroup.length; i++) {
                if (i == byGroup.length || byGroup[i] >>> 32 != byGroup[first] >>> 32) {
                    visitor.visit(
                            start,
                            Arrays.stream(byGroup, first, i)
                                    .mapToInt(key -> (int) key)
                                    .toArray());
                    first = i;
                }
            }
            from = to;
        }
    }

    private boolean hasUnlikeRowsOfOneSource(int[] entries) {
        return origins.sourceOf(entries[0]) == origins.sourceOf(entries[1])
                && table.fingerprints.get(entries[0]) != table.fingerprints.get(entries[1]);
    }

    /** Of overlapping exports the one that runs later wins, since the other may have caught the interval half done. */
    private int[] toCount(int[] entries, boolean splitByUnnamed) {
        int winner = IntStream.of(entries)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(entry -> Double.isNaN(table.calls.getDouble(entry)))
                        .thenComparingLong(entry -> -latestBySource[origins.sourceOf(entry)]))
                .orElseThrow();
        IntStream.Builder counted = IntStream.builder();
        Set<Integer> prints = new HashSet<>();
        Set<Long> starts = new HashSet<>();
        for (int entry : entries) {
            boolean repeatsTime =
                    origins.sourceOf(entry) == origins.sourceOf(winner) && !starts.add(table.starts.get(entry));
            if (origins.sourceOf(entry) != origins.sourceOf(winner)) {
                boolean same = table.calls.get(entry) == table.calls.get(winner);
                report(
                        Problem.Kind.IGNORED,
                        same
                                ? RowOrigins.OVERLAP
                                : "Also in another file or sheet with a different count, which is used",
                        entry);
            } else if (!prints.add(table.fingerprints.get(entry))
                    && !splitByUnnamed
                    && !table.countsCopies
                    && !isRepeatedHour(table.starts.get(entry))) {
                report(Problem.Kind.IGNORED, DataRows.COPY, entry);
            } else {
                counted.add(entry);
                if (repeatsTime) {
                    if (!isRepeatedHour(table.starts.get(entry))) {
                        origins.doubt("Some times stand more than once, and their counts are added.");
                    }
                    report(Problem.Kind.WARNING, "Repeats the time of an earlier row; their counts are added", entry);
                }
            }
        }
        return counted.build().toArray();
    }

    /** The hours that Europe, North America or Australia live through twice when their clocks go back. */
    private static boolean isRepeatedHour(long time) {
        LocalDateTime clock = WallTime.dateTime(time);
        boolean firstWeek =
                clock.getDayOfMonth() <= 7 && (clock.getMonth() == Month.NOVEMBER || clock.getMonth() == Month.APRIL);
        return clock.getDayOfWeek() == DayOfWeek.SUNDAY
                && clock.getHour() >= 1
                && clock.getHour() <= 3
                && (firstWeek || (clock.getMonth() == Month.OCTOBER && clock.getDayOfMonth() >= 25));
    }

    /** A row of a wide table has many entries, and is reported once. */
    private void report(Problem.Kind kind, String cause, int entry) {
        if (reported.add((long) origins.sourceOf(entry) << 32 | origins.rowNumber(entry))) {
            origins.report(kind, cause, entry);
        }
    }

    private void add(long start, int[] entries) {
        int row = merged.size++;
        merged.starts.set(row, start);
        merged.groups.set(row, groups.code(entries[0]));
        merged.calls.setDouble(row, sum(table.calls, entries));
        merged.answered.setDouble(row, sum(table.answered, entries));
        merged.abandoned.setDouble(row, sum(table.abandoned, entries));
        merged.waits.setDouble(row, mean(table.waits, entries));
        merged.handles.setDouble(row, mean(table.handles, entries));
        merged.staffed.setDouble(row, mean(table.staffed, entries));
        merged.levels.setDouble(row, mean(table.levels, entries));
    }

    private static double sum(LongColumn column, int[] entries) {
        double sum = Double.NaN;
        for (int entry : entries) {
            double value = column.getDouble(entry);
            sum = Double.isNaN(sum) ? value : Double.isNaN(value) ? sum : sum + value;
        }
        return sum;
    }

    private double mean(LongColumn column, int[] entries) {
        if (entries.length == 1) {
            return column.getDouble(entries[0]);
        }
        double sum = 0;
        double weights = 0;
        for (int entry : entries) {
            double answered = table.answered.getDouble(entry);
            double weight = Double.isNaN(answered) ? table.calls.getDouble(entry) : answered;
            if (weight > 0 && !Double.isNaN(column.getDouble(entry))) {
                sum += weight * column.getDouble(entry);
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static double[] doubles(LongColumn column, int[] rows) {
        return Arrays.stream(column.take(rows))
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
    }
}
