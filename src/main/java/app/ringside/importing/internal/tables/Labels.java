package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows and columns that are about a table from those that are part of it. */
final class Labels {
    private static final String TOTAL = "(grand |sub ?|gran |sous )?(totals?|totale?s|totaux|totais|totaal)"
            + "|sum|summe|somme|(ins)?gesamt(summe|ergebnis)?|zwischensumme";
    private static final String COUNTED =
            "general|geral|\\d+|agents|people|staff|headcount|fte|hours|calls|queues|teams|shifts|all";
    private static final Pattern PLAIN_TOTAL = Pattern.compile("(" + TOTAL + ")( (" + COUNTED + "))*");
    private static final Pattern INDEX =
            Pattern.compile("(row|line)( ?(n[or]|num\\w*|id))?|index|idx|id|n[or]?|num|seq\\w*|lfd nr|unnamed.*|");
    private static final Pattern REMARK = Pattern.compile("(?is)(#\\s|\\*|//|©).*|.*\\p{L}: .*|(\\S+\\s+){6,}\\S+"
            + "|(notes?|source|exported|generated|printed|updated|last updated|end of|page \\d|confidential"
            + "|quelle|hinweis|fuente|fonte|nota|remarque)\\b(?! (?-i:\\p{Lu}\\p{L}+)$).*");

    private Labels() {}

    /** A label that can only be a total's, as "All" and "Total Care" need not be. */
    static boolean isPlainTotal(String label) {
        return PLAIN_TOTAL.matcher(Words.normalize(label)).matches();
    }

    static boolean mayBeTotal(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT && (Words.isTotal(cell.text()) || isPlainTotal(cell.text()));
    }

    /** Whether a cell that stands alone in its row reads as a remark, and not as a name. */
    static boolean isRemark(String text) {
        return REMARK.matcher(text).matches();
    }

    static boolean isIndexHeader(String header) {
        return INDEX.matcher(Words.normalize(header)).matches();
    }

    /** Whether the cells number their rows from 0 or 1, in whatever order the rows now stand. */
    static boolean countsRows(List<Cell> cells) {
        double[] numbers = cells.stream()
                .mapToDouble(cell -> Numbers.parse(cell, '.'))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return numbers.length > 0
                && 2 * numbers.length >= cells.size()
                && (numbers[0] == 0 || numbers[0] == 1)
                && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    }

    /** Whether a cell is the sum of others, of which there must be some. */
    static boolean isSum(Cell sum, Stream<Cell> parts) {
        double total =
                parts.mapToDouble(Labels::roughly).filter(Double::isFinite).sum();
        return Math.abs(roughly(sum) - total) <= 1e-6 * Math.abs(total);
    }

    private static double roughly(Cell cell) {
        return Numbers.parse(cell, Numbers.NO_DECIMALS);
    }
}
