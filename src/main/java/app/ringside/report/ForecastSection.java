package app.ringside.report;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.League;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many calls to expect, and which method to trust. */
public final class ForecastSection {
    private static final int LEAST_DAYS_DRAWN = 91;

    private ForecastSection() {}

    /** {@code league} is null until the methods have been compared. */
    public static Section of(Forecast forecast, Interval every, @Nullable League league) {
        SectionBuilder section = new SectionBuilder("Forecast");
        List<Forecast.Total> totals = forecast.totals(every);
        Forecast.Total whole = forecast.whole();
        Forecast.Day busiest = Collections.max(forecast.days(), Comparator.comparingDouble(Forecast.Day::calls));
        section.figure("Calls expected", Phrases.count(Math.rint(whole.calls())), "Over all the days forecast.");
        section.figure(
                "80% band",
                Phrases.about(whole.lower80()) + " to " + Phrases.about(whole.upper80()),
                "The total should fall in it four times in five.");
        section.figure(
                "Busiest day",
                Phrases.date(busiest.date()),
                "With about " + Phrases.about(busiest.calls()) + " calls.");
        section.figure(
                "A day is usually off by",
                Format.PERCENT.display(forecast.errors().wape()),
                "WAPE: the method's misses over the calls that came, when tried on the past year.");
        section.figure(
                "Method",
                forecast.method(),
                forecast.weights().isEmpty()
                        ? "As chosen."
                        : "Combines "
                                + Phrases.list(forecast.weights().entrySet().stream()
                                        .map(part -> part.getKey() + " (" + Phrases.percent(part.getValue()) + ")")
                                        .toList())
                                + ", by their recent accuracy.");
        forecast.warnings().forEach(section::warn);
        if (totals.stream().anyMatch(total -> isPart(total, every))) {
            section.note("The first or last " + every.label()
                    + " is forecast only in part; the table gives the days that each covers.");
        }
        section.chart("Forecast", chart(forecast, totals, every));
        section.table(Table.of("forecast", "Forecast per " + every.label(), totals)
                .text("date", "From", Forecast.Total::start)
                .column("calls", "Calls", Format.COUNT, Forecast.Total::calls)
                .column("lower_80", "80% from", Format.COUNT, Forecast.Total::lower80)
                .column("upper_80", "80% to", Format.COUNT, Forecast.Total::upper80)
                .column("lower_95", "95% from", Format.COUNT, Forecast.Total::lower95)
                .column("upper_95", "95% to", Format.COUNT, Forecast.Total::upper95)
                .column("days", "Days", Format.COUNT, Forecast.Total::days)
                .text("remark", "Remark", Forecast.Total::remark)
                .build());
        if (league != null) {
            new LeagueReport(league, section).addAll();
        }
        section.table(parameters(forecast));
        return section.build("Expect " + Phrases.about(whole.calls()) + " calls "
                + (whole.days() == 1 ? "on " : "in the " + whole.days() + " days from ") + Phrases.date(whole.start())
                + ".");
    }

    private static boolean isPart(Forecast.Total total, Interval every) {
        return total.days() < daysIn(total.start(), every);
    }

    private static int daysIn(LocalDate date, Interval every) {
        return every.months() > 0 ? date.lengthOfMonth() : every.seconds() / WallTime.DAY;
    }

    /** Parts of weeks or months are not drawn, since they would look like dips. */
    private static Chart chart(Forecast forecast, List<Forecast.Total> totals, Interval every) {
        History.Daily history = forecast.history();
        int shown = Math.min(
                history.calls().length,
                Math.max(
                        LEAST_DAYS_DRAWN * (every.months() > 0 ? 8 : every.equals(Interval.WEEK) ? 4 : 1),
                        2 * forecast.days().size()));
        SortedMap<LocalDate, List<Double>> past = new TreeMap<>();
        IntStream.range(history.calls().length - shown, history.calls().length)
                .forEach(day -> past.computeIfAbsent(
                                Forecast.startOf(history.first().plusDays(day), every), unused -> new ArrayList<>())
                        .add(history.calls()[day]));
        past.entrySet().removeIf(period -> period.getValue().size() < daysIn(period.getKey(), every));
        List<Forecast.Total> whole = totals.stream().anyMatch(total -> !isPart(total, every))
                ? totals.stream().filter(total -> !isPart(total, every)).toList()
                : totals;
        double[] dates = Values.of(whole, total -> WallTime.of(total.start()));
        XyChart.Style band = whole.size() == 1 ? XyChart.Style.WHISKERS : XyChart.Style.BAND;
        return XyChart.of(
                        "forecast",
                        "History and forecast",
                        Scale.of("Date", Scale.Kind.DATE),
                        Scale.of("Calls per " + every.label(), Scale.Kind.COUNT))
                .add(
                        "History",
                        XyChart.Style.LINE,
                        ChartTheme.MUTED,
                        Values.of(past.keySet(), WallTime::of),
                        Values.of(
                                past.values(),
                                days -> days.stream()
                                        .filter(Double::isFinite)
                                        .reduce(Double::sum)
                                        .orElse(Double.NaN)))
                .range(
                        "80% and 95% bands",
                        band,
                        0,
                        dates,
                        Values.of(whole, Forecast.Total::lower95),
                        Values.of(whole, Forecast.Total::upper95))
                .range(
                        "",
                        band,
                        0,
                        dates,
                        Values.of(whole, Forecast.Total::lower80),
                        Values.of(whole, Forecast.Total::upper80))
                .add("Forecast", XyChart.Style.DOTTED_LINE, 0, dates, Values.of(whole, Forecast.Total::calls))
                .build();
    }

    private static Table parameters(Forecast forecast) {
        List<List<Object>> rows = new ArrayList<>();
        forecast.weights().forEach((model, weight) -> rows.add(List.of(model, "weight", weight)));
        forecast.estimates()
                .forEach((model, estimates) ->
                        estimates.forEach((name, value) -> rows.add(List.of(model, name, value))));
        return Table.of("parameters", "Parameters", rows)
                .text("model", "Model", row -> row.get(0))
                .text("parameter", "Parameter", row -> row.get(1))
                .column("value", "Value", Format.NUMBER, row -> row.get(2))
                .build();
    }
}
