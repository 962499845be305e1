package app.ringside.importing.internal.building;

import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.DurationFormat;
import app.ringside.importing.internal.detection.FillDown;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.KeptRows;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.importing.internal.detection.OutcomeWords;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.sources.TextFormat;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.CellDisplay;
import app.ringside.importing.internal.values.Limits;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import app.ringside.work.Progress;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams a source's data rows, and accounts for every row that is not one. */
public final class DataRows {
    /** The cause for which a copy of a row is left out. */
    public static final String COPY = "Repeats an earlier row exactly, and is counted once";

    static final String NOT_INBOUND = "An outbound or internal call";
    private static final int ROWS_BETWEEN_LIMIT_CHECKS = 1 << 17;
    private static final int BYTES_PER_ROW_WHILE_READING = 72;

    private final Layout layout;
    private final String name;
    private final ProblemLog problems;
    private final StampReader stamps;
    private final FillDown fillDown;
    private final KeptRows kept;
    private final Consumer<Row> unread;
    private final int[] valueColumns;
    private final int fullWidth;

    /** Takes the rows that hold data. */
    interface Sink {
        /** A row that is not inbound comes only as a leg, which may still belong to a call that is. */
        void accept(Row row, boolean isInbound);

        /** Takes a row with no time as a further leg of the call above. Returns whether there is one. */
        default boolean takeFollowing(Row row) {
            return false;
        }

        default void finish(Progress progress) {}

        /** A grid may repeat its header with new dates further down. Returns whether this row does. */
        default boolean takeHeader(Row row) {
            return false;
        }

        int rowsKept();
    }

    DataRows(Layout layout, String name, ProblemLog problems, Consumer<Row> unread) {
        this.unread = unread;
        this.layout = layout;
        this.name = name;
        this.problems = problems;
        stamps = layout.stampReader();
        fillDown = new FillDown(layout.fillDown());

        Roles roles = layout.roles();
        kept = new KeptRows(roles);
        valueColumns = Stream.of(
                        Role.CALLS, Role.ANSWERED, Role.ABANDONED, Role.WAIT, Role.HANDLE, Role.IVR, Role.OUTCOME)
                .flatMap(role -> roles.with(role).stream())
                .mapToInt(ColumnProfile::index)
                .toArray();
        fullWidth = steadyWidth();
    }

    StampReader stamps() {
        return stamps;
    }

    String name() {
        return name;
    }

    public void read(Sink sink, Progress progress) throws IOException {
        int beforeData = layout.frame().lastRowBeforeData();
        int keptBefore = sink.rowsKept();
        int[] count = {0};
        layout.source()
                .read(
                        row -> {
                            if (row.number() > beforeData) {
                                route(row, sink);
                            }
                            if (++count[0] % ROWS_BETWEEN_LIMIT_CHECKS == 0) {
                                double ahead = row.fractionRead() > 0
                                        ? (sink.rowsKept() - keptBefore) / row.fractionRead()
                                        : 0;
                                Limits.checkRows(
                                        sink.rowsKept(),
                                        keptBefore + ahead,
                                        BYTES_PER_ROW_WHILE_READING,
                                        Runtime.getRuntime().maxMemory());
                            }
                            return true;
                        },
                        progress);
        sink.finish(progress);
        layout.frame().above().stream()
                .filter(row -> row.number() > 0)
                .forEach(row -> report(Problem.Kind.LAYOUT, "A line above the table", row));
        layout.roles().notes().forEach(note -> problems.add(Problem.Kind.NOTE, name, note));
        boolean headedUtc = layout.roles()
                .first(Role.DATE)
                .filter(column -> Words.normalize(column.name()).matches(".*\\butc\\b.*"))
                .isPresent();
        if (stamps.sawUtc() || (headedUtc && !stamps.converts())) {
            problems.add(
                    Problem.Kind.NOTE,
                    name,
                    "The times are marked as UTC, and are read as they stand. If they really are UTC, choose the call center's time zone to convert them.");
        }
    }

    void report(Problem.Kind kind, String cause, Row row) {
        problems.add(kind, name, cause, row.number());
    }

    /** Shows the cell's value, unless in a log whose columns have slipped it might be a caller's number. */
    void report(Problem.Kind kind, String cause, Row row, int column) {
        problems.add(kind, name, cause, row.number(), () -> {
            String value = CellDisplay.of(row.cell(column));
            return layout.roles().has(Role.CALLER)
                    ? value.replaceAll("\\d{5,}|\\d[\\d ()-]{5,}\\d{4}|\\S+@\\S+", "…")
                    : value;
        });
    }

    private void route(Row row, Sink sink) {

        boolean total = !layout.fillDown().isEmpty() && isTotal(row);
        fillDown.apply(row);
        if (total || !stamps.read(row)) {
            boolean follows = layout.legs() == Legs.FOLLOWING && Legs.follows(row, layout.roles()) && !isTotal(row);
            if (!follows || !sink.takeFollowing(row)) {
                accountForUndated(row, sink);
            }
            return;
        }

        fillDown.remember(row);
        if (fullWidth > 0 && row.width() != fullWidth && hasSlipped(row)) {
            return;
        }
        KeptRows.Verdict verdict = kept.of(row);
        if (verdict == KeptRows.Verdict.NOT_PICKED) {
            report(Problem.Kind.IGNORED, "Not one of the rows picked", row, kept.refusingColumn());
        } else if (verdict == KeptRows.Verdict.NOT_INBOUND && layout.legs() == Legs.NONE) {
            report(Problem.Kind.IGNORED, NOT_INBOUND, row);
        } else {
            if (verdict == KeptRows.Verdict.UNKNOWN_WORD) {
                problems.doubt("Some directions are not known words, and count as inbound.");
                report(
                        Problem.Kind.WARNING,
                        "Its direction is not a known word, and it is counted as inbound",
                        row,
                        layout.roles().indexOf(Role.DIRECTION));
            }
            if (verdict != KeptRows.Verdict.NOT_INBOUND) {
                unread.accept(row);
            }
            sink.accept(row, verdict != KeptRows.Verdict.NOT_INBOUND);
        }
    }

    /** How many cells a text file's rows should have: the header's, unless they all have some other number. */
    private int steadyWidth() {
        Row header = layout.frame().header();
        int usual = layout.source().textFormat().map(TextFormat::columns).orElse(0);
        List<Row> body = layout.frame().body();
        if (body.stream().filter(row -> row.width() == usual).count() >= 0.95 * body.size()) {
            return usual;
        }
        return header == null || usual == 0 ? 0 : header.width();
    }

    /** An unquoted 1,234 or a lost separator moves every later value into the wrong column. */
    private boolean hasSlipped(Row row) {
        if (row.width() > fullWidth) {
            Cell extra = row.cell(fullWidth);
            boolean spilled = Numbers.isNumber(extra) || (!extra.isBlank() && !looksLike(fullWidth - 1, row));
            if (spilled) {
                report(
                        Problem.Kind.REJECTED,
                        "The row has more cells than the header, so its columns cannot be told apart",
                        row);
            }
            return spilled;
        }
        boolean lacksValues = layout.isLog() && row.width() <= layout.roles().indexOf(Role.OUTCOME);
        boolean shifted = !lacksValues && IntStream.range(0, row.width()).anyMatch(column -> isOutOfPlace(column, row));
        if (lacksValues || shifted) {
            report(
                    Problem.Kind.REJECTED,
                    shifted ? "The row has lost a cell, so its columns cannot be told apart" : "The row is cut short",
                    row);
        }
        return lacksValues || shifted;
    }

    /** Words where a column in use has numbers or times, or numbers where it has words. */
    private boolean isOutOfPlace(int column, Row row) {
        ColumnProfile profile = layout.roles().columns().get(column);
        Cell cell = row.cell(column);
        return layout.roles().of(profile) != Role.IGNORE && !cell.isMissing() && !profile.couldHold(cell);
    }

    private boolean looksLike(int column, Row row) {
        List<ColumnProfile> columns = layout.roles().columns();
        Cell cell = row.cell(column);
        return column >= columns.size()
                || cell.isMissing()
                || columns.get(column).holdsNumbers() == Numbers.isNumber(cell);
    }

    private void accountForUndated(Row row, Sink sink) {
        int column = stamps.faultyColumn();
        if (row.filledCells() == 0) {
            report(Problem.Kind.LAYOUT, "A blank row", row);
        } else if (sink.takeHeader(row) || layout.frame().isHeaderAgain(row)) {
            report(Problem.Kind.LAYOUT, "The header again", row);
        } else if (isTotal(row)) {
            report(Problem.Kind.IGNORED, "A total of other rows", row);
        } else if (stamps.takeTitleDate(row) || isRemark(row, column)) {
            report(Problem.Kind.LAYOUT, "A line of text with no data", row);
        } else {
            String what = column == layout.roles().indexOf(Role.TIME) ? "time" : "date";
            report(
                    Problem.Kind.REJECTED,
                    row.cell(column).isMissing() ? "The row has no " + what : "The " + what + " cannot be read",
                    row,
                    column);
        }
    }

    private boolean isTotal(Row row) {
        return row.cells()
                .filter(cell -> cell.kind() == Cell.Kind.TEXT
                        && CharMatcher.inRange('A', 'z').matchesAnyOf(cell.text()))
                .limit(2)
                .anyMatch(cell -> Words.isTotal(cell.text()));
    }

    /** Words with no figure where the figures go, and nothing that was meant as a date. */
    private boolean isRemark(Row row, int dateColumn) {
        String date = row.cell(dateColumn).text();
        boolean meantAsDate =
                !date.isEmpty() && Character.isDigit(date.charAt(0)) && !date.matches("\\d+ \\p{L}{4,}.*");
        return !meantAsDate
                && (row.filledCells() <= Math.max(2, layout.roles().columns().size() / 3)
                        || row.cells()
                                .noneMatch(cell -> CharMatcher.inRange('0', '9').matchesAnyOf(cell.text())))
                && Arrays.stream(valueColumns)
                        .mapToObj(row::cell)
                        .noneMatch(cell -> !Double.isNaN(DurationFormat.SECONDS.seconds(cell))
                                || (layout.isLog()
                                        && OutcomeWords.meaningOf(cell.text(), Hint.NONE)
                                                .isPresent()));
    }
}
