package app.ringside.data;

import java.util.List;

/** One cause in one source, with every row that it affects. Rows are kept as bare numbers: there may be millions. */
public final class Problem {
    /** What became of the rows, the gravest first. */
    public enum Kind {
        /** Could not be read. */
        REJECTED,
        /** Was read, but holds a doubtful or unusable value. */
        WARNING,
        /** A choice or an observation that the analyst should know of. */
        NOTE,
        /** Was understood and left out on purpose. */
        IGNORED,
        /** Holds no data: a title, a blank line, a repeated header. */
        LAYOUT
    }

    private final Kind kind;
    private final String source;
    private final String cause;
    private final int[] rows;
    private final List<String> values;

    /** The offending {@code values} belong to the first rows, and may be fewer than they. */
    public Problem(Kind kind, String source, String cause, int[] rows, List<String> values) {
        this.kind = kind;
        this.source = source;
        this.cause = cause;
        this.rows = rows.clone();
        this.values = List.copyOf(values);
    }

    public Kind kind() {
        return kind;
    }

    /** The file or sheet; empty if the problem is about the data as a whole. */
    public String source() {
        return source;
    }

    public String cause() {
        return cause;
    }

    /** 0 if the problem belongs to no row. */
    public int rowCount() {
        return rows.length;
    }

    /** The row's number as an editor or a spreadsheet shows it. */
    public int row(int index) {
        return rows[index];
    }

    public List<String> values() {
        return values;
    }

    public String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }
}
