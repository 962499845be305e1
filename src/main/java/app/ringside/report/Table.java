package app.ringside.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A named table. Cells are worked out on demand, so millions of rows cost nothing until they are shown. */
public record Table(String name, String title, int rowCount, List<Column> columns) {
    /**
     * One column. A value is a string, a number, a date or a time; NaN and infinity are empty cells.
     *
     * @param name the header that scripts rely on
     * @param label the header that people read
     */
    public record Column(String name, String label, Format format, IntFunction<Object> values) {
        /** The cell as people read it. */
        public String display(int row) {
            return format.display(values.apply(row));
        }

        /** The cell in full precision, with dot decimals and ISO dates. */
        public String plain(int row) {
            return Format.plain(values.apply(row));
        }
    }

    static <T> Builder<T> of(String name, String title, List<T> rows) {
        return new Builder<>(name, title, rows.size(), rows::get);
    }

    static Builder<Integer> ofRows(String name, String title, int rowCount) {
        return new Builder<>(name, title, rowCount, row -> row);
    }

    static final class Builder<T> {
        private final String name;
        private final String title;
        private final int rowCount;
        private final IntFunction<T> rows;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String name, String title, int rowCount, IntFunction<T> rows) {
            this.name = name;
            this.title = title;
            this.rowCount = rowCount;
            this.rows = rows;
        }

        Builder<T> column(String columnName, String label, Format format, Function<T, Object> value) {
            columns.add(new Column(columnName, label, format, row -> value.apply(rows.apply(row))));
            return this;
        }

        Builder<T> text(String columnName, String label, Function<T, Object> value) {
            return column(columnName, label, Format.TEXT, value);
        }

        Table build() {
            return new Table(name, title, rowCount, List.copyOf(columns));
        }
    }
}
