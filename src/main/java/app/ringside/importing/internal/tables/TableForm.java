package app.ringside.importing.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of table holds.
 *
 * @param name such as "need", for messages and for the sheet of a template
 * @param columns in the order of a table that has no header; the first says what each row is about
 * @param unlisted further columns that are read, but left out of a template and of the help
 * @param others stands for any number of columns that the analyst names, such as one for each queue; null if there are none, and
 * without a name if they only stand in for columns that no header names
 */
public record TableForm(
        String name,
        List<Column> columns,
        List<Column> unlisted,
        @Nullable Column others) {
    public static TableForm of(String name, Column... columns) {
        return new TableForm(name, List.of(columns), List.of(), null);
    }

    public TableForm alsoReading(Column... more) {
        return new TableForm(name, columns, List.of(more), others);
    }

    public TableForm withAnyNumberOf(Column column) {
        return new TableForm(name, columns, unlisted, column);
    }

    /** Such as "name, contract and recent". */
    public String columnsInWords() {
        return Mention.list(Stream.concat(
                        columns.stream().map(Column::name),
                        Stream.ofNullable(others)
                                .filter(column -> !column.name().isEmpty())
                                .map(column -> "one for each " + column.name()))
                .toList());
    }

    /** Dates come before times, since a column that holds both belongs to the date. */
    List<Column> all() {
        return Stream.concat(columns.stream(), unlisted.stream())
                .sorted(Comparator.comparing(column -> column.kind() != Column.Kind.DATE))
                .toList();
    }

    /** Whether each row is about a date or a time, rather than a name. */
    boolean isDated() {
        return columns.get(0).isTime();
    }

    /** The columns that say what a row is about. */
    List<Column> keys() {
        return isDated() ? all().stream().filter(Column::isTime).toList() : columns.subList(0, 1);
    }
}
