package app.ringside.ui.common;

import app.ringside.report.Format;
import app.ringside.report.Table;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import com.google.common.collect.ContiguousSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A section's tables, one at a time, each with Copy and Save. */
public final class TablesPane extends VBox {
    private static final int ROWS_MEASURED = 60;
    private static final double CHARACTER_WIDTH = 7.6;

    private final ComboBox<String> titles = Controls.withId("table-choice", new ComboBox<>());
    private final TableView<Integer> view = new TableView<>();
    private final GridEditor editor;
    private List<Table> tables = List.of();
    private String shownName = "";

    public TablesPane(Services services) {
        ExportCommands exports = new ExportCommands(services);
        editor = new GridEditor(view, services.workspace().edits());
        view.setId("table-view");
        view.setAccessibleText("Table");
        titles.setAccessibleText("Table");
        titles.getSelectionModel()
                .selectedIndexProperty()
                .addListener(changed -> current().ifPresent(this::display));
        Runnable copy = () -> current().ifPresent(exports::copyTable);
        HBox bar = Controls.styled(
                "bar",
                new HBox(
                        titles,
                        editor,
                        Controls.spacer(),
                        Controls.withId("copy-table", Controls.button("Copy", Feather.COPY, copy)),
                        Controls.withId(
                                "save-table",
                                Controls.button(
                                        "Save as CSV…",
                                        Feather.DOWNLOAD,
                                        () -> current().ifPresent(exports::saveTable)))));
        view.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        view.setPlaceholder(Controls.label("There is nothing in this table.", Styles.TEXT_MUTED));
        view.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy.run();
            }
        });
        setVgrow(view, Priority.ALWAYS);
        getChildren().addAll(bar, view);
        getStyleClass().add("tables");
    }

    /** Stays on the table of the same name, if there still is one. */
    public void show(List<Table> newTables) {
        int index = Math.max(0, newTables.stream().map(Table::name).toList().indexOf(shownName));
        tables = List.of();
        titles.getItems().setAll(newTables.stream().map(Table::title).toList());
        titles.getSelectionModel().select(index);
        tables = newTables;
        current().ifPresent(this::display);
    }

    private Optional<Table> current() {
        int index = titles.getSelectionModel().getSelectedIndex();
        return index >= 0 && index < tables.size() ? Optional.of(tables.get(index)) : Optional.empty();
    }

    private void display(Table table) {
        shownName = table.name();
        view.setAccessibleText(table.title());
        view.setItems(FXCollections.emptyObservableList());
        view.getColumns()
                .setAll(table.columns().stream()
                        .map(column -> columnOf(column, table.rowCount()))
                        .toList());
        view.setItems(FXCollections.observableList(
                ContiguousSet.closedOpen(0, table.rowCount()).asList()));
        editor.show(table);
    }

    private static TableColumn<Integer, String> columnOf(Table.Column source, int rowCount) {
        TableColumn<Integer, String> column = new TableColumn<>(source.label());
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(cell.getValue() < rowCount ? source.display(cell.getValue()) : ""));
        column.setSortable(false);
        column.setReorderable(false);
        int longest = IntStream.iterate(0, row -> row < rowCount, row -> row + 1 + rowCount / ROWS_MEASURED)
                .map(row -> source.display(row).length())
                .reduce(source.label().length(), Math::max);
        column.setPrefWidth(Math.min(620, 26 + CHARACTER_WIDTH * longest));
        if (source.format() != Format.TEXT) {
            column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
            // Cells that are made before the first layout miss the class.
            column.setStyle("-fx-alignment: center-right;");
        }
        return column;
    }
}
