package app.ringside.report;

import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.internal.VariationCost;
import app.ringside.report.internal.arrivals.ArrivalsPresenter;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How much a day varies beyond what Erlang C assumes.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class ArrivalsSection {
    private ArrivalsSection() {}

    public static Section of(ArrivalsResult result) {
        return of(result, null);
    }

    /** {@code VariationCost} is internal, and may change. */
    public static Section of(ArrivalsResult result, @Nullable VariationCost cost) {
        return ArrivalsPresenter.of(result, cost);
    }

    public static String describe(Set<DayOfWeek> weekdays) {
        return Wording.weekdays(weekdays);
    }
}
