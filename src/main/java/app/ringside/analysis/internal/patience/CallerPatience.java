package app.ringside.analysis.internal.patience;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.patience.PatienceResult;
import app.ringside.report.Section;
import app.ringside.report.internal.patience.PatiencePresenter;

/** The patience curves, and what is known so far of repeat calls. */
record CallerPatience(PatienceResult found) implements Result {
    @Override
    public Section present() {
        return PatiencePresenter.of(found);
    }
}
