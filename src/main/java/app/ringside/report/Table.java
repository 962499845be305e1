package app.ringside.report;

import app.ringside.report.internal.values.Wording;
import java.util.List;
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
            return Wording.plain(values.apply(row));
        }
    }
}
