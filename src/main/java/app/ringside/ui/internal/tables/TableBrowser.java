package app.ringside.ui.internal.tables;

import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.export.ExportCommands;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A section's tables, one at a time, each with Copy and Save. */
public class TableBrowser extends VBox {
    private static final int ROWS_MEASURED = 60;
    private static final double CHARACTER_WIDTH = 7.6;

    private final ComboBox<String> titles = Controls.withId("table-choice", new ComboBox<>());
    private final TableView<Integer> view = new TableView<>();
    private final StringProperty edited = new SimpleStringProperty("");
    private final ChangeListener<List<Table>> onEdit = (property, before, now) -> display();
    private final ObjectProperty<@Nullable Table> shown = new SimpleObjectProperty<>();
    private final @Nullable TableEditor editor;
    private List<Table> tables = List.of();

    private String shownName = "";

    @SuppressWarnings("this-escape") // Its one subclass adds nothing.
    public TableBrowser(Services services, @Nullable TableEditor editor) {
        this.editor = editor;
        ExportCommands exports = new ExportCommands(services);
        view.setId("table-view");
        view.setAccessibleText("Table");
        titles.setAccessibleText("Table");
        titles.getSelectionModel().selectedIndexProperty().addListener(changed -> display());
        Runnable copy = () -> Optional.ofNullable(shown.get()).ifPresent(exports::copyTable);
        Runnable save = () -> Optional.ofNullable(shown.get()).ifPresent(exports::saveTable);
        HBox bar = Controls.styled(
                "bar",
                new HBox(
                        titles,
                        Controls.spacer(),
                        Controls.withId("copy-table", Controls.button("Copy", Feather.COPY, copy)),
                        Controls.withId("save-table", Controls.button("Save as CSV…", Feather.DOWNLOAD, save))));
        if (editor != null) {
            bar.getChildren().add(1, editor.controlsFor(view, edited));
            // The editor outlives a page that is dropped.
            editor.tables().addListener(new WeakChangeListener<>(onEdit));
        }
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
    public final void show(List<Table> newTables) {
        int index = Math.max(0, newTables.stream().map(Table::name).toList().indexOf(shownName));
        List<String> newTitles = newTables.stream().map(Table::title).toList();
        tables = List.of();
        if (!newTitles.equals(titles.getItems())) {
            titles.getItems().setAll(newTitles);
        }
        titles.getSelectionModel().select(index);
        tables = newTables;
        if (newTables.isEmpty()) {
            shown.set(null);
            view.setItems(FXCollections.emptyObservableList());
            view.getColumns().clear();
        }
        display();
    }

    /** A table of the same shape takes the place of the last, so that the selection and the scrolling stay. */
    private void display() {
        int index = titles.getSelectionModel().getSelectedIndex();
        if (index < 0 || index >= tables.size()) {
            return;
        }
        String name = tables.get(index).name();
        Optional<Table> own = Stream.ofNullable(editor)
                .flatMap(present -> present.tables().getValue().stream())
                .filter(table -> table.name().equals(name))
                .findFirst();
        Table table = own.orElse(tables.get(index));
        Table before = shown.get();
        shown.set(table);
        shownName = name;
        view.setAccessibleText(table.title());
        if (before == null || !shapeOf(before).equals(shapeOf(table))) {
            view.setItems(FXCollections.emptyObservableList());
            view.getColumns()
                    .setAll(IntStream.range(0, table.columns().size())
                            .mapToObj(column -> columnOf(table.columns().get(column), column))
                            .toList());
            view.setItems(FXCollections.observableList(
                    ContiguousSet.closedOpen(0, table.rowCount()).asList()));
        }
        Streams.forEachPair(
                view.getColumns().stream(),
                table.columns().stream(),
                (column, source) -> column.setPrefWidth(widthOf(source, table.rowCount())));

        edited.set(own.isPresent() ? name : "");
    }

    private static List<?> shapeOf(Table table) {
        return List.of(
                table.name(),
                table.rowCount(),
                table.columns().stream()
                        .map(column -> List.of(column.label(), column.format()))
                        .toList());
    }

    private static double widthOf(Table.Column source, int rowCount) {
        int longest = IntStream.iterate(0, row -> row < rowCount, row -> row + 1 + rowCount / ROWS_MEASURED)
                .map(row -> source.display(row).length())
                .reduce(source.label().length(), Math::max);
        return Math.min(620, 26 + CHARACTER_WIDTH * longest);
    }

    /** A cell of the last table hears of the next before its column is dropped. */
    private static String textAt(Table table, int row, int column) {
        return row < table.rowCount() && column < table.columns().size()
                ? table.columns().get(column).display(row)
                : "";
    }

    private TableColumn<Integer, String> columnOf(Table.Column source, int index) {
        TableColumn<Integer, String> column = new TableColumn<>(source.label());
        column.setCellValueFactory(cell -> shown.map(table -> textAt(table, cell.getValue(), index)));
        column.setSortable(false);
        column.setReorderable(false);
        if (source.format() != Format.TEXT) {
            column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
            // Cells that are made before the first layout miss the class.
            column.setStyle("-fx-alignment: center-right;");
        }
        return column;
    }
}
