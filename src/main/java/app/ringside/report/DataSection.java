package app.ringside.report;

import app.ringside.data.Origin;
import app.ringside.data.Selection;
import app.ringside.report.internal.inspect.DataPresenter;
import java.util.List;

/**
 * What was read: totals, dates, gaps, problems, columns and groups.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class DataSection {
    private DataSection() {}

    public static Section of(Selection selection) {
        return DataPresenter.of(selection);
    }

    /** What anyone using the data should hear, whichever result they asked for. */
    public static List<Section.Note> remarks(Origin origin) {
        return DataPresenter.remarks(origin);
    }
}
