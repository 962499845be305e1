package app.ringside.analysis.internal.arrivals;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.internal.VariationCost;
import app.ringside.report.Section;
import app.ringside.report.internal.arrivals.ArrivalsPresenter;
import app.ringside.report.internal.values.Wording;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The arrival models, fitted and ranked.
 *
 * @param cost null if the days vary no more than chance makes them
 * @param daysInData of which those that were fitted may be only a part
 * @param hasAllModels false in a draft, which has only the quick ones
 */
public record FittedArrivals(
        ArrivalsResult models, @Nullable VariationCost cost, int daysInData, boolean hasAllModels) implements Result {
    @Override
    public Section present() {
        DayCounts days = models.ranking().days();
        Section section = ArrivalsPresenter.of(models, cost);
        if (days.days() < daysInData) {
            section = section.withHeadline(section.headline() + " That is on " + days.days() + " of the " + daysInData
                    + " days ("
                    + Wording.weekdays(
                            days.dates().stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet())) + ").");
        }
        return hasAllModels ? section : section.withNote("The other models are still being fitted.");
    }
}
