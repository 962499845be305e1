package app.ringside.ui.common;

import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.hiring.HiringPanel;
import app.ringside.analysis.internal.hiring.HiringResult;
import app.ringside.report.ChartTheme;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.ui.common.internal.Edits;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Hiring's classes, to resize, move, add and remove. */
final class ClassGrid extends ScrollPane implements EditedPage {
    static final String CLASSES = "classes";

    private final TypedGrid grid;
    private final Edits edits;
    private @Nullable Section section;
    private @Nullable HiringResult hiring;

    ClassGrid(Services services) {
        edits = services.workspace().edits();
        grid = new TypedGrid(
                "class_grid",
                "Classes",
                "Double-click to change one. No others are then added.",
                this::nextClass,
                this::store,
                Controls.withId(
                        "save-hiring",
                        Controls.button(
                                "Workbook…",
                                Feather.DOWNLOAD,
                                () -> new ExportCommands(services)
                                        .saveHiring(Objects.requireNonNull(hiring), Objects.requireNonNull(section)),
                                Styles.SMALL)));
        setFitToWidth(true);
        setContent(Controls.styled("roster", grid));
    }

    @Override
    public void show(Result result, Section shown, ChartTheme theme) {
        hiring = (HiringResult) result;
        section = shown;
        grid.show(
                shown.table(CLASSES).columns().subList(0, 2),
                shown.table(CLASSES).rowCount());
    }

    /** In the first week that has none. */
    private List<String> nextClass(List<List<String>> rows) {
        Table weeks = Objects.requireNonNull(section).table("weeks");
        return List.of(
                IntStream.range(0, weeks.rowCount())
                        .mapToObj(weeks.columns().get(0)::plain)
                        .filter(week ->
                                rows.stream().noneMatch(row -> row.get(0).equals(week)))
                        .findFirst()
                        .orElse(weeks.columns().get(0).plain(0)),
                rows.size() > 1 ? rows.get(1).get(1) : "1");
    }

    private void store(List<List<String>> cells) {
        edits.change(HiringPanel.storing(cells.subList(1, cells.size())));
    }
}
