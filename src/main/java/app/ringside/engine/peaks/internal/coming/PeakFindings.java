package app.ringside.engine.peaks.internal.coming;

import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of the peaks to come.
 *
 * @param pair null if there is one group
 * @param outage a past period that may have been one
 */
public record PeakFindings(
        PeakOutlook outlook,
        GroupPeriods periods,
        ErrorModel model,
        CopulaCheck.@Nullable Pair pair,
        PeakBacktest backtest,
        List<Peaks.Expansion> expansions,
        GroupPeriods.@Nullable Period outage) {
    public List<String> groups() {
        return periods.groups();
    }
}
