package app.ringside.importing.internal.detection;

import app.ringside.data.DurationUnit;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;

/** What one column's header says and what its sampled cells look like. */
public final class ColumnProfile {
    private static final double MOST = 0.7;
    private static final int CELLS_JUDGED = 200;
    private static final int FEW_LEVELS = 30;
    private static final int MANY_LEVELS = 250;
    private static final int FEWEST_CELLS_FOR_A_PATTERN = 6;

    private final int index;
    private final String name;
    private final boolean hasHeader;
    private final Hint hint;
    private final Vendor vendor;
    private final int rows;
    private final List<Cell> cells;
    private final List<Cell> judged;
    private final double[] numbers;
    private final int distinct;
    private final boolean dates;
    private final boolean times;

    ColumnProfile(int index, String name, boolean hasHeader, List<Row> body, Vendor vendor) {
        this.vendor = vendor;
        this.index = index;
        this.name = name;
        this.hasHeader = hasHeader;
        hint = hasHeader ? vendor.hintOf(name).orElseGet(() -> HeaderWords.hintOf(name)) : Hint.NONE;
        rows = body.size();
        cells = body.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isMissing())
                .toList();
        int stride = cells.size() / CELLS_JUDGED + 1;
        judged = IntStream.iterate(0, i -> i < cells.size(), i -> i + stride)
                .mapToObj(cells::get)
                .toList();
        DateText parser = new DateText();
        dates = share(parser::looksLikeDate) >= 0.5;
        times = !dates && share(parser::looksLikeTime) >= 0.5;
        numbers = dates || times
                ? new double[0]
                : cells.stream()
                        .mapToDouble(cell -> Numbers.parse(cell, Numbers.NO_DECIMALS))
                        .filter(Double::isFinite)
                        .toArray();
        distinct = (int) cells.stream().map(Cell::text).distinct().count();
    }

    /** A profile for each column, with names made unique. A few shifted rows are left out, so that they decide nothing. */
    static List<ColumnProfile> allOf(Frame frame, Vendor vendor) {
        List<Row> body = frame.body().stream()
                .filter(row -> !frame.isHeaderAgain(row))
                .filter(row -> !(Character.isLetter(row.cell(0).chars()[0])
                        && Words.isTotal(row.cell(0).text())))
                .toList();
        List<ColumnProfile> columns = profiles(frame, body, vendor);
        DateText parser = new DateText();
        List<ColumnProfile> anchors = columns.stream()
                .filter(column -> column.dates && column.share(parser::looksLikeDate) >= 0.8)
                .limit(2)
                .toList();
        Multiset<Integer> widths = HashMultiset.create(Lists.transform(body, Row::width));
        int usual = widths.elementSet().stream()
                .max(Comparator.comparingInt(widths::count))
                .orElse(0);
        List<Row> aligned = body.stream()
                .filter(row -> row.width() == usual || widths.count(usual) < 0.9 * body.size())
                .filter(row -> anchors.stream()
                        .map(column -> row.cell(column.index))
                        .allMatch(cell -> cell.isMissing() || parser.looksLikeDate(cell)))
                .toList();
        return aligned.size() == body.size() || aligned.size() < 0.8 * body.size()
                ? columns
                : profiles(frame, aligned, vendor);
    }

    private static List<ColumnProfile> profiles(Frame frame, List<Row> body, Vendor vendor) {
        List<ColumnProfile> columns = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (String header : frame.headers()) {
            int index = columns.size();
            String name = header.isEmpty() ? "Column " + CellReference.convertNumToColString(index) : header;
            int use = uses.merge(name, 1, Integer::sum);
            columns.add(new ColumnProfile(
                    index, use == 1 ? name : name + " (" + use + ")", !header.isEmpty(), body, vendor));
        }
        return columns;
    }

    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    public Hint hint() {
        return hint;
    }

    /** Whether its hint is from a vendor's layout. */
    public boolean isVendors() {
        return vendor.hintOf(name).isPresent();
    }

    public boolean saysMean() {
        return HeaderWords.saysMean(name);
    }

    public boolean saysTotal() {
        return !saysMean() && (HeaderWords.saysTotal(name) || vendor.saysTotal(name));
    }

    /** The unit that its header names. */
    public Optional<DurationUnit> unit() {
        return Optional.ofNullable(HeaderWords.unitIn(name));
    }

    /** The sampled cells that are not missing. */
    public List<Cell> cells() {
        return cells;
    }

    public int distinct() {
        return distinct;
    }

    public double filledShare() {
        return rows == 0 ? 0 : cells.size() / (double) rows;
    }

    /** The share of the cells that pass a test, judged from an even spread of them. */
    public double share(Predicate<Cell> test) {
        return judged.isEmpty() ? 0 : judged.stream().filter(test).count() / (double) judged.size();
    }

    public boolean mostly(Predicate<Cell> test) {
        return share(test) >= MOST;
    }

    public boolean holdsDates() {
        return dates;
    }

    public boolean holdsTimes() {
        return times;
    }

    public boolean holdsNumbers() {
        return numbers.length > 0 && numbers.length >= 0.5 * cells.size();
    }

    public boolean holdsText() {
        return !cells.isEmpty() && !dates && !times && !holdsNumbers();
    }

    /** Whether a cell is of a kind that the column has: with letters or without, and with a clock's colon or without. */
    public boolean couldHold(Cell cell) {
        return judged.isEmpty() || judged.stream().anyMatch(other -> formOf(other) == formOf(cell));
    }

    private static int formOf(Cell cell) {
        String text = cell.text();
        return (text.chars().anyMatch(Character::isLetter) ? 1 : 0) + (text.contains(":") ? 2 : 0);
    }

    /** Few enough values to group by. Long numbers are left out, since they may identify a caller. */
    public boolean holdsLabels() {
        boolean few = distinct <= FEW_LEVELS || distinct <= Math.min(MANY_LEVELS, cells.size() / 5);
        return few
                && filledShare() > 0.1
                && !dates
                && !times
                && share(cell -> CharMatcher.inRange('0', '9').countIn(cell.text()) >= 7
                                || cell.text().contains("@"))
                        < 0.1;
    }

    /** No center has tens of millions of calls in a period, so numbers that long are ids. */
    public boolean holdsPhoneNumbers() {
        return !dates
                && !times
                && share(cell -> Parties.isOutsideNumber(cell) && !(Numbers.parse(cell, '.') < 2e7)) >= 0.3;
    }

    /** Whether its header says that its numbers name things or parts of the calendar, and count nothing. */
    public boolean namesAnId() {
        return List.of(Hint.CALL_ID, Hint.PARENT_ID, Hint.CALLED, Hint.DATE, Hint.YEAR, Hint.MONTH, Hint.DAY)
                        .contains(hint)
                || Words.normalize(name)
                        .matches(
                                "(id|code|codigo) .*|.*(\\b(key|code|zip|sequence|week|quarter|weekday|ext|extension)|(?<!pa|val)id)");
    }

    public boolean isConstant() {
        return distinct == 1 && cells.size() >= FEWEST_CELLS_FOR_A_PATTERN;
    }

    /** Whether it only ever rises, and many times over, as a running total does. */
    public boolean isCumulative() {
        double[] values = times
                ? judged.stream().mapToDouble(DurationFormat.SECONDS::seconds).toArray()
                : numbers;
        return values.length >= 2 * FEWEST_CELLS_FOR_A_PATTERN
                && values[values.length - 1] > 0.4 * values.length * values[0]
                && distinct > cells.size() / 2
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    /** Whether its numbers are all parts of one, or are marked as percentages. */
    public boolean holdsShares() {
        return holdsNumbers()
                && (share(cell -> cell.text().endsWith("%")) > 0.5 || (largest() <= 1 && !holdsWholeCounts()));
    }

    /** An empty column passes, since its first values may lie beyond the sample. */
    public boolean couldHoldDurations() {
        return cells.isEmpty() || (!dates && share(cell -> !Double.isNaN(DurationFormat.SECONDS.seconds(cell))) >= 0.5);
    }

    public boolean holdsWholeCounts() {
        return holdsNumbers()
                && Arrays.stream(numbers)
                                .filter(value -> value >= 0 && value == Math.rint(value))
                                .count()
                        >= 0.9 * numbers.length
                && share(cell -> cell.text().endsWith("%")) == 0;
    }

    /** Whether the values count the rows, up or down. */
    public boolean isRunningNumber() {
        if (!holdsNumbers() || numbers.length < 3) {
            return false;
        }
        double step = numbers[1] - numbers[0];
        boolean steady = Math.abs(step) == 1
                && IntStream.range(1, numbers.length)
                                .filter(i -> numbers[i] - numbers[i - 1] == step)
                                .count()
                        >= 0.9 * (numbers.length - 1);
        // Sorting the rows shuffles their numbers, which then still fill a range with none repeated.
        double smallest = Arrays.stream(numbers).min().orElse(0);
        return steady || (numbers.length >= 10 && distinct == numbers.length && largest() - smallest + 1 == distinct);
    }

    public double largest() {
        return Arrays.stream(numbers).max().orElse(0);
    }
}
