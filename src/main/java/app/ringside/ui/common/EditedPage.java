package app.ringside.ui.common;

import app.ringside.analysis.internal.Result;
import app.ringside.report.ChartTheme;
import app.ringside.report.Section;
import app.ringside.report.internal.schedule.RosterShift;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;

/** A page on which the analyst changes the answer by hand. It takes the place of the page's charts and tables. */
interface EditedPage {
    /** By the table that marks a page as theirs. Each is a {@link Node}. */
    Map<String, Function<Services, EditedPage>> BY_TABLE = Map.of(
            RosterShift.TABLE, RosterBoard::new, SkillGrids.TEAMS, SkillGrids::new, ClassGrid.CLASSES, ClassGrid::new);

    void show(Result result, Section section, ChartTheme theme);
}
