package app.ringside.report;

import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.Spread;
import app.ringside.engine.seasonality.WeekProfile;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** When calls come. */
public final class SeasonalitySection {
    private SeasonalitySection() {}

    public static Section of(SeasonalityResult result) {
        SectionBuilder section = new SectionBuilder("Seasonality");
        String period = result.period().label();
        section.figure("Calls", Phrases.count(result.overall().calls()), "All calls that pass the filter.");
        section.figure(
                "Mean per " + period,
                Phrases.count(result.perPeriod().mean()),
                "Closed, missing and part-filled days are left out.");
        section.figure(
                "Busiest " + period, Phrases.count(result.perPeriod().max()), "The most calls in one " + period + ".");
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
                    + Phrases.list(
                            result.closedWeekdays().stream().map(Phrases::name).toList()) + ".");
        }
        int partFilled = result.volume().partFilledCount();
        if (partFilled > 0) {
            section.note("The data covers only part of " + Phrases.counted(partFilled, "interval") + ", so "
                    + (partFilled == 1 ? "its total is" : "their totals are") + " low.");
        }
        new SeasonalityCharts(result, section).addAll();
        SeasonalityTables.addAll(result, section);
        return section.build(headline(result));
    }

    private static String headline(SeasonalityResult result) {
        if (!(result.overall().calls() > 0)) {
            return "There are no calls in the selected data.";
        }
        WeekProfile week = result.week();
        Optional<WeekProfile.Slot> peak = week == null ? Optional.empty() : week.busiest(null, null);
        if (week != null && peak.isPresent()) {
            return "Calls peak on " + Phrases.name(peak.get().weekday()) + " at "
                    + WallTime.clock(peak.get().hours().start()) + ", with "
                    + Phrases.count(roundedMean(peak.get().meanCalls())) + " per "
                    + week.interval().label() + " on average.";
        }
        if (result.byWeekday().size() > 1) {
            return busiest(result.byWeekday(), "day", "day")
                    + (result.byMonth().size() == 12
                            ? "; " + Phrases.name(highest(result.byMonth()).getKey()) + " is the busiest month."
                            : ".");
        }
        if (result.byMonth().size() > 1) {
            return busiest(result.byMonth(), "month", result.period().label()) + ".";
        }
        return "The selected data holds " + Phrases.counted(result.overall().calls(), "call") + ".";
    }

    private static <K extends Enum<K>> String busiest(Map<K, Spread> profile, String noun, String period) {
        Map.Entry<K, Spread> top = highest(profile);
        return Phrases.name(top.getKey()) + " is the busiest " + noun + ", with "
                + Phrases.counted(roundedMean(top.getValue().mean()), "call")
                + (noun.equals(period) ? "" : " per " + period) + " on average";
    }

    private static double roundedMean(double calls) {
        return calls >= 10 ? Math.rint(calls) : calls;
    }

    private static <K> Map.Entry<K, Spread> highest(Map<K, Spread> profile) {
        return Collections.max(
                profile.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().mean()));
    }
}
