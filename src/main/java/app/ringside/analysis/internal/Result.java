package app.ringside.analysis.internal;

import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.internal.ModelSheet;
import java.util.Optional;

/**
 * What an analysis found, as values. Whatever needs a figure takes it from the record that implements this, and never
 * from the words or tables that present it.
 */
public interface Result {
    Section present();

    /** Whether this is a draft whose very shifts or agents may yet change, and not one that only lacks some parts. */
    default boolean isProvisional() {
        return false;
    }

    /** For one of the charts that {@link #present} gave. */
    default Optional<ChartLink> linkFrom(Chart chart) {
        return Optional.empty();
    }

    /** What a workbook has in live formulas, beside the tables. */
    default Optional<ModelSheet> model() {
        return Optional.empty();
    }

    /** The name of the table that a person should see first, where that is not the one that scripts get. */
    default Optional<String> tableToRead() {
        return Optional.empty();
    }
}
