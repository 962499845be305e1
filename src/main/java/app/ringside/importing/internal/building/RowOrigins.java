package app.ringside.importing.internal.building;

import app.ringside.data.Problem;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;

/** Remembers the source and row number of each gathered row, to report duplicates found after sorting. */
final class RowOrigins {
    static final String OVERLAP = "Also in another file or sheet, and counted once";

    private final List<String> names = new ArrayList<>();
    private final IntColumn rowNumbers = new IntColumn(0);
    private final ProblemLog problems;
    private int[] firstRows = new int[0];

    RowOrigins(ProblemLog problems) {
        this.problems = problems;
    }

    void beginSource(String name, int firstRow) {
        names.add(name);
        firstRows = Ints.concat(firstRows, new int[] {firstRow});
    }

    void record(int row, int rowNumber) {
        rowNumbers.set(row, rowNumber);
    }

    int sourceCount() {
        return names.size();
    }

    String name(int source) {
        return names.get(source);
    }

    int sourceOf(int row) {
        int source = firstRows.length - 1;
        while (firstRows[source] > row) {
            source--;
        }
        return source;
    }

    int rowNumber(int row) {
        return rowNumbers.get(row);
    }

    void report(Problem.Kind kind, String cause, int row) {
        problems.add(kind, name(sourceOf(row)), cause, rowNumber(row));
    }

    void doubt(String decision) {
        problems.doubt(decision);
    }

    void free() {
        rowNumbers.free();
    }
}
