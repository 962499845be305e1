package app.ringside.ui.common;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A {@link NumberField} as a row: its name, its box, where the value came from, and its fault beneath. */
public final class FieldView extends VBox {
    private final NumberField field;

    public FieldView(NumberField field) {
        this.field = field;
        NumberField.Spec spec = field.spec();
        CustomTextField box = Controls.withId(spec.id(), new CustomTextField());
        box.textProperty().bindBidirectional(field.textProperty());
        box.setPromptText(spec.whenBlank());
        box.setRight(Controls.label(spec.unit(), Styles.TEXT_MUTED));
        box.setAccessibleHelp(spec.help());
        box.getStyleClass().add("number-box");
        field.errorProperty().subscribe(error -> box.pseudoClassStateChanged(Styles.STATE_DANGER, !error.isEmpty()));
        Label name = Controls.label(spec.label());
        name.setLabelFor(box);
        name.setTooltip(Controls.tooltip(spec.help()));
        VBox names = new VBox(name, Controls.paragraph(field.sourceProperty(), "source"));
        names.setAlignment(Pos.CENTER_LEFT);
        HBox row = new HBox(names, Controls.spacer(), box);
        row.setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        row,
                        Controls.withId(
                                spec.id() + "-error", Controls.paragraph(field.errorProperty(), "field-error")));
        getStyleClass().add("setting");
    }

    public static Node[] all(NumberField... fields) {
        return Stream.of(fields).map(FieldView::new).toArray(Node[]::new);
    }

    NumberField field() {
        return field;
    }

    /** Adds a slider whose range stretches to whatever is typed. */
    public FieldView withSlider(double least, double most, double step) {
        Slider slider = Controls.withId(field.spec().id() + "-slider", new Slider(least, most, least));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(step);
        slider.setAccessibleText(field.spec().label());
        boolean[] syncing = {false};
        field.textProperty().subscribe(text -> {
            if (!syncing[0] && field.validate() && field.optional() != null) {
                syncing[0] = true;
                double value = field.value();
                if (step >= 1
                        && !field.spec().unit().equals("%")
                        && value > 0
                        && (value > slider.getMax() || value < slider.getMax() / 8)) {
                    slider.setMax(Math.max(Math.ceil(2.5 * value), least + 10 * step));
                }
                slider.setValue(value);
                syncing[0] = false;
            }
        });
        slider.valueProperty().addListener((property, before, now) -> {
            if (!syncing[0]) {
                syncing[0] = true;
                field.set(Math.round(now.doubleValue() / step) * step);
                syncing[0] = false;
            }
        });
        getChildren().add(1, slider);
        return this;
    }
}
