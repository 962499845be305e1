package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a grid of days by times of day, as planners often keep a need, into a row for each of its cells. */
final class Unpivot {
    private static final int ROWS_SEARCHED = 10;

    private Unpivot() {}

    /** The outline as it is, unless its form has one number for each date and time, and one of those runs across. */
    static Outline ifGrid(Outline outline) {
        TableForm form = outline.form();
        List<Column> amounts = form.columns().stream().filter(Column::isNumeric).toList();
        if (form.keys().size() < 2 || amounts.size() != 1 || outline.placement().named() > 1) {
            return outline;
        }
        List<Row> rows = outline.grid().rows();
        for (int index = 0; index < Math.min(ROWS_SEARCHED, rows.size() - 1); index++) {
            List<Row> below = rows.subList(index + 1, rows.size());
            List<Row> cells = Stream.of(
                            unfolded(rows.get(index), below, Stamps::isDate, Stamps::isClock),
                            unfolded(rows.get(index), below, Stamps::isClock, Stamps::isDate))
                    .flatMap(List::stream)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (!cells.isEmpty()) {
                cells.add(
                        0,
                        Grid.rowOf(
                                rows.get(index).number(),
                                List.of(
                                        form.keys().get(0).name(),
                                        form.keys().get(1).name(),
                                        amounts.get(0).name())));
                return HeaderSearch.in(new Grid(cells, outline.grid().separator()), form);
            }
        }
        return outline;
    }

    /** Empty if it is no such grid. A blank cell, as of a closed hour, gives no row. */
    private static List<Row> unfolded(Row top, List<Row> below, Predicate<Cell> across, Predicate<Cell> down) {
        int[] places = IntStream.range(0, top.width())
                .filter(place -> across.test(top.cell(place)))
                .toArray();
        Row first = below.get(0);
        OptionalInt side = IntStream.range(0, places.length < 2 ? 0 : places[0])
                .filter(place -> down.test(first.cell(place)) && !down.test(top.cell(place)))
                .findFirst();
        if (side.isEmpty() || IntStream.of(places).anyMatch(place -> across.test(first.cell(place)))) {
            return List.of();
        }
        return below.stream()
                .filter(row -> row.cells().noneMatch(Labels::mayBeTotal))
                .flatMap(row -> IntStream.of(places)
                        .filter(place -> !row.cell(place).isBlank())
                        .mapToObj(place -> {
                            Cell own = row.cell(side.getAsInt());
                            boolean datesAcross = Stamps.isDate(top.cell(place));
                            return Grid.rowOf(
                                    row.number(),
                                    List.of(
                                            (datesAcross ? top.cell(place) : own).text(),
                                            (datesAcross ? own : top.cell(place)).text(),
                                            row.cell(place).text()));
                        }))
                .toList();
    }
}
