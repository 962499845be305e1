package app.ringside.engine.peaks.internal;

import app.ringside.engine.peaks.internal.copula.Scores;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the history says of the highest percentile.
 *
 * @param weekdays those fitted; empty if all are
 * @param periods those of its season or time of day
 * @param exceeded how many of them had more calls
 * @param dependent whether the groups move together by more than chance would make them seem to
 * @param outlier null unless one period drives the percentile
 * @param scores what its copula was fitted to
 */
public record PeakEvidence(
        Set<DayOfWeek> weekdays,
        int periods,
        int exceeded,
        boolean dependent,
        @Nullable Outlier outlier,
        @Nullable Scores scores) {
    /** For a model with no data. */
    public static final PeakEvidence NONE = new PeakEvidence(Set.of(), 0, 0, true, null, null);

    /** {@code without} is the highest percentile, fitted without that day, week or month. */
    public record Outlier(LocalDate date, double calls, double usual, double without) {}
}
