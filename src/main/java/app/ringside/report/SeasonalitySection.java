package app.ringside.report;

import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.report.internal.seasonality.SeasonalityPresenter;
import java.time.DayOfWeek;
import org.jspecify.annotations.Nullable;

/**
 * When calls come.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class SeasonalitySection {
    private SeasonalitySection() {}

    public static Section of(SeasonalityResult result) {
        return of(result, null);
    }

    /** {@code Comparisons} is internal, and may change. */
    public static Section of(SeasonalityResult result, @Nullable Comparisons compared) {
        return SeasonalityPresenter.of(CenterPatterns.ofAll(result), compared, DayOfWeek.MONDAY);
    }
}
