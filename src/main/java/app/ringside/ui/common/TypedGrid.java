package app.ringside.ui.common;

import app.ringside.data.InputException;
import app.ringside.report.Table;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A small table of text to type in, with buttons that add and remove rows. Its owner decides what an edit does. */
final class TypedGrid extends VBox {
    private static final double ROW = 26;

    private final TableView<Integer> view;
    private final Consumer<List<List<String>>> store;
    private final StringProperty fault = new SimpleStringProperty("");
    /** The header first. */
    private List<List<String>> cells = List.of();

    /**
     * @param newRow is given the present cells
     * @param store is given the edited cells, and throws an {@link InputException} if they cannot be used
     */
    TypedGrid(
            String id,
            String title,
            String hint,
            Function<List<List<String>>, List<String>> newRow,
            Consumer<List<List<String>>> store,
            Node... buttons) {
        super(4);
        this.store = store;
        view = Controls.withId(id, new TableView<>());
        view.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED);
        view.setAccessibleText(title);
        view.setEditable(true);
        view.setFixedCellSize(ROW);
        view.setMinHeight(USE_PREF_SIZE);
        view.setPlaceholder(new Label("None"));
        view.getSelectionModel().setCellSelectionEnabled(true);
        Button add =
                Controls.button("Add", Feather.PLUS, () -> edit(rows -> rows.add(newRow.apply(cells))), Styles.SMALL);
        Button remove = Controls.button(
                "Remove",
                Feather.X,
                () -> edit(rows -> rows.remove(view.getSelectionModel().getSelectedIndex() + 1)),
                Styles.SMALL);
        remove.disableProperty()
                .bind(view.getSelectionModel().selectedIndexProperty().lessThan(0));
        HBox bar = Controls.styled(
                "bar",
                new HBox(
                        Controls.label(title, "settings-heading"),
                        Controls.label(hint, "hint"),
                        Controls.spacer(),
                        Controls.withId("add-" + id, add),
                        Controls.withId("remove-" + id, remove)));
        bar.getChildren().addAll(buttons);
        getChildren().addAll(bar, Controls.withId(id + "-fault", Controls.paragraph(fault, "field-error")), view);
    }

    List<List<String>> cells() {
        return cells;
    }

    /** One that can be changed. */
    List<List<String>> copy() {
        return cells.stream().<List<String>>map(ArrayList::new).collect(Collectors.toCollection(ArrayList::new));
    }

    void show(List<Table.Column> columns, int rows) {
        show(IntStream.range(-1, rows)
                .mapToObj(row -> columns.stream()
                        .map(column -> row < 0 ? column.name() : column.plain(row))
                        .toList())
                .toList());
    }

    /** A new answer for the same cells must not end the analyst's typing. */
    void show(List<List<String>> others) {
        List<List<String>> before = cells;
        cells = others;
        if (before.size() != others.size() || !before.get(0).equals(others.get(0))) {
            view.getItems().clear();
            view.getColumns()
                    .setAll(IntStream.range(0, others.get(0).size())
                            .mapToObj(this::column)
                            .toList());
            view.getItems().setAll(IntStream.range(1, others.size()).boxed().toList());
            view.setPrefHeight(ROW * (Math.max(2, others.size()) + 0.9));
        } else if (!before.equals(others)) {
            view.refresh();
        }
    }

    private void edit(Consumer<List<List<String>>> change) {
        List<List<String>> rows = copy();
        change.accept(rows);
        try {
            store.accept(rows);
            fault.set("");
        } catch (InputException refusal) {
            fault.set(refusal.getMessage());
            view.refresh();
        }
    }

    private TableColumn<Integer, String> column(int index) {
        TableColumn<Integer, String> column =
                new TableColumn<>(cells.get(0).get(index).replace('_', ' '));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(
                index == 0 ? 140 : Math.max(60, 22 + 7 * column.getText().length()));
        column.setCellValueFactory(cell -> new SimpleStringProperty(
                cell.getValue() < cells.size() && index < cells.get(0).size()
                        ? cells.get(cell.getValue()).get(index)
                        : ""));
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        // The columns cannot be replaced while the table is still ending its edit.
        column.setOnEditCommit(event -> {
            int row = event.getRowValue();
            Platform.runLater(() ->
                    edit(rows -> rows.get(row).set(index, event.getNewValue().strip())));
        });
        return column;
    }
}
