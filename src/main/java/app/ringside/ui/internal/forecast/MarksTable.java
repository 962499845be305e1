package app.ringside.ui.internal.forecast;

import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import com.google.common.primitives.Ints;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The marked days as a table whose cells can be edited. */
final class MarksTable {
    private static final double ROW_HEIGHT = 26;
    private static final int MOST_ROWS_IN_VIEW = 7;

    private MarksTable() {}

    static Node create(MarksViewModel model) {
        TableView<MarkLine> table = Controls.withId("marks-table", new TableView<>());
        table.getStyleClass().addAll(Styles.DENSE, "marks");
        table.setEditable(true);
        table.setAccessibleText("Marked days");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setPlaceholder(new Label("None yet"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setMinHeight(Region.USE_PREF_SIZE);
        model.lines().subscribe(lines -> {
            table.getItems().setAll(lines);
            table.setPrefHeight(ROW_HEIGHT * (1.6 + Ints.constrainToRange(lines.size(), 1, MOST_ROWS_IN_VIEW)));
        });
        table.getColumns().add(column("Days", 150, MarkLine::days, model::setDays));
        table.getColumns().add(column("Mark", 70, MarkLine::mark, model::setMark));
        Button add = Controls.button(
                "Add",
                Feather.PLUS,
                () -> {
                    model.add(model.today());
                    table.layout();
                    table.edit(table.getItems().size() - 1, table.getColumns().get(0));
                },
                Styles.FLAT,
                Styles.SMALL);
        Button remove = Controls.withId(
                "remove-mark",
                Controls.button(
                        "Remove",
                        Feather.X,
                        () -> model.remove(table.getSelectionModel().getSelectedIndex()),
                        Styles.FLAT,
                        Styles.SMALL));
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return new VBox(table, new HBox(add, remove));
    }

    private static TableColumn<MarkLine, String> column(
            String title, double width, Function<MarkLine, String> value, BiConsumer<Integer, String> edit) {
        TableColumn<MarkLine, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setCellValueFactory(cell -> new SimpleStringProperty(value.apply(cell.getValue())));
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        column.setOnEditCommit(event -> {
            int row = event.getTablePosition().getRow();
            // The rows cannot be replaced while the table is still ending its edit.
            Platform.runLater(() -> edit.accept(row, event.getNewValue()));
        });
        return column;
    }
}
