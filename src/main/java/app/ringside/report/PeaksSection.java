package app.ringside.report;

import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.report.internal.peaks.PeaksPresenter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How bad a bad month or hour is across groups, and what new units would do.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class PeaksSection {
    private PeaksSection() {}

    /** {@code pair} names the two groups whose fit is drawn; if it does not, the two largest are. */
    public static Section of(Peaks peaks, @Nullable FitCheck check, List<String> pair) {
        return of(peaks, check, pair, PeakEvidence.NONE);
    }

    /** {@code PeakEvidence} is internal, and may change. */
    public static Section of(Peaks peaks, @Nullable FitCheck check, List<String> pair, PeakEvidence evidence) {
        return PeaksPresenter.of(peaks, check, pair, evidence, null, null);
    }
}
