package app.ringside.importing.internal.sources;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateText;
import app.ringside.work.Progress;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;

/**
 * How a text file is written. A separator of {@code ' '} means columns lined up with spaces.
 *
 * @param columns the usual number of cells in a row
 */
public record TextFormat(Charset encoding, char separator, int columns) {
    private static final String SEPARATORS = "\t;|,";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[\\s,;]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int CHARS_EXAMINED = 1 << 17;
    private static final int LINES_EXAMINED = 200;

    static TextFormat detect(Input source, ImportChoices choices, Progress progress) throws IOException {
        Charset encoding = choices.encoding() != null ? choices.encoding() : TextEncoding.detect(source, progress);
        char[] buffer = new char[CHARS_EXAMINED];
        String head;
        try (Reader reader = new InputStreamReader(source.open(), encoding)) {
            head = new String(buffer, 0, IOUtils.read(reader, buffer)).replace("\uFEFF", "");
        }
        if (head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > Math.max(2, head.length() / 50)) {
            throw Book.notATable("a binary file");
        }
        List<String> raw = head.lines().filter(line -> !line.isBlank()).toList();
        if (raw.isEmpty()) {
            throw new InputException("The file is empty.");
        }
        List<String> lines = QUOTED.matcher(head)
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_EXAMINED)
                .toList();
        Matcher declared = DECLARED.matcher(raw.get(0));
        char separator;
        if (choices.separator() != null) {
            separator = choices.separator();
        } else {
            separator = declared.matches() ? declared.group(1).charAt(0) : likeliestSeparator(lines);
        }
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new InputException("A quotation mark or a line end cannot separate columns.");
        }
        return new TextFormat(encoding, separator, usualCount(lines, separator).cells());
    }

    /** The one that splits the most lines alike. A comma loses a near tie, since it also occurs in numbers. */
    private static char likeliestSeparator(List<String> lines) {
        char best = 0;
        double bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            long split =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            double score = (split + usualCount(lines, candidate).lines()) / 2.0;
            // A mark that stands once in each line may be part of a value, as in Asterisk's channel names.
            boolean farFiner = best != 0
                    && score >= 0.95 * bestScore
                    && usualCount(lines, candidate).cells()
                            > 4 * usualCount(lines, best).cells();
            if (split >= 0.3 * lines.size() && (score > 1.3 * bestScore || farFiner)) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best != 0) {
            return best;
        }
        DateText dates = new DateText();
        long wholeDates = lines.stream()
                .filter(line -> dates.looksLikeDate(Cell.of(line)))
                .count();
        // "2024-01-31 17" could be a date and an hour, but a list of arrivals would show minutes.
        boolean oneColumn = wholeDates > lines.size() / 2
                && lines.stream()
                                .filter(line -> line.matches(".*\\s\\d{1,3}\\s*"))
                                .count()
                        <= lines.size() / 2;
        return !oneColumn && usualCount(lines, ' ').cells() > 1 ? ' ' : ',';
    }

    private record Count(int cells, long lines) {}

    private static Count usualCount(List<String> lines, char separator) {
        ToIntFunction<String> cells = separator == ' '
                ? line -> SpacedCells.split(line).size()
                : line -> 1 + CharMatcher.is(separator).countIn(line);
        return lines.stream()
                .map(cells::applyAsInt)
                .filter(count -> count > 1)
                .collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> new Count(entry.getKey(), entry.getValue()))
                .max(Comparator.comparingLong(Count::lines))
                .orElse(new Count(1, 0));
    }
}
