package app.ringside.ui.start;

import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the Start screen. */
public final class StartView {
    private StartView() {}

    public static Node create(StartViewModel model) {
        HBox buttons = Controls.styled(
                "bar",
                new HBox(
                        Controls.withId(
                                "open",
                                Controls.button("Open files…", Feather.FOLDER, model::chooseFiles, Styles.ACCENT)),
                        Controls.withId(
                                "paste",
                                Controls.button(
                                        "Paste a table",
                                        Feather.CLIPBOARD,
                                        () -> model.paste(
                                                Clipboard.getSystemClipboard().getString())))));
        buttons.setAlignment(Pos.CENTER);
        VBox dropZone = Controls.styled(
                "drop-zone",
                new VBox(
                        Controls.styled("drop-icon", new StackPane(new FontIcon(Feather.UPLOAD))),
                        Controls.label("Drop a call log or a volume table here", "drop-title"),
                        Controls.label(
                                "Excel, CSV or text; one file or several. Nothing leaves this computer.",
                                Styles.TEXT_MUTED),
                        buttons));
        FlowPane cards = Controls.styled("cards", new FlowPane());
        for (SampleWorkbook sample : SampleWorkbook.values()) {
            cards.getChildren()
                    .add(card(
                            "sample-" + sample.name().toLowerCase(Locale.ROOT),
                            Feather.FILE_TEXT,
                            sample.title(),
                            sample.description(),
                            () -> model.openSample(sample)));
        }
        cards.getChildren()
                .add(card(
                        "no-data",
                        Feather.USERS,
                        "Staffing without data",
                        "Type calls and handle time, as in an Erlang calculator.",
                        model::staffWithoutData));
        VBox recent = new VBox();
        Runnable listRecent = () -> recent.getChildren()
                .setAll(model.recent().stream()
                        .map(files -> recentLink(model, files))
                        .toList());
        model.recent().subscribe(listRecent);
        listRecent.run();
        VBox page = Controls.styled(
                "start",
                new VBox(
                        Controls.label("When do calls come, and how many agents do they need?", "start-title"),
                        dropZone,
                        cards,
                        Controls.shownWhen(
                                Controls.label("Recent", "settings-heading"), Bindings.isNotEmpty(model.recent())),
                        recent));
        ScrollPane scroll = new ScrollPane(new StackPane(page));
        scroll.setFitToWidth(true);
        return scroll;
    }

    private static Node card(String id, Ikon icon, String title, String description, Runnable action) {
        Button card = Controls.withId(id, Controls.button("", null, action, "start-card"));
        Label heading = Controls.label(title, Styles.TEXT_BOLD);
        heading.setGraphic(new FontIcon(icon));
        card.setGraphic(Controls.styled("setting", new VBox(heading, Controls.paragraph(description, "hint"))));
        card.setAccessibleText(title + ". " + description);
        return card;
    }

    private static Node recentLink(StartViewModel model, List<Path> files) {
        Hyperlink link = new Hyperlink(
                files.get(0).getFileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
        link.setMnemonicParsing(false);
        link.setMinWidth(Region.USE_PREF_SIZE);
        link.setOnAction(event -> model.open(files));
        return Controls.styled(
                "bar", new HBox(link, Controls.label(String.valueOf(files.get(0).getParent()), "hint")));
    }
}
