package app.ringside.importing.internal.tables;

import static java.util.Objects.requireNonNull;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import java.util.List;

/** Picks the columns that the analyst named, such as queues or drivers, from the remarks, indexes and totals beside them. */
final class OtherColumns {
    private OtherColumns() {}

    static List<Integer> of(Outline outline, List<Row> rows) {
        Column kind = requireNonNull(outline.form().others());
        int key = outline.placement().places().values().stream().findFirst().orElse(0);
        List<Integer> candidates = outline.placement()
                .free()
                .filter(place -> !outline.placement().isIndex(place))
                .filter(place ->
                        !(place < key && isOfTheCalendar(outline.headers().get(place))))
                .boxed()
                .toList();
        List<Integer> fitting = candidates.stream()
                .filter(place -> {
                    List<Cell> cells = present(rows, place);
                    return 2 * cells.stream().filter(kind::recognises).count() >= cells.size();
                })
                .toList();
        boolean anyNamed =
                fitting.stream().anyMatch(place -> !outline.headers().get(place).isEmpty());
        List<Integer> inside = fitting.stream()
                .filter(place -> !outline.headers().get(place).isEmpty()
                        || (!present(rows, place).isEmpty() && (adjoins(outline, rows, place) || !anyNamed)))
                .toList();
        List<Integer> parts = inside.stream()
                .filter(place -> !isTotal(outline, rows, place, inside))
                .toList();
        // With nothing else to read, a column of words is a column of mistakes, and its first is to be named.
        return !parts.isEmpty() || !outline.form().isDated()
                ? parts
                : candidates.stream()
                        .filter(place -> !present(rows, place).isEmpty())
                        .limit(1)
                        .toList();
    }

    private static boolean isOfTheCalendar(String header) {
        return Labels.isIndexHeader(header)
                || Words.normalize(header)
                        .matches("(iso )?(year|month|week|weekday|day|quarter|kw|jahr|monat|woche|ano|mes"
                                + "|semana|annee|mois|semaine)( (no|nr|num\\w*))?");
    }

    /** A figure that was jotted beside the table stands apart from it, or in few of its rows. */
    private static boolean adjoins(Outline outline, List<Row> rows, int place) {
        boolean isInside = outline.headers().stream().skip(place).anyMatch(header -> !header.isEmpty());
        return isInside
                || (place > 0
                        && !present(rows, place - 1).isEmpty()
                        && 2 * present(rows, place).size() >= rows.size());
    }

    private static boolean isTotal(Outline outline, List<Row> rows, int place, List<Integer> all) {
        String header = outline.headers().get(place);
        List<Integer> rest = all.stream()
                .filter(other ->
                        other != place && !Labels.isPlainTotal(outline.headers().get(other)))
                .toList();
        if (rest.isEmpty() || !Labels.mayBeTotal(Cell.of(header))) {
            return false;
        }
        List<Row> filled =
                rows.stream().filter(row -> !row.cell(place).isMissing()).toList();
        boolean addsUp = !filled.isEmpty()
                && filled.stream()
                        .allMatch(row ->
                                Labels.isSum(row.cell(place), rest.stream().map(row::cell)));
        return (addsUp && outline.form().isDated()) || (Labels.isPlainTotal(header) && !header.contains(" "));
    }

    private static List<Cell> present(List<Row> rows, int place) {
        return rows.stream()
                .map(row -> row.cell(place))
                .filter(cell -> !cell.isMissing())
                .toList();
    }
}
