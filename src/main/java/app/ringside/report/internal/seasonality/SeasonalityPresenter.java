package app.ringside.report.internal.seasonality;

import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When calls come. */
public final class SeasonalityPresenter {
    /** A median under this share of the mean shows that spikes made the mean. */
    private static final double SPIKED = 0.8;

    private SeasonalityPresenter() {}

    public static Section of(SeasonalityResult result, @Nullable Comparisons compared, DayOfWeek weekStart) {
        SectionBuilder section = new SectionBuilder("Seasonality");
        String period = result.period().label();
        section.figure(
                "Calls", Wording.count(result.overall().calls()), "All calls that pass the filter and the calendar.");
        section.figure(
                "Mean per " + period,
                Wording.count(result.perPeriod().mean()),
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
        if (!result.closedWeekdays().isEmpty()) {
            section.note("There are never calls on "
                    + Wording.list(
                            result.closedWeekdays().stream().map(Wording::name).toList()) + ".");
        }
        int partFilled = result.volume().partFilledCount();
        if (partFilled > 0) {
            section.note("The data covers only part of " + Wording.counted(partFilled, "interval") + ", so "
                    + (partFilled == 1 ? "its total is" : "their totals are") + " low.");
        }
        new SeasonalityCharts(result, weekStart, section).addAll();
        SeasonalityTables.addAll(result, weekStart, section);
        if (compared != null) {
            ComparisonReport.add(compared, result.groups().size(), section);
        }
        return section.build(headline(result));
    }

    private static String headline(SeasonalityResult result) {
        if (!(result.overall().calls() > 0)) {
            return "There are no calls in the selected data.";
        }
        WeekProfile week = result.week();
        Optional<WeekProfile.Slot> peak = week == null ? Optional.empty() : week.busiest(null, null);
        if (week != null && peak.isPresent()) {
            WeekProfile.Slot usual =
                    Collections.max(week.medians(), Comparator.comparingDouble(WeekProfile.Slot::meanCalls));
            double median = week.medians().get(week.slots().indexOf(peak.get())).meanCalls();
            if (median < SPIKED * peak.get().meanCalls() && usual.meanCalls() > median) {
                return "Calls usually peak on " + timeOf(usual) + ", with "
                        + Wording.count(roundedMean(usual.meanCalls())) + " per "
                        + week.interval().label() + ". The mean is higher on " + timeOf(peak.get())
                        + ", but only through a few busy days.";
            }
            return "Calls peak on " + timeOf(peak.get()) + ", with "
                    + Wording.count(roundedMean(peak.get().meanCalls())) + " per "
                    + week.interval().label() + " on average.";
        }
        if (result.byWeekday().size() > 1) {
            return busiest(result.byWeekday(), "day", "day")
                    + (result.byMonth().size() == 12
                            ? "; " + Wording.name(highest(result.byMonth()).getKey()) + " is the busiest month."
                            : ".");
        }
        if (result.byMonth().size() > 1) {
            return busiest(result.byMonth(), "month", result.period().label()) + ".";
        }
        return "The selected data holds " + Wording.counted(result.overall().calls(), "call") + ".";
    }

    private static <K extends Enum<K>> String busiest(Map<K, Spread> profile, String noun, String period) {
        Map.Entry<K, Spread> top = highest(profile);
        return Wording.name(top.getKey()) + " is the busiest " + noun + ", with "
                + Wording.counted(roundedMean(top.getValue().mean()), "call")
                + (noun.equals(period) ? "" : " per " + period) + " on average";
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
