package app.ringside.ui.shell;

import app.ringside.ui.common.Controls;
import app.ringside.ui.common.internal.Edits;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;

/** The menu bar and its shortcuts. */
final class MainMenu extends MenuBar {
    MainMenu(ShellViewModel model, Runnable quit) {
        MenuItem close = Controls.item("_Close data", "Shortcut+W", model.data()::close);
        close.disableProperty().bind(model.services().workspace().hasData().map(open -> !open));
        MenuItem append = Controls.item("A_dd exports to the data…", "", model.data()::append);
        append.disableProperty().bind(close.disableProperty());
        Menu file = new Menu(
                "_File",
                null,
                Controls.item("_Open…", "Shortcut+O", model.data()::chooseFiles),
                Controls.item(
                        "_Paste a table",
                        "Shortcut+Shift+V",
                        () -> model.data().paste(Clipboard.getSystemClipboard().getString())),
                append,
                close,
                new SeparatorMenuItem(),
                Controls.item("_Save project", "Shortcut+S", model.project()::save),
                Controls.item("Save project _as…", "Shortcut+Shift+S", model.project()::saveAs),
                Controls.item("_Export a report…", "Shortcut+E", model::exportReport),
                new SeparatorMenuItem(),
                Controls.item("_Quit", "Shortcut+Q", quit));
        Menu view = new Menu("_View");
        for (ScreenId id : ScreenId.ALL) {
            int number = ScreenId.ALL.indexOf(id) + 1;
            view.getItems()
                    .add(Controls.item(
                            id.title(),
                            number <= 9 ? "Shortcut+" + number : "",
                            () -> model.screenProperty().set(id)));
        }
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+D"));
        dark.selectedProperty().bindBidirectional(model.darkProperty());
        view.getItems().addAll(new SeparatorMenuItem(), dark);
        getMenus()
                .addAll(
                        file,
                        editMenu(model),
                        view,
                        new Menu(
                                "_Help",
                                null,
                                Controls.item(
                                        "_Help beside the work",
                                        "F1",
                                        () -> model.helpShownProperty()
                                                .set(!model.helpShownProperty().get())),
                                Controls.item("_About Ringside", "", model::showAbout)));
        setUseSystemMenuBar(true);
    }

    private static Menu editMenu(ShellViewModel model) {
        Edits edits = model.services().workspace().edits();
        MenuItem undo = Controls.item("_Undo", "Shortcut+Z", edits::undo);
        undo.disableProperty().bind(edits.canUndoProperty().not());
        MenuItem redo = Controls.item("_Redo", "Shortcut+Y", edits::redo);
        redo.disableProperty().bind(edits.canRedoProperty().not());
        MenuItem reset = Controls.item("Reset this _screen", "", model::resetScreen);
        reset.disableProperty().bind(model.screenProperty().map(id -> !id.isFiltered()));
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                reset,
                Controls.item("Reset the _filter", "Shortcut+R", model.filter()::reset));
    }
}
