package app.ringside.ui.common;

import app.ringside.ui.internal.fields.TextBoxes;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small pieces that views are assembled from, so that they look alike. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that wraps, and takes no room while it is empty. */
    public static Label paragraph(ObservableValue<String> text, String... styles) {
        Label label = paragraph("", styles);
        label.textProperty().bind(text);
        return shownWhen(label, text.map(words -> !words.isEmpty()).orElse(false));
    }

    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action, String... styles) {
        Button button = new Button(text, icon == null ? null : new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll(styles);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static <N extends Node> N withId(String id, N node) {
        node.setId(id);
        return node;
    }

    public static <P extends Pane> P styled(String style, P pane) {
        pane.getStyleClass().add(style);
        return pane;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDelay(javafx.util.Duration.millis(300));
        tooltip.setShowDuration(javafx.util.Duration.seconds(30));
        return tooltip;
    }

    public static <T> ComboBox<T> choice(Choice<T> choice, Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>(choice.options());
        box.setConverter(converter(name));
        box.valueProperty().bindBidirectional(choice.selectedProperty());
        // The binding holds it weakly, and once it was collected a choice would have no effect.
        box.setUserData(choice);
        box.setMaxWidth(Double.MAX_VALUE);
        jumpAsTyped(box, name);
        return box;
    }

    /** Typing picks the first option that starts so, which a long list such as the countries needs. */
    private static <T> void jumpAsTyped(ComboBox<T> box, Function<T, String> name) {
        StringBuilder typed = new StringBuilder();
        long[] lastKey = {0};
        box.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (System.currentTimeMillis() - lastKey[0] > 1_000) {
                typed.setLength(0);
            }
            lastKey[0] = System.currentTimeMillis();
            String start = typed.append(event.getCharacter()).toString();
            box.getItems().stream()
                    .filter(option ->
                            !start.isEmpty() && name.apply(option).regionMatches(true, 0, start, 0, start.length()))
                    .findFirst()
                    .ifPresent(box::setValue);
        });
    }

    /** For controls that show values and never parse them. */
    public static <T> StringConverter<T> converter(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The control is not editable");
            }
        };
    }

    /** A control under its label. */
    public static VBox setting(String name, Control control) {
        Label label = label(name, "setting-name");
        label.setLabelFor(control);
        return styled("setting", new VBox(label, control));
    }

    /**
     * A box for some lines of text, with its fault beneath. Tab leaves it, as it does any other control.
     *
     * @deprecated The window makes a setting's box from its declaration. This remains for programs that use it.
     */
    @Deprecated
    public static VBox textBox(String id, String name, TextInput input, int lines) {
        TextArea box = withId(id, TextBoxes.area(lines, input.text()));
        box.textProperty().bindBidirectional(input.textProperty());
        Label label = paragraph(name, "setting-name");
        label.setLabelFor(box);
        return styled(
                "setting",
                new VBox(label, box, withId(id + "-error", paragraph(input.errorProperty(), "field-error"))));
    }

    public static CheckBox check(String text, BooleanProperty value) {
        CheckBox box = new CheckBox(text);
        box.setMnemonicParsing(false);
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    /** Settings that are one click down, and come into view if one is at fault. */
    public static TitledPane folded(String title, Node... settings) {
        TitledPane pane = new TitledPane(title, styled("settings", new VBox(settings)));
        pane.setExpanded(false);
        pane.setAnimated(false);
        pane.getStyleClass().add("folded");
        for (Node fault : pane.getContent().lookupAll(".field-error")) {
            fault.visibleProperty().subscribe(isShown -> pane.setExpanded(pane.isExpanded() || isShown));
        }
        return pane;
    }

    public static ScrollPane sidePanel(Node... settings) {
        ScrollPane panel = new ScrollPane(styled("settings", new VBox(settings)));
        panel.setFitToWidth(true);
        panel.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        panel.getStyleClass().add("side-panel");
        return panel;
    }
}
