package app.ringside.ui.shell;

import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.kordamp.ikonli.feather.Feather;

/** The manual beside the work. It follows the screen that is shown. */
final class HelpPane extends VBox {
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    HelpPane(ShellViewModel model) {
        ToggleGroup topics = new ToggleGroup();
        HBox bar = new HBox();
        ScrollPane scroll = new ScrollPane();
        scroll.setFitToWidth(true);
        scroll.setAccessibleText("Help");
        List<Map.Entry<String, Supplier<String>>> pages = List.of(
                Map.entry("Screen", () -> Help.about(model.screenProperty().get())),
                Map.entry("Basics", Help::basics),
                Map.entry("Glossary", Help::glossary));
        for (Map.Entry<String, Supplier<String>> page : pages) {
            ToggleButton button =
                    Controls.withId("help-" + page.getKey().toLowerCase(Locale.ROOT), new ToggleButton(page.getKey()));
            button.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
            button.setToggleGroup(topics);
            button.setOnAction(event -> {
                button.setSelected(true);
                scroll.setContent(Controls.styled(
                        "help-text", blocks(MARKDOWN.parse(page.getValue().get()))));
                scroll.setVvalue(0);
            });
            bar.getChildren().add(button);
        }
        model.screenProperty()
                .subscribe(screen -> ((ToggleButton) bar.getChildren().get(0)).fire());
        Button close = Controls.withId(
                "close-help",
                Controls.button("", Feather.X, () -> model.helpShownProperty().set(false), Styles.FLAT, Styles.SMALL));
        close.setAccessibleText("Close the help");
        bar.getChildren().addAll(Controls.spacer(), close);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("help");
        getChildren().addAll(bar, scroll);
    }

    /** A table is too wide for the pane, so each row becomes a paragraph under its first cell. */
    private static VBox blocks(Node parent) {
        VBox box = new VBox(8);
        for (Node block = parent.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading) {
                box.getChildren().add(flow(block, "help-heading"));
            } else if (block instanceof Paragraph) {
                box.getChildren().add(flow(block, ""));
            } else if (block instanceof ListItem) {
                VBox item = blocks(block);
                HBox.setHgrow(item, Priority.ALWAYS);
                box.getChildren().add(new HBox(6, text("•", ""), item));
            } else if (block instanceof TableRow) {
                VBox row = new VBox(1);
                for (Node cell = block.getFirstChild(); cell != null; cell = cell.getNext()) {
                    row.getChildren().add(flow(cell, row.getChildren().isEmpty() ? "help-strong" : ""));
                }
                box.getChildren().add(row);
            } else if (!(block instanceof TableHead)) {
                box.getChildren().add(blocks(block));
            }
        }
        return box;
    }

    private static TextFlow flow(Node block, String style) {
        TextFlow flow = new TextFlow();
        addWords(block, style, flow);
        return flow;
    }

    private static void addWords(Node parent, String style, TextFlow flow) {
        for (Node part = parent.getFirstChild(); part != null; part = part.getNext()) {
            if (part instanceof org.commonmark.node.Text words) {
                flow.getChildren().add(text(words.getLiteral(), style));
            } else if (part instanceof Code code) {
                flow.getChildren().add(text(code.getLiteral(), style));
            } else if (part instanceof SoftLineBreak) {
                flow.getChildren().add(text(" ", style));
            } else {
                addWords(part, part instanceof StrongEmphasis ? "help-strong" : style, flow);
            }
        }
    }

    private static Text text(String words, String style) {
        Text text = new Text(words);
        text.getStyleClass().addAll("help-words", style);
        return text;
    }
}
