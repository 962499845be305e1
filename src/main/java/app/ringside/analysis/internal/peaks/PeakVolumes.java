package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.report.Section;
import app.ringside.report.internal.peaks.PeaksPresenter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The peaks and how well their model fits. {@code pair} names the two groups whose fit is drawn. */
record PeakVolumes(Peaks peaks, @Nullable FitCheck check, List<String> pair, PeakEvidence evidence) implements Result {
    @Override
    public Section present() {
        return PeaksPresenter.of(peaks, check, pair, evidence);
    }
}
