package app.ringside.ui.internal.screen;

import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.SettingViewModel;
import app.ringside.ui.internal.fields.SettingView;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Lays out any analysis's screen, with the side panel that its settings declare. */
public final class ScreenView {
    private ScreenView() {}

    public static Node create(ScreenViewModel model, Services services, DataOffers offers) {
        return create(model, ScreenEditor.NONE, services, offers);
    }

    public static Node create(ScreenViewModel model, ScreenEditor editor, Services services, DataOffers offers) {
        Button reset = Controls.withId(
                "reset-screen", Controls.button("Reset this screen", Feather.ROTATE_CCW, model::reset, Styles.FLAT));
        reset.setTooltip(Controls.tooltip(
                "Drops this screen's own settings. Those of all screens stay, and Undo brings these back."));
        Node[] parts = Stream.concat(
                        model.analysis().panel().groups().stream().map(group -> group(model, editor, group)),
                        Stream.of(Controls.shownWhen(reset, model.changedProperty())))
                .toArray(Node[]::new);
        SectionView result = new SectionView(services, editor, model::clickOn, model.pageToShow());
        return new ScreenFrame(model, result, services, offers, parts);
    }

    /** One group of a side panel. */
    public static Node group(ScreenViewModel model, ScreenEditor editor, Panel.Group group) {
        Node[] items = group.items().stream()
                .filter(item -> !(item instanceof Setting<?> setting) || setting.hasControl())
                .map(item -> item(model, editor, item))
                .toArray(Node[]::new);
        List<SettingViewModel> fields = group.settings().stream()
                .filter(Setting::hasControl)
                .map(model::field)
                .toList();
        // Hints alone do not keep in view a group whose settings are all hidden.
        ObservableValue<Boolean> inUse = Bindings.createBooleanBinding(
                () -> fields.isEmpty()
                        || fields.stream()
                                .anyMatch(field -> field.appliesProperty().get()),
                fields.stream().map(SettingViewModel::appliesProperty).toArray(javafx.beans.Observable[]::new));
        if (!group.isFolded()) {
            VBox box = Controls.styled("settings", new VBox(items));
            if (!group.title().isEmpty()) {
                box.getChildren().add(0, Controls.label(group.title(), "settings-heading"));
            }
            return Controls.shownWhen(box, inUse);
        }
        TitledPane pane = Controls.folded(group.title(), items);

        pane.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> group.title()
                                + (fields.stream()
                                                .anyMatch(field -> field.overriddenProperty()
                                                        .get())
                                        ? " (overridden)"
                                        : ""),
                        fields.stream()
                                .map(SettingViewModel::overriddenProperty)
                                .toArray(javafx.beans.Observable[]::new)));
        return Controls.shownWhen(pane, inUse);
    }

    private static Node item(ScreenViewModel model, ScreenEditor editor, Panel.Item item) {
        ObservableValue<@Nullable Offer> offer = model.offerFor(item);
        if (item instanceof Panel.Hint hint) {
            return Controls.paragraph(
                    offer.map(own -> own instanceof Offer.Remark remark ? remark.text() : hint.text())
                            .orElse(hint.text()),
                    "hint");
        }
        if (item instanceof Panel.Action action) {
            Button button =
                    Controls.withId(action.id(), Controls.button(action.label(), null, () -> model.perform(action)));
            button.setTooltip(Controls.tooltip(action.help()));
            BooleanProperty offered = new SimpleBooleanProperty();
            // While an answer is on its way the button keeps its place, so that the panel does not jump.
            Runnable update = () -> offered.set(offer.getValue() != null
                    || (offered.get() && model.busyProperty().get()));
            offer.subscribe(own -> Platform.runLater(update));
            model.busyProperty().subscribe(busy -> Platform.runLater(update));
            button.disableProperty().bind(offer.map(own -> false).orElse(true));
            return Controls.shownWhen(button, offered);
        }
        SettingViewModel field = model.field((Setting<?>) item);
        return SettingView.create(field, editor.ofSetting(field.setting()));
    }
}
