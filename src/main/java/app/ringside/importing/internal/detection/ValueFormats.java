package app.ringside.importing.internal.detection;

import app.ringside.data.DurationUnit;
import app.ringside.data.ImportChoices;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.sources.TextFormat;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Numbers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Settles how each numeric column is written, since 1.234 may be about one or over a thousand. */
public final class ValueFormats {
    private static final Pattern SMALL_WHOLE = Pattern.compile("[1-9]\\d{0,2}");

    private final Roles roles;
    private final Map<ColumnProfile, DurationFormat> durations = new HashMap<>();
    private final ImportChoices choices;
    private final char fileDecimalMark;

    public ValueFormats(Roles roles, RowSource source, ImportChoices choices) {
        this.roles = roles;
        this.choices = choices;
        char separator = source.textFormat().map(TextFormat::separator).orElse('\t');
        fileDecimalMark = (char) roles.columns().stream()
                .filter(ColumnProfile::holdsNumbers)
                .mapToInt(ValueFormats::provenMark)
                .filter(mark -> mark != Numbers.NO_DECIMALS)
                .findFirst()
                .orElse(separator == ';' ? ',' : '.');
    }

    /** Counts are whole, so a mark before three digits groups thousands unless the column shows otherwise. */
    public char decimalMarkOfCounts(ColumnProfile column) {
        char proven = provenMark(column);
        if (proven != Numbers.NO_DECIMALS || column.cells().stream().noneMatch(Numbers::isAmbiguous)) {
            return proven;
        }
        boolean allThreeDecimals = column.cells().stream()
                .allMatch(cell -> Numbers.isAmbiguous(cell) && cell.text().indexOf(fileDecimalMark) > 0);
        boolean decimals = allThreeDecimals
                && (column.largest() >= 100_000
                        || column.cells().stream().allMatch(cell -> cell.text().endsWith("000")));
        Cell example =
                column.cells().stream().filter(Numbers::isAmbiguous).findFirst().orElseThrow();
        if (example.text().indexOf(fileDecimalMark) > 0) {
            roles.note("In \"" + column.name() + "\", " + example.text() + " is read as "
                    + (decimals ? "a number with decimals." : example.text().replaceAll("[.,]", "") + "."));
        }
        return decimals ? fileDecimalMark : Numbers.NO_DECIMALS;
    }

    public DurationFormat durationFormat(ColumnProfile column) {
        return durations.computeIfAbsent(column, this::detect);
    }

    /** The unit chosen for a column, or for them all. */
    public static Optional<DurationUnit> chosenUnit(Roles roles, ColumnProfile column, ImportChoices choices) {
        return choices.units().entrySet().stream()
                .filter(unit -> roles.find(unit.getKey()).filter(column::equals).isPresent())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.ofNullable(choices.durationUnit()));
    }

    private DurationFormat detect(ColumnProfile column) {
        char mark = provenMark(column);
        if (mark == Numbers.NO_DECIMALS) {
            // A few 1.234s among whole numbers are the long calls, not the only ones timed to the millisecond.
            double ambiguous =
                    column.cells().stream().filter(Numbers::isAmbiguous).count();
            double whole = ambiguous == 0
                    ? 0
                    : column.cells().stream()
                            .filter(cell -> SMALL_WHOLE.matcher(cell.text()).matches())
                            .count();
            mark = ambiguous > 0 && whole > ambiguous ? Numbers.NO_DECIMALS : fileDecimalMark;
        }
        Optional<DurationUnit> usual =
                roles.vendor().unit().filter(unit -> column.unit().isEmpty());
        return DurationFormat.detect(
                column, mark, chosenUnit(roles, column, choices).or(() -> usual).orElse(null));
    }

    private static char provenMark(ColumnProfile column) {
        int balance = 0;
        for (Cell cell : column.cells()) {
            char mark = Numbers.provenDecimalMark(cell);
            balance += mark == '.' ? 1 : mark == ',' ? -1 : 0;
        }
        return balance == 0 ? Numbers.NO_DECIMALS : balance > 0 ? '.' : ',';
    }
}
