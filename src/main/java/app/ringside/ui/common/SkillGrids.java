package app.ringside.ui.common;

import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.skills.SkillsPanel;
import app.ringside.report.ChartTheme;
import app.ringside.report.Section;
import app.ringside.ui.common.internal.Edits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The teams and the queues of Skills as two grids to type in. */
final class SkillGrids extends ScrollPane implements EditedPage {
    static final String TEAMS = "team_grid";
    private static final String QUEUES = "queue_grid";

    private final Edits edits;
    private final TypedGrid teams = new TypedGrid(
            TEAMS,
            "Teams",
            "A number is the team's priority for a queue, 1 first. Blank lacks the skill.",
            SkillGrids::likeTheLast,
            this::storeTeams);
    private final TypedGrid queues = new TypedGrid(
            QUEUES,
            "Queues",
            "Seconds, or 3:00, or 4h. A blank target is the center's.",
            SkillGrids::likeTheLast,
            this::storeQueues);

    SkillGrids(Services services) {
        edits = services.workspace().edits();
        setFitToWidth(true);
        setContent(Controls.styled("roster", new VBox(6, teams, queues)));
    }

    @Override
    public void show(Result result, Section section, ChartTheme theme) {
        teams.show(section.table(TEAMS).columns(), section.table(TEAMS).rowCount());
        queues.show(section.table(QUEUES).columns(), section.table(QUEUES).rowCount());
    }

    private static List<String> likeTheLast(List<List<String>> rows) {
        List<String> row = new ArrayList<>(rows.get(rows.size() - 1));
        row.set(
                0,
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "New " + number)
                        .filter(name ->
                                rows.stream().noneMatch(other -> other.get(0).equals(name)))
                        .findFirst()
                        .orElseThrow());
        return row;
    }

    private void storeTeams(List<List<String>> cells) {
        UnaryOperator<SettingValues> edit = SkillsPanel.storing(true, cells);
        teams.show(cells);
        edits.change(edit);
    }

    /** The teams keep a column for each queue, under its present name. */
    private void storeQueues(List<List<String>> cells) {
        UnaryOperator<SettingValues> edit = SkillsPanel.storing(false, cells);
        List<List<String>> followed = teams.copy();
        int before = queues.cells().size() - 1;
        int first = followed.get(0).size() - before;
        List<String> names = cells.stream().skip(1).map(row -> row.get(0)).toList();
        if (names.size() < before) {
            int column = IntStream.range(first, first + before)
                    .filter(own -> !names.contains(followed.get(0).get(own)))
                    .findFirst()
                    .orElseThrow();
            followed.forEach(row -> row.remove(column));
        }
        followed.forEach(row -> row.addAll(Collections.nCopies(first + names.size() - row.size(), "")));
        IntStream.range(0, names.size()).forEach(queue -> followed.get(0).set(first + queue, names.get(queue)));
        UnaryOperator<SettingValues> columns =
                followed.equals(teams.cells()) ? UnaryOperator.identity() : SkillsPanel.storing(true, followed);
        teams.show(followed);
        queues.show(cells);
        edits.change(values -> columns.apply(edit.apply(values)));
    }
}
