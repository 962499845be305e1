package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Mends a row in which spaces stand for a tab. A name may hold spaces too, so the row must be the better for it. */
final class LostTabs {
    private static final Pattern GAP = Pattern.compile(" +");

    private LostTabs() {}

    static Row restored(Row row, Outline outline) {
        Row header = outline.header();
        int width = header == null ? outline.headers().size() : header.width();
        if (outline.grid().separator() != '\t' || row.width() >= width) {
            return row;
        }
        List<String> cells = row.cells().map(Cell::text).toList();
        Row atWideGaps = Grid.rowOf(
                row.number(),
                cells.stream()
                        .flatMap(cell -> Splitter.onPattern(" {2,}").splitToStream(cell))
                        .toList());
        if (atWideGaps.width() > row.width() && atWideGaps.width() <= width && outline.isSound(atWideGaps)) {
            return atWideGaps;
        }
        if (fits(row, outline)) {
            return row;
        }
        List<Row> mended = IntStream.range(0, cells.size())
                .boxed()
                .flatMap(place -> GAP.matcher(cells.get(place)).results().map(gap -> {
                    List<String> split = new ArrayList<>(cells);
                    split.set(place, cells.get(place).substring(0, gap.start()));
                    split.add(place + 1, cells.get(place).substring(gap.end()));
                    return Grid.rowOf(row.number(), split);
                }))
                .filter(candidate -> fits(candidate, outline))
                .toList();
        return mended.size() == 1 ? mended.get(0) : row;
    }

    private static boolean fits(Row row, Outline outline) {
        // A date and a number, as in "2024-05-08 950", would pass for a date and a time.
        return outline.isSound(row)
                && outline.keysOf(row).stream()
                        .noneMatch(key ->
                                outline.form().isDated() && key.text().contains(" ") && !Stamps.isWhole(key.text()))
                && outline.placement().places().entrySet().stream()
                        .allMatch(own -> own.getKey().telltale() == null
                                || row.cell(own.getValue()).isMissing()
                                || own.getKey().recognises(row.cell(own.getValue())));
    }
}
