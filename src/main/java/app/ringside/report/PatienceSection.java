package app.ringside.report;

import app.ringside.engine.patience.PatienceResult;
import app.ringside.engine.patience.internal.LogDetails;
import app.ringside.report.internal.patience.PatiencePresenter;

/**
 * How long callers will wait.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class PatienceSection {
    private PatienceSection() {}

    public static Section of(PatienceResult result) {
        return PatiencePresenter.of(result, LogDetails.of(result.curves()));
    }
}
