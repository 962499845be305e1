package app.ringside.engine.seasonality;

import app.ringside.data.Interval;
import app.ringside.data.Season;
import app.ringside.data.VolumeSeries;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * When calls come. What the data is too coarse or too short for is null or empty.
 *
 * @param period what the weekday, month, season and group spreads count calls in: a day, unless the rows are longer
 * @param byTimeOfDay keyed by the second of the day, as {@code serviceByTimeOfDay} is
 * @param closedWeekdays selected weekdays that occur in the data's range and never have a call
 */
public record SeasonalityResult(
        VolumeSeries volume,
        Service overall,
        Interval period,
        Spread perPeriod,
        @Nullable WeekProfile week,
        SortedMap<Integer, Spread> byTimeOfDay,
        SortedMap<DayOfWeek, Spread> byWeekday,
        SortedMap<Month, Spread> byMonth,
        SortedMap<Season, Spread> bySeason,
        SortedMap<Integer, Service> serviceByTimeOfDay,
        @Nullable Decomposition decomposition,
        List<UnusualDay> unusualDays,
        List<DayOfWeek> closedWeekdays,
        List<GroupSummary> groups) {}
