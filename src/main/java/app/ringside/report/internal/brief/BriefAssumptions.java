package app.ringside.report.internal.brief;

import app.ringside.engine.forecast.internal.holidays.HolidayCalendars;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.hiring.internal.Workforce;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.report.Format;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.hiring.ScenarioWords;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.List;

/** What a brief's figures assume, and what the analyst should still give, in sentences. */
final class BriefAssumptions {
    private BriefAssumptions() {}

    static List<String> of(BriefFacts.Basis basis) {
        List<String> sentences = new ArrayList<>();
        sentences.add("The target is " + percent(basis.targets().serviceLevel()) + " of calls answered within "
                + Format.SECONDS.display(basis.targets().answerWithin())
                + "; " + LevelWords.clause(basis.targets().rule()) + ".");
        Double handleTime = basis.handleTime();
        sentences.add(
                handleTime == null
                        ? "Handle times are those of the data, by time of day."
                        : "A call takes " + Format.SECONDS.display(handleTime) + ".");
        Double patience = basis.patience();
        sentences.add(
                patience == null
                        ? "Callers hang up as they did in the data."
                        : patience.isInfinite()
                                ? "Callers never hang up."
                                : "Callers would wait " + Format.SECONDS.display(patience) + " on average.");
        double least = basis.shrinkage().lowerEndpoint();
        double most = basis.shrinkage().upperEndpoint();
        sentences.add(
                most == 0
                        ? "No time is allowed for breaks, training or absence."
                        : (least == most
                                        ? percent(most)
                                        : "Depending on the time, " + percent(least) + " to " + percent(most))
                                + " of paid time is off the phones.");
        if (!Double.isNaN(basis.wages().hourly())) {
            sentences.add("A paid hour costs "
                    + Money.price(basis.wages().hourly(), basis.wages().currency()) + ".");
        }
        if (!basis.holidays().isEmpty()) {
            sentences.add("The public holidays are those of "
                    + String.join(" and ", HolidayCalendars.split(basis.holidays())) + ".");
        }
        if (basis.daysLeftOut() > 0) {
            sentences.add(
                    "The history leaves out " + Wording.counted(basis.daysLeftOut(), "closed or excluded day") + ".");
        }
        basis.differences()
                .forEach((screen, settings) ->
                        sentences.add(screen + " assumes otherwise (" + String.join("; ", settings) + ")."));
        return sentences;
    }

    static String of(HiringFindings hiring) {
        Workforce force = hiring.plan().force();
        String changes = ScenarioWords.changes(hiring.scenario());
        return "There are " + Wording.exactly(force.staff()) + " full-time equivalents now, "
                + percent(force.attrition()) + " leave each month, and training takes "
                + Wording.counted(force.trainingWeeks(), "week") + "."
                + (changes.isEmpty() ? "" : " The hiring is for a what-if, and not for the forecast: " + changes + ".");
    }

    static List<String> gapsIn(BriefFacts.Basis basis, boolean hasHours) {
        List<String> gaps = new ArrayList<>();
        Availability measured = basis.availability();
        if (basis.shrinkage().upperEndpoint() == 0) {
            gaps.add("Add shrinkage before you roster or budget: these are hours on the phones only."
                    + (measured == null
                            ? ""
                            : " In this log agents were available for " + Wording.percent(measured.share())
                                    + " of their shifts."));
        }
        if (hasHours && Double.isNaN(basis.wages().hourly())) {
            gaps.add("Give the cost of an agent-hour to see this in money.");
        }
        return gaps;
    }

    private static String percent(double share) {
        return Wording.exactly(100 * share) + "%";
    }
}
