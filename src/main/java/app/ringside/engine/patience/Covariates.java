package app.ringside.engine.patience;

import app.ringside.data.Category;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/** Codes columns as model terms, and leaves out, with the reason, whatever the data cannot estimate. */
final class Covariates {
    private static final int MOST_NUMBERS_TAKEN_AS_LEVELS = 12;
    private static final int MOST_LEVELS = 40;

    private final int[] rows;
    private final double[] waits;
    private final boolean[] abandoned;
    private final List<String> notes;
    private final List<Term> terms = new ArrayList<>();
    private final List<double[]> basis = new ArrayList<>();

    /**
     * One column of the design.
     *
     * @param reference the level that it is measured against; empty for a number
     */
    record Term(String column, String name, String reference, double[] values) {}

    /** The waits of calls in a level that never abandons are set to 0: at a hazard of 0 they are never at risk. */
    Covariates(int[] rows, double[] waits, boolean[] abandoned, List<String> notes) {
        this.rows = rows;
        this.waits = waits;
        this.abandoned = abandoned;
        this.notes = notes;
    }

    List<Term> code(List<Category> columns) {
        List<Term> candidates =
                columns.stream().flatMap(column -> termsOf(column).stream()).toList();
        isNew(IntStream.range(0, rows.length).mapToDouble(call -> 1).toArray());
        for (Term term : candidates) {
            if (isNew(term.values)) {
                terms.add(term);
            } else {
                notes.add(
                        term.name
                                + " is left out: among the calls that waited it is constant, or follows from the other covariates.");
            }
        }
        return terms;
    }

    private List<Term> termsOf(Category column) {
        List<String> levels = column.levels();
        if (levels.size() > MOST_NUMBERS_TAKEN_AS_LEVELS
                && levels.stream()
                                .filter(level -> Doubles.tryParse(level) == null)
                                .count()
                        <= 1) {
            double[] numbers = levels.stream()
                    .mapToDouble(level -> Objects.requireNonNullElse(Doubles.tryParse(level), Double.NaN))
                    .toArray();
            double mean = IntStream.of(rows)
                    .mapToDouble(row -> numbers[column.code(row)])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            if (IntStream.of(rows).anyMatch(row -> !Double.isFinite(numbers[column.code(row)]))) {
                notes.add("Calls with no " + column.name() + " are given its mean.");
            }
            return List.of(new Term(
                    column.name(),
                    column.name(),
                    "",
                    IntStream.of(rows)
                            .mapToDouble(row ->
                                    Double.isFinite(numbers[column.code(row)]) ? numbers[column.code(row)] : mean)
                            .toArray()));
        }
        int[] calls = new int[levels.size()];
        int[] abandonments = new int[levels.size()];
        for (int call = 0; call < rows.length; call++) {
            calls[column.code(rows[call])]++;
            abandonments[column.code(rows[call])] += abandoned[call] ? 1 : 0;
        }
        List<Integer> used = IntStream.range(0, calls.length)
                .filter(level -> calls[level] > 0)
                .boxed()
                .toList();
        List<Integer> estimable =
                used.stream().filter(level -> abandonments[level] > 0).toList();
        if (used.size() < 2 || used.size() > MOST_LEVELS || estimable.size() < 2) {
            String why = used.size() < 2
                    ? "it is constant"
                    : used.size() > MOST_LEVELS
                            ? "it has more than " + MOST_LEVELS + " levels"
                            : "only one of its levels has abandonments, so it separates them perfectly and its effect has no finite estimate";
            notes.add(column.name() + " is left out: " + why + ".");
            return List.of();
        }
        if (estimable.size() < used.size()) {
            notes.add("No call with " + column.name() + " "
                    + used.stream()
                            .filter(level -> abandonments[level] == 0)
                            .map(levels::get)
                            .collect(Collectors.joining(" or "))
                    + " was abandoned, so its hazard ratio is 0 and those calls are set aside.");
            Arrays.setAll(waits, call -> abandonments[column.code(rows[call])] == 0 ? 0 : waits[call]);
        }
        int reference = Collections.max(estimable, Comparator.comparingInt(level -> calls[level]));
        return estimable.stream()
                .filter(level -> level != reference)
                .map(level -> new Term(
                        column.name(),
                        column.name() + "=" + levels.get(level),
                        levels.get(reference),
                        IntStream.of(rows)
                                .mapToDouble(row -> column.code(row) == level ? 1 : 0)
                                .toArray()))
                .toList();
    }

    /** Gram–Schmidt over the calls that are ever at risk. */
    private boolean isNew(double[] values) {
        ArrayRealVector rest = new ArrayRealVector(
                IntStream.range(0, rows.length)
                        .mapToDouble(call -> waits[call] > 0 ? values[call] : 0)
                        .toArray(),
                false);
        double size = rest.getNorm();
        for (double[] known : basis) {
            ArrayRealVector direction = new ArrayRealVector(known, false);
            rest.combineToSelf(1, -rest.dotProduct(direction), direction);
        }
        boolean isNew = rest.getNorm() > 1e-7 * size;
        if (isNew) {
            basis.add(rest.unitVector().toArray());
        }
        return isNew;
    }
}
