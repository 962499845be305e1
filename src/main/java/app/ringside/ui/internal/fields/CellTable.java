package app.ringside.ui.internal.fields;

import app.ringside.importing.internal.tables.TableCells;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.internal.SettingViewModel;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.converter.DefaultStringConverter;
import org.kordamp.ikonli.feather.Feather;

/** A setting's table, turned so that it fits a side panel: its columns run down, and each of its rows is a column. */
final class CellTable {
    private static final double ROW_HEIGHT = 24;
    private static final double NARROW = 49;
    private static final double WIDE = 150;
    private static final int LETTERS_SHOWN = 5;

    private CellTable() {}

    static Node create(SettingViewModel model) {
        TableForm form = model.setting().table().orElseThrow().form();
        TableView<Integer> table = Controls.withId(model.setting().id() + "-table", new TableView<>());
        table.getStyleClass().addAll(Styles.DENSE, "marks");
        table.setEditable(true);
        table.setAccessibleText(model.setting().label());
        table.setFixedCellSize(ROW_HEIGHT);
        table.setMinHeight(Region.USE_PREF_SIZE);
        table.getSelectionModel().setCellSelectionEnabled(true);
        Consumer<Consumer<List<List<String>>>> edit = change -> {
            List<List<String>> rows = TableCells.cells(model.textProperty().get(), form).stream()
                    .<List<String>>map(ArrayList::new)
                    .collect(Collectors.toCollection(ArrayList::new));
            change.accept(rows);
            model.textProperty().set(TableCells.write(rows));
        };
        model.textProperty().subscribe(text -> {
            List<List<String>> rows = TableCells.cells(text, form);
            table.getItems().clear();
            table.getColumns()
                    .setAll(IntStream.range(0, rows.size())
                            .mapToObj(row -> column(rows, row, edit))
                            .toList());
            table.getItems()
                    .setAll(IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                            .boxed()
                            .toList());
            table.setPrefHeight(ROW_HEIGHT * (1.8 + table.getItems().size()));
        });
        Button add = Controls.withId(
                "add-" + model.setting().id(),
                Controls.button(
                        "Add",
                        Feather.PLUS,
                        () -> edit.accept(rows -> {
                            if (rows.size() > 1) {
                                List<String> copy = new ArrayList<>(rows.get(rows.size() - 1));
                                copy.set(0, "New " + rows.size());
                                rows.add(copy);
                            }
                        }),
                        Styles.FLAT,
                        Styles.SMALL));
        Button remove = Controls.withId(
                "remove-" + model.setting().id(),
                Controls.button(
                        "Remove",
                        Feather.X,
                        () -> edit.accept(rows -> {
                            int row = table.getSelectionModel()
                                    .getSelectedCells()
                                    .get(0)
                                    .getColumn();
                            if (row > 0 && rows.size() > 2) {
                                rows.remove(row);
                            }
                        }),
                        Styles.FLAT,
                        Styles.SMALL));
        remove.disableProperty().bind(Bindings.isEmpty(table.getSelectionModel().getSelectedCells()));
        return new VBox(table, new HBox(add, remove));
    }

    private static TableColumn<Integer, String> column(
            List<List<String>> rows, int row, Consumer<Consumer<List<List<String>>>> edit) {
        TableColumn<Integer, String> column = new TableColumn<>(row == 0 ? "" : String.valueOf(row));
        column.setSortable(false);
        column.setReorderable(false);
        column.setEditable(row > 0);
        column.setPrefWidth(row == 0 ? 86 : NARROW);
        column.setOnEditStart(
                event -> column.setPrefWidth(event.getOldValue().length() > LETTERS_SHOWN ? WIDE : NARROW));
        column.setOnEditCancel(event -> column.setPrefWidth(NARROW));
        column.setCellValueFactory(cell -> new SimpleStringProperty(
                row == 0
                        ? rows.get(0).get(cell.getValue()).replace('_', ' ')
                        : rows.get(row).get(cell.getValue())));
        column.setCellFactory(unused -> {
            TextFieldTableCell<Integer, String> cell = new TextFieldTableCell<>(new DefaultStringConverter());
            cell.itemProperty()
                    .subscribe(text -> cell.setTooltip(
                            text != null && text.length() > LETTERS_SHOWN ? Controls.tooltip(text) : null));
            return cell;
        });
        // The columns cannot be replaced while the table is still ending its edit.
        column.setOnEditCommit(event -> {
            int place = event.getTablePosition().getRow();
            Platform.runLater(() -> edit.accept(all -> all.get(row).set(place, event.getNewValue())));
        });
        return column;
    }
}
