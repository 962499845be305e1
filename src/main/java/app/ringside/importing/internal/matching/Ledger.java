package app.ringside.importing.internal.matching;

import app.ringside.data.Origin;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.FillDown;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.KeptRows;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Dictionary;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Wildcards;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One pass over a reading's rows, kept so compactly that the totals of thousands of other readings can be estimated from it. */
final class Ledger {
    static final int MOST_ROWS = 2_000_000;
    private static final int MOST_WORDS = 30;
    private static final int MOST_COLUMNS = 40;
    private static final int MOST_KEYS = 6;
    /** So many values of amounts fit in about 200 MB. */
    private static final long MOST_CELLS = 25_000_000;

    private static final Set<Role> LABELLING =
            Set.of(Role.IGNORE, Role.DETAIL, Role.GROUP, Role.DIRECTION, Role.OUTCOME, Role.CALLED, Role.VERSION);

    final List<Labels> labels = new ArrayList<>();
    final Map<ColumnProfile, double[]> amounts = new LinkedHashMap<>();
    final List<Key> keys = new ArrayList<>();
    /** The call id that the reading itself joins legs by. */
    final Key ownKey = new Key(List.of());
    /** The rows that the reading counts: whole calls, first legs, or periods of groups that are no totals. */
    final BitSet counted = new BitSet();

    final BitSet inbound = new BitSet();
    int size;

    private final int capacity;
    private final long[] times;

    /** A column's word on each row. One with too many words tells only the filled cells from the blank. */
    final class Labels {
        final ColumnProfile column;
        private final Dictionary words = new Dictionary();
        private final byte[] codes = new byte[capacity];
        private final BitSet filled = new BitSet();

        Labels(ColumnProfile column) {
            this.column = column;
        }

        private void add(Cell cell) {
            filled.set(size, !cell.isMissing());
            if (hasFewWords()) {
                codes[size] = (byte) words.codeOf(cell);
            }
        }

        boolean hasFewWords() {
            return words.size() <= MOST_WORDS;
        }

        List<String> words() {
            return hasFewWords()
                    ? IntStream.range(0, words.size()).mapToObj(words::label).toList()
                    : List.of("", Wildcards.ANY);
        }

        int codeOf(int row) {
            return hasFewWords() ? codes[row] : filled.get(row) ? 1 : 0;
        }
    }

    /** Some columns that a call's rows may share, and the earliest row with each of their values. */
    final class Key {
        final List<ColumnProfile> columns;
        final BitSet leads = new BitSet();
        private final Map<String, Integer> earliest = new HashMap<>();
        private int farApart;

        Key(List<ColumnProfile> columns) {
            this.columns = columns;
        }

        private void add(String value) {
            Integer lead = value.isEmpty() ? null : earliest.putIfAbsent(value, size);
            if (lead != null && Math.abs(times[size] - times[lead]) > Legs.SECONDS_BETWEEN_LEGS) {
                farApart++;
            }
            if (lead != null && times[size] < times[lead]) {
                leads.clear(lead);
                earliest.put(value, size);
            }
            leads.set(size, lead == null || times[size] < times[lead]);
        }

        /** A customer's number repeats too, but over days. */
        boolean joinsLegs() {
            return 10 * farApart < size - leads.cardinality();
        }
    }

    Ledger(Reading reading, Expectation expected, Progress progress) throws IOException {
        capacity = Ints.saturatedCast(rowsOf(reading));
        times = new long[capacity];
        chooseColumns(reading.layout());
        for (int source = 0; source < reading.layouts().size(); source++) {
            read(reading, source, expected, progress);
        }
    }

    /** At least as many as the files have. */
    static long rowsOf(Reading reading) {
        // A table's rows may have been merged with no remark, where they are finer than its step.
        return (reading.layout().isLog() ? 1L : 2L) * reading.dataset().data().size()
                + reading.dataset().origin().problems().stream()
                        .mapToLong(Problem::rowCount)
                        .sum();
    }

    private void chooseColumns(Layout layout) {
        Roles roles = layout.roles();
        SampledStamps stamps = SampledStamps.of(layout.frame(), layout.stampReader(), -1);
        List<ColumnProfile> plain = roles.columns().stream()
                .filter(column -> !column.holdsDates()
                        && !column.holdsTimes()
                        && !Hint.DURATIONS.contains(column.hint())
                        && !stamps.isCalendar(column))
                .toList();
        plain.stream()
                .filter(column -> LABELLING.contains(roles.of(column)) && column.hint() != Hint.AGENT)
                .filter(column -> !column.holdsNumbers()
                        || roles.of(column) != Role.IGNORE
                        || layout.isLog()
                        || column.namesAnId())
                .limit(MOST_COLUMNS)
                .forEach(column -> labels.add(new Labels(column)));
        plain.stream()
                .filter(column ->
                        List.of(Role.CALLS, Role.ANSWERED, Role.ABANDONED).contains(roles.of(column))
                                || (column.holdsWholeCounts()
                                        && !column.holdsPhoneNumbers()
                                        && !column.isRunningNumber()
                                        && !column.namesAnId()
                                        && roles.of(column) != Role.DATE
                                        && roles.of(column) != Role.TIME))
                .sorted(Comparator.comparing(column -> roles.of(column) == Role.IGNORE))
                .limit(Math.min(layout.isLog() ? MOST_KEYS : 5 * MOST_COLUMNS, MOST_CELLS / Math.max(1, capacity)))
                .forEach(column -> amounts.put(column, new double[capacity]));
        if (layout.isLog()) {
            plain.stream()
                    .filter(column ->
                            List.of(Role.IGNORE, Role.DETAIL, Role.CALL_ID).contains(roles.of(column)))
                    .filter(column -> column.distinct() < column.cells().size()
                            && 30 * column.distinct() > column.cells().size()
                            && column.distinct() > 2)
                    .sorted(Comparator.comparing((ColumnProfile column) -> !column.namesAnId())
                            .thenComparing(column -> -column.distinct()))
                    .limit(MOST_KEYS)
                    .forEach(column -> keys.add(new Key(List.of(column))));
            if (roles.has(Role.CALLER)) {
                keys.add(new Key(Stream.of(Role.CALLER, Role.DATE, Role.TIME)
                        .flatMap(role -> roles.with(role).stream())
                        .toList()));
            }
        }
    }

    private void read(Reading reading, int source, Expectation expected, Progress progress) throws IOException {
        Layout layout = reading.layouts().get(source);
        Roles roles = layout.roles();
        ToIntFunction<ColumnProfile> place =
                column -> roles.find(column.name()).map(ColumnProfile::index).orElse(-1);
        List<Consumer<Row>> readers = new ArrayList<>();
        for (Labels column : labels) {
            int index = place.applyAsInt(column.column);
            readers.add(row -> column.add(row.cell(index)));
        }
        amounts.forEach((column, values) -> {
            int index = place.applyAsInt(column);
            readers.add(row -> {
                double value = Numbers.parse(row.cell(index), Numbers.NO_DECIMALS);
                values[size] = value > 0 ? value : 0;
            });
        });
        for (Key key : keys) {
            Function<Row, String> value = Legs.keyReader(key.columns.stream()
                    .flatMap(column -> roles.find(column.name()).stream())
                    .toList());
            readers.add(row -> key.add(value.apply(row)));
        }
        Function<Row, String> ownId = layout.legs() == Legs.BY_ID
                ? Legs.idReader(roles.with(Role.CALL_ID), roles.vendor())
                : Legs.keyReader(roles.callKey());
        readers.add(row -> ownKey.add(ownId.apply(row)));

        BitSet leftOut = leftOut(reading.dataset().origin(), source);
        List<ColumnProfile> groups = reading.dataset().totalGroups().isEmpty() ? List.of() : roles.with(Role.GROUP);
        StampReader stamps = layout.stampReader();
        FillDown fillDown = new FillDown(layout.fillDown());
        KeptRows kept = new KeptRows(roles);
        layout.source()
                .read(
                        row -> {
                            fillDown.apply(row);
                            if (row.number() > layout.frame().lastRowBeforeData() && stamps.read(row)) {
                                fillDown.remember(row);
                                KeptRows.Verdict verdict = kept.of(row);
                                times[size] = stamps.stamp();
                                if (expected.covers(times[size]) && verdict != KeptRows.Verdict.NOT_PICKED) {
                                    inbound.set(size, verdict != KeptRows.Verdict.NOT_INBOUND);
                                    counted.set(
                                            size,
                                            !leftOut.get(row.number())
                                                    && (groups.isEmpty()
                                                            || groups.stream()
                                                                    .noneMatch(group -> reading.dataset()
                                                                            .totalGroups()
                                                                            .contains(row.cell(group.index())
                                                                                    .text()))));
                                    readers.forEach(reader -> reader.accept(row));
                                    size++;
                                }
                            }
                            return size < capacity;
                        },
                        progress);
    }

    private static BitSet leftOut(Origin origin, int source) {
        BitSet rows = new BitSet();
        origin.problems().stream()
                .filter(problem ->
                        problem.source().equals(origin.sources().get(source).name())
                                && problem.kind() != Problem.Kind.WARNING)
                .forEach(problem ->
                        IntStream.range(0, problem.rowCount()).map(problem::row).forEach(rows::set));
        return rows;
    }
}
