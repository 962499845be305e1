package app.ringside.ui.shell;

import app.ringside.report.Phrases;
import app.ringside.ui.common.Controls;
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
        Menu file = new Menu(
                "_File",
                null,
                Controls.item("_Open…", "Shortcut+O", model.data()::chooseFiles),
                Controls.item(
                        "_Paste a table",
                        "Shortcut+Shift+V",
                        () -> model.data().paste(Clipboard.getSystemClipboard().getString())),
                close,
                new SeparatorMenuItem(),
                Controls.item("_Quit", "Shortcut+Q", quit));
        Menu view = new Menu("_View");
        for (ScreenId id : ScreenId.values()) {
            view.getItems()
                    .add(Controls.item(
                            Phrases.name(id),
                            "Shortcut+" + (id.ordinal() + 1),
                            () -> model.screenProperty().set(id)));
        }
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+D"));
        dark.selectedProperty().bindBidirectional(model.darkProperty());
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item("_Reset the filter", "Shortcut+R", model.filter()::reset),
                        dark);
        getMenus().addAll(file, view, new Menu("_Help", null, Controls.item("_About Ringside", "", model::showAbout)));
        setUseSystemMenuBar(true);
    }
}
