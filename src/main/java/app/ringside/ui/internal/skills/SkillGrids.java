package app.ringside.ui.internal.skills;

import app.ringside.report.internal.skills.SkillsPresenter;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.TypedGrid;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The teams and the queues of Skills as two grids to type in. */
public final class SkillGrids {
    private SkillGrids() {}

    public static ScreenEditor editorOf(ScreenViewModel screen, Services services) {
        TeamsViewModel model = new TeamsViewModel(screen, services);
        TypedGrid teams = new TypedGrid(
                "team_grid",
                "Teams",
                "A number is the team's priority for a queue, 1 first. Blank lacks the skill.",
                model.teams());
        TypedGrid queues = new TypedGrid(
                "queue_grid", "Queues", "Seconds, or 3:00, or 4h. A blank target is the center's.", model.queues());
        ScrollPane page = new ScrollPane(Controls.styled("roster", new VBox(6, teams, queues)));
        page.setFitToWidth(true);
        return ScreenEditor.ofPage(SkillsPresenter.TEAM_GRID, page);
    }
}
