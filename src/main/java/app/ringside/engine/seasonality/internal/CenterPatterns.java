package app.ringside.engine.seasonality.internal;

import app.ringside.data.Filter;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.SeasonalityEngine;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.UnusualDay;
import app.ringside.work.Progress;
import com.google.common.collect.Sets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When calls come to the center as it is now, beside its whole history.
 *
 * @param history of every selected date
 * @param year of the last 12 months, for the months and seasons
 * @param recent of {@code span}, for every other average
 * @param fullDayTimes calls by the second of the day, on the full days of {@code span}; empty if no day is short
 */
public record CenterPatterns(
        SeasonalityResult history,
        Span yearSpan,
        SeasonalityResult year,
        Span span,
        SeasonalityResult recent,
        SortedMap<Integer, Spread> fullDayTimes,
        Indices indices,
        List<GroupPattern> groups) {
    /** A day that the cycle of the month explains for more than this share is not unusual. */
    private static final double EXPLAINED = 0.5;

    private static final int WEEKS_TO_GIVE_UP = 8;

    public static CenterPatterns of(Selection selection, @Nullable Interval every, Progress progress) {
        SeasonalityResult history = SeasonalityEngine.analyze(selection, every, progress.stage(0, 0.5));
        Decomposition fit = history.decomposition();
        Span yearSpan = Span.yearOf(selection);
        Span span = fit == null || selection.filter().from() != null ? yearSpan : yearSpan.atTodaysLevel(fit);
        SeasonalityResult year = yearSpan.kind() == Span.Kind.ALL
                ? history
                : SeasonalityEngine.analyze(yearSpan.narrow(selection, progress), every, progress.stage(0.5, 0.7));
        SeasonalityResult recent = span.equals(yearSpan)
                ? year
                : SeasonalityEngine.analyze(span.narrow(selection, progress), every, progress.stage(0.7, 0.8));

        Set<LocalDate> closed = closedDays(history);
        Indices indices = Indices.of(fit, closed);
        SortedMap<Integer, Spread> fullDayTimes = new TreeMap<>();
        Set<DayOfWeek> full =
                Sets.intersection(indices.fullDays(), recent.byWeekday().keySet());
        if (recent.week() != null
                && !full.isEmpty()
                && full.size() < recent.byWeekday().size()) {
            Selection dates = span.narrow(selection, progress);
            Filter own = dates.filter();
            Filter onFullDays =
                    new Filter(own.from(), own.to(), Set.copyOf(full), own.hours(), own.only(), own.except());
            fullDayTimes = SeasonalityEngine.analyze(
                            dates.under(onFullDays, progress), every, progress.stage(0.8, 0.85))
                    .byTimeOfDay();
        }
        progress.step(0.85, "Comparing the groups");
        return new CenterPatterns(
                history,
                yearSpan,
                year,
                span,
                recent,
                fullDayTimes,
                indices,
                GroupPattern.allOf(selection, span, recent, closed, progress));
    }

    /** With every date of a result counted alike. */
    public static CenterPatterns ofAll(SeasonalityResult result) {
        VolumeSeries volume = result.volume();
        Span all = new Span(
                Span.Kind.ALL, WallTime.date(volume.start(0)), WallTime.date(volume.start(volume.size() - 1)), 0, 0);
        return new CenterPatterns(
                result,
                all,
                result,
                all,
                result,
                new TreeMap<>(),
                Indices.of(result.decomposition(), closedDays(result)),
                List.of());
    }

    private static Set<LocalDate> closedDays(SeasonalityResult result) {
        return result.unusualDays().stream()
                .filter(day -> day.kind() == UnusualDay.Kind.CLOSED)
                .map(UnusualDay::date)
                .collect(Collectors.toSet());
    }

    /** The weekdays that are still in the averages but have had no call for eight weeks, each with its last. */
    public SortedMap<DayOfWeek, LocalDate> weekdaysGivenUp() {
        SortedMap<DayOfWeek, LocalDate> last = new TreeMap<>();
        Decomposition fit = history.decomposition();
        if (fit != null && fit.hasWeekly()) {
            VolumeSeries days = fit.series();
            IntStream.range(0, days.size())
                    .filter(i -> days.calls(i) > 0)
                    .mapToObj(i -> WallTime.date(days.start(i)))
                    .forEach(date -> last.put(date.getDayOfWeek(), date));
            LocalDate lately = Collections.max(last.values()).minusWeeks(WEEKS_TO_GIVE_UP);
            last.values().removeIf(date -> date.isAfter(lately) || date.isBefore(span.from()));
        }
        return last;
    }

    /** Those of the history, less the days that are as high or as low every month. */
    public List<UnusualDay> unusualDays() {
        return history.unusualDays().stream()
                .filter(day -> !comesEveryMonth(day))
                .toList();
    }

    private boolean comesEveryMonth(UnusualDay day) {
        DayOfMonth usual = indices.daysOfMonth().get(day.date().getDayOfMonth());
        double miss = Math.log(day.calls() / day.expected());
        return (day.kind() == UnusualDay.Kind.HIGH || day.kind() == UnusualDay.Kind.LOW)
                && usual != null
                && usual.standsOut()
                && Math.abs(miss - Math.log(usual.index())) < (1 - EXPLAINED) * Math.abs(miss);
    }

    /** Along the history's days, the mean of the full days within so many days each side; NaN where there are few. */
    public double[] movingAverage(int daysEachSide) {
        VolumeSeries days = history.volume();
        Set<DayOfWeek> full = Set.copyOf(indices.fullDays());
        Set<LocalDate> closed = closedDays(history);
        double fewest = (2 * daysEachSide + 1) * full.size() / 7.0 / 3;
        return IntStream.range(0, days.size())
                .mapToDouble(middle -> {
                    DoubleSummaryStatistics calls = IntStream.range(
                                    Math.max(0, middle - daysEachSide),
                                    Math.min(days.size(), middle + daysEachSide + 1))
                            .filter(i -> Math.abs(WallTime.day(days.start(i)) - WallTime.day(days.start(middle)))
                                    <= daysEachSide)
                            .filter(i -> days.isComplete(i) && !closed.contains(WallTime.date(days.start(i))))
                            .filter(i ->
                                    full.contains(WallTime.date(days.start(i)).getDayOfWeek()))
                            .mapToDouble(days::calls)
                            .summaryStatistics();
                    return calls.getCount() > fewest ? calls.getAverage() : Double.NaN;
                })
                .toArray();
    }
}
