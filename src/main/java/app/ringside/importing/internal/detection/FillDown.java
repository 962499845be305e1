package app.ringside.importing.internal.detection;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;

/** Repeats a date or a group down the blanks that merged cells and pivot tables leave under it. */
public final class FillDown {
    private static final double MOST_FILLED = 0.7;

    private final int[] columns;
    private final Cell[] last;

    public FillDown(List<Integer> columns) {
        this.columns = Ints.toArray(columns);
        last = new Cell[this.columns.length];
        Arrays.setAll(last, unused -> new Cell());
    }

    /** A few blanks are faults to report; a column that starts filled and is then largely blank is a layout. */
    public static boolean suits(ColumnProfile column, Frame frame) {
        return column.filledShare() < MOST_FILLED
                && frame.body().stream()
                        .limit(2)
                        .anyMatch(row -> !row.cell(column.index()).isBlank());
    }

    public void apply(Row row) {
        for (int i = 0; i < columns.length; i++) {
            if (row.cell(columns[i]).isBlank() && row.filledCells() > 1) {
                row.put(columns[i]).set(last[i]);
            }
        }
    }

    /** To be called for data rows only, so that "Total" is never filled down. */
    public void remember(Row row) {
        for (int i = 0; i < columns.length; i++) {
            last[i].set(row.cell(columns[i]));
        }
    }
}
