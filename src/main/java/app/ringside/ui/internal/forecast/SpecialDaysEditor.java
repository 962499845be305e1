package app.ringside.ui.internal.forecast;

import app.ringside.report.Table;
import app.ringside.report.internal.forecast.SpecialDaysReport;
import app.ringside.ui.common.Controls;
import app.ringside.ui.internal.tables.TableEditor;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;

/** Switches the special day that is selected in their table off, or back on. */
final class SpecialDaysEditor implements TableEditor {
    private final MarksViewModel model;

    SpecialDaysEditor(MarksViewModel model) {
        this.model = model;
    }

    @Override
    public ObservableValue<List<Table>> tables() {
        return model.specialDays();
    }

    @Override
    public Node controlsFor(TableView<Integer> view, ObservableValue<String> edited) {
        ReadOnlyIntegerProperty row = view.getSelectionModel().selectedIndexProperty();
        Button button = Controls.withId(
                "switch-special-day", Controls.button("", null, () -> model.switchSpecialDay(row.get())));
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.isSwitchedOff(row.get()) ? "Switch back on" : "Switch off",
                        row,
                        model.lines(),
                        model.specialDays()));
        button.setTooltip(Controls.tooltip("A day that is switched off is forecast as an ordinary one."));
        button.disableProperty().bind(row.lessThan(0));
        button.visibleProperty().bind(edited.map(SpecialDaysReport.TABLE::equals));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }
}
