package app.ringside.importing.internal.building;

import static java.util.Objects.requireNonNull;

import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.OutcomeSplit;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.detection.ValueFormats;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Reads each row of one source as one count or several. */
final class TableRowReader implements DataRows.Sink {
    private static final double MOST_CALLS = 1e12;

    private final TableColumns table;
    private final RowOrigins origins;
    private final Layout layout;
    private final DataRows rows;
    private final List<ColumnProfile> volumes;
    private final Map<Role, ColumnProfile> extras = new EnumMap<>(Role.class);
    private final char[] decimalMarks;
    private final int[] groupColumns;
    private final int[] tellingColumns;
    private final Means waits;
    private final Means handles;
    private final boolean isGrid;
    private final double wholeOfRate;
    private final double wholeOfLevel;
    private final @Nullable OutcomeSplit split;
    private long[] axisValues;

    TableRowReader(TableColumns table, RowOrigins origins, Layout layout, DataRows rows) {
        this.table = table;
        this.origins = origins;
        this.layout = layout;
        this.rows = rows;
        Roles roles = layout.roles();
        ValueFormats formats = layout.formats();
        volumes = roles.with(Role.CALLS);
        isGrid = layout.frame().across().axis() != Axis.NONE;
        decimalMarks = new char[roles.columns().size()];
        volumes.forEach(column -> decimalMarks[column.index()] = formats.decimalMarkOfCounts(column));
        for (Role role : List.of(
                Role.ANSWERED,
                Role.ABANDONED,
                Role.SIZE,
                Role.STAFFED,
                Role.HELD,
                Role.ABANDON_RATE,
                Role.SERVICE_LEVEL,
                Role.IN_TIME)) {
            roles.first(role).ifPresent(column -> {
                extras.put(role, column);
                decimalMarks[column.index()] =
                        role == Role.STAFFED || role == Role.ABANDON_RATE || role == Role.SERVICE_LEVEL
                                ? formats.durationFormat(column).decimalMark()
                                : formats.decimalMarkOfCounts(column);
            });
        }
        wholeOfRate = wholeOf(roles, Role.ABANDON_RATE);
        wholeOfLevel = wholeOf(roles, Role.SERVICE_LEVEL);
        roles.first(Role.ABANDON_RATE)
                .ifPresent(column -> roles.note("Abandoned calls are worked out from \"" + column.name()
                        + "\", in which " + (wholeOfRate == 1 ? "0.05" : "5") + " means 5%."));
        groupColumns =
                roles.with(Role.GROUP).stream().mapToInt(ColumnProfile::index).toArray();
        table.groupLabels.nameAfter(roles.with(Role.GROUP));
        split = OutcomeSplit.find(roles);
        tellingColumns = roles.columns().stream()
                .filter(column -> roles.of(column) != Role.IGNORE
                        || (column.hasHeader()
                                && !column.isRunningNumber()
                                && column.distinct() < column.cells().size()))
                .mapToInt(ColumnProfile::index)
                .toArray();
        waits = new Means(new DurationColumns(rows, roles.with(Role.WAIT), formats));
        handles = new Means(new DurationColumns(rows, roles.with(Role.HANDLE), formats));
        axisValues = axisValuesOf(Objects.requireNonNullElseGet(layout.frame().header(), Row::new));
    }

    /** A share is at most 1, so larger numbers are percentages that have lost their sign. */
    private static double wholeOf(Roles roles, Role share) {
        return roles.first(share).filter(column -> !column.holdsShares()).isPresent() ? 100 : 1;
    }

    @Override
    public int rowsKept() {
        return table.size;
    }

    @Override
    public boolean takeHeader(Row row) {
        DateText dates = new DateText();
        boolean newDates = layout.frame().across().axis() == Axis.DATE
                && dates.looksLikeDate(row.cell(volumes.get(0).index()));
        if (newDates) {
            axisValues = axisValuesOf(row);
        }
        return newDates;
    }

    @Override
    public void accept(Row row, boolean isInbound) {
        if (isGrid && takeHeader(row)) {
            rows.report(Problem.Kind.LAYOUT, "The header again", row);
        } else if (isGrid || volumes.size() > 1) {
            acceptSideBySide(row);
        } else {
            acceptSingle(row);
        }
    }

    private long[] axisValuesOf(Row header) {
        return rows.stamps()
                .axisValues(volumes.stream()
                        .map(column -> header.cell(column.index()))
                        .toList());
    }

    /** A blank here is a row that a long table would not have had; a mark such as N/A is a missing count. */
    private void acceptSideBySide(Row row) {
        int fingerprint = fingerprint(row);
        for (int i = 0; i < volumes.size(); i++) {
            ColumnProfile column = volumes.get(i);
            Cell cell = row.cell(column.index());
            long start = cell.isBlank() ? StampReader.INVALID : rows.stamps().stamp(axisValues[i]);
            if (start != StampReader.INVALID) {
                int group = table.groupLabels.codeOf(row, groupColumns, isGrid ? "" : column.name());
                table.calls.setDouble(add(row, start, group, fingerprint), count(row, column));
            } else if (Numbers.parse(cell, '.') > 0) {
                rows.report(
                        Problem.Kind.WARNING,
                        "A count stands under a date that does not exist, and is left out",
                        row,
                        column.index());
            }
        }
    }

    private void acceptSingle(Row row) {
        double answered = extra(row, Role.ANSWERED);
        double abandoned = extra(row, Role.ABANDONED);
        double rate = extra(row, Role.ABANDON_RATE) / wholeOfRate;
        double calls;
        if (volumes.isEmpty() && rate < 1) {
            calls = answered / (1 - rate);
        } else if (volumes.isEmpty()) {
            calls = answered + (extras.containsKey(Role.ABANDONED) && !isBlank(row, Role.ABANDONED) ? abandoned : 0);
        } else {
            ColumnProfile volume = volumes.get(0);
            Cell cell = row.cell(volume.index());
            calls = Numbers.parse(cell, decimalMarks[volume.index()]);
            if (cell.isMissing()) {
                rows.report(
                        Problem.Kind.WARNING, "The count is missing, which is not taken as zero", row, volume.index());
            } else if (!(calls >= 0 && calls <= MOST_CALLS)) {
                rows.report(Problem.Kind.REJECTED, "\"" + volume.name() + "\" " + fault(calls), row, volume.index());
                return;
            }
        }
        abandoned = Double.isNaN(abandoned) ? rate * calls : abandoned;
        if (split != null) {
            answered = split.isAnswered(row) ? calls : 0;
            abandoned = split.isLost(row) ? calls : 0;
        }
        OutcomeMeaning all = layout.roles().oneOutcome();
        if (all != null) {
            answered = all == OutcomeMeaning.ANSWERED ? calls : 0;
            abandoned = all == OutcomeMeaning.ABANDONED ? calls : 0;
        }
        if (abandoned > calls) {
            rows.report(Problem.Kind.WARNING, "More calls are abandoned than offered", row);
        }
        int entry = add(row, rows.stamps().stamp(), table.groupLabels.codeOf(row, groupColumns, ""), fingerprint(row));
        double handled = Double.isNaN(answered) ? calls : answered;
        table.calls.setDouble(entry, calls);
        table.answered.setDouble(entry, answered);
        table.abandoned.setDouble(entry, abandoned);
        table.waits.setDouble(entry, waits.of(row, handled));
        table.handles.setDouble(entry, handles.of(row, handled));
        table.staffed.setDouble(entry, extra(row, Role.STAFFED));
        table.sizes.setDouble(entry, extra(row, Role.SIZE));
        double level = extras.containsKey(Role.IN_TIME)
                ? extra(row, Role.IN_TIME) / calls
                : extra(row, Role.SERVICE_LEVEL) / wholeOfLevel;
        table.levels.setDouble(entry, calls > 0 ? Math.min(1, level) : Double.NaN);
    }

    private int add(Row row, long start, int group, int fingerprint) {
        int entry = table.size++;
        origins.record(entry, row.number());
        // Serial dates drift a second off the mark.
        table.starts.set(entry, Math.floorDiv(start + 1, WallTime.MINUTE) * WallTime.MINUTE);
        table.groups.set(entry, group);
        table.fingerprints.set(entry, fingerprint + 31 * rows.stamps().offset());
        return entry;
    }

    private int fingerprint(Row row) {
        int hash = 0;
        for (int column : tellingColumns) {
            Cell cell = row.cell(column);
            hash = hash * 92_821
                    + (cell.isStoredNumber()
                            ? Double.hashCode(cell.number())
                            : cell.text().hashCode());
        }
        return hash;
    }

    private boolean isBlank(Row row, Role role) {
        return row.cell(layout.roles().indexOf(role)).isBlank();
    }

    private double extra(Row row, Role role) {
        ColumnProfile column = extras.get(role);
        return column == null ? Double.NaN : count(row, column);
    }

    private double count(Row row, ColumnProfile column) {
        Cell cell = row.cell(column.index());
        double count = Numbers.parse(cell, decimalMarks[column.index()]);
        if (count >= 0 && count <= MOST_CALLS) {
            return count;
        }
        if (!cell.isMissing()) {
            rows.report(
                    Problem.Kind.WARNING,
                    "\"" + column.name() + "\" " + fault(count) + ", and is taken as missing",
                    row,
                    column.index());
        }
        return Double.NaN;
    }

    private static String fault(double count) {
        return Double.isNaN(count) ? "is not a number" : count < 0 ? "is negative" : "is impossibly large";
    }

    /** A duration per call, from columns that give either that or the interval's total. */
    private final class Means {
        private final DurationColumns durations;
        private final boolean[] isTotal;

        Means(DurationColumns durations) {
            this.durations = durations;
            isTotal = new boolean[durations.columns().size()];
            for (int part = 0; part < isTotal.length; part++) {
                ColumnProfile column = durations.columns().get(part);
                String name = column.name();
                // "Sum of AHT" says both, and only the values can tell.
                isTotal[part] = layout.roles()
                        .isChosenTotal(column)
                        .orElse(column.saysTotal()
                                || ((!column.saysMean() || HeaderWords.saysTotal(name)) && growsWithCalls(part)));
                if (isTotal[part]) {
                    layout.roles().note("\"" + name + "\" is a total, and is divided by the calls handled.");
                }
            }
        }

        double of(Row row, double handled) {
            // A mean hold time is over the calls that were held, where the file counts those.
            double held = extra(row, Role.HELD);
            double mean = durations.seconds(
                    row,
                    part -> isTotal[part]
                            ? handled
                            : held >= 0 && durations.columns().get(part).hint() == Hint.HOLD ? handled / held : 1);
            return Double.isFinite(mean) ? mean : Double.NaN;
        }

        /** A total is steadier once divided by the calls, and then still a plausible time; a mean is not. */
        private boolean growsWithCalls(int part) {
            ColumnProfile counts = extras.getOrDefault(Role.ANSWERED, volumes.isEmpty() ? null : volumes.get(0));
            SummaryStatistics asWritten = new SummaryStatistics();
            SummaryStatistics perCall = new SummaryStatistics();
            for (Row row : counts == null ? List.<Row>of() : layout.frame().body()) {
                double seconds = durations.peek(row, part);
                double calls = Numbers.parse(row.cell(requireNonNull(counts).index()), Numbers.NO_DECIMALS);
                if (seconds > 0 && calls > 0) {
                    asWritten.addValue(Math.log(seconds));
                    perCall.addValue(Math.log(seconds / calls));
                }
            }
            // Means in milliseconds are over an hour too, but do not follow the calls.
            boolean unsteadied = perCall.getN() > 5 && perCall.getVariance() > asWritten.getVariance();
            return (asWritten.getMean() > Math.log(WallTime.HOUR) && !unsteadied)
                    || (perCall.getN() > 2
                            && perCall.getVariance() < 0.5 * asWritten.getVariance()
                            && perCall.getMean() > Math.log(5));
        }
    }
}
