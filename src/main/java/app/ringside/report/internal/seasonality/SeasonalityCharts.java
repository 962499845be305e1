package app.ringside.report.internal.seasonality;

import app.ringside.data.Interval;
import app.ringside.data.Season;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Service;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.DayOfMonth;
import app.ringside.engine.seasonality.internal.Indices;
import app.ringside.engine.seasonality.internal.Span;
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
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The charts of the Seasonality section. */
final class SeasonalityCharts {
    static final Scale DATES = Scales.of("Date", Scale.Kind.DATE);
    static final Scale TIME_OF_DAY = Scales.of("Time of day", Scale.Kind.TIME_OF_DAY);
    private static final String SPREAD = "10th to 90th percentile";
    private static final String OVERVIEW = "Overview";
    private static final String PROFILES = "Profiles";
    private static final int MOST_BARS = 62;

    /** Beyond so many days, an average over one week is too jagged to read. */
    private static final int LONG_HISTORY = 550;

    private static final double NORMAL_95 = 1.96;

    /** A mean of fewer calls than this is noise. */
    private static final int FEWEST_CALLS_DRAWN = 20;

    private static final double QUIET_SHARE = 0.02;

    private final CenterPatterns patterns;
    private final SeasonalityResult result;
    private final DayOfWeek weekStart;
    private final SectionBuilder section;

    SeasonalityCharts(CenterPatterns patterns, DayOfWeek weekStart, SectionBuilder section) {
        this.patterns = patterns;
        this.weekStart = weekStart;
        this.section = section;
        result = patterns.recent();
    }

    void addAll() {
        section.chart(OVERVIEW, volume());
        WeekProfile week = result.week();
        if (week != null && !week.slots().isEmpty()) {
            section.chart(OVERVIEW, heatMap(week));
            section.chart(PROFILES, timeOfDay(week));
        }
        String page = week == null ? OVERVIEW : PROFILES;
        profile(
                page,
                "Weekday",
                ImmutableSortedMap.copyOf(result.byWeekday(), Weekdays.from(weekStart)),
                patterns.span());
        Indices indices = patterns.indices();
        if (!indices.daysOfMonth().isEmpty()) {
            section.chart(PROFILES, daysOfMonth(indices.daysOfMonth()));
        }
        if (indices.months().isEmpty()) {
            // Months that are the rows themselves would only repeat the first chart.
            profile(
                    result.period().months() == 0 ? page : PROFILES,
                    "Month",
                    patterns.year().byMonth(),
                    patterns.yearSpan());
            profile(PROFILES, "Season", patterns.year().bySeason(), patterns.yearSpan());
        } else {
            section.chart(page, months(indices.months()));
            section.chart(PROFILES, against("Season", indices.seasons()).build());
        }
        service("abandonment", "Abandonment", Scales.of("Share of calls", Scale.Kind.PERCENT), 1, Service::abandonment);
        service("wait", "Mean wait", Scales.of("Seconds", Scale.Kind.COUNT), 0, Service::meanWait);
        service("handle_time", "Handle time", Scales.of("Seconds", Scale.Kind.COUNT), 2, Service::meanHandle);
    }

    static Scale callsPer(Interval interval) {
        return Scales.of("Calls per " + interval.label(), Scale.Kind.COUNT);
    }

    /** Days too many for bars are dots, since a line through every weekend is a solid block. */
    private Chart volume() {
        VolumeSeries series = patterns.history().volume();
        int size = series.size();
        double[] starts = Values.of(size, series::start);
        double[] calls = Values.of(size, series::calls);
        XyBuilder chart = XyBuilder.of("volume", "Calls over time", DATES, callsPer(series.interval()))
                .wide();
        Set<DayOfWeek> full = patterns.indices().fullDays();
        if (size > MOST_BARS && series.interval().equals(Interval.DAY) && !full.isEmpty()) {
            int eachSide = size > LONG_HISTORY ? 14 : 3;
            chart.add("Calls", XyChart.Style.POINTS, SeriesColor.MUTED, starts, calls)
                    .add(
                            (size > LONG_HISTORY ? "Four-week average" : "Weekly average")
                                    + (full.size() == 7 ? "" : ", " + SpanWords.weekdays(full)),
                            XyChart.Style.LINE,
                            0,
                            starts,
                            patterns.movingAverage(eachSide));
        } else {
            chart.add(
                    "Calls",
                    size <= MOST_BARS && size > 1
                            ? XyChart.Style.BARS
                            : size > 400 ? XyChart.Style.THIN : XyChart.Style.LINE,
                    0,
                    starts,
                    calls);
        }
        int[] partFilled = partFilled(patterns);
        if (partFilled.length > 0) {
            chart.add(
                    "Part-filled",
                    XyChart.Style.POINTS,
                    1,
                    Values.of(partFilled.length, i -> starts[partFilled[i]]),
                    Values.of(partFilled.length, i -> calls[partFilled[i]]));
        }
        if (patterns.span().kind() != Span.Kind.ALL) {
            chart.markX((double) WallTime.of(patterns.span().from()), "Averages start here");
        }
        return chart.build();
    }

    /** The part-filled intervals, but for short days such as Sundays, whose few calls always leave holes. */
    static int[] partFilled(CenterPatterns patterns) {
        VolumeSeries series = patterns.history().volume();
        Set<DayOfWeek> full = patterns.indices().fullDays();
        boolean byDay = series.interval().equals(Interval.DAY) && !full.isEmpty();
        return IntStream.range(0, series.size())
                .filter(i -> series.isPartFilled(i)
                        && (!byDay
                                || full.contains(WallTime.date(series.start(i)).getDayOfWeek())))
                .toArray();
    }

    private Chart daysOfMonth(SortedMap<Integer, DayOfMonth> days) {
        double[] x = Values.of(days.keySet(), Integer::doubleValue);
        return XyBuilder.of(
                        "day_of_month",
                        "By day of the month",
                        Scales.of("Day of the month", Scale.Kind.WHOLE),
                        Scales.of("Difference", Scale.Kind.PERCENT))
                .caption(standingOut(days))
                .range(
                        "Range of chance, 95%",
                        XyChart.Style.BAND,
                        SeriesColor.MUTED,
                        x,
                        Values.of(days.values(), day -> -NORMAL_95 * day.error()),
                        Values.of(days.values(), day -> NORMAL_95 * day.error()))
                .add(
                        "Against an ordinary day",
                        XyChart.Style.BARS,
                        0,
                        x,
                        Values.of(days.values(), day -> day.index() - 1))
                .build();
    }

    private static String standingOut(SortedMap<Integer, DayOfMonth> days) {
        return Maps.filterValues(days, DayOfMonth::standsOut).entrySet().stream()
                .max(Comparator.comparingDouble(day -> Math.abs(day.getValue().index() - 1)))
                .map(day -> "The " + Wording.ordinal(day.getKey()) + " stands out most, with "
                        + Wording.percent(Math.abs(day.getValue().index() - 1))
                        + (day.getValue().index() > 1 ? " more" : " fewer") + " calls.")
                .orElse(
                        days.values().stream().allMatch(DayOfMonth::wasSeenEnough)
                                ? "No day of the month clearly stands out."
                                : "There are too few months to judge every day.");
    }

    private Chart months(SortedMap<Month, Indices.OfMonth> months) {
        List<Indices.OfMonth> all = List.copyOf(months.values());
        double[] positions = Values.positions(all.size());
        return against("Month", Maps.transformValues(months, Indices.OfMonth::index))
                .range(
                        "Lowest to highest year",
                        XyChart.Style.WHISKERS,
                        0,
                        positions,
                        Values.of(
                                all,
                                month -> month.years().size() > 1 ? Collections.min(month.years()) - 1 : Double.NaN),
                        Values.of(
                                all,
                                month -> month.years().size() > 1 ? Collections.max(month.years()) - 1 : Double.NaN))
                .build();
    }

    private XyBuilder against(String label, Map<? extends Enum<?>, Double> indices) {
        Decomposition fit = patterns.history().decomposition();
        String name = label.toLowerCase(Locale.ROOT);
        return XyBuilder.of(
                        name,
                        "By " + name,
                        namesOf(label, indices.keySet()),
                        Scales.of("Against average", Scale.Kind.PERCENT))
                .caption(
                        fit != null && fit.hasYearly()
                                ? "Up to three years, with the trend taken out."
                                : "With the change on the year before taken out.")
                .add(
                        "Typical year",
                        XyChart.Style.BARS,
                        0,
                        Values.positions(indices.size()),
                        Values.of(indices.values(), index -> index - 1));
    }

    /** Weekdays and months go by their first three letters. */
    static Scale namesOf(String label, Collection<? extends Enum<?>> keys) {
        return Scales.categories(
                label,
                keys.stream()
                        .map(key -> key instanceof Season
                                ? Wording.name(key)
                                : Wording.name(key).substring(0, 3))
                        .toList());
    }

    /** Empty if every date counts. */
    static String captionOf(Span span) {
        return span.kind() == Span.Kind.ALL ? "" : SpanWords.dates(span) + ".";
    }

    private Chart heatMap(WeekProfile week) {
        List<DayOfWeek> days = SeasonalityPresenter.rowsOf(week, weekStart);
        return new HeatMap(
                "heat_map",
                "The average week",
                captionOf(patterns.span()),
                true,
                TIME_OF_DAY,
                namesOf("", days),
                callsPer(week.interval()),
                week.interval().seconds(),
                week.slots().stream()
                        .map(slot ->
                                new HeatMap.Tile(slot.hours().start(), days.indexOf(slot.weekday()), slot.meanCalls()))
                        .toList());
    }

    /** Short days have lines of their own, since a band that held them too would reach down to nothing. */
    private Chart timeOfDay(WeekProfile week) {
        boolean isSplit = !patterns.fullDayTimes().isEmpty();
        SortedMap<Integer, Spread> profile = isSplit ? patterns.fullDayTimes() : result.byTimeOfDay();
        Set<DayOfWeek> full = patterns.indices().fullDays();
        double[] times = Values.of(profile.keySet(), Integer::doubleValue);
        XyBuilder chart = XyBuilder.of("time_of_day", "By time of day", TIME_OF_DAY, callsPer(week.interval()))
                .caption(captionOf(patterns.span()))
                .range(
                        SPREAD,
                        XyChart.Style.BAND,
                        0,
                        times,
                        Values.of(profile.values(), Spread::p10),
                        Values.of(profile.values(), Spread::p90))
                .add(
                        isSplit ? SpanWords.weekdays(full) : "Mean",
                        XyChart.Style.LINE,
                        0,
                        times,
                        Values.of(profile.values(), Spread::mean));
        List<DayOfWeek> others = SeasonalityPresenter.rowsOf(week, weekStart).stream()
                .filter(day -> isSplit && !full.contains(day))
                .toList();
        for (DayOfWeek day : others) {
            List<WeekProfile.Slot> slots =
                    week.slots().stream().filter(slot -> slot.weekday() == day).toList();
            chart.add(
                    Wording.weekdays(Set.of(day)),
                    XyChart.Style.LINE,
                    1 + others.indexOf(day),
                    Values.of(slots, slot -> slot.hours().start()),
                    Values.of(slots, WeekProfile.Slot::meanCalls));
        }
        return chart.build();
    }

    private void profile(String page, String label, Map<? extends Enum<?>, Spread> profile, Span span) {
        if (profile.size() > 1) {
            String name = label.toLowerCase(Locale.ROOT);
            boolean hasTrend = !(profile.keySet().iterator().next() instanceof DayOfWeek);
            section.chart(
                    page,
                    bars(name, "By " + name, namesOf(label, profile.keySet()), result.period(), profile.values())
                            .caption((captionOf(span) + (hasTrend ? " Too short to take the trend out." : "")).strip())
                            .build());
        }
    }

    static XyBuilder bars(String name, String title, Scale categories, Interval period, Collection<Spread> spreads) {
        double[] positions = Values.positions(spreads.size());
        XyBuilder chart = XyBuilder.of(name, title, categories, callsPer(period))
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
            String caption = captionOf(patterns.span())
                    + (name.equals("abandonment") ? " Of the calls that asked for an agent." : "");
            section.chart(PROFILES, chart.caption(caption.strip()).build());
        }
    }
}
