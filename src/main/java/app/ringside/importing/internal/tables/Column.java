package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Words;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column that a table may have.
 *
 * @param name its header in a template
 * @param isSought whether the values may pick it out when no header names it
 * @param words other headers for it, the surest first, as {@link Words#normalize} spells them
 * @param hints the importer's meanings of a header that also name it, the surest first
 * @param doubtfulWords headers that are taken for it only for want of a better, and with a note
 * @param telltale tells its values from those of any other column; null if its kind is all that can be said
 */
public record Column(
        String name,
        Kind kind,
        String help,
        boolean isSought,
        List<Pattern> words,
        List<Hint> hints,
        Pattern doubtfulWords,
        @Nullable Predicate<String> telltale) {
    private static final int OWN_NAME = 300;
    private static final int KNOWN_WORD = 200;
    private static final int HINTED = 100;
    private static final Pattern BRACKETS = Pattern.compile("\\(.*?\\)|\\[.*?]");
    private static final Pattern FILLERS = Pattern.compile("\\b(of|the|de|del|des|du|da|do|la|le|l|d|der|in|en|em|pct"
            + "|s|secs?|seconde?s|seg|segundos|sek|sekunden|mins?|minut(es|os|en)|ms|h+ mm( ss)?|mm? ss)\\b");

    /** What its cells hold. */
    public enum Kind {
        NAME,
        TEXT,
        /** A date, with or without a time of day. */
        DATE,
        CLOCK,
        NUMBER,
        /** A number that is often in the thousands, so that 12,500 is not twelve and a half. */
        AMOUNT,
        DURATION
    }

    public static Column optional(String name, Kind kind, String help) {
        return new Column(name, kind, help, false, List.of(), List.of(), Pattern.compile(""), null);
    }

    public static Column sought(String name, Kind kind, String help) {
        return new Column(name, kind, help, true, List.of(), List.of(), Pattern.compile(""), null);
    }

    /** Each pattern must match a whole header, less its units and words such as "of". */
    public Column headed(String... patterns) {
        List<Pattern> compiled = Stream.of(patterns).map(Pattern::compile).toList();
        return new Column(name, kind, help, isSought, compiled, hints, doubtfulWords, telltale);
    }

    public Column hinted(List<Hint> meanings) {
        return new Column(name, kind, help, isSought, words, meanings, doubtfulWords, telltale);
    }

    public Column perhapsHeaded(String pattern) {
        return new Column(name, kind, help, isSought, words, hints, Pattern.compile(pattern), telltale);
    }

    public Column toldBy(Predicate<String> values) {
        return new Column(name, kind, help, isSought, words, hints, doubtfulWords, values);
    }

    /** How surely a header names this column; 0 if it does not. */
    int claimOn(String header) {
        if (isOwnName(header)) {
            return OWN_NAME;
        }
        String plain = plain(header);
        int word = Iterables.indexOf(words, pattern -> pattern.matcher(plain).matches());
        if (word >= 0 || plain.equals(plain(name))) {
            return KNOWN_WORD - word;
        }
        int hint = hints.isEmpty() ? -1 : hints.indexOf(HeaderWords.hintOf(header));
        return hint < 0 ? 0 : HINTED - hint;
    }

    boolean isOwnName(String header) {
        return Words.normalize(header).equals(Words.normalize(name));
    }

    /** Whether a header that does not name this column at least says nothing against it. */
    boolean tolerates(String header) {
        String plain = plain(header);
        if (isTime() || plain.isEmpty() || doubtfulWords.matcher(plain).matches()) {
            return true;
        }
        Hint hint = HeaderWords.hintOf(header);
        return kind == Kind.NAME
                || ((hint == Hint.NONE || hint == Hint.AMOUNT || hint == Hint.TOTAL)
                        && !plain.matches(".*\\b(day|daily|week\\w*|month\\w*|year\\w*)\\b.*"));
    }

    boolean isTime() {
        return kind == Kind.DATE || kind == Kind.CLOCK;
    }

    boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.AMOUNT || kind == Kind.DURATION;
    }

    /** Whether the cell could stand under a header that names this column. */
    boolean admits(Cell cell) {
        return switch (kind) {
            case NAME, TEXT -> true;
            case DATE -> Stamps.couldBeDate(cell);
            case CLOCK -> Stamps.isClock(cell) || (Numbers.isNumber(cell) && !Stamps.couldBeDate(cell));
            case NUMBER, AMOUNT -> Amounts.isNumber(cell);
            case DURATION -> Amounts.isNumber(cell) || !Double.isNaN(Lengths.seconds(cell, false));
        };
    }

    /** Whether the cell looks like one of this column's with no header to say so. */
    boolean recognises(Cell cell) {
        if (telltale != null) {
            return telltale.test(cell.text());
        }
        return switch (kind) {
            case NAME -> !Amounts.isNumber(cell) && !Stamps.isDate(cell) && !Stamps.isClock(cell);
            case CLOCK -> Stamps.isClock(cell) || Stamps.isPartOfADay(cell);
            default -> admits(cell);
        };
    }

    private static String plain(String header) {
        String words = Words.normalize(BRACKETS.matcher(header).replaceAll(" "));
        return CharMatcher.is(' ').trimAndCollapseFrom(FILLERS.matcher(words).replaceAll(""), ' ');
    }
}
