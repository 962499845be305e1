package app.ringside.importing.internal.building;

import app.ringside.data.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gathers problems by source and cause while rows are read. */
public final class ProblemLog {
    private static final int VALUES_KEPT = 1_000;

    private final Map<Key, Rows> problems = new LinkedHashMap<>();

    private final Set<String> doubts = new LinkedHashSet<>();

    private record Key(Problem.Kind kind, String source, String cause) {}

    private static final class Rows {
        private final IntStream.Builder numbers = IntStream.builder();
        private final List<String> values = new ArrayList<>();
    }

    /** Records a problem that belongs to no row. */
    public void add(Problem.Kind kind, String source, String cause) {
        problems.computeIfAbsent(new Key(kind, source, cause), unused -> new Rows());
    }

    public void add(Problem.Kind kind, String source, String cause, int row) {
        add(kind, source, cause, row, () -> "");
    }

    public void add(Problem.Kind kind, String source, String cause, int row, Supplier<String> value) {
        Rows rows = problems.computeIfAbsent(new Key(kind, source, cause), unused -> new Rows());
        rows.numbers.add(row);
        if (rows.values.size() < VALUES_KEPT) {
            rows.values.add(value.get());
        }
    }

    /** Records a decision that the values could not check, which keeps the reading from being confirmed. */
    void doubt(String decision) {
        doubts.add(decision);
    }

    List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** Hands the problems over, the gravest first, and empties the log. */
    public List<Problem> drain() {
        List<Problem> all = problems.entrySet().stream()
                .map(entry -> new Problem(
                        entry.getKey().kind,
                        entry.getKey().source,
                        entry.getKey().cause,
                        entry.getValue().numbers.build().toArray(),
                        entry.getValue().values))
                .sorted(Comparator.comparing(Problem::kind))
                .toList();
        problems.clear();
        return all;
    }
}
