package app.ringside.report.internal.seasonality;

import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.GroupSummary;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Service;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.UnusualDay;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Indices;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tables of the Seasonality section. */
final class SeasonalityTables {
    private SeasonalityTables() {}

    static void addAll(CenterPatterns patterns, DayOfWeek weekStart, SectionBuilder section) {
        SeasonalityResult result = patterns.recent();
        Indices indices = patterns.indices();
        String when = SpanWords.within(patterns.span());
        VolumeSeries volume = patterns.history().volume();
        section.table(
                TableMaker.ofRows("volume", "Calls per " + volume.interval().label(), volume.size())
                        .text("start", "Start", i -> Wording.start(volume.start(i), volume.interval()))
                        .column("calls", "Calls", Format.COUNT, volume::calls)
                        .build());
        WeekProfile week = result.week();
        if (week != null) {
            section.table(TableMaker.of(
                            "heat_map",
                            "The average week" + when,
                            week.slots().stream()
                                    .sorted(Comparator.comparing(WeekProfile.Slot::weekday, Weekdays.from(weekStart)))
                                    .toList())
                    .text("weekday", "Weekday", WeekProfile.Slot::weekday)
                    .text("time", "Time", slot -> WallTime.clock(slot.hours().start()))
                    .column("mean", "Mean calls", Format.COUNT, WeekProfile.Slot::meanCalls)
                    .column("days", "Days", Format.COUNT, WeekProfile.Slot::days)
                    .build());
        }
        if (!result.byTimeOfDay().isEmpty()) {
            section.table(timeOfDay(patterns));
        }
        indexed(
                section,
                "Weekday",
                when,
                ImmutableSortedMap.copyOf(result.byWeekday(), Weekdays.from(weekStart)),
                indices.weekdays());
        if (!indices.daysOfMonth().isEmpty()) {
            section.table(TableMaker.of(
                            "day_of_month",
                            "By day of the month, against an ordinary day",
                            List.copyOf(indices.daysOfMonth().entrySet()))
                    .column("day_of_month", "Day", Format.COUNT, Map.Entry::getKey)
                    .column(
                            "index",
                            "Index",
                            Format.NUMBER,
                            day -> day.getValue().index())
                    .column(
                            "se",
                            "Standard error",
                            Format.NUMBER,
                            day -> day.getValue().error())
                    .column(
                            "count",
                            "Observations",
                            Format.COUNT,
                            day -> day.getValue().months())
                    .build());
        }
        String inTheYear = SpanWords.within(patterns.yearSpan());
        indexed(
                section,
                "Month",
                inTheYear,
                patterns.year().byMonth(),
                Maps.transformValues(indices.months(), Indices.OfMonth::index));
        indexed(section, "Season", inTheYear, patterns.year().bySeason(), indices.seasons());
        ofTheHistory(patterns, section);
        service(result, when, section);
    }

    private static Table timeOfDay(CenterPatterns patterns) {
        TableMaker<Map.Entry<Integer, Spread>> table = profile(
                "time_of_day",
                "Time of day",
                SpanWords.within(patterns.span()),
                patterns.recent().byTimeOfDay(),
                WallTime::clock);
        if (!patterns.fullDayTimes().isEmpty()) {
            table = table.column(
                    "full_day_mean",
                    "Mean, " + SpanWords.weekdays(patterns.indices().fullDays()),
                    Format.COUNT,
                    slot -> Optional.ofNullable(patterns.fullDayTimes().get(slot.getKey()))
                            .map(Spread::mean)
                            .orElse(Double.NaN));
        }
        return table.build();
    }

    private static void ofTheHistory(CenterPatterns patterns, SectionBuilder section) {
        SeasonalityResult result = patterns.history();
        TableMaker<GroupSummary> groups = TableMaker.of(
                        "groups",
                        "Groups over all dates, with calls per "
                                + result.period().label(),
                        patterns.history().groups())
                .text("group", "Group", GroupSummary::group)
                .column("share", "Share", Format.PERCENT, GroupSummary::share);
        section.table(withSpread(withService(groups, GroupSummary::service), GroupSummary::perPeriod)
                .build());
        Decomposition fit = patterns.history().decomposition();
        if (fit != null) {
            section.table(decomposition(fit));
        }
        if (fit != null && fit.hasWeekly()) {
            section.table(TableMaker.of("unusual_days", "Closed and unusual days", patterns.unusualDays())
                    .text("date", "Date", UnusualDay::date)
                    .text("weekday", "Weekday", day -> day.date().getDayOfWeek())
                    .text("kind", "Kind", UnusualDay::kind)
                    .column("calls", "Calls", Format.COUNT, UnusualDay::calls)
                    .column("expected", "Expected", Format.COUNT, UnusualDay::expected)
                    .build());
        }
    }

    private static void service(SeasonalityResult result, String when, SectionBuilder section) {
        if (!result.serviceByTimeOfDay().isEmpty()) {
            TableMaker<Map.Entry<Integer, Service>> service = TableMaker.of(
                            "service",
                            "Service by time of day" + when,
                            List.copyOf(result.serviceByTimeOfDay().entrySet()))
                    .text("time", "Time", slot -> WallTime.clock(slot.getKey()));
            section.table(withService(service, Map.Entry::getValue).build());
        }
    }

    private static Table decomposition(Decomposition fit) {
        VolumeSeries series = fit.series();
        return TableMaker.ofRows("decomposition", "Trend and cycles", series.size())
                .text("start", "Start", i -> WallTime.date(series.start(i)))
                .column("calls", "Calls", Format.COUNT, series::calls)
                .column("trend", "Trend", Format.COUNT, i -> fit.trend()[i])
                .column("weekly", "Weekday factor", Format.NUMBER, i -> fit.hasWeekly() ? fit.weekly()[i] : Double.NaN)
                .column(
                        "yearly",
                        "Time-of-year factor",
                        Format.NUMBER,
                        i -> fit.hasYearly() ? fit.yearly()[i] : Double.NaN)
                .column("remainder", "Calls left over", Format.COUNT, i -> series.calls(i) - fit.expected(i))
                .build();
    }

    private static <K> TableMaker<Map.Entry<K, Spread>> profile(
            String name, String label, String when, Map<K, Spread> profile, Function<K, Object> key) {
        return withSpread(
                TableMaker.of(name, "By " + label.toLowerCase(Locale.ROOT) + when, List.copyOf(profile.entrySet()))
                        .text(name, label, entry -> key.apply(entry.getKey())),
                Map.Entry::getValue);
    }

    private static <K> void indexed(
            SectionBuilder section, String label, String when, Map<K, Spread> profile, Map<K, Double> indices) {
        if (!profile.isEmpty()) {
            section.table(profile(label.toLowerCase(Locale.ROOT), label, when, profile, key -> key)
                    .column(
                            "index",
                            "Index without trend",
                            Format.NUMBER,
                            entry -> indices.getOrDefault(entry.getKey(), Double.NaN))
                    .build());
        }
    }

    private static <T> TableMaker<T> withSpread(TableMaker<T> table, Function<T, Spread> spread) {
        return table.column("mean", "Mean", Format.COUNT, spread.andThen(Spread::mean))
                .column("sd", "SD", Format.COUNT, spread.andThen(Spread::sd))
                .column("min", "Min", Format.COUNT, spread.andThen(Spread::min))
                .column("p10", "10th pct.", Format.COUNT, spread.andThen(Spread::p10))
                .column("median", "Median", Format.COUNT, spread.andThen(Spread::median))
                .column("p90", "90th pct.", Format.COUNT, spread.andThen(Spread::p90))
                .column("max", "Max", Format.COUNT, spread.andThen(Spread::max))
                .column("count", "Observations", Format.COUNT, spread.andThen(Spread::count));
    }

    private static <T> TableMaker<T> withService(TableMaker<T> table, Function<T, Service> service) {
        return table.column("calls", "Calls", Format.COUNT, service.andThen(Service::calls))
                .column("p_abandon", "Abandoned", Format.PERCENT, service.andThen(Service::abandonment))
                .column("mean_wait", "Mean wait", Format.SECONDS, service.andThen(Service::meanWait))
                .column("mean_handle_time", "Handle time", Format.SECONDS, service.andThen(Service::meanHandle));
    }
}
