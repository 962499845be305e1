package app.ringside.ui.internal.plan;

import app.ringside.analysis.internal.plan.EditedGrid;
import app.ringside.analysis.internal.plan.PlanResult;
import app.ringside.report.Table;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.LiveDocument;
import app.ringside.ui.internal.screen.ScreenViewModel;
import java.util.List;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Plan's grid as the analyst changes it. Every edit is of the agents on the phones, whichever table it is made in. */
public final class GridViewModel {
    private final LiveDocument<PlanResult, EditedGrid> grid;
    private final ObservableValue<List<Table>> tables;

    public GridViewModel(ScreenViewModel screen, Services services) {
        grid = new LiveDocument<>(screen, services.workspace(), PlanResult.class, EditedGrid::of);
        tables = grid.value().map(EditedGrid::tables).orElse(List.of());
    }

    /** Null while there is no plan with a grid. */
    public ObservableValue<@Nullable EditedGrid> grid() {
        return grid.value();
    }

    /** Those that take edits, with every edit so far. */
    public ObservableValue<List<Table>> tables() {
        return tables;
    }

    /** By agents on the phones, since one more scheduled may put nobody more there. */
    public void add(List<EditedGrid.Cell> cells, int agents) {
        grid.edit(present -> present.setting(cells, cell -> present.agents(cell.row(), cell.column()) + agents));
    }

    public void setOnPhones(List<EditedGrid.Cell> cells, int agents) {
        grid.edit(present -> present.setting(cells, cell -> agents));
    }

    public void setScheduled(List<EditedGrid.Cell> cells, int staff) {
        grid.edit(present -> present.setting(cells, cell -> present.onPhones(cell, staff)));
    }

    public void restore(List<EditedGrid.Cell> cells) {
        grid.edit(present -> present.restoring(cells));
    }
}
