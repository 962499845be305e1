package app.ringside.engine.seasonality;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.CallTotals;
import app.ringside.data.Interval;
import app.ringside.data.Season;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.internal.fit.Decomposer;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Computes everything on the Seasonality screen. Closed, missing and part-filled days stay out of every profile. */
public final class SeasonalityEngine {
    private static final int DAYS_SHOWN_IN_DETAIL = 7;

    private SeasonalityEngine() {}

    /** Gives the volume per {@code every}; if that is null, per day, or finer for a week of data or less. */
    public static SeasonalityResult analyze(Selection selection, @Nullable Interval every, Progress progress) {
        Interval resolution = selection.data().resolution();
        boolean hasDays = !resolution.isLongerThanDay();
        Interval period = hasDays ? Interval.DAY : resolution;
        Interval shown = every == null ? defaultInterval(selection) : every;
        progress.step(0, "Counting calls");
        VolumeSeries volume = VolumeSeries.of(selection, shown);
        VolumeSeries periods = shown.equals(period) ? volume : VolumeSeries.of(selection, period);

        progress.step(0.3, "Building profiles");
        Interval slot = shown.isWithinDay() && shown.seconds() >= 15 * WallTime.MINUTE
                ? shown
                : WeekProfile.slotFor(resolution);
        OpenDaySlots slots = hasDays ? OpenDaySlots.of(selection, slot) : null;
        IntPredicate counts = i -> periods.isComplete(i) && (slots == null || slots.wasOpen(periods.start(i)));
        int[] counted = IntStream.range(0, periods.size()).filter(counts).toArray();
        Spread.ByKey<DayOfWeek> byWeekday = new Spread.ByKey<>();
        Spread.ByKey<Month> byMonth = new Spread.ByKey<>();
        Spread.ByKey<Season> bySeason = new Spread.ByKey<>();
        for (int i : counted) {
            LocalDate date = WallTime.date(periods.start(i));
            if (hasDays) {
                byWeekday.add(date.getDayOfWeek(), periods.calls(i));
            }
            if (period.months() <= 1) {
                byMonth.add(date.getMonth(), periods.calls(i));
                bySeason.add(Season.of(date.getMonth()), periods.calls(i));
            }
        }
        Spread.ByKey<Integer> byTime = new Spread.ByKey<>();
        boolean timed = resolution.isWithinDay();
        if (slots != null && timed) {
            slots.forEach((start, calls) -> byTime.add(WallTime.secondOfDay(start), calls));
        }
        SortedMap<Integer, Spread> byTimeOfDay = byTime.spreads();

        progress.step(0.6, "Separating trend and cycles");
        Decomposition decomposition =
                Decomposer.decompose(periods, Decomposition::new, progress).orElse(null);
        progress.step(0.8, "Summarizing groups");
        return new SeasonalityResult(
                volume,
                Service.of(CallTotals.of(selection)),
                period,
                Spread.of(IntStream.of(counted).mapToDouble(periods::calls).toArray()),
                slots != null && timed ? WeekProfile.of(slots) : null,
                byTimeOfDay,
                byWeekday.spreads(),
                byMonth.spreads(),
                bySeason.spreads(),
                serviceByTimeOfDay(selection, byTimeOfDay.keySet()),
                decomposition,
                decomposition != null && slots != null
                        ? UnusualDay.findIn(decomposition, slots).stream()
                                .filter(day -> !selection.leavesOut(WallTime.of(day.date())))
                                .toList()
                        : List.of(),
                hasDays ? closedWeekdays(selection, periods) : List.of(),
                GroupSummary.of(selection, periods, counts));
    }

    private static Interval defaultInterval(Selection selection) {
        CallData data = selection.data();
        if (!data.resolution().isWithinDay()) {
            return data.resolution();
        }
        if (WallTime.day(selection.last()) - WallTime.day(selection.first()) >= DAYS_SHOWN_IN_DETAIL) {
            return Interval.DAY;
        }
        return data instanceof CallLog ? Interval.HALF_HOUR : data.resolution();
    }

    private static SortedMap<Integer, Service> serviceByTimeOfDay(Selection selection, Set<Integer> slotStarts) {
        SortedMap<Integer, Service> service = new TreeMap<>();
        if (slotStarts.isEmpty()) {
            return service;
        }
        int[] starts = slotStarts.stream().mapToInt(Integer::intValue).toArray();
        CallTotals[] totals = new CallTotals[starts.length];
        Arrays.setAll(totals, unused -> new CallTotals(selection.data()));
        selection.forEachRow(row -> {
            int found = Arrays.binarySearch(
                    starts, WallTime.secondOfDay(selection.data().time(row)));
            totals[found >= 0 ? found : Math.max(0, -found - 2)].add(row);
        });
        for (int i = 0; i < starts.length; i++) {
            service.put(starts[i], Service.of(totals[i]));
        }
        return Collections.unmodifiableSortedMap(service);
    }

    private static List<DayOfWeek> closedWeekdays(Selection selection, VolumeSeries days) {
        Map<DayOfWeek, Boolean> anyCalls = new EnumMap<>(DayOfWeek.class);
        for (int i = 0; i < days.size(); i++) {
            if (!selection.leavesOut(days.start(i))) {
                anyCalls.merge(WallTime.date(days.start(i)).getDayOfWeek(), days.calls(i) > 0, Boolean::logicalOr);
            }
        }
        anyCalls.values().removeIf(Boolean::booleanValue);
        return List.copyOf(anyCalls.keySet());
    }
}
