package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.Result;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.internal.peaks.PeaksPresenter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The paper's peaks, and how well their model fits.
 *
 * @param pair names the two groups whose fit is drawn
 * @param outlook null unless the model stands in for a forecast
 */
record PeakVolumes(
        Peaks peaks,
        @Nullable FitCheck check,
        List<String> pair,
        PeakEvidence evidence,
        CopulaCheck.@Nullable Pair ranks,
        @Nullable PeakOutlook outlook)
        implements Result {
    @Override
    public Section present() {
        return PeaksPresenter.of(peaks, check, pair, evidence, ranks, outlook);
    }

    @Override
    public Optional<ChartLink> linkFrom(Chart chart) {
        return PeakChoices.linkFrom(chart, peaks.model().groups());
    }
}
