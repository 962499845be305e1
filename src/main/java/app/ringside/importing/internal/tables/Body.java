package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the rows beneath a header into those that are read and those that are left out, such as totals and remarks. */
final class Body {

    private final Outline outline;
    private final TableForm form;
    private final List<Integer> valuePlaces;
    private final List<Row> kept = new ArrayList<>();
    private final List<Row> leftOut = new ArrayList<>();

    Body(Outline outline) {
        this.outline = outline;
        form = outline.form();
        Placement placement = outline.placement();
        valuePlaces = IntStream.concat(
                        placement.places().entrySet().stream()
                                .filter(own -> !form.keys().contains(own.getKey()))
                                .mapToInt(Map.Entry::getValue),
                        placement.free().filter(place -> form.others() != null && !placement.isIndex(place)))
                .boxed()
                .toList();
        outline.above().stream()
                .filter(row -> outline.header() == null || (row.filledCells() > 1 && outline.isSound(row)))
                .forEach(leftOut::add);
        List<Row> rows = outline.body().stream()
                .map(row -> LostTabs.restored(row, outline))
                .filter(row -> !isHeaderAgain(row) && !isEmpty(row))
                .toList();
        Map<String, Long> rowsByKey = rows.stream().collect(Collectors.groupingBy(this::keyOf, Collectors.counting()));
        for (Row row : rows) {
            boolean sharesItsKey = rowsByKey.getOrDefault(keyOf(row), 0L) > 1;
            boolean isAside =
                    form.isDated() ? isAsideOfDates(row, sharesItsKey) : rows.size() > 1 && isAsideOfNames(row);
            (isAside ? leftOut : kept).add(row);
        }
    }

    List<Row> kept() {
        return kept;
    }

    List<Row> leftOut() {
        return leftOut;
    }

    private boolean isHeaderAgain(Row row) {
        Row header = outline.header();
        return header != null
                && outline.placement().places().values().stream()
                        .allMatch(place -> row.cell(place)
                                .text()
                                .equalsIgnoreCase(header.cell(place).text()));
    }

    /** What such a row has in other columns is accounted for with those. */
    private boolean isEmpty(Row row) {
        return outline.keysOf(row).stream().allMatch(cell -> cell.text().matches("[-–—]+"))
                && valuePlaces.stream()
                        .map(row::cell)
                        .allMatch(cell -> cell.isMissing() || (form.others() != null && !Amounts.isNumber(cell)));
    }

    private boolean isAsideOfDates(Row row, boolean sharesItsKey) {
        List<Cell> keys = outline.keysOf(row);
        boolean isStamped = !keys.isEmpty()
                && form.keys().stream().allMatch(key -> {
                    Cell cell = row.cell(outline.placement().of(key));
                    return cell.isBlank() || key.admits(cell) || Stamps.isClock(cell) || Stamps.isDate(cell);
                });
        boolean lacksItsTime = form.keys().stream()
                .anyMatch(key -> key.kind() == Column.Kind.CLOCK
                        && outline.placement().of(key) >= 0
                        && row.cell(outline.placement().of(key)).isBlank());
        if (isStamped && !lacksItsTime) {
            return sharesItsKey
                    && row.cells()
                            .anyMatch(cell -> Labels.mayBeTotal(cell)
                                    && (Labels.isPlainTotal(cell.text())
                                            || Words.normalize(cell.text()).startsWith("all")));
        }
        if (row.cells().anyMatch(Labels::mayBeTotal)) {
            return true;
        }
        if (keys.isEmpty()) {
            return sumsTheRest(row);
        }
        return !isStamped
                && valuePlaces.stream().map(row::cell).noneMatch(Amounts::isNumber)
                && !Stamps.isAttempt(keys.get(0));
    }

    private boolean isAsideOfNames(Row row) {
        List<Cell> keys = outline.keysOf(row);
        boolean labelledBefore = IntStream.range(
                        0, outline.placement().of(form.keys().get(0)))
                .anyMatch(place -> Labels.isPlainTotal(row.cell(place).text()));
        if (keys.isEmpty() || (labelledBefore && Amounts.isNumber(keys.get(0)))) {
            return labelledBefore || (sumsTheRest(row) && !hasOthers(row));
        }
        String name = keys.get(0).text();
        boolean isAlone = valuePlaces.stream().map(row::cell).allMatch(Cell::isBlank);
        if (Labels.isPlainTotal(name) || (isAlone && (Labels.isRemark(name) || isFootnote(row, name)))) {
            return true;
        }
        // A team may well be called "All queues", and a person Suma.
        boolean saysTotal = Words.normalize(name).matches(".*(total|gesamt|sum|som).*");
        boolean isToldByItsBlanks = form.others() != null && !saysTotal;
        return Labels.mayBeTotal(keys.get(0)) && (isToldByItsBlanks ? !(hasOthers(row) || isAlone) : sumsTheRest(row));
    }

    /** A phrase that a blank row parts from the table. */
    private boolean isFootnote(Row row, String text) {
        return !kept.isEmpty()
                && row.number() > kept.get(kept.size() - 1).number() + 1
                && text.matches("\\d+ \\p{Ll}.*|\\S+ \\p{Ll}{4,}.*");
    }

    private boolean hasOthers(Row row) {
        return form.others() != null && outline.placement().free().anyMatch(place -> Amounts.isNumber(row.cell(place)));
    }

    /** A single row equals another by chance too often to show anything. */
    private boolean sumsTheRest(Row row) {
        return kept.size() > 1
                && valuePlaces.stream()
                        .anyMatch(place -> Numbers.parse(row.cell(place), '.') > 0
                                && kept.stream()
                                                .filter(other -> Numbers.parse(other.cell(place), '.') > 0)
                                                .count()
                                        > 1
                                && Labels.isSum(row.cell(place), kept.stream().map(other -> other.cell(place))));
    }

    private String keyOf(Row row) {
        return outline.keysOf(row).stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
