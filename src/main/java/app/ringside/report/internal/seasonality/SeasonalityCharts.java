package app.ringside.report.internal.seasonality;

import app.ringside.data.Interval;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.GroupSummary;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Service;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.UnusualDay;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.report.Chart;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.ImmutableSortedMap;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The charts of the Seasonality section. */
final class SeasonalityCharts {
    private static final Scale DATES = Scales.of("Date", Scale.Kind.DATE);
    private static final Scale TIME_OF_DAY = Scales.of("Time of day", Scale.Kind.TIME_OF_DAY);
    private static final String SPREAD = "10th to 90th percentile";
    private static final int MOST_BARS = 62;
    private static final int MOST_GROUPS_DRAWN = 12;

    /** A mean of fewer calls than this is noise. */
    private static final int FEWEST_CALLS_DRAWN = 20;

    private static final double QUIET_SHARE = 0.02;

    private final SeasonalityResult result;
    private final DayOfWeek weekStart;
    private final SectionBuilder section;
    private final Scale perPeriod;

    SeasonalityCharts(SeasonalityResult result, DayOfWeek weekStart, SectionBuilder section) {
        this.weekStart = weekStart;
        this.result = result;
        this.section = section;
        perPeriod = callsPer(result.period());
    }

    void addAll() {
        section.chart("Overview", volume());
        WeekProfile week = result.week();
        if (week != null && !week.slots().isEmpty()) {
            section.chart("Overview", heatMap(week));
            section.chart("Profiles", timeOfDay(week.interval()));
        }
        String page = week == null ? "Overview" : "Profiles";
        profile(
                page,
                "weekday",
                "By weekday",
                "Weekday",
                ImmutableSortedMap.copyOf(result.byWeekday(), Weekdays.from(weekStart)),
                3);
        profile(page, "month", "By month", "Month", result.byMonth(), 3);
        profile("Profiles", "season", "By season", "Season", result.bySeason(), 6);
        groups();
        Decomposition decomposition = result.decomposition();
        if (decomposition != null) {
            decomposition(decomposition);
        }
        service("abandonment", "Abandonment", Scales.of("Share of calls", Scale.Kind.PERCENT), 1, Service::abandonment);
        service("wait", "Mean wait", Scales.of("Seconds", Scale.Kind.COUNT), 0, Service::meanWait);
        service("handle_time", "Handle time", Scales.of("Seconds", Scale.Kind.COUNT), 2, Service::meanHandle);
    }

    private static Scale callsPer(Interval interval) {
        return Scales.of("Calls per " + interval.label(), Scale.Kind.COUNT);
    }

    private Chart volume() {
        VolumeSeries series = result.volume();
        double[] starts = Values.of(series.size(), series::start);
        XyChart.Style style = series.size() <= MOST_BARS && series.size() > 1
                ? XyChart.Style.BARS
                : series.size() > 400 ? XyChart.Style.THIN : XyChart.Style.LINE;
        XyBuilder chart = XyBuilder.of("volume", "Calls over time", DATES, callsPer(series.interval()))
                .wide()
                .add("Calls", style, 0, starts, Values.of(series.size(), series::calls));
        if (series.partFilledCount() > 0) {
            int[] partFilled = IntStream.range(0, series.size())
                    .filter(series::isPartFilled)
                    .toArray();
            chart.add(
                    "Part-filled",
                    XyChart.Style.POINTS,
                    1,
                    Values.of(partFilled.length, i -> starts[partFilled[i]]),
                    Values.of(partFilled.length, i -> series.calls(partFilled[i])));
        }
        return chart.build();
    }

    private Chart heatMap(WeekProfile week) {
        List<DayOfWeek> days = SeasonalityPresenter.rowsOf(week, weekStart);
        return new HeatMap(
                "heat_map",
                "The average week",
                "",
                true,
                TIME_OF_DAY,
                Scales.categories(
                        "",
                        days.stream()
                                .map(day -> Wording.name(day).substring(0, 3))
                                .toList()),
                callsPer(week.interval()),
                week.interval().seconds(),
                week.slots().stream()
                        .map(slot ->
                                new HeatMap.Tile(slot.hours().start(), days.indexOf(slot.weekday()), slot.meanCalls()))
                        .toList());
    }

    private Chart timeOfDay(Interval slot) {
        double[] times = Values.of(result.byTimeOfDay().keySet(), Integer::doubleValue);
        Collection<Spread> spreads = result.byTimeOfDay().values();
        return XyBuilder.of("time_of_day", "By time of day", TIME_OF_DAY, callsPer(slot))
                .range(
                        SPREAD,
                        XyChart.Style.BAND,
                        0,
                        times,
                        Values.of(spreads, Spread::p10),
                        Values.of(spreads, Spread::p90))
                .add("Mean", XyChart.Style.LINE, 0, times, Values.of(spreads, Spread::mean))
                .build();
    }

    private <K extends Enum<K>> void profile(
            String page, String name, String title, String axis, Map<K, Spread> profile, int letters) {
        if (profile.size() > 1) {
            List<String> names = profile.keySet().stream()
                    .map(key -> Wording.name(key).substring(0, letters))
                    .toList();
            section.chart(
                    page,
                    bars(name, title, Scales.categories(axis, names), profile.values())
                            .build());
        }
    }

    private XyBuilder bars(String name, String title, Scale categories, Collection<Spread> spreads) {
        double[] positions = Values.positions(spreads.size());
        XyBuilder chart = XyBuilder.of(name, title, categories, perPeriod)
                .add("Mean", XyChart.Style.BARS, 0, positions, Values.of(spreads, Spread::mean));
        return spreads.stream().allMatch(spread -> spread.count() < 2)
                ? chart
                : chart.range(
                        SPREAD,
                        XyChart.Style.WHISKERS,
                        0,
                        positions,
                        Values.of(spreads, Spread::p10),
                        Values.of(spreads, Spread::p90));
    }

    private void groups() {
        List<GroupSummary> groups = result.groups()
                .subList(0, Math.min(MOST_GROUPS_DRAWN, result.groups().size()));
        if (groups.size() > 1) {
            Scale names = Scales.categories(
                    "Group", groups.stream().map(GroupSummary::group).toList());
            section.chart(
                    "Profiles",
                    bars(
                                    "groups",
                                    "By group",
                                    names,
                                    groups.stream().map(GroupSummary::perPeriod).toList())
                            .caption(
                                    groups.size() < result.groups().size()
                                            ? "The " + groups.size() + " largest of "
                                                    + result.groups().size() + "."
                                            : "")
                            .wide()
                            .build());
        }
    }

    private void decomposition(Decomposition fit) {
        VolumeSeries series = fit.series();
        int size = series.size();
        double[] starts = Values.of(size, series::start);
        String page = "Trend and cycles";
        XyBuilder trend = XyBuilder.of("trend", "Trend", DATES, perPeriod)
                .caption(
                        fit.hasYearly()
                                ? "The level once the weekly and yearly cycles are taken out."
                                : "A yearly cycle can be separated only with two years of data.")
                .wide()
                .add("Calls", XyChart.Style.THIN, SeriesColor.MUTED, starts, Values.of(size, series::calls));
        List<UnusualDay> unusual = result.unusualDays().stream()
                .filter(day -> !Double.isNaN(day.calls()))
                .toList();
        if (!unusual.isEmpty()) {
            trend.add(
                    "Closed or unusual day",
                    XyChart.Style.POINTS,
                    1,
                    Values.of(unusual, day -> WallTime.of(day.date())),
                    Values.of(unusual, UnusualDay::calls));
        }
        section.chart(
                page,
                trend.add("Trend", XyChart.Style.LINE, 0, starts, fit.trend()).build());
        Scale effect = Scales.of("Against the trend", Scale.Kind.PERCENT);
        if (fit.hasWeekly()) {
            SortedMap<DayOfWeek, Double> weekly = new TreeMap<>(Weekdays.from(weekStart));
            IntStream.range(0, size)
                    .filter(i -> fit.weekly()[i] > 0)
                    .forEach(i -> weekly.put(WallTime.date(series.start(i)).getDayOfWeek(), fit.weekly()[i] - 1));
            Scale days = Scales.categories(
                    "Weekday",
                    weekly.keySet().stream()
                            .map(day -> Wording.name(day).substring(0, 3))
                            .toList());
            section.chart(
                    page,
                    XyBuilder.of("weekly", "Weekly cycle", days, effect)
                            .add(
                                    "",
                                    XyChart.Style.BARS,
                                    0,
                                    Values.positions(weekly.size()),
                                    Values.of(weekly.values(), Double::doubleValue))
                            .build());
        }
        if (fit.hasYearly()) {
            int from = (int) IntStream.range(0, size)
                    .filter(i -> series.start(i) < series.start(size - 1) - 365L * WallTime.DAY)
                    .count();
            section.chart(
                    page,
                    XyBuilder.of("yearly", "Yearly cycle", DATES, effect)
                            .add(
                                    "",
                                    XyChart.Style.LINE,
                                    2,
                                    Arrays.copyOfRange(starts, from, size),
                                    Values.of(size - from, i -> fit.yearly()[from + i] - 1))
                            .build());
        }
        XyBuilder remainder = XyBuilder.of(
                        "remainder", "What is left over", DATES, Scales.of("Calls over expected", Scale.Kind.COUNT))
                .add(
                        "",
                        XyChart.Style.THIN,
                        0,
                        starts,
                        Values.of(size, i -> series.isComplete(i) ? series.calls(i) - fit.expected(i) : Double.NaN));
        section.chart(page, (fit.hasWeekly() == fit.hasYearly() ? remainder.wide() : remainder).build());
    }

    private void service(String name, String title, Scale scale, int color, ToDoubleFunction<Service> measure) {
        SortedMap<Integer, Service> slots = result.serviceByTimeOfDay();
        double fewest = Math.max(
                FEWEST_CALLS_DRAWN,
                QUIET_SHARE
                        * slots.values().stream()
                                .mapToDouble(Service::calls)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0));
        double[] values = Values.of(
                slots.values(),
                service -> service.calls() < fewest || service.answered() < FEWEST_CALLS_DRAWN
                        ? Double.NaN
                        : measure.applyAsDouble(service));
        if (Arrays.stream(values).anyMatch(Double::isFinite)) {
            XyBuilder chart = XyBuilder.of(name, title + " by time of day", TIME_OF_DAY, scale)
                    .add("", XyChart.Style.LINE, color, Values.of(slots.keySet(), Integer::doubleValue), values);
            section.chart(
                    "Service",
                    (name.equals("abandonment")
                                    ? chart.caption(
                                                    "Of the calls that asked for an agent. Times with very few calls are left blank.")
                                            .wide()
                                    : chart)
                            .build());
        }
    }
}
