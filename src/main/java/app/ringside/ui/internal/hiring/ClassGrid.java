package app.ringside.ui.internal.hiring;

import app.ringside.report.internal.hiring.HiringPresenter;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.TypedGrid;
import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import org.kordamp.ikonli.feather.Feather;

/** Hiring's classes, to resize, move, add and remove. */
public final class ClassGrid {
    private ClassGrid() {}

    public static ScreenEditor editorOf(ScreenViewModel screen, Services services) {
        ClassesViewModel model = new ClassesViewModel(screen, services);
        Button save = Controls.withId(
                "save-hiring", Controls.button("Workbook…", Feather.DOWNLOAD, model::saveWorkbook, Styles.SMALL));
        save.disableProperty().bind(model.canSave().map(can -> !can));
        TypedGrid grid = new TypedGrid(
                "class_grid",
                "Classes",
                "Double-click to change one. No others are then added.",
                model.classes(),
                save);
        ScrollPane page = new ScrollPane(Controls.styled("roster", grid));
        page.setFitToWidth(true);
        return ScreenEditor.ofPage(HiringPresenter.CLASSES, page);
    }
}
