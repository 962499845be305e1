package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Which of a grid's columns is which of a form's. Headers propose, and the values must agree. */
final class Placement {
    private static final int CELLS_WEIGHED = 200;

    /** A total's label, a unit or a footnote may stand in any column without speaking against it. */
    private static final int LABELS_FORGIVEN = 3;

    private final TableForm form;
    private final List<String> headers;
    private final List<List<Cell>> values;
    private final Map<Column, Integer> places = new LinkedHashMap<>();
    private final Set<Column> guessed = new HashSet<>();
    private final Map<Column, List<Integer>> rivals = new HashMap<>();
    private final int named;

    /** There is a header, which may be blank, for each of the grid's columns. */
    Placement(TableForm form, List<String> headers, List<Row> body) {
        this.form = form;
        this.headers = headers;
        values = IntStream.range(0, headers.size())
                .mapToObj(place -> body.stream()
                        .map(row -> row.cell(place))
                        .filter(cell -> !cell.isMissing())
                        .toList())
                .toList();
        form.all().forEach(column -> takeOwnName(column));
        form.all().forEach(column -> takeNamed(column));
        named = places.size() + rivals.size();
        if (named > 0 || !takeInOrder()) {
            form.all().forEach(column -> takeByValues(column));
        }
        if (headers.stream().filter(header -> !header.isEmpty()).count() > 1) {
            form.all().forEach(column -> takeDespiteValues(column));
        }
    }

    /** How many of the form's columns the header names. */
    int named() {
        return named;
    }

    Map<Column, Integer> places() {
        return places;
    }

    /** -1 if the table lacks it. */
    int of(Column column) {
        return places.getOrDefault(column, -1);
    }

    boolean isGuessed(Column column) {
        return guessed.contains(column);
    }

    /** The columns that could each be this one, if nothing chose among them. */
    List<Integer> rivalsFor(Column column) {
        return rivals.getOrDefault(column, List.of());
    }

    /** The columns that are none of the form's. */
    IntStream free() {
        return IntStream.range(0, headers.size()).filter(place -> !places.containsValue(place));
    }

    /** Whether it only numbers the rows. Under no header, it must stand before the table to be taken for that. */
    boolean isIndex(int place) {
        String header = headers.get(place);
        boolean leads =
                IntStream.range(0, place).allMatch(left -> values.get(left).isEmpty());
        return Labels.countsRows(values.get(place))
                && (leads
                        ? Labels.isIndexHeader(header)
                                || (values.get(place).size() > 2 && (form.isDated() || form.others() == null))
                        : !header.isEmpty() && Labels.isIndexHeader(header) && form.isDated());
    }

    private void takeOwnName(Column column) {
        free().filter(place -> column.isOwnName(headers.get(place)) && (!column.isTime() || admits(column, place)))
                .findFirst()
                .ifPresent(place -> places.put(column, place));
    }

    private void takeNamed(Column column) {
        if (isSettled(column)) {
            return;
        }
        List<Integer> claimed = free().filter(place -> column.claimOn(headers.get(place)) > 0 && admits(column, place))
                .boxed()
                .toList();
        boolean anyFilled =
                claimed.stream().anyMatch(place -> !values.get(place).isEmpty());
        List<Integer> filled = claimed.stream()
                .filter(place -> !anyFilled || !values.get(place).isEmpty())
                .toList();
        // Of a week's start and a day's, the finer is the row's own.
        List<Integer> finest = column.kind() == Column.Kind.DATE ? best(filled, this::distinct) : filled;
        choose(column, best(finest, place -> column.claimOn(headers.get(place))), column.isNumeric());
    }

    /** A table with no known header is first tried in the template's order. */
    private boolean takeInOrder() {
        int first = free().filter(place -> !values.get(place).isEmpty() && !isIndex(place))
                .findFirst()
                .orElse(headers.size());
        int count = Math.min(form.columns().size(), headers.size() - first);
        boolean fits = !form.isDated()
                && form.others() == null
                && IntStream.range(0, count)
                        .allMatch(i -> values.get(first + i).isEmpty()
                                || recognises(form.columns().get(i), first + i));
        for (int i = 0; fits && i < count; i++) {
            if (!values.get(first + i).isEmpty()) {
                places.put(form.columns().get(i), first + i);
                guessed.add(form.columns().get(i));
            }
        }
        return fits;
    }

    private void takeByValues(Column column) {
        if (isSettled(column)) {
            return;
        }
        List<Integer> fitting = free().filter(
                        place -> (mayBe(column, place) && recognises(column, place)) || fillsItsGap(column, place))
                .boxed()
                .toList();
        if (column.isTime()) {
            fitting = best(fitting, place -> holds(place, cell -> !Numbers.isNumber(cell)) ? 1 : 0);
            fitting = best(fitting, place -> HeaderWords.hintOf(headers.get(place)) == Hint.END ? 0 : 1);
        } else if (column.isNumeric()) {
            fitting = best(fitting, place -> Math.min(3, 3 * values.get(place).size() / fullest()));
            fitting = best(fitting, place -> Labels.isPlainTotal(headers.get(place)) ? 1 : 0);
            // A code such as a queue's number is the same all the way down.
            fitting = best(fitting, place -> form.isDated() && isConstant(place) ? 0 : 1);
        }
        // With no header, the count follows its time; any other number could stand anywhere.
        boolean goesByOrder = named == 0 && (!form.isDated() || column.kind() == Column.Kind.AMOUNT);
        choose(column, fitting, column.isNumeric() && !goesByOrder);
        if (places.containsKey(column)) {
            guessed.add(column);
        }
    }

    /** So that the refusal names the cell at fault, and not a missing column. */
    private void takeDespiteValues(Column column) {
        boolean keyIsFound = column.isTime() && form.keys().stream().anyMatch(places::containsKey);
        if (!isSettled(column) && !keyIsFound && column.isSought()) {
            choose(
                    column,
                    free().filter(place -> column.claimOn(headers.get(place)) > 0)
                            .boxed()
                            .toList(),
                    false);
        }
    }

    private boolean mayBe(Column column, int place) {
        String header = headers.get(place);
        if (isIndex(place)) {
            return false;
        }
        if (column.isSought()) {
            return column.tolerates(header);
        }
        // A note beside the table has no header either, but it stands apart or says something else.
        boolean inside = place > 0 && (!headers.get(place - 1).isEmpty() || places.containsValue(place - 1));
        int position = form.columns().indexOf(column);
        boolean inItsPlace = position > 0 && inside && of(form.columns().get(position - 1)) == place - 1;
        return (header.isEmpty() || named == 0)
                && (column.telltale() != null ? inside || named == 0 : inItsPlace && column.isNumeric());
    }

    /** Words that no column recognises, such as the names of shifts, are known by their place alone. */
    private boolean fillsItsGap(Column column, int place) {
        return column.kind() == Column.Kind.TEXT
                && form.columns().indexOf(column) == 1
                && headers.get(place).isEmpty()
                && of(form.columns().get(0)) == place - 1
                && 2 * values.get(place).size() > fullest()
                && values.get(place).stream().allMatch(cell -> cell.text().matches("\\S+( \\S+)?"))
                && form.columns().stream().skip(2).noneMatch(other -> recognises(other, place));
    }

    private void choose(Column column, List<Integer> candidates, boolean mustBeAlone) {
        if (candidates.size() > 1 && mustBeAlone) {
            rivals.put(column, candidates);
        } else if (!candidates.isEmpty()) {
            places.put(column, candidates.get(0));
        }
    }

    /** Dates that carry their times leave nothing for a column of times to add. */
    private boolean isSettled(Column column) {
        return places.containsKey(column)
                || rivals.containsKey(column)
                || (column.kind() == Column.Kind.CLOCK
                        && places.entrySet().stream()
                                .anyMatch(own -> own.getKey().kind() == Column.Kind.DATE
                                        && holds(own.getValue(), Stamps::hasTimeOfDay)));
    }

    private boolean admits(Column column, int place) {
        return values.get(place).isEmpty() || holds(place, column::admits);
    }

    boolean recognises(Column column, int place) {
        return holds(place, column::recognises);
    }

    private boolean holds(int place, Predicate<Cell> test) {
        List<Cell> cells = values.get(place).stream().limit(CELLS_WEIGHED).toList();
        long passed = cells.stream().filter(test).count();
        long labels = cells.stream()
                .filter(cell -> cell.text().chars().noneMatch(Character::isDigit) && !test.test(cell))
                .count();
        return passed > 0 && 2 * passed >= cells.size() - Math.min(LABELS_FORGIVEN, labels);
    }

    private int fullest() {
        return values.stream().mapToInt(List::size).max().orElse(1);
    }

    private boolean isConstant(int place) {
        return values.get(place).size() > 2 && distinct(place) == 1;
    }

    private int distinct(int place) {
        return (int) values.get(place).stream().map(Cell::text).distinct().count();
    }

    private static List<Integer> best(List<Integer> places, IntUnaryOperator merit) {
        int most = places.stream().mapToInt(merit::applyAsInt).max().orElse(0);
        return places.stream().filter(place -> merit.applyAsInt(place) == most).toList();
    }
}
