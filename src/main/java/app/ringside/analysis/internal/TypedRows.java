package app.ringside.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A small table to type in, each cell as the analyst would write it. */
public record TypedRows(List<String> header, List<List<String>> rows) {
    public static TypedRows ofHeaderAndRows(List<List<String>> cells) {
        return new TypedRows(cells.get(0), cells.subList(1, cells.size()));
    }

    public List<List<String>> headerAndRows() {
        return Stream.concat(Stream.of(header), rows.stream()).toList();
    }

    public TypedRows with(int row, int column, String text) {
        List<String> cells = new ArrayList<>(rows.get(row));
        cells.set(column, text.strip());
        List<List<String>> changed = new ArrayList<>(rows);
        changed.set(row, List.copyOf(cells));
        return new TypedRows(header, List.copyOf(changed));
    }

    public TypedRows plus(List<String> row) {
        return new TypedRows(
                header, Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    public TypedRows without(int row) {
        List<List<String>> kept = new ArrayList<>(rows);
        kept.remove(row);
        return new TypedRows(header, List.copyOf(kept));
    }
}
