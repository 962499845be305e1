package app.ringside.engine.patience.internal;

import static java.util.Objects.requireNonNull;

import app.ringside.data.CallData;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.staffing.ObservedTraffic;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The recent rows of an interval report that tell of patience.
 *
 * @param blocks the starts of what is resampled and drawn as one: days, or the intervals of a report of few days
 * @param block the length of each
 * @param byQueue in time order
 */
record ReportRows(long[] blocks, Interval block, Map<String, List<Row>> byQueue, boolean countsUnanswered) {
    static final int FEWEST_BLOCKS = 8;
    /** As long as Plan looks back for how callers behave. */
    private static final long RECENT = 91L * WallTime.DAY;
    /** A quiet center looks further back for so many abandonments, which fix the patience to about 3%. */
    private static final int ABANDONMENTS_WANTED = 1_000;
    /** More calls than this, with none answered, mean that nobody was on duty. */
    private static final int MOST_ALL_LOST = 3;
    /** With so many answered calls, a row's ASA owes more to its staffing than to chance. */
    private static final double CALLS_OF_A_LARGE_ROW = 500;

    /**
     * @param waited the seconds that the answered calls waited, in all
     * @param handleTime NaN if it is not known
     * @param expectedWait the ASA that its staffing would lead one to expect
     */
    record Row(
            int block,
            double answered,
            double abandoned,
            double waited,
            double callsPerHour,
            double handleTime,
            double expectedWait) {
        double calls() {
            return answered + abandoned;
        }
    }

    static ReportRows of(Selection selection) {
        CallData data = selection.data();
        int[] rows = recent(data, usable(selection));
        long days = IntStream.of(rows)
                .mapToLong(row -> WallTime.day(data.time(row)))
                .distinct()
                .count();
        boolean byDay = data.resolution().isWithinDay() && days >= FEWEST_BLOCKS;
        IntToLongFunction blockOf = row -> byDay ? WallTime.day(data.time(row)) * WallTime.DAY : data.time(row);
        long[] blocks = IntStream.of(rows).mapToLong(blockOf).distinct().toArray();
        Map<String, List<Row>> byQueue = new LinkedHashMap<>();
        byGroup(data, rows).forEach((group, own) -> {
            double[] expected = expectedWaits(data, own);
            byQueue.put(
                    data.groups().levels().get(group),
                    IntStream.range(0, own.size())
                            .mapToObj(i -> row(
                                    data,
                                    own.get(i),
                                    Arrays.binarySearch(blocks, blockOf.applyAsLong(own.get(i))),
                                    expected[i]))
                            .toList());
        });
        return new ReportRows(
                blocks,
                byDay ? Interval.DAY : data.resolution(),
                byQueue,
                IntStream.of(rows).allMatch(row -> Double.isNaN(data.abandoned(row))));
    }

    private static Row row(CallData data, int row, int block, double expectedWait) {
        double seconds = data.resolution().meanSeconds();
        double hours = data.resolution().isWithinDay()
                ? seconds / WallTime.HOUR
                : seconds / WallTime.DAY / ObservedTraffic.BUSY_HOUR_SHARE;
        return new Row(
                block,
                answered(data, row),
                abandoned(data, row),
                waited(data, row),
                (answered(data, row) + abandoned(data, row)) / hours,
                data.handleSeconds(row),
                expectedWait);
    }

    private static double answered(CallData data, int row) {
        return Double.isNaN(data.answered(row)) ? data.calls(row) - data.abandoned(row) : data.answered(row);
    }

    /** Without a count of them, these are the calls that were not answered. */
    static double abandoned(CallData data, int row) {
        return Double.isNaN(data.abandoned(row))
                ? Math.max(0, data.calls(row) - data.answered(row))
                : data.abandoned(row);
    }

    private static double waited(CallData data, int row) {
        return answered(data, row) > 0 ? answered(data, row) * data.waitSeconds(row) : 0;
    }

    private static Map<Integer, List<Integer>> byGroup(CallData data, int[] rows) {
        return IntStream.of(rows)
                .boxed()
                .collect(Collectors.groupingBy(data.groups()::code, TreeMap::new, Collectors.toList()));
    }

    /** Calls that come while the center is closed are lost whatever their patience, so they are left out. */
    private static int[] usable(Selection selection) {
        CallData data = selection.data();
        IntStream.Builder known = IntStream.builder();
        selection.forEachRow(row -> {
            if (abandoned(data, row) >= 0
                    && answered(data, row) >= 0
                    && answered(data, row) + abandoned(data, row) > 0
                    && waited(data, row) >= 0) {
                known.add(row);
            }
        });
        return byGroup(data, known.build().toArray()).values().stream()
                .flatMapToInt(own -> IntStream.range(0, own.size())
                        .filter(i -> wasOpen(data, own, i))
                        .map(own::get))
                .sorted()
                .toArray();
    }

    private static boolean wasOpen(CallData data, List<Integer> rows, int place) {
        int row = rows.get(place);
        IntPredicate answersNearby = other -> other >= 0
                && other < rows.size()
                && answered(data, rows.get(other)) > 0
                && Math.abs(data.time(rows.get(other)) - data.time(row)) <= WallTime.HOUR;
        return answered(data, row) > 0
                || (abandoned(data, row) <= MOST_ALL_LOST
                        && answersNearby.test(place - 1)
                        && answersNearby.test(place + 1));
    }

    private static int[] recent(CallData data, int[] rows) {
        int first = rows.length;
        double abandoned = 0;
        int times = 0;
        while (first > 0) {
            long time = data.time(rows[first - 1]);
            boolean startsADay = first == rows.length || WallTime.day(time) != WallTime.day(data.time(rows[first]));
            if (startsADay
                    && abandoned >= ABANDONMENTS_WANTED
                    && times >= FEWEST_BLOCKS
                    && WallTime.day(time) <= WallTime.day(data.time(rows[rows.length - 1]) - RECENT)) {
                break;
            }
            times += startsADay ? 1 : 0;
            abandoned += abandoned(data, rows[--first]);
        }
        return Arrays.copyOfRange(rows, first, rows.length);
    }

    /**
     * From the two rows before and the same time on other days. A small row's own ASA will not do: one whose only
     * waiting caller hung up has none, and would pass for proof that callers leave at once.
     */
    private static double[] expectedWaits(CallData data, List<Integer> rows) {
        IntUnaryOperator timeOf = row -> data.resolution().isWithinDay()
                ? WallTime.secondOfDay(data.time(row))
                : WallTime.weekdayIndex(data.time(row));
        Map<Integer, DoubleSummaryStatistics> waits = new HashMap<>();
        IntToDoubleFunction asa = row -> waited(data, row) / Math.max(1, answered(data, row));
        if (rows.stream().mapToDouble(row -> answered(data, row)).sum() >= CALLS_OF_A_LARGE_ROW * rows.size()) {
            return rows.stream().mapToDouble(asa::applyAsDouble).toArray();
        }
        rows.forEach(row -> waits.computeIfAbsent(timeOf.applyAsInt(row), unused -> new DoubleSummaryStatistics())
                .accept(asa.applyAsDouble(row)));
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> {
                    DoubleSummaryStatistics alike = requireNonNull(waits.get(timeOf.applyAsInt(rows.get(i))));
                    return (alike.getSum() - asa.applyAsDouble(rows.get(i))) / Math.max(1, alike.getCount() - 1)
                            + rows.subList(Math.max(0, i - 2), i).stream()
                                    .mapToDouble(asa::applyAsDouble)
                                    .average()
                                    .orElse(0);
                })
                .map(sum -> sum / 2)
                .toArray();
    }
}
