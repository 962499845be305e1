package app.ringside.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Adds rows up into intervals. It counts into cells as fine as the data first, so that it can tell how much of an
 * interval's usual volume falls in cells that are missing.
 */
final class VolumeCounter {
    private static final int MOST_CELLS = 6_000_000;
    private static final double COVERAGE_OF_A_FULL_INTERVAL = 0.95;

    /** A day that is left out is far under 5% of a month, so only one that has next to no calls anyway may pass. */
    private static final double MOST_LEFT_OUT = 0.002;

    private final Selection selection;
    private final CallData data;
    private final TimeGrid intervals;
    private final TimeGrid cells;
    private final long firstInterval;
    private final int intervalCount;
    private final long firstCell;
    private final double[] cellCalls;
    private final BitSet known = new BitSet();
    private final BitSet withRows = new BitSet();

    VolumeCounter(Selection selection, Interval interval, long from, long to) {
        this.selection = selection;
        data = selection.data();
        Interval resolution = data.resolution();
        if (!interval.isMultipleOf(resolution)) {
            throw new InputException("This data is counted per " + resolution.label()
                    + ", which cannot be regrouped per " + interval.label() + ".");
        }
        cells = resolution.equals(Interval.SECOND)
                ? TimeGrid.standard(logCell(interval))
                : new TimeGrid(resolution, data.first());
        // Rows that start off the usual marks, such as weeks from Sunday, keep their own.
        intervals = interval.equals(resolution) || resolution.isLongerThanDay()
                ? new TimeGrid(interval, resolution.months() == 1 ? 0 : data.first())
                : TimeGrid.standard(interval, selection.weekStart());
        firstInterval = intervals.indexOf(from);
        long endInterval = intervals.indexOf(to) + 1;
        firstCell = cells.indexOf(intervals.startOf(firstInterval));
        long cellCount = cells.indexOf(intervals.startOf(endInterval) - 1) + 1 - firstCell;
        if (cellCount > MOST_CELLS) {
            throw new InputException("From " + WallTime.date(from) + " to " + WallTime.date(to)
                    + " there are too many intervals to count per "
                    + cells.interval().label() + ". Narrow the dates.");
        }
        intervalCount = (int) (endInterval - firstInterval);
        cellCalls = new double[(int) cellCount];
    }

    VolumeSeries count() {
        if (data instanceof CallLog log) {
            countLog(log);
        } else {
            countTable();
        }
        double[] usual = usualCallsByCellOfWeek();
        BitSet accounted = accountedFor(usual);
        double[] calls = new double[intervalCount];
        double[] expected = new double[intervalCount];
        double[] covered = new double[intervalCount];
        double[] leftOut = new double[intervalCount];
        BitSet wanted = new BitSet();
        BitSet anyKnown = new BitSet();
        for (int cell = 0; cell < cellCalls.length; cell++) {
            long start = cells.startOf(firstCell + cell);
            if (!isWanted(cell, start)) {
                continue;
            }
            int index = (int) Math.max(0, intervals.indexOf(start) - firstInterval);
            wanted.set(index);
            calls[index] += cellCalls[cell];
            expected[index] += usual[cell % usual.length];
            if (selection.leavesOut(start)) {
                leftOut[index] += usual[cell % usual.length];
            } else if (accounted.get(cell)) {
                anyKnown.set(index);
                covered[index] += usual[cell % usual.length];
            }
        }
        int[] kept = wanted.stream().toArray();
        long[] starts = new long[kept.length];
        double[] counts = new double[kept.length];
        BitSet partFilled = new BitSet();
        for (int i = 0; i < kept.length; i++) {
            int index = kept[i];
            starts[i] = intervals.startOf(firstInterval + index);
            counts[i] = anyKnown.get(index) ? calls[index] : Double.NaN;
            partFilled.set(
                    i,
                    anyKnown.get(index)
                            && (covered[index] < COVERAGE_OF_A_FULL_INTERVAL * expected[index]
                                    || leftOut[index] > MOST_LEFT_OUT * expected[index]));
        }
        return new VolumeSeries(intervals.interval(), starts, counts, partFilled);
    }

    /** The known cells and, in counting whole days of a table, those whose absence leaves nothing out. */
    private BitSet accountedFor(double[] usual) {
        Interval cell = cells.interval();
        if (data instanceof CallLog
                || intervals.interval().isWithinDay()
                || cell.isLongerThanDay()
                || WallTime.DAY % cell.seconds() != 0) {
            return known;
        }
        int perDay = WallTime.DAY / cell.seconds();
        double[][] days = new double[cellCalls.length / perDay][perDay];
        IntStream.range(0, days.length * perDay)
                .forEach(index ->
                        days[index / perDay][index % perDay] = known.get(index) ? cellCalls[index] : Double.NaN);
        AbsentRows absent = new AbsentRows(days, data);
        BitSet accounted = (BitSet) known.clone();
        for (int day = 0; day < days.length; day++) {
            int from = day * perDay;
            boolean lacks = IntStream.range(from, from + perDay)
                    .anyMatch(index -> !known.get(index) && usual[index % usual.length] > 0);
            boolean isEmpty = known.get(from, from + perDay).isEmpty();
            if (lacks && (isEmpty ? from < known.length() && absent.isEmptyByChance(day) : absent.isWhole(day))) {
                accounted.set(from, from + perDay);
            }
        }
        return accounted;
    }

    private static Interval logCell(Interval interval) {
        return Interval.ofSeconds(IntStream.of(900, 300, 60, 1)
                .filter(seconds -> interval.isMultipleOf(Interval.ofSeconds(seconds)))
                .findFirst()
                .orElseThrow());
    }

    private boolean isWanted(int cell, long start) {
        return withRows.get(cell) || selection.includesTimeOfWeek(start);
    }

    private int cellOf(int row) {
        return (int) (cells.indexOf(data.time(row)) - firstCell);
    }

    private void countLog(CallLog log) {
        // The rows are in order, so a division is needed only where they cross into another cell.
        long[] cellEnd = {Long.MIN_VALUE};
        int[] current = {0};
        selection.forEachRow(row -> {
            if (log.time(row) >= cellEnd[0]) {
                current[0] = cellOf(row);
                cellEnd[0] = cells.startOf(firstCell + current[0] + 1);
            }
            cellCalls[current[0]]++;
        });
        LogCoverage coverage = new LogCoverage(log);
        for (int cell = 0; cell < cellCalls.length; cell++) {
            long start = cells.startOf(firstCell + cell);
            withRows.set(cell, cellCalls[cell] > 0);
            known.set(
                    cell,
                    selection.includesDate(start) && coverage.touches(start, cells.startOf(firstCell + cell + 1)));
        }
    }

    /** A count marked missing spoils its cell, unless its group had not yet begun or had ended. */
    private void countTable() {
        int[] lastKnownRow = new int[data.groups().levels().size()];
        selection.forEachRow(row -> {
            if (!Double.isNaN(data.calls(row))) {
                lastKnownRow[data.groups().code(row)] = row;
            }
        });
        BitSet begun = new BitSet();
        BitSet spoiled = new BitSet();
        selection.forEachRow(row -> {
            int cell = cellOf(row);
            int group = data.groups().code(row);
            withRows.set(cell);
            if (!Double.isNaN(data.calls(row))) {
                cellCalls[cell] += data.calls(row);
                known.set(cell);
                begun.set(group);
            } else if (begun.get(group) && row < lastKnownRow[group]) {
                spoiled.set(cell);
            }
        });
        known.andNot(spoiled);
    }

    /** Cells that the center never reports, such as its nights, get 0 and so are never missed. */
    private double[] usualCallsByCellOfWeek() {
        Interval cell = cells.interval();
        if (cell.isLongerThanDay() || WallTime.DAY % cell.seconds() != 0) {
            return new double[] {1};
        }
        boolean byWeekday = !cell.isWithinDay() || selection.last() - selection.first() >= WallTime.WEEK;
        double[] usual = new double[(byWeekday ? WallTime.WEEK : WallTime.DAY) / cell.seconds()];
        known.stream().forEach(index -> usual[index % usual.length] += cellCalls[index]);
        if (selection.last() - selection.first() < WallTime.WEEK && !cell.isWithinDay()) {
            Arrays.fill(usual, 1);
        }
        return usual;
    }
}
