package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a table lies in a grid.
 *
 * @param above the titles and whatever else comes before it
 * @param header null if it has none
 * @param headers one for each column of the grid, blank where there is none
 */
record Outline(
        TableForm form,
        Grid grid,
        List<Row> above,
        @Nullable Row header,
        List<String> headers,
        List<Row> body,
        Placement placement) {
    private static final int ROWS_WEIGHED = 300;

    /** A name with one of these in it is a row that was split at the wrong separator. */
    private static final Pattern UNSPLIT = Pattern.compile("[\\t;|]|,\\S|,$");

    private static final Comparator<Outline> BY_FIT = Comparator.<Outline>comparingInt(
                    outline -> outline.placement.named())
            .thenComparingLong(Outline::soundRows)
            .thenComparingLong(outline -> -outline.overlongRows())
            .thenComparingInt(outline -> outline.placement.places().size());

    /** Splits the text in the first of the ways under which it fits the form best. */
    static Outline of(String text, TableForm form) {
        String head = text.lines().limit(ROWS_WEIGHED).collect(Collectors.joining("\n"));
        List<Outline> outlines = Grid.splitsOf(head).stream()
                .map(grid -> Unpivot.ifGrid(HeaderSearch.in(grid, form)))
                .toList();
        // Spaces part the words of a name too, so only a header that needs them can show that they part its columns.
        long wellHeaded = outlines.stream()
                .filter(outline -> outline.placement.named() > 1)
                .count();
        Outline best = outlines.stream()
                .filter(outline -> outline.grid.separator() != Grid.LOOSE
                        || form.isDated()
                        || outlines.size() == 1
                        || (outline.placement.named() > 1 && wellHeaded == 1))
                .max(BY_FIT)
                .orElseThrow();
        return head.length() >= text.stripTrailing().length()
                ? best
                : Unpivot.ifGrid(HeaderSearch.in(Grid.split(text, best.grid.separator()), form));
    }

    /** How many of its first rows have all that a row needs. */
    long soundRows() {
        return body.stream().limit(ROWS_WEIGHED).filter(this::isSound).count();
    }

    boolean isSound(Row row) {
        List<Cell> keys = keysOf(row);
        boolean cellsFit = placement.places().entrySet().stream().allMatch(own -> {
            Cell cell = row.cell(own.getValue());
            return cell.isBlank()
                    ? !own.getKey().isSought() || own.getKey().isTime()
                    : own.getKey().admits(cell);
        });
        return cellsFit
                && !keys.isEmpty()
                && (form.isDated()
                        ? row.filledCells() > keys.size()
                        : !UNSPLIT.matcher(keys.get(0).text()).find());
    }

    /** The cells that say what a row is about, less those that are blank. */
    List<Cell> keysOf(Row row) {
        return form.keys().stream()
                .map(key -> row.cell(placement.of(key)))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    String label(int place) {
        return Mention.column(place < headers.size() ? headers.get(place) : "", place);
    }

    /** 0 if it has none. */
    int headerRow() {
        return header == null ? 0 : header.number();
    }

    private long overlongRows() {
        return header == null
                ? 0
                : body.stream()
                        .limit(ROWS_WEIGHED)
                        .filter(row -> row.width() > header.width())
                        .count();
    }
}
