package app.ringside.analysis.internal.inspect;

import app.ringside.analysis.internal.Result;
import app.ringside.data.CallTotals;
import app.ringside.data.Gap;
import app.ringside.data.Selection;
import app.ringside.report.Section;
import app.ringside.report.internal.inspect.DataPresenter;
import java.util.List;

/** What the files hold. */
record Inspection(Selection calls, CallTotals totals, List<Gap> gaps) implements Result {
    @Override
    public Section present() {
        return DataPresenter.of(calls, totals, gaps);
    }
}
