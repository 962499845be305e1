package app.ringside.report.internal.forecast;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many calls to expect, and which method to trust. */
public final class ForecastPresenter {
    /** The name of the chart of the history and the days ahead. */
    public static final String CHART = "forecast";

    private static final int LEAST_DAYS_DRAWN = 91;

    private ForecastPresenter() {}

    public static Section of(ForecastFindings outlook, @Nullable League league, String currency) {
        Forecast forecast = outlook.forecast();
        Interval every = outlook.every();
        Interval unit = forecast.details().resolution();
        SectionBuilder section = new SectionBuilder("Forecast");
        List<Forecast.Total> totals = outlook.totalsOf(forecast);
        Forecast.Total whole = forecast.whole();
        section.figure("Calls expected", Wording.count(Math.rint(whole.calls())), "Over all the days forecast.");
        section.figure("80% band", band(whole), "The total should fall in it four times in five.");
        busiestDay(forecast)
                .ifPresent(busiest -> section.figure(
                        "Busiest day",
                        Wording.date(busiest.date()),
                        "With about " + Wording.about(busiest.calls()) + " calls."));
        Double growth = outlook.growth();
        section.figure(
                "Trend a year",
                String.format(
                                Locale.ROOT,
                                "%+.0f%%",
                                100 * (growth == null ? forecast.details().growth() : growth))
                        .replaceFirst("^[+-]0%", "none"),
                growth == null
                        ? "The lasting growth that the history shows, over the coming year. Type your own under Growth and drivers."
                        : "As you typed it.");
        section.figure(
                "A " + unit.label() + " is usually off by",
                Format.PERCENT.display(forecast.errors().wape()),
                "WAPE: the method's misses over the calls that came, when tried on the past year.");
        section.figure(
                "Method",
                forecast.method(),
                forecast.weights().isEmpty()
                        ? "As chosen."
                        : "Combines "
                                + Wording.list(forecast.weights().entrySet().stream()
                                        .map(part -> part.getKey() + " (" + Wording.percent(part.getValue()) + ")")
                                        .toList())
                                + ", by their recent accuracy.");
        forecast.warnings().forEach(section::warn);
        forecast.details().notes().forEach(section::note);
        if (totals.stream().anyMatch(total -> isPart(total, every))) {
            section.note("The first or last " + every.label()
                    + " is forecast only in part; the table gives the days that each covers.");
        }
        section.chart("Forecast", chart(outlook, totals));
        section.table(TableMaker.of("forecast", "Forecast per " + every.label(), totals)
                .text("date", "From", Forecast.Total::start)
                .column("calls", "Calls", Format.COUNT, Forecast.Total::calls)
                .column("lower_80", "80% from", Format.COUNT, Forecast.Total::lower80)
                .column("upper_80", "80% to", Format.COUNT, Forecast.Total::upper80)
                .column("lower_95", "95% from", Format.COUNT, Forecast.Total::lower95)
                .column("upper_95", "95% to", Format.COUNT, Forecast.Total::upper95)
                .column("days", "Days", Format.COUNT, Forecast.Total::days)
                .text("remark", "Remark", Forecast.Total::remark)
                .build());
        new ForecastBreakdown(outlook, section).addAll();
        TrackingReport.add(outlook, section);
        if (league != null) {
            new LeagueReport(league, currency, section).addAll();
        }
        section.table(parameters(forecast));
        Table special = SpecialDaysReport.table(forecast);
        if (special.rowCount() > 0) {
            section.show("Forecast", special);
        } else {
            section.table(special);
        }
        return section.build("Expect " + Wording.about(whole.calls()) + " calls "
                + (whole.days() == 1 ? "on " : "in the " + whole.days() + " days from ") + Wording.date(whole.start())
                + ".");
    }

    /** The 80% band, as "900 to 1,100". */
    public static String band(Forecast.Total total) {
        return Wording.about(total.lower80()) + " to " + Wording.about(total.upper80());
    }

    /** Empty if the data has no days. */
    public static Optional<Forecast.Day> busiestDay(Forecast forecast) {
        return forecast.details().resolution().isLongerThanDay()
                ? Optional.empty()
                : forecast.days().stream().max(Comparator.comparingDouble(Forecast.Day::calls));
    }

    static boolean isPart(Forecast.Total total, Interval every) {
        return total.days()
                < Periods.daysIn(total.start(), every)
                        - (every.months() > 0 && total.start().getDayOfMonth() > 28 ? 3 : 0);
    }

    /** Parts of weeks or months are not drawn, since they would look like dips. */
    private static Chart chart(ForecastFindings outlook, List<Forecast.Total> totals) {
        Forecast forecast = outlook.forecast();
        Interval every = outlook.every();
        History.Daily history = forecast.history();
        int shown = Math.min(
                history.calls().length,
                Math.max(
                        LEAST_DAYS_DRAWN * (every.months() > 0 ? 8 : every.equals(Interval.WEEK) ? 4 : 1),
                        2 * forecast.days().size()));
        SortedMap<LocalDate, List<Double>> past = new TreeMap<>();
        IntStream.range(history.calls().length - shown, history.calls().length)
                .forEach(day -> past.computeIfAbsent(
                                outlook.startOf(history.first().plusDays(day)), unused -> new ArrayList<>())
                        .add(history.calls()[day]));
        past.entrySet().removeIf(period -> period.getValue().size() < Periods.daysIn(period.getKey(), every));
        List<Forecast.Total> whole = totals.stream().anyMatch(total -> !isPart(total, every))
                ? totals.stream().filter(total -> !isPart(total, every)).toList()
                : totals;
        double[] dates = Values.of(whole, total -> WallTime.of(total.start()));
        XyChart.Style band = whole.size() == 1 ? XyChart.Style.WHISKERS : XyChart.Style.BAND;
        XyBuilder chart = XyBuilder.of(
                        CHART,
                        "History and forecast",
                        Scales.of("Date", Scale.Kind.DATE),
                        Scales.of("Calls per " + every.label(), Scale.Kind.COUNT))
                .add(
                        "History",
                        XyChart.Style.LINE,
                        SeriesColor.MUTED,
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
                .add("Forecast", XyChart.Style.DOTTED_LINE, 0, dates, Values.of(whole, Forecast.Total::calls));
        Map<LocalDate, Double> drawn = new TreeMap<>(Maps.transformValues(
                past, days -> days.stream().mapToDouble(Double::doubleValue).sum()));
        whole.forEach(total -> drawn.put(total.start(), total.calls()));
        MarkedDays marked = outlook.marked();
        drawn.keySet()
                .retainAll(Stream.of(
                                marked.closed(),
                                marked.excluded(),
                                marked.events().keySet(),
                                marked.overrides().keySet())
                        .flatMap(Set::stream)
                        .map(date -> outlook.startOf(date))
                        .collect(Collectors.toSet()));
        if (!drawn.isEmpty()) {
            chart.add(
                    "Marked",
                    XyChart.Style.POINTS,
                    1,
                    Values.of(drawn.keySet(), WallTime::of),
                    Doubles.toArray(drawn.values()));
        }
        return chart.build();
    }

    private static Table parameters(Forecast forecast) {
        List<List<Object>> rows = new ArrayList<>();
        forecast.weights().forEach((model, weight) -> rows.add(List.of(model, "weight", weight)));
        forecast.estimates()
                .forEach((model, estimates) ->
                        estimates.forEach((name, value) -> rows.add(List.of(model, name, value))));
        return TableMaker.of("parameters", "Parameters", rows)
                .text("model", "Model", row -> row.get(0))
                .text("parameter", "Parameter", row -> row.get(1))
                .column("value", "Value", Format.NUMBER, row -> row.get(2))
                .build();
    }
}
