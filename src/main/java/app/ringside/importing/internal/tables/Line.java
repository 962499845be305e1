package app.ringside.importing.internal.tables;

import app.ringside.data.InputException;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.TimeText;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** One row of a {@link Table}. A cell that cannot be read is refused by its row and column. */
public final class Line {
    private static final Pattern ERROR = Pattern.compile("#(?!N/A$)[A-Z/0¡¿-]+[!?]?|#{3,}");
    private static final Pattern ODD_SPACES = Pattern.compile("[\\p{Cntrl}\\u00A0\\u202F]+");

    private final Table table;
    private final Row row;

    Line(Table table, Row row) {
        this.table = table;
        this.row = row;
    }

    /** As an editor or a spreadsheet numbers it. */
    public int number() {
        return row.number();
    }

    /** Whether the cell is blank, or holds a mark such as N/A. A name such as Nan is no such mark. */
    public boolean lacks(Column column) {
        Cell cell = cell(column);
        check(
                !ERROR.matcher(cell.text()).matches(),
                column,
                "the spreadsheet's error " + cell.text() + " stands in place of a value. Mend or clear the cell.");
        return column.kind() == Column.Kind.NAME ? cell.isBlank() || cell.text().equals("#N/A") : cell.isMissing();
    }

    /** Empty if it is missing. */
    public String text(Column column) {
        return lacks(column) ? "" : tidied(cell(column).text());
    }

    /** NaN if it is missing. */
    public double amount(Column column) {
        if (lacks(column)) {
            return Double.NaN;
        }
        double value = table.amounts(column).parse(cell(column));
        check(!Double.isNaN(value), column, quoted(column) + " is not a number.");
        return text(column).endsWith("%") ? value / 100 : value;
    }

    public int whole(Column column, int least, int most, int whenMissing) {
        double value = amount(column);
        check(
                Double.isNaN(value) || (value >= least && value <= most && value == Math.rint(value)),
                column,
                String.format(Locale.ROOT, "%s is not a whole number from %,d to %,d.", quoted(column), least, most));
        return Double.isNaN(value) ? whenMissing : (int) value;
    }

    /** Whether it is a number whose unit neither the cell nor the header gives. */
    public boolean isBareNumber(Column column) {
        return !lacks(column) && Amounts.isNumber(cell(column)) && Double.isNaN(Lengths.unitIn(table.header(column)));
    }

    /**
     * A duration in seconds; NaN if it is missing. A header that names a unit is believed.
     *
     * @param bareUnit the seconds in the unit of a {@linkplain #isBareNumber bare number}
     * @param hoursFirst whether 1:30 is an hour and a half, unless the header says otherwise
     */
    public double seconds(Column column, double bareUnit, boolean hoursFirst) {
        if (lacks(column)) {
            return Double.NaN;
        }
        if (Amounts.isNumber(cell(column))) {
            return amount(column) * (isBareNumber(column) ? bareUnit : Lengths.unitIn(table.header(column)));
        }
        String header = table.header(column).toLowerCase(Locale.ROOT);
        double seconds = Lengths.seconds(
                cell(column), header.matches(".*h:mm(?!:).*") || (hoursFirst && !header.contains("m:ss")));
        check(
                !Double.isNaN(seconds),
                column,
                quoted(column) + " is not a length of time such as "
                        + (hoursFirst ? "8:30 or 4h." : "180, 3:00 or 4h."));
        return seconds;
    }

    /** A time of day in minutes, up to 24:00; empty if it is missing. */
    public OptionalInt minuteOfDay(Column column) {
        if (lacks(column)) {
            return OptionalInt.empty();
        }
        TimeText.Style style = TimeText.styleOf(table.cells(column));
        int second =
                new TimeText(style == TimeText.Style.HOUR_ENDING ? TimeText.Style.HOUR : style).parse(cell(column));
        check(second != TimeText.INVALID, column, quoted(column) + " is not a time such as 8:30 or 6:00 PM.");
        return OptionalInt.of((int) Math.round(second / 60.0));
    }

    /** The cell in quotation marks, for a message. */
    public String quoted(Column column) {
        return Mention.quoted(cell(column).text());
    }

    public void check(boolean acceptable, Column column, String fault) {
        if (!acceptable) {
            throw refusal(column, fault);
        }
    }

    public InputException refusal(Column column, String fault) {
        return new InputException(about(column, fault));
    }

    /** A sentence about one of its cells. */
    public String about(Column column, String remark) {
        return "In row " + number() + ", column " + table.label(column) + ", " + remark;
    }

    /** One spelling for what looks the same, so that a name in one table matches that in another. */
    static String tidied(String text) {
        return Normalizer.normalize(ODD_SPACES.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    Cell cell(Column column) {
        return row.cell(table.use(column));
    }

    Row row() {
        return row;
    }
}
