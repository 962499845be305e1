package app.ringside.report.internal.forecast;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.forecast.internal.outlook.IntervalForecast;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A forecast by group and by interval, its handle time, and what makes up each figure. */
final class ForecastBreakdown {
    private static final int MOST_GROUPS_DRAWN = 7;
    private static final int DAYS_OF_INTERVALS_DRAWN = 7;

    private final ForecastFindings outlook;
    private final Forecast forecast;
    private final Interval every;
    private final SectionBuilder section;

    ForecastBreakdown(ForecastFindings outlook, SectionBuilder section) {
        this.outlook = outlook;
        this.section = section;
        forecast = outlook.forecast();
        every = outlook.every();
    }

    void addAll() {
        if (!outlook.groups().isEmpty()) {
            addGroups();
        }
        Optional.ofNullable(outlook.intervals()).ifPresent(this::addIntervals);
        Optional.ofNullable(outlook.handleTimes()).ifPresent(this::addHandleTime);
        if (!forecast.details().parts().isEmpty()) {
            addParts();
        }
    }

    private void addGroups() {
        record Line(GroupForecasts.Group group, Forecast.Total total) {}
        String page = "Groups";
        List<Line> lines = new ArrayList<>();
        XyBuilder chart = XyBuilder.of(
                "groups",
                outlook.groups().size() > MOST_GROUPS_DRAWN ? "The largest groups" : "Each group",
                dates(),
                Scales.of("Calls per " + every.label(), Scale.Kind.COUNT));
        for (int place = 0; place < outlook.groups().size(); place++) {
            GroupForecasts.Group group = outlook.groups().get(place);
            List<Forecast.Total> totals = outlook.totalsOf(group.forecast());
            totals.forEach(total -> lines.add(new Line(group, total)));
            List<Forecast.Total> whole = totals.stream()
                    .filter(total -> !ForecastPresenter.isPart(total, every))
                    .toList();
            if (place < MOST_GROUPS_DRAWN) {
                double[] x = Values.of(whole, total -> WallTime.of(total.start()));
                chart.range(
                                "",
                                XyChart.Style.BAND,
                                place,
                                x,
                                Values.of(whole, Forecast.Total::lower80),
                                Values.of(whole, Forecast.Total::upper80))
                        .add(group.name(), XyChart.Style.LINE, place, x, Values.of(whole, Forecast.Total::calls));
            }
        }
        lines.sort(Comparator.comparing(line -> line.total.start()));
        section.describe(
                page,
                "Each group is forecast on its own, with its 80% band, and all are scaled to add up to the total.");
        section.chart(page, chart.build());
        section.show(page, groupSummary());
        section.table(TableMaker.of("groups", "Groups per " + every.label(), lines)
                .text("date", "From", line -> line.total.start())
                .text("group", "Group", line -> line.group.name())
                .column("calls", "Calls", Format.COUNT, line -> line.total.calls())
                .column("lower_80", "80% from", Format.COUNT, line -> line.total.lower80())
                .column("upper_80", "80% to", Format.COUNT, line -> line.total.upper80())
                .column(
                        "aht",
                        "Handle time",
                        Format.SECONDS,
                        line -> handleTime(line.group.handleTimes(), line.group.forecast(), line.total))
                .build());
    }

    private Table groupSummary() {
        return TableMaker.of("group_summary", "Groups over all the days", outlook.groups())
                .text("group", "Group", GroupForecasts.Group::name)
                .column(
                        "calls",
                        "Calls",
                        Format.COUNT,
                        group -> group.forecast().whole().calls())
                .column(
                        "wape",
                        "Usually off by",
                        Format.PERCENT,
                        group -> group.remark().isEmpty()
                                ? group.forecast().errors().wape()
                                : Double.NaN)
                .column(
                        "aht",
                        "Handle time",
                        Format.SECONDS,
                        group -> handleTime(
                                group.handleTimes(),
                                group.forecast(),
                                group.forecast().whole()))
                .text(
                        "remark",
                        "Remark",
                        group -> group.remark().isEmpty() ? ownRemarks(group.forecast()) : group.remark())
                .build();
    }

    /** What is said of a group and not of the total. */
    private String ownRemarks(Forecast group) {
        return Stream.concat(group.warnings().stream(), group.details().notes().stream())
                .filter(text -> !forecast.warnings().contains(text))
                .collect(Collectors.joining(" "));
    }

    private void addIntervals(IntervalForecast intervals) {
        String page = "Intervals";
        List<IntervalForecast.Row> rows = intervals.rows();
        String length = intervals.every().label();
        IntervalForecast.Accuracy accuracy = intervals.accuracy();
        String tried = Double.isFinite(accuracy.wape())
                ? "Up to a week ahead, the intervals of the last weeks were off by "
                        + Wording.percent(accuracy.wape()) + ". The median of the last eight like days was off by "
                        + Wording.percent(accuracy.likeDaysWape()) + ". "
                : "";
        section.describe(page, (tried + ownShapes(intervals.special().days())).strip());
        intervals
                .shares()
                .hoursChanged()
                .filter(date -> date.isAfter(forecast.history().last().minusWeeks(13)))
                .ifPresent(date -> section.note("The hours in which calls come changed around " + Wording.date(date)
                        + ", on some weekdays or all. The intervals follow the new hours."));
        // Closed intervals are drawn as holes, so that no line slopes through the night.
        Map<Long, IntervalForecast.Row> byStart = Maps.uniqueIndex(rows, row -> WallTime.of(row.start()));
        long first = WallTime.of(forecast.days().get(0).date());
        List<Long> starts = LongStream.iterate(
                        first,
                        start -> start
                                < first
                                        + (long) WallTime.DAY
                                                * Math.min(
                                                        DAYS_OF_INTERVALS_DRAWN,
                                                        forecast.days().size()),
                        start -> start + intervals.every().seconds())
                .boxed()
                .toList();
        Function<ToDoubleFunction<IntervalForecast.Row>, double[]> values = value -> Values.of(
                starts, start -> byStart.containsKey(start) ? value.applyAsDouble(byStart.get(start)) : Double.NaN);
        double[] x = Doubles.toArray(starts);
        section.chart(
                page,
                XyBuilder.of(
                                "intervals",
                                "The first days, by " + length,
                                dates(),
                                Scales.of("Calls per " + length, Scale.Kind.COUNT))
                        .range(
                                "80% band",
                                XyChart.Style.BAND,
                                0,
                                x,
                                values.apply(IntervalForecast.Row::lower80),
                                values.apply(IntervalForecast.Row::upper80))
                        .add("Forecast", XyChart.Style.LINE, 0, x, values.apply(IntervalForecast.Row::calls))
                        .build());
        section.table(TableMaker.of("intervals", "Forecast per " + length, rows)
                .text("start", "Start", IntervalForecast.Row::start)
                .column("calls", "Calls", Format.COUNT, IntervalForecast.Row::calls)
                .column("lower_80", "80% from", Format.COUNT, IntervalForecast.Row::lower80)
                .column("upper_80", "80% to", Format.COUNT, IntervalForecast.Row::upper80)
                .column("aht", "Handle time", Format.SECONDS, IntervalForecast.Row::handleTime)
                .build());
    }

    private static String ownShapes(List<SpecialDay> days) {
        if (days.isEmpty()) {
            return "";
        }
        String first = days.get(0).name() + " (" + Wording.date(days.get(0).date()) + ")";
        return days.size() == 1
                ? first + " has its own shape through the day, as it did before."
                : first + " and " + Wording.counted(days.size() - 1, "later special day")
                        + " have their own shapes through the day, as they did before.";
    }

    private void addHandleTime(HandleTimes times) {
        String page = "Handle time";
        Interval unit = forecast.details().resolution();
        List<LocalDate> days = forecast.totals(unit).stream()
                .filter(day -> day.calls() > 0)
                .map(Forecast.Total::start)
                .toList();
        section.figure(
                "Handle time",
                Format.SECONDS.display(handleTime(times, forecast, forecast.whole())),
                "The mean expected over all the calls forecast.");
        times.shift()
                .ifPresent(shift -> section.note("From " + Wording.date(shift.getKey()) + " handle time stepped "
                        + (shift.getValue() > 0 ? "up" : "down") + " by " + Wording.percent(Math.abs(shift.getValue()))
                        + ". Its forecast follows as the step lasts."));
        if (Double.isFinite(times.wape())) {
            section.describe(
                    page,
                    "In the backtest, a " + unit.label() + "'s mean handle time was off by "
                            + Wording.percent(times.wape()) + ".");
        }
        double[] past = Values.of(times.tried(), day -> WallTime.of(day.date()));
        double[] x = Values.of(days, WallTime::of);
        double[] lower = Values.of(days, day -> times.quantile(day, 0.1));
        double[] upper = Values.of(days, day -> times.quantile(day, 0.9));
        section.chart(
                page,
                XyBuilder.of("handle_time", "Mean handle time", dates(), Scales.of("Seconds", Scale.Kind.COUNT))
                        .add(
                                "History",
                                XyChart.Style.LINE,
                                SeriesColor.MUTED,
                                past,
                                Values.of(times.tried(), HandleTimes.Tried::actual))
                        .add(
                                "Backtest",
                                XyChart.Style.DASHED,
                                1,
                                past,
                                Values.of(times.tried(), HandleTimes.Tried::forecast))
                        .range("80% band", XyChart.Style.BAND, 0, x, lower, upper)
                        .add("Forecast", XyChart.Style.LINE, 0, x, Values.of(days, times::on))
                        .build());
        section.table(TableMaker.ofRows("handle_time", "Handle time per " + unit.label(), days.size())
                .text("date", "From", days::get)
                .column("aht", "Handle time", Format.SECONDS, row -> times.on(days.get(row)))
                .column("lower_80", "80% from", Format.SECONDS, row -> lower[row])
                .column("upper_80", "80% to", Format.SECONDS, row -> upper[row])
                .build());
    }

    private void addParts() {

        TableMaker<Forecast.Total> table = TableMaker.of(
                        "parts", "What makes up each " + every.label(), outlook.totalsOf(forecast))
                .text("date", "From", Forecast.Total::start)
                .column("calls", "Calls", Format.COUNT, Forecast.Total::calls);
        for (ForecastPart part : ForecastPart.values()) {
            table.column(
                    Ascii.toLowerCase(part.name()), part.label(), Format.COUNT, total -> part.callsIn(forecast, total));
        }
        section.describe(
                "Make-up",
                "Today's level, and the calls that each influence adds or takes away. The season includes the fading of a recent spell.");
        section.show("Make-up", table.build());
    }

    /** Weighted by the calls of its days; NaN if unknown. */
    private static double handleTime(@Nullable HandleTimes times, Forecast of, Forecast.Total total) {
        return times == null
                ? Double.NaN
                : daysOf(of, total)
                                .mapToObj(of.days()::get)
                                .mapToDouble(day -> day.calls() * times.on(day.date()))
                                .sum()
                        / total.calls();
    }

    static IntStream daysOf(Forecast of, Forecast.Total total) {
        int first = (int) ChronoUnit.DAYS.between(of.days().get(0).date(), total.start());
        return IntStream.range(first, first + total.days());
    }

    private static Scale dates() {
        return Scales.of("Date", Scale.Kind.DATE);
    }
}
