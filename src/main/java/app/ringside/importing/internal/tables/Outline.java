package app.ringside.importing.internal.tables;

import static java.util.Objects.requireNonNull;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    private static final int ROWS_SEARCHED = 40;
    private static final int ROWS_WEIGHED = 300;
    private static final Pattern UNIT = Pattern.compile("(?i)\\(.*\\)|\\[.*]|%|#|[hmsdy:/.-]{4,}|text|count|number");

    /** A name with one of these in it is a row that was split at the wrong separator. */
    private static final Pattern UNSPLIT = Pattern.compile("[\\t;|]|,\\S|,$");

    private static final Comparator<Outline> BY_FIT = Comparator.<Outline>comparingInt(
                    outline -> outline.placement.named())
            .thenComparingLong(Outline::soundRows)
            .thenComparingLong(outline -> -outline.overlongRows())
            .thenComparingInt(outline -> outline.placement.places().size());

    /** Splits the text in the first of the ways under which it fits the form best. */
    static Outline of(String text, TableForm form) {
        List<Outline> outlines = Grid.splitsOf(text).stream()
                .map(grid -> Unpivot.ifGrid(of(grid, form)))
                // Spaces part the words of a name too, so only a header can show that they part its columns.
                .filter(outline -> outline.grid.separator() != Grid.LOOSE
                        || form.isDated()
                        || outline.placement.named() > 1
                        || text.contains("sep= "))
                .toList();
        return Collections.max(outlines, BY_FIT);
    }

    static Outline of(Grid grid, TableForm form) {
        List<Row> rows = grid.rows();
        Outline byValues = withoutKnownHeader(grid, form);
        return IntStream.range(0, Math.min(ROWS_SEARCHED, rows.size()))
                .filter(index -> couldBeHeader(rows.get(index), form))
                .mapToObj(index -> under(index, grid, form))
                .filter(outline -> outline.placement.named() > 0)
                // A title such as "Date" names a column too, but the real header stands between it and the dates.
                .filter(outline -> !form.isDated()
                        || byValues.header == null
                        || requireNonNull(outline.header).filledCells() > 1
                        || requireNonNull(outline.header).number() >= byValues.header.number())
                .max(Comparator.<Outline>comparingInt(outline -> outline.placement.named())
                        .thenComparingLong(outline -> requireNonNull(outline.header)
                                .cells()
                                .filter(cell -> !cell.isBlank())
                                .mapToInt(cell -> cell.text().endsWith(":") ? -1 : 1)
                                .sum()))
                .orElse(byValues);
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

    private long overlongRows() {
        return header == null
                ? 0
                : body.stream()
                        .limit(ROWS_WEIGHED)
                        .filter(row -> row.width() > header.width())
                        .count();
    }

    private static boolean couldBeHeader(Row row, TableForm form) {
        boolean hasValues = row.cells()
                .anyMatch(cell ->
                        Stamps.isClock(cell) || (form.isDated() ? Stamps.couldBeDate(cell) : Stamps.isDate(cell)));
        long names = row.cells()
                .filter(cell ->
                        !cell.isBlank() && form.all().stream().anyMatch(column -> column.claimOn(cell.text()) > 0))
                .count();
        // A note beside the header may well be a date, and a queue may be named by its number.
        boolean hasNumbers = form.others() == null && row.cells().anyMatch(Numbers::isNumber);
        return names > (hasValues || hasNumbers ? 1 : 0);
    }

    /** The header is then the row of labels just above the first that holds values, if there is one. */
    private static Outline withoutKnownHeader(Grid grid, TableForm form) {
        List<Row> rows = grid.rows();
        Outline whole = from(0, grid, form);
        int first = IntStream.range(0, Math.min(ROWS_SEARCHED, rows.size()))
                .filter(index -> whole.holdsValues(index))
                .findFirst()
                .orElse(0);
        int key = whole.placement.places().values().stream().findFirst().orElse(0);
        if (first > 0) {
            Row last = rows.get(first - 1);
            boolean isTitle = last.filledCells() == 1 && !last.cell(key).isBlank();
            if (!isTitle && last.cells().noneMatch(cell -> Stamps.isDate(cell) || Stamps.isClock(cell))) {
                boolean isUnits = first > 1 && last.cells().allMatch(Outline::isUnit);
                return under(first - (isUnits ? 2 : 1), grid, form);
            }
        }
        return first == 0 ? whole : from(first, grid, form);
    }

    /** A row with a number where the others have one is part of the table, even if its date is mistyped. */
    private boolean holdsValues(int index) {
        Row row = body.get(index);
        if (form.isDated()) {
            boolean isLog = body.stream()
                    .limit(ROWS_WEIGHED)
                    .allMatch(other -> other.cells().noneMatch(Numbers::isNumber));
            boolean hasKey = keysOf(row).stream()
                    .anyMatch(cell -> CharMatcher.inRange('0', '9').matchesAnyOf(cell.text())
                            && cell.text().matches("\\P{L}.*|.*\\d:\\d\\d|\\p{L}{3,9}\\W.*\\d\\d"));
            return hasKey
                    && (isLog
                            ? isSound(row) || keysOf(row).stream().allMatch(cell -> Stamps.isWhole(cell.text()))
                            : row.filledCells() > keysOf(row).size());
        }
        boolean standsApart =
                index + 1 < body.size() && body.get(index + 1).number() > row.number() + 1 && row.filledCells() == 1;
        boolean isRemark = row.filledCells() == 1 && row.cells().anyMatch(cell -> Labels.isRemark(cell.text()));
        boolean isNarrow = row.width() == 1 && body.get(body.size() / 2).width() > 1 && grid.width() > 2;
        boolean isLabels = placement.places().entrySet().stream()
                .filter(own -> own.getKey().kind() != Column.Kind.NAME
                        && !row.cell(own.getValue()).isBlank())
                .map(own -> own.getKey().recognises(row.cell(own.getValue())))
                .distinct()
                .toList()
                .equals(List.of(false));
        return !standsApart && !isRemark && !isNarrow && !isLabels;
    }

    private static Outline from(int first, Grid grid, TableForm form) {
        List<String> headers = Collections.nCopies(grid.width(), "");
        List<Row> body = grid.rows().subList(first, grid.rows().size());
        return new Outline(
                form, grid, grid.rows().subList(0, first), null, headers, body, new Placement(form, headers, body));
    }

    /** A header may take two rows: labels above it fill its blanks, and units below it are added to it. */
    private static Outline under(int index, Grid grid, TableForm form) {
        List<Row> rows = grid.rows();
        Row header = rows.get(index);
        Row upper = index > 0
                        && rows.get(index - 1).number() == header.number() - 1
                        && rows.get(index - 1).filledCells() > 1
                ? rows.get(index - 1)
                : new Row();
        boolean hasLower = index + 1 < rows.size() && continues(header, rows.get(index + 1), form);
        Row lower = hasLower ? rows.get(index + 1) : new Row();
        List<String> headers = IntStream.range(0, grid.width())
                .mapToObj(place -> {
                    String own = (header.cell(place).isBlank() ? upper : header)
                            .cell(place)
                            .text();
                    Cell below = lower.cell(place);
                    String whole = below.isMissing()
                            ? own
                            : isUnit(below)
                                    ? own + " (" + CharMatcher.anyOf("()[]").trimFrom(below.text()) + ")"
                                    : below.text();
                    return Normalizer.normalize(
                            CharMatcher.whitespace().trimAndCollapseFrom(whole, ' '), Normalizer.Form.NFC);
                })
                .toList();
        List<Row> body = rows.subList(index + (hasLower ? 2 : 1), rows.size());
        return new Outline(
                form, grid, rows.subList(0, index), header, headers, body, new Placement(form, headers, body));
    }

    private static boolean continues(Row header, Row next, TableForm form) {
        int first = Iterables.indexOf(header.cells().toList(), cell -> !cell.isBlank());
        Cell lead = next.cell(first);
        boolean leadsNoRow = lead.isMissing()
                || isUnit(lead)
                || lead.text().equals(header.cell(first).text());
        boolean hasNoDigits = next.cells().allMatch(cell -> cell.text().chars().noneMatch(Character::isDigit));
        // A note beside the first row has no header above it.
        boolean staysInside = IntStream.range(0, header.width())
                .anyMatch(place -> !next.cell(place).isBlank());
        return hasNoDigits
                && staysInside
                && leadsNoRow
                && (form.isDated() || form.others() != null || next.cells().allMatch(Outline::isUnit));
    }

    private static boolean isUnit(Cell cell) {
        return cell.isMissing()
                || UNIT.matcher(cell.text()).matches()
                || (cell.text().matches("\\p{Ll}+|\\p{L}{3,}") && !Double.isNaN(Lengths.unitIn(cell.text())));
    }
}
