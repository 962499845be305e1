package app.ringside.ui.common;

import app.ringside.analysis.internal.plan.GridEdits;
import app.ringside.report.Table;
import app.ringside.ui.common.internal.Edits;
import com.google.common.primitives.Ints;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.beans.binding.Bindings;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Lets the analyst select cells of Plan's grid and set their agents. The selection outlasts the new answer. */
final class GridEditor extends HBox {
    private record Place(int row, int column) {}

    private final TableView<Integer> view;
    private final Edits edits;
    private final TextField amount = Controls.withId("grid-amount", new TextField());
    private @Nullable Table table;
    private List<Place> kept = List.of();

    GridEditor(TableView<Integer> view, Edits edits) {
        super(4);
        this.view = view;
        this.edits = edits;
        amount.setPromptText("Set to");
        amount.setAccessibleText("Set the selected cells to");
        amount.setTooltip(
                Controls.tooltip(
                        "Select cells, type a number and press Enter. + and − change them by one, and Delete restores the plan's."));
        amount.setPrefColumnCount(4);
        amount.setOnAction(event -> {
            Integer count = Ints.tryParse(amount.getText().strip());
            if (count != null && count >= 0) {
                amount.clear();
                view.requestFocus();
                change(shown -> Optional.of(count), isScheduled());
            }
        });
        getChildren()
                .addAll(
                        amount,
                        Controls.withId("grid-less", Controls.button("−1", null, () -> step(-1))),
                        Controls.withId("grid-more", Controls.button("+1", null, () -> step(1))));
        disableProperty().bind(Bindings.isEmpty(view.getSelectionModel().getSelectedCells()));
        managedProperty().bind(visibleProperty());
        setVisible(false);
        view.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            String typed = event.getCharacter();
            if (isVisible() && typed.matches("[-+]")) {
                step(typed.equals("+") ? 1 : -1);
            } else if (isVisible() && !isDisabled() && typed.matches("\\d")) {
                amount.requestFocus();
                amount.setText(typed);
                amount.end();
            }
        });
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isVisible() && event.getCode() == KeyCode.DELETE) {
                change(shown -> Optional.empty(), false);
            }
        });
    }

    /** Call once the view shows the table. */
    void show(Table shown) {
        table = shown;
        boolean editable = shown.name().equals("grid") || shown.name().equals("grid_scheduled");
        setVisible(editable);
        view.getSelectionModel().setCellSelectionEnabled(editable);
        view.getSelectionModel().setSelectionMode(editable ? SelectionMode.MULTIPLE : SelectionMode.SINGLE);
        kept.stream()
                .filter(place -> editable
                        && place.row < shown.rowCount()
                        && place.column < view.getColumns().size())
                .forEach(place -> view.getSelectionModel()
                        .select(place.row, view.getColumns().get(place.column)));
    }

    private boolean isScheduled() {
        return table != null && table.name().equals("grid_scheduled");
    }

    /** By one agent on the phones, since one more scheduled may put nobody more there. */
    private void step(int by) {
        change(shown -> Optional.of((isScheduled() ? GridEdits.onPhones(edits.values(), shown) : shown) + by), false);
    }

    private void change(IntFunction<Optional<Integer>> count, boolean areScheduled) {
        Table grid = Objects.requireNonNull(table);
        List<Place> places = new ArrayList<>();
        for (TablePosition<?, ?> cell : view.getSelectionModel().getSelectedCells()) {
            places.add(new Place(cell.getRow(), cell.getColumn()));
        }
        kept = places;
        Map<LocalDateTime, Optional<Integer>> cells = new HashMap<>();
        places.stream().filter(place -> place.column > 0).forEach(place -> {
            Table.Column column = grid.columns().get(place.column);
            LocalDate date = (LocalDate) grid.columns().get(0).values().apply(place.row);
            cells.put(date.atTime(LocalTime.parse(column.name())), count.apply((Integer)
                    column.values().apply(place.row)));
        });
        edits.change(values -> GridEdits.with(values, cells, areScheduled));
    }
}
