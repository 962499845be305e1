package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the numbers of one column, having settled whether 1.200 is about one or over a thousand. */
final class Amounts {
    private static final CharMatcher CURRENCIES = CharMatcher.anyOf("$€£¥ ");
    private static final Pattern WHOLE = Pattern.compile("-?[1-9]\\d*");
    private static final Pattern GROUPED_TWICE = Pattern.compile("-?\\d{1,3}([.,])\\d{3}(\\1\\d{3})+");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d\\d?\\.\\d\\d?\\.(\\d\\d|\\d{4})( .*)?");

    /** Whole numbers of this size belong beside 1,200 and not beside 1.2. */
    private static final int LARGE = 100;

    private final char decimalMark;
    private final String doubt;

    private Amounts(char decimalMark, String doubt) {
        this.decimalMark = decimalMark;
        this.doubt = doubt;
    }

    static boolean isNumber(Cell cell) {
        return Numbers.isNumber(bare(cell));
    }

    /** The column decides if it can, then the rest of the table, and then the separator. */
    static Amounts of(List<Cell> column, Column.Kind kind, Outline outline, int place) {

        List<Cell> cells = column.stream().map(Amounts::bare).toList();
        List<String> open =
                cells.stream().filter(Numbers::isAmbiguous).map(Cell::text).toList();
        char proven = provenMark(cells.stream());
        if (open.isEmpty()) {
            return new Amounts(proven, "");
        }
        String example = open.get(0);
        char mark = example.charAt(example.length() - 4);
        char usual = proven != Numbers.NO_DECIMALS ? proven : usualMark(outline.grid(), place);
        boolean isAmount = kind == Column.Kind.AMOUNT;
        boolean hasLarge = largestWhole(cells) >= LARGE;
        boolean allRound = largestWhole(cells) == 0 && open.stream().allMatch(text -> text.endsWith("0"));
        boolean thousands;
        boolean sure;
        if (proven != Numbers.NO_DECIMALS) {
            thousands = proven != mark;
            sure = thousands || !(hasLarge && isPadded(cells));
        } else if (usual == mark) {
            thousands = (suggestsThousands(cells) && isPadded(cells))
                    || (mark == ',' && (hasLarge || (isAmount && largestWhole(cells) == 0)));
            sure = !thousands && !hasLarge && !(isAmount && (allRound || mark == ','));
        } else {
            // Nobody needs 2.000, 3.000 and 4.000 agents, but calls and customers do come in thousands.
            boolean isUsualGroup = usual != Numbers.NO_DECIMALS || mark == ',';
            thousands = suggestsThousands(cells) || (isAmount && (isUsualGroup || allRound));
            sure = thousands && isUsualGroup && (largestWhole(cells) >= LARGE / 10 || usual == '.');
        }
        String grouped = example.replace(String.valueOf(mark), "");
        String decimal = example.replace(mark, '.').replaceFirst("\\.?0+$", "");
        String doubt =
                "In column " + outline.label(place) + ", " + example + " may be thousands or a decimal, and is read as "
                        + (thousands
                                ? grouped + ". If it is a decimal, write " + example + "0."
                                : decimal + ". If it is thousands, write " + grouped + ".");
        return new Amounts(thousands ? Numbers.NO_DECIMALS : mark, sure ? "" : doubt);
    }

    /** NaN if it is no number. A percent sign is left for the caller to read. */
    double parse(Cell cell) {
        return Numbers.parse(bare(cell), decimalMark);
    }

    /** What to tell the analyst if the reading is a guess; otherwise empty. */
    String doubt() {
        return doubt;
    }

    private static Cell bare(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT
                ? Cell.of(CURRENCIES.trimFrom(CharMatcher.is('%').trimTrailingFrom(cell.text())))
                : cell;
    }

    private static boolean suggestsThousands(List<Cell> cells) {
        return largestWhole(cells) >= (isPadded(cells) ? LARGE / 10 : LARGE);
    }

    /** A format that pads 1.2 to 1.200 would have padded the whole numbers too. */
    private static boolean isPadded(List<Cell> cells) {
        return cells.stream()
                .anyMatch(cell -> Numbers.isAmbiguous(cell) && cell.text().endsWith("0"));
    }

    private static double largestWhole(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> WHOLE.matcher(cell.text()).matches())
                .mapToDouble(cell -> Math.abs(Numbers.parse(cell, '.')))
                .max()
                .orElse(0);
    }

    private static char usualMark(Grid grid, int own) {
        char proven = provenMark(grid.cells());
        if (proven != Numbers.NO_DECIMALS) {
            return proven;
        }
        Optional<Cell> grouped = IntStream.range(0, grid.width())
                .filter(place -> place != own)
                .mapToObj(place ->
                        grid.rows().stream().map(row -> row.cell(place)).toList())
                .filter(cells -> isPadded(cells) && suggestsThousands(cells))
                .flatMap(cells -> cells.stream().filter(Numbers::isAmbiguous))
                .findFirst();
        if (grouped.isPresent()) {
            return grouped.get().text().contains(",") ? '.' : ',';
        }
        if (grid.separator() == ',') {
            return '.';
        }
        boolean continental = grid.separator() == ';'
                || grid.cells()
                        .anyMatch(cell -> DOTTED_DATE.matcher(cell.text()).matches());
        return continental ? ',' : Numbers.NO_DECIMALS;
    }

    private static char provenMark(Stream<Cell> cells) {
        int balance = cells.mapToInt(cell -> {
                    Matcher grouped = GROUPED_TWICE.matcher(cell.text());
                    if (grouped.matches()) {
                        return grouped.group(1).equals(",") ? 1 : -1;
                    }
                    char mark = Numbers.provenDecimalMark(cell);
                    return mark == '.' ? 1 : mark == ',' ? -1 : 0;
                })
                .sum();
        return balance == 0 ? Numbers.NO_DECIMALS : balance > 0 ? '.' : ',';
    }
}
