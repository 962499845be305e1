package app.ringside.report.internal.kit;

import app.ringside.report.Format;
import app.ringside.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Gathers a table's columns, each a function of its row. */
public final class TableMaker<T> {
    private final String name;
    private final String title;
    private final int rowCount;
    private final IntFunction<T> rows;
    private final List<Table.Column> columns = new ArrayList<>();

    private TableMaker(String name, String title, int rowCount, IntFunction<T> rows) {
        this.name = name;
        this.title = title;
        this.rowCount = rowCount;
        this.rows = rows;
    }

    public static <T> TableMaker<T> of(String name, String title, List<T> rows) {
        return new TableMaker<>(name, title, rows.size(), rows::get);
    }

    public static TableMaker<Integer> ofRows(String name, String title, int rowCount) {
        return new TableMaker<>(name, title, rowCount, row -> row);
    }

    public TableMaker<T> column(String columnName, String label, Format format, Function<T, Object> value) {
        columns.add(new Table.Column(columnName, label, format, row -> value.apply(rows.apply(row))));
        return this;
    }

    public TableMaker<T> text(String columnName, String label, Function<T, Object> value) {
        return column(columnName, label, Format.TEXT, value);
    }

    public Table build() {
        return new Table(name, title, rowCount, List.copyOf(columns));
    }
}
