package app.ringside.ui.internal.plan;

import app.ringside.analysis.internal.plan.EditedGrid;
import app.ringside.report.Table;
import app.ringside.report.internal.plan.PlanGrid;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.TableEditor;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** Lets the analyst select cells of Plan's grid and set their agents. */
public final class GridEditor extends HBox {
    private final GridViewModel model;
    private final TableView<Integer> view;
    private final ObservableValue<String> edited;
    private final TextField amount = Controls.withId("grid-amount", new TextField());

    private GridEditor(GridViewModel model, TableView<Integer> view, ObservableValue<String> edited) {
        super(4);
        this.model = model;
        this.view = view;
        this.edited = edited;
        amount.setPromptText("Set to");
        amount.setAccessibleText("Set the selected cells to");
        amount.setTooltip(
                Controls.tooltip(
                        "Select cells, type a number and press Enter. + and − change them by one, and Delete restores the plan's."));
        amount.setPrefColumnCount(4);
        amount.setOnAction(event -> setToAmount());
        getChildren()
                .addAll(
                        amount,
                        Controls.withId("grid-less", Controls.button("−1", null, () -> model.add(selected(), -1))),
                        Controls.withId("grid-more", Controls.button("+1", null, () -> model.add(selected(), 1))));
        disableProperty().bind(Bindings.isEmpty(view.getSelectionModel().getSelectedCells()));
        managedProperty().bind(visibleProperty());
        edited.subscribe(name -> {
            setVisible(!name.isEmpty());
            view.getSelectionModel().setCellSelectionEnabled(isVisible());
            view.getSelectionModel().setSelectionMode(isVisible() ? SelectionMode.MULTIPLE : SelectionMode.SINGLE);
        });
        view.addEventHandler(KeyEvent.KEY_TYPED, event -> typed(event.getCharacter()));
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isVisible() && event.getCode() == KeyCode.DELETE) {
                model.restore(selected());
            }
        });
    }

    public static ScreenEditor editorOf(ScreenViewModel screen, Services services) {
        GridViewModel model = new GridViewModel(screen, services);
        TableEditor tables = new TableEditor() {
            @Override
            public ObservableValue<List<Table>> tables() {
                return model.tables();
            }

            @Override
            public Node controlsFor(TableView<Integer> view, ObservableValue<String> edited) {
                return new GridEditor(model, view, edited);
            }
        };
        return new ScreenEditor() {
            @Override
            public Optional<TableEditor> ofTables() {
                return Optional.of(tables);
            }
        };
    }

    private void typed(String key) {
        if (!isVisible() || isDisabled()) {
            return;
        }
        if (key.matches("[-+]")) {
            model.add(selected(), key.equals("+") ? 1 : -1);
        } else if (key.matches("\\d")) {
            amount.requestFocus();
            amount.setText(key);
            amount.end();
        }
    }

    private void setToAmount() {
        Integer count = Ints.tryParse(amount.getText().strip());
        if (count == null || count < 0) {
            return;
        }
        amount.clear();
        view.requestFocus();
        if (edited.getValue().equals(PlanGrid.SCHEDULED)) {
            model.setScheduled(selected(), count);
        } else {
            model.setOnPhones(selected(), count);
        }
    }

    /** The view's first column has the dates. */
    private List<EditedGrid.Cell> selected() {
        List<EditedGrid.Cell> cells = new ArrayList<>();
        for (TablePosition<?, ?> cell : view.getSelectionModel().getSelectedCells()) {
            if (cell.getColumn() > 0) {
                cells.add(new EditedGrid.Cell(cell.getRow(), cell.getColumn() - 1));
            }
        }
        return cells;
    }
}
