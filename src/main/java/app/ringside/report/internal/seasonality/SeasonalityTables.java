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
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.ImmutableSortedMap;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The tables of the Seasonality section. */
final class SeasonalityTables {
    private SeasonalityTables() {}

    static void addAll(SeasonalityResult result, DayOfWeek weekStart, SectionBuilder section) {
        VolumeSeries volume = result.volume();
        section.table(
                TableMaker.ofRows("volume", "Calls per " + volume.interval().label(), volume.size())
                        .text("start", "Start", i -> Wording.start(volume.start(i), volume.interval()))
                        .column("calls", "Calls", Format.COUNT, volume::calls)
                        .build());
        WeekProfile week = result.week();
        if (week != null) {
            section.table(TableMaker.of(
                            "heat_map",
                            "The average week",
                            week.slots().stream()
                                    .sorted(Comparator.comparing(WeekProfile.Slot::weekday, Weekdays.from(weekStart)))
                                    .toList())
                    .text("weekday", "Weekday", WeekProfile.Slot::weekday)
                    .text("time", "Time", slot -> WallTime.clock(slot.hours().start()))
                    .column("mean", "Mean calls", Format.COUNT, WeekProfile.Slot::meanCalls)
                    .column("days", "Days", Format.COUNT, WeekProfile.Slot::days)
                    .build());
        }
        profile(section, "time_of_day", "Time of day", result.byTimeOfDay(), WallTime::clock);
        profile(
                section,
                "weekday",
                "Weekday",
                ImmutableSortedMap.copyOf(result.byWeekday(), Weekdays.from(weekStart)),
                day -> day);
        profile(section, "month", "Month", result.byMonth(), month -> month);
        profile(section, "season", "Season", result.bySeason(), season -> season);
        TableMaker<GroupSummary> groups = TableMaker.of(
                        "groups", "Groups, with calls per " + result.period().label(), result.groups())
                .text("group", "Group", GroupSummary::group)
                .column("share", "Share", Format.PERCENT, GroupSummary::share);
        section.table(withSpread(withService(groups, GroupSummary::service), GroupSummary::perPeriod)
                .build());
        Decomposition fit = result.decomposition();
        if (fit != null) {
            section.table(decomposition(fit));
        }
        if (fit != null && fit.hasWeekly()) {
            section.table(TableMaker.of("unusual_days", "Closed and unusual days", result.unusualDays())
                    .text("date", "Date", UnusualDay::date)
                    .text("weekday", "Weekday", day -> day.date().getDayOfWeek())
                    .text("kind", "Kind", UnusualDay::kind)
                    .column("calls", "Calls", Format.COUNT, UnusualDay::calls)
                    .column("expected", "Expected", Format.COUNT, UnusualDay::expected)
                    .build());
        }
        if (!result.serviceByTimeOfDay().isEmpty()) {
            TableMaker<Map.Entry<Integer, Service>> service = TableMaker.of(
                            "service",
                            "Service by time of day",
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

    private static <K> void profile(
            SectionBuilder section, String name, String label, Map<K, Spread> profile, Function<K, Object> key) {
        if (!profile.isEmpty()) {
            TableMaker<Map.Entry<K, Spread>> table = TableMaker.of(
                            name, "By " + label.toLowerCase(Locale.ROOT), List.copyOf(profile.entrySet()))
                    .text(name, label, entry -> key.apply(entry.getKey()));
            section.table(withSpread(table, Map.Entry::getValue).build());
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
