package app.ringside.report.internal.seasonality;

import static java.util.Objects.requireNonNull;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.engine.seasonality.internal.DayOfMonth;
import app.ringside.engine.seasonality.internal.Span;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** When calls come. */
public final class SeasonalityPresenter {
    /** A median under this share of the mean shows that spikes made the mean. */
    private static final double SPIKED = 0.8;

    /** The index from which a day of the month gets a note, and not only its bar. */
    private static final double NOTABLE_DAY = 1.15;

    /** A weekday with under this share of the busiest one's calls has only strays, which would drag the daily mean down. */
    private static final double STRAY = 0.05;

    private SeasonalityPresenter() {}

    public static Section of(CenterPatterns patterns, @Nullable Comparisons compared, DayOfWeek weekStart) {
        SectionBuilder section = new SectionBuilder("Seasonality");
        figures(patterns, compared, section);
        notes(patterns, section);
        new SeasonalityCharts(patterns, weekStart, section).addAll();
        SeasonalityTables.addAll(patterns, weekStart, section);
        new TrendReport(patterns, weekStart, section).addAll(compared);
        new GroupsReport(patterns, weekStart, section).addAll(compared);
        return section.build(headline(patterns, section));
    }

    private static void figures(CenterPatterns patterns, @Nullable Comparisons compared, SectionBuilder section) {
        SeasonalityResult result = patterns.recent();
        String period = result.period().label();
        Span span = patterns.span();
        section.figure(
                span.kind() == Span.Kind.ALL ? "Calls" : "Calls" + SpanWords.within(span),
                Wording.count(result.overall().calls()),
                SpanWords.dates(span) + ". The figures beside it are of the same dates.");
        if (compared != null && span.kind() == Span.Kind.LAST_YEAR) {
            section.figure(
                    "On the year before",
                    SpanWords.change(compared.change()),
                    "Over the " + compared.period().label() + "s that are whole in both years.");
        }
        Map<DayOfWeek, Spread> working = Maps.filterValues(
                result.byWeekday(),
                day -> day.mean()
                        >= STRAY * highest(result.byWeekday()).getValue().mean());
        boolean hasStrays =
                !working.isEmpty() && working.size() < result.byWeekday().size();
        double mean = hasStrays
                ? working.values().stream()
                                .mapToDouble(day -> day.mean() * day.count())
                                .sum()
                        / working.values().stream().mapToInt(Spread::count).sum()
                : result.perPeriod().mean();
        section.figure(
                "Mean per " + period + (hasStrays ? ", " + SpanWords.weekdays(working.keySet()) : ""),
                Wording.count(mean),
                "Closed, missing and part-filled days are left out.");
        section.figure(
                "Busiest " + period, Wording.count(result.perPeriod().max()), "The most calls in one " + period + ".");
        section.figure(
                "Abandoned",
                Format.PERCENT.display(result.overall().abandonment()),
                "Of the calls that asked for an agent.");
        section.figure("Mean wait", Format.SECONDS.display(result.overall().meanWait()), "Time in the queue.");
        section.figure(
                "Handle time",
                Format.SECONDS.display(result.overall().meanHandle()),
                "AHT: talk, hold and after-call work of an answered call.");
    }

    private static void notes(CenterPatterns patterns, SectionBuilder section) {
        if (patterns.span().kind() == Span.Kind.LAST_WEEKS) {
            double move = patterns.span().move();
            section.note("Calls now run " + Wording.percent(Math.abs(move)) + (move > 0 ? " above" : " below")
                    + " their average since " + Wording.date(patterns.yearSpan().from())
                    + ", so the averages are of the last " + patterns.span().weeks() + " weeks alone.");
        }
        Map<Integer, DayOfMonth> busy = Maps.filterValues(
                patterns.indices().daysOfMonth(), day -> day.standsOut() && day.index() >= NOTABLE_DAY);
        if (!busy.isEmpty()) {
            double most =
                    busy.values().stream().mapToDouble(DayOfMonth::index).max().orElseThrow();
            section.note("The "
                    + Wording.list(busy.keySet().stream()
                            .map(day -> Wording.ordinal(day))
                            .toList()) + " of the month " + (busy.size() == 1 ? "brings " : "bring up to ")
                    + Wording.percent(most - 1) + " more calls than an ordinary day.");
        }
        List<DayOfWeek> closed = patterns.history().closedWeekdays();
        if (!closed.isEmpty()) {
            section.note("There are never calls on "
                    + Wording.list(closed.stream().map(Wording::name).toList()) + ".");
        }
        SortedMap<DayOfWeek, LocalDate> givenUp = patterns.weekdaysGivenUp();
        if (!givenUp.isEmpty()) {
            section.note("There have been no calls on "
                    + Wording.list(givenUp.keySet().stream().map(Wording::name).toList()) + " since "
                    + Wording.date(Collections.max(givenUp.values())) + ", so "
                    + (givenUp.size() == 1 ? "its" : "their") + " averages are of earlier weeks.");
        }
        int partFilled = SeasonalityCharts.partFilled(patterns).length;
        if (partFilled > 0) {
            section.note("The data covers only part of "
                    + Wording.counted(
                            partFilled,
                            patterns.history().volume().interval().equals(Interval.DAY) ? "day" : "interval")
                    + ", so " + (partFilled == 1 ? "its total is" : "their totals are") + " low.");
        }
    }

    private static String headline(CenterPatterns patterns, SectionBuilder section) {
        SeasonalityResult result = patterns.recent();
        if (!(patterns.history().overall().calls() > 0)) {
            return "There are no calls in the selected data.";
        }
        String when = SpanWords.within(patterns.span());
        if (!(result.overall().calls() > 0)) {
            return "There are no calls" + when + ".";
        }
        WeekProfile week = result.week();
        if (week != null && !week.slots().isEmpty()) {
            return peak(week, when, section);
        }
        Optional<Month> month = patterns.indices().busiestMonth();
        if (result.byWeekday().size() > 1) {
            Map.Entry<DayOfWeek, Spread> top = highest(result.byWeekday());
            return Wording.name(top.getKey()) + " is the busiest day, with "
                    + Wording.counted(roundedMean(top.getValue().mean()), "call") + " on average"
                    + month.map(own -> ", and " + Wording.name(own) + " the busiest month")
                            .orElse(when) + ".";
        }
        if (month.isPresent()) {
            return Wording.name(month.get()) + " is the busiest month, "
                    + Wording.percent(requireNonNull(patterns.indices().months().get(month.get()))
                                    .index()
                            - 1) + " above the average once the trend is taken out.";
        }
        Decomposition fit = patterns.history().decomposition();
        if (fit != null
                && fit.hasYearly()
                && !patterns.indices().months().isEmpty()
                && result.perPeriod().count() > 0) {
            return "Calls average "
                    + Wording.count(roundedMean(result.perPeriod().mean())) + " per "
                    + result.period().label() + when + ", and no month is clearly the busiest.";
        }
        if (patterns.year().byMonth().size() > 1) {
            Map.Entry<Month, Spread> top = highest(patterns.year().byMonth());
            return Wording.name(top.getKey()) + " had the most calls" + SpanWords.within(patterns.yearSpan()) + ": "
                    + Wording.count(roundedMean(top.getValue().mean()))
                    + (top.getValue().count() == 1 && result.period().months() == 1
                            ? ""
                            : " per " + result.period().label())
                    + ", or "
                    + Wording.percent(
                            top.getValue().mean() / patterns.year().perPeriod().mean() - 1) + " above the average.";
        }
        return "The selected data holds "
                + Wording.counted(patterns.history().overall().calls(), "call") + ".";
    }

    private static String peak(WeekProfile week, String when, SectionBuilder section) {
        WeekProfile.Slot peak = week.busiest(null, null).orElseThrow();
        WeekProfile.Slot usual =
                Collections.max(week.medians(), Comparator.comparingDouble(WeekProfile.Slot::meanCalls));
        double median = week.medians().get(week.slots().indexOf(peak)).meanCalls();
        String per = " per " + week.interval().label();
        if (median < SPIKED * peak.meanCalls() && usual.meanCalls() > median) {
            section.note("The mean is higher on " + timeOf(peak) + ", but only because of a few busy days.");
            return "Calls usually peak on " + timeOf(usual) + ", with " + Wording.count(roundedMean(usual.meanCalls()))
                    + per + when + ".";
        }
        return "Calls peak on " + timeOf(peak) + ", with " + Wording.count(roundedMean(peak.meanCalls())) + per
                + " on average" + when + ".";
    }

    private static String timeOf(WeekProfile.Slot slot) {
        return Wording.name(slot.weekday()) + " at "
                + WallTime.clock(slot.hours().start());
    }

    private static double roundedMean(double calls) {
        return calls >= 10 ? Math.rint(calls) : calls;
    }

    private static <K> Map.Entry<K, Spread> highest(Map<K, Spread> profile) {
        return Collections.max(
                profile.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().mean()));
    }

    /** The weekdays of the heat map, from its first row. */
    public static List<DayOfWeek> rowsOf(WeekProfile week, DayOfWeek weekStart) {
        return week.slots().stream()
                .map(WeekProfile.Slot::weekday)
                .distinct()
                .sorted(Weekdays.from(weekStart))
                .toList();
    }
}
