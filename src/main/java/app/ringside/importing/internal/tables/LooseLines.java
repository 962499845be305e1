package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Row;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits lines that were typed by hand, such as "2024-02-05=900" or "8:00 AM 52", each in its own way. */
final class LooseLines {
    private static final Splitter WIDE_GAPS = Splitter.onPattern("\\s{2,}").omitEmptyStrings();
    private static final Splitter GAPS = Splitter.onPattern("[\\s=]+").omitEmptyStrings();
    private static final int MOST_WORDS_IN_A_STAMP = 9;
    private static final int MOST_CELLS = 200;

    private LooseLines() {}

    /** A bar parts two rows, so that several fit in one flag. */
    static Stream<Row> rows(String text) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(line ->
                        Splitter.on('|').splitToStream(lines.get(line)).map(part -> Grid.rowOf(line + 1, cells(part))));
    }

    private static List<String> cells(String line) {
        String first = line.substring(0, Math.max(0, line.indexOf(','))).strip();
        boolean commas = !first.isEmpty()
                && (first.matches("[^\\s=]+|\\D+") || Stamps.isWhole(first))
                && !first.matches("\\p{L}+ \\d\\d?");
        char separator = line.contains("\t") ? '\t' : line.contains(";") ? ';' : commas ? ',' : ' ';
        if (separator != ' ') {
            return Splitter.on(separator).limit(MOST_CELLS).splitToList(line);
        }
        List<String> wide = WIDE_GAPS.limit(MOST_CELLS).splitToList(line.strip());
        return wide.size() > 1 && wide.stream().noneMatch(cell -> cell.matches("[\\d.,]+ [\\d.,]+|.*=.*"))
                ? wide
                : withStampsWhole(GAPS.limit(MOST_CELLS).splitToList(line));
    }

    /** The words of a date or a time stay in one cell. */
    private static List<String> withStampsWhole(List<String> words) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        while (from < words.size()) {
            int to = Math.min(words.size(), from + MOST_WORDS_IN_A_STAMP);
            while (to > from + 1
                    && (words.get(to - 1).equals("-") || !Stamps.isWhole(String.join(" ", words.subList(from, to))))) {
                to--;
            }
            cells.add(String.join(" ", words.subList(from, to)));
            from = to;
        }
        return cells;
    }
}
