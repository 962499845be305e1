package app.ringside.report.internal;

import app.ringside.report.Chart;
import app.ringside.report.ChartFonts;
import app.ringside.report.Format;
import app.ringside.report.HeatMap;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names that no font on this computer can draw. */
public final class MissingLetters {
    private static final int MOST_NAMED = 3;

    private MissingLetters() {}

    /** A warning, if there are any. */
    public static Optional<String> in(Stream<String> texts) {
        List<String> words = texts.filter(text -> !CharMatcher.ascii().matchesAllOf(text))
                .flatMap(Splitter.on(CharMatcher.whitespace())::splitToStream)
                .distinct()
                .filter(word -> ChartFonts.withFallback(false).canDisplayUpTo(word) >= 0)
                .limit(MOST_NAMED)
                .toList();
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of("No font on this computer has all the letters of " + String.join(", ", words)
                        + ", so they are drawn as boxes. Install a font for that script, such as Noto Sans.");
    }

    public static Stream<String> textsOf(Chart chart) {
        Stream<String> names = chart instanceof XyChart xy
                ? Stream.concat(xy.series().stream().map(XyChart.Series::name), xy.x().names().stream())
                : chart instanceof HeatMap map
                        ? Stream.concat(map.x().names().stream(), map.y().names().stream())
                        : Stream.empty();
        return Stream.concat(Stream.of(chart.title()), names);
    }

    /** Its words, but for the charts'. */
    public static Stream<String> textsOf(Section section) {
        return Stream.of(
                        Stream.of(section.headline()),
                        section.notes().stream().map(Section.Note::text),
                        section.pages().stream().map(Section.Page::finding),
                        section.tables().stream()
                                .flatMap(table -> table.columns().stream()
                                        .filter(column -> column.format() == Format.TEXT)
                                        .flatMap(column -> IntStream.range(0, Report.printedRows(table))
                                                .mapToObj(column::display))))
                .flatMap(texts -> texts);
    }
}
