package app.ringside.ui.common;

import app.ringside.ui.internal.fields.NumberControls;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** @deprecated The window makes a setting's control from its declaration. This remains for programs that use it. */
@Deprecated
public final class FieldView extends VBox {
    private final NumberField field;

    public FieldView(NumberField field) {
        this.field = field;
        NumberControls.fill(this, field);
    }

    public static Node[] all(NumberField... fields) {
        return Stream.of(fields).map(FieldView::new).toArray(Node[]::new);
    }

    public FieldView withSlider(double least, double most, double step) {
        getChildren().add(1, NumberControls.slider(field.spec(), field.textProperty(), least, most, step));
        return this;
    }
}
