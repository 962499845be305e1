package app.ringside.ui.internal.tables;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A small table of text to type in, with buttons that add and remove rows. */
public final class TypedGrid extends VBox {
    private static final double ROW = 26;
    private static final TypedRows EMPTY = new TypedRows(List.of(), List.of());

    private final TableView<Integer> view;
    private final RowsViewModel model;
    private TypedRows shown = EMPTY;
    private double leastWidth = 60;

    public TypedGrid(String id, String title, String hint, RowsViewModel model, Node... buttons) {
        super(4);
        this.model = model;
        view = Controls.withId(id, new TableView<>());
        view.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED);
        view.setAccessibleText(title);
        view.setEditable(true);
        view.setFixedCellSize(ROW);
        view.setMinHeight(USE_PREF_SIZE);
        view.setPlaceholder(new Label("None"));
        view.getSelectionModel().setCellSelectionEnabled(true);
        Button add = Controls.button("Add", Feather.PLUS, model::add, Styles.SMALL);
        Button remove = Controls.button(
                "Remove", Feather.X, () -> model.remove(view.getSelectionModel().getSelectedIndex()), Styles.SMALL);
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
        getChildren()
                .addAll(bar, Controls.withId(id + "-fault", Controls.paragraph(model.fault(), "field-error")), view);
        model.rows().subscribe(rows -> show(Objects.requireNonNullElse(rows, EMPTY)));
    }

    /** For a table of few columns, whose cells take more than a number. */
    public TypedGrid withColumnsOf(double pixels) {
        leastWidth = pixels;
        fitColumns();
        return this;
    }

    private void fitColumns() {
        IntStream.range(0, shown.header().size())
                .forEach(index -> view.getColumns().get(index).setPrefWidth(widthOf(index)));
    }

    private void show(TypedRows rows) {
        TypedRows before = shown;
        shown = rows;
        if (before.rows().size() == rows.rows().size() && before.header().equals(rows.header())) {
            fitColumns();
            view.refresh();
            return;
        }
        view.getItems().clear();
        view.getColumns()
                .setAll(IntStream.range(0, rows.header().size())
                        .mapToObj(this::column)
                        .toList());
        view.getItems().setAll(IntStream.range(0, rows.rows().size()).boxed().toList());
        view.setPrefHeight(ROW * (Math.max(1, rows.rows().size()) + 1.9));
    }

    private double widthOf(int column) {
        int letters = shown.headerAndRows().stream()
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        return Math.max(column == 0 ? 140 : leastWidth, 22 + 7.5 * letters);
    }

    private boolean has(int row, int column) {
        return row < shown.rows().size() && column < shown.header().size();
    }

    private TableColumn<Integer, String> column(int index) {
        String title = shown.header().get(index).replace('_', ' ');
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(widthOf(index));
        column.setCellValueFactory(cell -> new SimpleStringProperty(
                has(cell.getValue(), index) ? shown.rows().get(cell.getValue()).get(index) : ""));
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        // The columns cannot be replaced while the table is still ending its edit.
        column.setOnEditCommit(event -> {
            int row = event.getRowValue();
            Platform.runLater(() -> {
                if (has(row, index)) {
                    model.set(row, index, event.getNewValue());
                }
                // The cell still shows what was typed, though that may have been refused.
                view.refresh();
            });
        });
        return column;
    }
}
