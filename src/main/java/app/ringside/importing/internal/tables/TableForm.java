package app.ringside.importing.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one kind of table holds. */
public final class TableForm {
    private final String name;
    private final List<Column> columns;
    private final List<Column> unlisted;
    private final @Nullable Column others;
    private final List<Column> all;
    private final List<Column> keys;

    private TableForm(String name, List<Column> columns, List<Column> unlisted, @Nullable Column others) {
        this.name = name;
        this.columns = columns;
        this.unlisted = unlisted;
        this.others = others;
        all = Stream.concat(columns.stream(), unlisted.stream())
                .sorted(Comparator.comparing(column -> column.kind() != Column.Kind.DATE))
                .toList();
        keys = isDated() ? all.stream().filter(Column::isTime).toList() : columns.subList(0, 1);
    }

    /** The columns are in the order of a table that has no header, and the first says what each row is about. */
    public static TableForm of(String name, Column... columns) {
        return new TableForm(name, List.of(columns), List.of(), null);
    }

    /** With further columns that are read, but left out of a template and of the help. */
    public TableForm alsoReading(Column... more) {
        return new TableForm(name, columns, List.of(more), others);
    }

    /** With columns that the analyst names, such as one for each queue. If {@code column} has no name, nothing lists them. */
    public TableForm withAnyNumberOf(Column column) {
        return new TableForm(name, columns, unlisted, column);
    }

    /** Such as "need", for a template and its sheet. */
    public String name() {
        return name;
    }

    public List<Column> columns() {
        return columns;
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

    /** Null unless the analyst may name columns. */
    @Nullable
    Column others() {
        return others;
    }

    /** Dates come before times, since a column that holds both belongs to the date. */
    List<Column> all() {
        return all;
    }

    /** Whether each row is about a date or a time, rather than a name. */
    boolean isDated() {
        return columns.get(0).isTime();
    }

    /** The columns that say what a row is about. */
    List<Column> keys() {
        return keys;
    }
}
