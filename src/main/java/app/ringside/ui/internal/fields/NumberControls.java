package app.ringside.ui.internal.fields;

import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.InputException;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.NumberField;
import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The controls that a number is typed or slid in. */
public final class NumberControls {
    private NumberControls() {}

    /** Gives the box a field's row, with its fault beneath. */
    public static void fill(VBox box, NumberField field) {
        box.getChildren()
                .addAll(
                        row(
                                field.spec(),
                                field.textProperty(),
                                field.errorProperty(),
                                Controls.paragraph(field.sourceProperty(), "source")),
                        Controls.withId(
                                field.spec().id() + "-error",
                                Controls.paragraph(field.errorProperty(), "field-error")));
        box.getStyleClass().add("setting");
    }

    /** Its name with {@code source} beneath, and its box. */
    static Node row(NumberField.Spec spec, StringProperty text, ObservableValue<String> error, Node source) {
        CustomTextField box = Controls.withId(spec.id(), new CustomTextField());
        box.textProperty().bindBidirectional(text);
        // The binding holds it weakly, and once it was collected the box would take typing to no effect.
        box.setUserData(text);
        box.setPromptText(spec.whenBlank());
        box.setRight(Controls.label(spec.unit(), Styles.TEXT_MUTED));
        box.setAccessibleHelp(spec.help());
        box.getStyleClass().add("number-box");
        error.subscribe(fault -> box.pseudoClassStateChanged(Styles.STATE_DANGER, !fault.isEmpty()));
        Label name = Controls.label(spec.label());
        name.setLabelFor(box);
        name.setTooltip(Controls.tooltip(spec.help()));
        VBox names = new VBox(name, source);
        names.setAlignment(Pos.CENTER_LEFT);
        HBox row = new HBox(names, Controls.spacer(), box);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Its range stretches to whatever is typed. */
    public static Node slider(NumberField.Spec spec, StringProperty text, double least, double most, double step) {
        Slider slider = Controls.withId(spec.id() + "-slider", new Slider(least, most, least));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(step);
        slider.setAccessibleText(spec.label());
        boolean[] syncing = {false};
        text.subscribe(typed -> {
            double value = valueOf(typed, spec.unit());
            if (!syncing[0] && Double.isFinite(value)) {
                syncing[0] = true;
                if (step >= 1
                        && !spec.unit().equals("%")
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
                text.set(TypedNumber.rounded(Math.round(now.doubleValue() / step) * step, spec.unit()));
                syncing[0] = false;
            }
        });
        return slider;
    }

    private static double valueOf(String typed, String unit) {
        try {
            return Objects.requireNonNullElse(TypedNumber.parse(typed, unit), Double.NaN);
        } catch (InputException notANumber) {
            return Double.NaN;
        }
    }
}
