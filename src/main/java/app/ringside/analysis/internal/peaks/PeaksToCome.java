package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.Result;
import app.ringside.engine.peaks.internal.coming.PeakFindings;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.internal.peaks.ComingPresenter;
import java.util.Optional;

/** How high each coming period could go. */
public record PeaksToCome(PeakFindings found) implements Result {
    @Override
    public Section present() {
        return ComingPresenter.of(found);
    }

    @Override
    public Optional<ChartLink> linkFrom(Chart chart) {
        return PeakChoices.linkFrom(chart, found.groups());
    }
}
