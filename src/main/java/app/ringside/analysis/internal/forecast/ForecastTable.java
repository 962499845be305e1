package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.outlook.Tracking;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Moment;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import com.google.common.base.Splitter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A forecast as a table: dates, calls, and perhaps the edges of the 80% band. */
public final class ForecastTable {
    private static final String OWN = "Your own";
    private static final Column CALLS = Column.optional("calls", Column.Kind.AMOUNT, "The calls that you expect.")
            .headed(
                    "(own |my |our )?(forecast(ed)?|prognose|prevision|previsao|pronostico)( calls| volume)?|calls forecast")
            .hinted(List.of(Hint.FORECAST, Hint.CALLS, Hint.OFFERED));
    private static final Column LOWER =
            Column.optional("lower80", Column.Kind.AMOUNT, "").headed("(low(er)?|lo) ?(80)?");
    private static final Column UPPER =
            Column.optional("upper80", Column.Kind.AMOUNT, "").headed("(upper|high|hi) ?(80)?");

    public static final SideTable<Tracking.Kept> TABLE = SideTable.of(
                    TableForm.of("forecast", DriverTable.DATE, CALLS)
                            .alsoReading(LOWER, UPPER)
                            .withAnyNumberOf(Column.optional("", Column.Kind.AMOUNT, "")),
                    ForecastTable::forecast)
            .orIfBlank(new Tracking.Kept(OWN, "", new TreeMap<>()));

    private ForecastTable() {}

    /** Forecasts as {@link Tracking#write} gives them, with a blank line between two. */
    public static List<Tracking.Kept> kept(String text) {
        return Splitter.on("\n\n")
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(text)
                .map(block -> {
                    String scope =
                            block.startsWith("#") ? block.lines().findFirst().orElseThrow() : "";
                    NavigableMap<LocalDate, Tracking.Expected> days =
                            TABLE.parse(block.substring(scope.length())).days();
                    InputException.unless(!days.isEmpty(), "A kept forecast has no days.");
                    return new Tracking.Kept("Kept, from " + days.firstKey(), scope.replaceFirst("^#", ""), days);
                })
                .toList();
    }

    /** With no header to say otherwise the first numbers are the calls, and exactly two more columns are the band. */
    private static Tracking.Kept forecast(Table table) {
        List<Moment> dates = table.days(DriverTable.DATE);
        List<Column> columns = Stream.concat(Stream.of(CALLS, LOWER, UPPER).filter(table::has), table.others().stream())
                .toList();
        String refusal = "Write a date and a number of calls on each line.";
        InputException.unless(!columns.isEmpty(), refusal);
        Column first = table.has(CALLS)
                ? CALLS
                : columns.stream()
                        .filter(own -> !own.equals(LOWER) && !own.equals(UPPER))
                        .findFirst()
                        .orElse(CALLS);
        List<Column> rest =
                columns.stream().filter(column -> !column.equals(first)).toList();
        List<Column> band =
                table.has(LOWER) && table.has(UPPER) ? List.of(LOWER, UPPER) : rest.size() == 2 ? rest : List.of();
        NavigableMap<LocalDate, Double> calls = DriverTable.series(table, dates, first);
        List<NavigableMap<LocalDate, Double>> edges = band.stream()
                .map(edge -> DriverTable.series(table, dates, edge))
                .collect(Collectors.toCollection(ArrayList::new));
        BiFunction<Integer, LocalDate, Double> edge =
                (side, date) -> edges.isEmpty() ? Double.NaN : edges.get(side).getOrDefault(date, Double.NaN);
        long outside = calls.entrySet().stream()
                .filter(day ->
                        day.getValue() < edge.apply(0, day.getKey()) || day.getValue() > edge.apply(1, day.getKey()))
                .count();
        if (2 * outside > calls.size()) {
            table.note("The two further columns do not lie below and above the calls, so they are not used as a band.");
            edges.clear();
        }
        NavigableMap<LocalDate, Tracking.Expected> days = new TreeMap<>();
        calls.forEach((date, expected) ->
                days.put(date, new Tracking.Expected(expected, edge.apply(0, date), edge.apply(1, date))));
        InputException.unless(!days.isEmpty(), refusal);
        return new Tracking.Kept(OWN, "", days);
    }
}
