package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import java.util.Map;

/**
 * What is asked of a peaks model.
 *
 * @param percentile from 50 to 99.99
 * @param growth by group, a new unit's size as a multiple of the group's own
 * @param unitCorrelation between a new unit and its group; at 1, as in the paper, the unit only adds to the group's size
 */
public record PeakQuestion(double percentile, Map<String, Double> growth, double unitCorrelation, long seed) {
    public static final PeakQuestion DEFAULT = new PeakQuestion(99, Map.of(), 1, 1);

    public PeakQuestion {
        checkPercentile(percentile);
        checkCorrelation(unitCorrelation);
        growth = Map.copyOf(growth);
        growth.forEach((group, multiple) -> InputException.unless(
                multiple > 0 && multiple < 1e9, "The unit added to " + group + " must have a size above 0."));
    }

    public static void checkPercentile(double percentile) {
        InputException.unless(percentile >= 50 && percentile <= 99.99, "The percentile must be from 50 to 99.99.");
    }

    public static void checkCorrelation(double correlation) {
        InputException.unless(correlation >= 0 && correlation <= 1, "A new unit's correlation must be from 0 to 1.");
    }
}
