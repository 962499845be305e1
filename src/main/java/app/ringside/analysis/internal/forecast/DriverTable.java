package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.Driver;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Moment;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The analyst's own dated series, a column each. A blank cell has no value. */
public final class DriverTable {
    static final Column DATE = Column.sought(
                    "date", Column.Kind.DATE, "A day, or the first of a week or month, such as 2024-12-25.")
            .headed("data|week|semana|semaine|woche")
            .hinted(List.of(Hint.DATE, Hint.DAY, Hint.START, Hint.MONTH, Hint.TIME));
    private static final Column DRIVER = Column.optional(
            "driver",
            Column.Kind.AMOUNT,
            "Head this column with a name, such as mailings or customers. Give past values, and future ones too.");

    public static final SideTable<List<Driver>> TABLE = SideTable.of(
                    TableForm.of("drivers", DATE).withAnyNumberOf(DRIVER), DriverTable::drivers)
            .orIfBlank(List.of());

    private DriverTable() {}

    /** A column's numbers by date. */
    static NavigableMap<LocalDate, Double> series(Table table, List<Moment> days, Column column) {
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        for (Moment day : days) {
            Line line = day.line();
            LocalDate date = day.date();
            if (date == null) {
                throw line.refusal(DATE, line.quoted(DATE) + " is not a date such as 2024-12-25.");
            }
            double value = line.amount(column);
            line.check(!(Math.abs(value) >= 1e15), column, line.quoted(column) + " is too large a number.");
            line.check(
                    Double.isNaN(value) || values.put(date, value) == null,
                    DATE,
                    "the date " + date + " is given twice.");
        }
        table.noteMissing(column);
        return values;
    }

    private static List<Driver> drivers(Table table) {
        List<Moment> days = table.days(DATE);
        List<Column> columns = table.others();
        List<Driver> drivers = IntStream.range(0, columns.size())
                .mapToObj(index -> new Driver(
                        !columns.get(index).name().isEmpty()
                                ? columns.get(index).name()
                                : columns.size() == 1 ? "Driver" : "Driver " + (index + 1),
                        series(table, days, columns.get(index))))
                .filter(driver -> !driver.values().isEmpty())
                .toList();
        InputException.unless(
                !drivers.isEmpty(), "The table has dates but no numbers. Write a number after each date.");
        return drivers;
    }
}
