package app.ringside.importing.internal.tables;

import static java.util.Objects.requireNonNull;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the header of a table among the titles above it and the rows beneath, by its words or else by the values. */
final class HeaderSearch {
    private static final int ROWS_SEARCHED = 40;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\(.*\\)|\\[.*]|[%#\\p{Sc}](/\\w+)?|[hmsdy:/.-]{4,}|text|count|number|eur|usd|gbp|fte|y(es)?/no?");

    private HeaderSearch() {}

    /** The header is the row that names the most columns. */
    static Outline in(Grid grid, TableForm form) {
        List<Row> rows = grid.rows();
        Supplier<Outline> byValues = Suppliers.memoize(() -> withoutKnownHeader(grid, form));
        return IntStream.range(0, Math.min(ROWS_SEARCHED, rows.size()))
                .filter(index -> couldBeHeader(rows.get(index), form))
                .mapToObj(index -> under(index, grid, form))
                .filter(outline -> outline.placement().named() > 0)
                // A title such as "Date" names a column too, but the real header stands between it and the dates.
                .filter(outline -> !form.isDated()
                        || requireNonNull(outline.header()).filledCells() > 1
                        || outline.headerRow() >= byValues.get().headerRow())
                .max(Comparator.<Outline>comparingInt(
                                outline -> outline.placement().named())
                        .thenComparingLong(outline -> requireNonNull(outline.header())
                                .cells()
                                .filter(cell -> !cell.isBlank())
                                .mapToInt(cell -> cell.text().endsWith(":") ? -1 : 1)
                                .sum()))
                .orElseGet(byValues);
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
        boolean hasNumbers = grid.cells().anyMatch(Numbers::isNumber);
        int first = IntStream.range(0, Math.min(ROWS_SEARCHED, rows.size()))
                .filter(index -> form.isDated()
                        ? holdsDatedValues(whole, rows.get(index), hasNumbers)
                        : holdsNamedValues(whole, index))
                .findFirst()
                .orElse(0);
        int key = whole.placement().places().values().stream().findFirst().orElse(0);
        if (first > 0) {
            Row last = rows.get(first - 1);
            boolean isTitle = last.filledCells() == 1 && !last.cell(key).isBlank();
            if (!isTitle && last.cells().noneMatch(Stamps::isAttempt)) {
                boolean isUnits = first > 1 && last.cells().allMatch(HeaderSearch::isUnit);
                return under(first - (isUnits ? 2 : 1), grid, form);
            }
        }
        return first == 0 ? whole : from(first, grid, form);
    }

    /** A row with a number where the others have one is part of the table, even if its date is mistyped. */
    private static boolean holdsDatedValues(Outline whole, Row row, boolean hasNumbers) {
        List<Cell> keys = whole.keysOf(row);
        return keys.stream().anyMatch(Stamps::isAttempt)
                && (hasNumbers
                        ? row.filledCells() > keys.size()
                        : keys.stream().allMatch(key -> Stamps.isWhole(key.text())));
    }

    /** A title stands alone, and a header has words where the other rows have values. */
    private static boolean holdsNamedValues(Outline whole, int index) {
        List<Row> body = whole.body();
        Placement placement = whole.placement();
        Row row = body.get(index);
        boolean standsApart =
                index + 1 < body.size() && body.get(index + 1).number() > row.number() + 1 && row.filledCells() == 1;
        boolean isRemark = row.filledCells() == 1 && row.cells().anyMatch(cell -> Labels.isRemark(cell.text()));
        boolean isNarrow = row.width() == 1
                && body.get(body.size() / 2).width() > 1
                && whole.headers().size() > 2;
        List<Boolean> fits = placement.places().entrySet().stream()
                .filter(own -> own.getKey().kind() != Column.Kind.NAME
                        && placement.recognises(own.getKey(), own.getValue())
                        && !row.cell(own.getValue()).isMissing())
                .map(own -> own.getKey().recognises(row.cell(own.getValue())))
                .toList();
        boolean isLabels = !fits.isEmpty() && !fits.contains(true);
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
                    return Line.tidied(whole);
                })
                .toList();
        List<Row> body = rows.subList(index + (hasLower ? 2 : 1), rows.size());
        return new Outline(
                form, grid, rows.subList(0, index), header, headers, body, new Placement(form, headers, body));
    }

    private static boolean continues(Row header, Row next, TableForm form) {
        int first = Iterables.indexOf(header.cells().toList(), cell -> !cell.isBlank());
        Cell lead = next.cell(first);
        // Nan, Min and Day are names as well as marks and units.
        boolean leadsNoRow = (form.isDated() ? isUnit(lead) : lead.text().matches("[-–—]*|[(\\[].*"))
                || lead.text().equals(header.cell(first).text());
        boolean hasNoDigits = next.cells().allMatch(cell -> cell.text().chars().noneMatch(Character::isDigit));
        // A note beside the first row has no header above it.
        boolean staysInside = IntStream.range(0, header.width())
                .anyMatch(place -> !next.cell(place).isBlank());
        return hasNoDigits
                && staysInside
                && leadsNoRow
                && (form.isDated() || form.others() != null || next.cells().allMatch(HeaderSearch::isUnit));
    }

    private static boolean isUnit(Cell cell) {
        return cell.isMissing()
                || UNIT.matcher(cell.text()).matches()
                || (cell.text().matches("\\p{Ll}+|\\p{L}{3,}") && !Double.isNaN(Lengths.unitIn(cell.text())));
    }
}
