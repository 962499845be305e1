package app.ringside.data;

import app.ringside.work.Progress;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a further export to a data set. A call in both counts once; an interval in both takes the newer count. */
public final class Appending {
    private final CallData older;
    private final CallData newer;
    /** Rows of the result: an older row's index, or the complement of a newer one's. */
    private final int[] rows;

    private Appending(CallData older, CallData newer, Progress progress) {
        this.older = older;
        this.newer = newer;
        IntStream.Builder merged = IntStream.builder();
        int oldRow = 0;
        int newRow = 0;
        while (oldRow < older.size() || newRow < newer.size()) {
            progress.checkCancelled();
            long time = Math.min(
                    oldRow < older.size() ? older.time(oldRow) : Long.MAX_VALUE,
                    newRow < newer.size() ? newer.time(newRow) : Long.MAX_VALUE);
            List<Integer> kept = new ArrayList<>();
            for (; oldRow < older.size() && older.time(oldRow) == time; oldRow++) {
                kept.add(oldRow);
            }
            ListMultimap<List<Object>, Integer> unmatched = ArrayListMultimap.create();
            for (int at = 0; at < kept.size() && newRow < newer.size() && newer.time(newRow) == time; at++) {
                unmatched.put(identity(older, kept.get(at)), at);
            }
            for (; newRow < newer.size() && newer.time(newRow) == time; newRow++) {
                List<Integer> same = unmatched.isEmpty() ? List.of() : unmatched.get(identity(newer, newRow));
                if (same.isEmpty()) {
                    kept.add(~newRow);
                } else if (newer instanceof VolumeTable && !Double.isNaN(newer.calls(newRow))) {
                    kept.set(same.remove(same.size() - 1), ~newRow);
                } else {
                    same.remove(same.size() - 1);
                }
            }
            kept.forEach(merged::add);
        }
        rows = merged.build().toArray();
    }

    public static Dataset of(Dataset open, Dataset added, Progress progress) {
        CallData older = open.data();
        CallData newer = added.data();
        InputException.unless(
                older instanceof CallLog == newer instanceof CallLog,
                "A call log and a table of counts cannot be joined.");
        InputException.unless(
                older.resolution().equals(newer.resolution()),
                "The open data is per " + older.resolution().label() + " and the new export per "
                        + newer.resolution().label() + ", so they cannot be joined.");
        Appending joined = new Appending(older, newer, progress);
        List<Problem> problems = Lists.newArrayList(
                Iterables.concat(open.origin().problems(), added.origin().problems()));
        int shared = older.size() + newer.size() - joined.rows.length;
        if (shared > 0) {
            problems.add(new Problem(
                    Problem.Kind.NOTE,
                    added.origin().title(),
                    shared + " of its rows were in the project already, and count once.",
                    new int[0],
                    List.of()));
        }
        Map<String, Double> sizes = new HashMap<>(open.groupSizes());
        sizes.putAll(added.groupSizes());
        return new Dataset(
                older instanceof CallLog ? joined.log() : joined.table(),
                Sets.union(open.totalGroups(), added.totalGroups()),
                sizes,
                new Origin(
                        Stream.concat(open.origin().sources().stream(), added.origin().sources().stream())
                                .toList(),
                        problems,
                        open.origin().account().and(added.origin().account())));
    }

    private static List<Object> identity(CallData data, int row) {
        return data instanceof CallLog log
                ? List.of(log.groups().label(row), log.outcome(row), log.waitSeconds(row), log.handleSeconds(row))
                : List.of(data.groups().label(row));
    }

    private CallLog log() {
        CallLog.Columns first = ((CallLog) older).columns();
        CallLog.Columns second = ((CallLog) newer).columns();
        byte[] outcomes = new byte[rows.length];
        for (int i = 0; i < rows.length; i++) {
            outcomes[i] = rows[i] >= 0 ? first.outcomes()[rows[i]] : second.outcomes()[~rows[i]];
        }
        Map<String, Category> oldDetails = Maps.uniqueIndex(first.details(), Category::name);
        Map<String, Category> newDetails = Maps.uniqueIndex(second.details(), Category::name);
        Category agents = first.agents() == null ? second.agents() : first.agents();
        return new CallLog(
                new CallLog.Columns(
                        longs(first.arrivals(), second.arrivals()),
                        outcomes,
                        millis(first.ivrMillis(), second.ivrMillis()),
                        millis(first.waitMillis(), second.waitMillis()),
                        millis(first.handleMillis(), second.handleMillis()),
                        longs(first.callers(), second.callers()),
                        agents == null ? null : labels(agents.name(), first.agents(), second.agents(), ""),
                        labels(older.groups().name(), older.groups(), newer.groups(), ""),
                        Sets.union(oldDetails.keySet(), newDetails.keySet()).stream()
                                .map(name -> labels(name, oldDetails.get(name), newDetails.get(name), "(blank)"))
                                .toList()),
                older.resolution());
    }

    private VolumeTable table() {
        VolumeTable.Columns first = ((VolumeTable) older).columns();
        VolumeTable.Columns second = ((VolumeTable) newer).columns();
        Function<Function<VolumeTable.Columns, double[]>, double[]> joined = column -> {
            double[] before = column.apply(first);
            double[] after = column.apply(second);
            return before.length + after.length == 0
                    ? before
                    : IntStream.of(rows)
                            .mapToDouble(row -> (row >= 0 ? before : after).length == 0
                                    ? Double.NaN
                                    : row >= 0 ? before[row] : after[~row])
                            .toArray();
        };
        return new VolumeTable(
                new VolumeTable.Columns(
                        longs(first.starts(), second.starts()),
                        labels(older.groups().name(), older.groups(), newer.groups(), ""),
                        joined.apply(VolumeTable.Columns::calls),
                        joined.apply(VolumeTable.Columns::answered),
                        joined.apply(VolumeTable.Columns::abandoned),
                        joined.apply(VolumeTable.Columns::waitSeconds),
                        joined.apply(VolumeTable.Columns::handleSeconds),
                        joined.apply(VolumeTable.Columns::staffedAgents),
                        joined.apply(VolumeTable.Columns::serviceLevels)),
                older.resolution());
    }

    private long[] longs(long[] before, long[] after) {
        return before.length + after.length == 0
                ? before
                : IntStream.of(rows)
                        .mapToLong(row -> (row >= 0 ? before : after).length == 0
                                ? CallLog.UNKNOWN_CALLER
                                : row >= 0 ? before[row] : after[~row])
                        .toArray();
    }

    private int[] millis(int[] before, int[] after) {
        return before.length + after.length == 0
                ? before
                : IntStream.of(rows)
                        .map(row -> (row >= 0 ? before : after).length == 0
                                ? CallLog.NO_DURATION
                                : row >= 0 ? before[row] : after[~row])
                        .toArray();
    }

    private Category labels(String name, @Nullable Category before, @Nullable Category after, String missing) {
        Category first = Objects.requireNonNullElse(before, Category.constant(name, missing));
        Category second = Objects.requireNonNullElse(after, Category.constant(name, missing));
        Map<String, Integer> codes = new LinkedHashMap<>();
        Iterables.concat(first.levels(), second.levels()).forEach(level -> codes.putIfAbsent(level, codes.size()));
        int[] recoded = second.levels().stream()
                .mapToInt(level -> codes.getOrDefault(level, 0))
                .toArray();
        return new Category(
                name,
                List.copyOf(codes.keySet()),
                rows.length,
                i -> rows[i] >= 0 ? first.code(rows[i]) : recoded[second.code(~rows[i])]);
    }
}
