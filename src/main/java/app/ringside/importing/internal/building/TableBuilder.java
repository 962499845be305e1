package app.ringside.importing.internal.building;

import app.ringside.data.CallData;
import app.ringside.data.Category;
import app.ringside.data.InputException;
import app.ringside.data.Problem;
import app.ringside.data.VolumeTable;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Makes one volume table of its sources, with one row for each interval and group. */
public final class TableBuilder implements DataBuilder {
    private final TableColumns table = new TableColumns();
    private final RowOrigins origins;

    private final ProblemLog problems;
    private final List<String> shortNames = new ArrayList<>();
    private final Map<String, Double> groupSizes = new HashMap<>();

    public TableBuilder(ProblemLog problems) {
        this.problems = problems;
        origins = new RowOrigins(problems);
    }

    @Override
    public DataRows.Sink sinkFor(Layout layout, DataRows rows) {
        origins.beginSource(rows.name(), table.size);
        table.countsCopies = layout.roles().corrections().countsCopies();
        String sheet = layout.source().sheet();
        shortNames.add(
                rows.name().endsWith("[" + sheet + "]") ? sheet : rows.name().replaceFirst("\\.\\w{3,4}$", ""));
        return new TableRowReader(table, origins, layout, rows);
    }

    @Override
    public int size() {
        return table.size;
    }

    @Override
    public Map<String, Double> groupSizes() {
        return groupSizes;
    }

    @Override
    public CallData build(Progress progress) {
        progress.step(0, "Putting rows in order");
        if (table.calls.isUnused()) {
            throw new InputException(
                    "Every count is missing. If they are formulas, open and save the workbook in Excel first.");
        }
        int[] order = TimeOrder.of(table.starts, table.size, progress).rows();
        long[][] startsBySource = startsBySource(order);
        TableStep step = step(startsBySource);
        if (areSourcesGroups(order)) {
            problems.add(
                    Problem.Kind.NOTE,
                    "",
                    "The files or sheets cover the same times with different counts, so each is read as a group.");
            problems.doubt("Each file or sheet is taken as a group, though one may be a copy or a total.");
            GroupLabels labels = new GroupLabels();
            IntStream.range(0, table.size)
                    .forEach(entry -> table.groups.set(entry, labels.codeOf(shortNames.get(origins.sourceOf(entry)))));
            return merge(order, step, labels, startsBySource, progress);
        }
        return merge(order, step, table.groupLabels, startsBySource, progress);
    }

    private VolumeTable merge(
            int[] order, TableStep step, GroupLabels labels, long[][] startsBySource, Progress progress) {
        Category groups = labels.toCategory(table.size, table.groups::get);
        long[] latestBySource = Stream.of(startsBySource)
                .mapToLong(starts -> starts.length == 0 ? 0 : starts[starts.length - 1])
                .toArray();
        for (int entry : order) {
            if (table.sizes.getDouble(entry) > 0) {
                groupSizes.put(groups.label(entry), table.sizes.getDouble(entry));
            }
        }
        return new TableMerger(table, groups, origins, latestBySource).merge(order, step, progress);
    }

    private long[][] startsBySource(int[] order) {
        LongStream.Builder[] starts = new LongStream.Builder[origins.sourceCount()];
        Arrays.setAll(starts, unused -> LongStream.builder());
        long[] last = new long[starts.length];
        for (int entry : order) {
            int source = origins.sourceOf(entry);
            if (last[source] != table.starts.get(entry)) {
                last[source] = table.starts.get(entry);
                starts[source].add(last[source]);
            }
        }
        return Stream.of(starts).map(builder -> builder.build().toArray()).toArray(long[][]::new);
    }

    /** Sources of different steps are joined at the longest, since a long interval cannot be split. */
    private TableStep step(long[][] startsBySource) {
        List<TableStep> steps = Stream.of(startsBySource)
                .filter(starts -> starts.length > 2)
                .map(TableStep::of)
                .toList();
        if (steps.stream().map(TableStep::interval).distinct().count() > 1) {
            TableStep longest = Collections.max(
                    steps, Comparator.comparingDouble(step -> step.interval().meanSeconds()));
            problems.add(
                    Problem.Kind.WARNING,
                    "",
                    "The files or sheets have different intervals, so all are counted per "
                            + longest.interval().label() + ".");
            return longest;
        }
        return TableStep.of(Stream.of(startsBySource)
                .flatMapToLong(Arrays::stream)
                .distinct()
                .sorted()
                .toArray());
    }

    /** A sheet for each queue, as opposed to exports that overlap. */
    private boolean areSourcesGroups(int[] order) {
        if (origins.sourceCount() < 2
                || table.groupLabels.size() > 1
                || Set.copyOf(shortNames).size() < shortNames.size()) {
            return false;
        }
        int times = 1;
        int differing = 0;
        boolean counted = false;
        for (int i = 1; i < order.length; i++) {
            if (table.starts.get(order[i]) != table.starts.get(order[i - 1])) {
                times++;
                counted = false;
            } else if (!counted
                    && origins.sourceOf(order[i]) != origins.sourceOf(order[i - 1])
                    && table.calls.get(order[i]) != table.calls.get(order[i - 1])) {
                differing++;
                counted = true;
            }
        }
        return times >= 5 && differing > 0.6 * times;
    }
}
