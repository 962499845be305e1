package app.ringside.ui.internal.charts;

import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.WallTime;
import app.ringside.ui.common.Workspace;
import java.time.LocalDate;

/** Narrows the filter to dates that are picked on a chart. */
record DateFilter(Workspace workspace) {
    /** Whether the data has any of these dates. */
    boolean reaches(LocalDate from, LocalDate to) {
        return !from.isAfter(to)
                && workspace
                        .dataset()
                        .map(Dataset::data)
                        .filter(data ->
                                !from.isAfter(WallTime.date(data.last())) && !to.isBefore(WallTime.date(data.first())))
                        .isPresent();
    }

    /** Does nothing if the data has none of them. */
    void narrowTo(LocalDate from, LocalDate to) {
        if (reaches(from, to)) {
            Filter now = workspace.scope().filter();
            CallData data = workspace.dataset().orElseThrow().data();
            workspace.setFilter(new Filter(
                    from.isAfter(WallTime.date(data.first())) ? from : null,
                    to.isBefore(WallTime.date(data.last())) ? to : null,
                    now.weekdays(),
                    now.hours(),
                    now.only(),
                    now.except()));
        }
    }
}
