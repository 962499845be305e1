package app.ringside.ui.common;

import app.ringside.analysis.internal.catalog.SkillsPanel;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.ui.common.internal.Edits;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The teams and the queues of Skills as two grids to type in. An edit that cannot be used is refused beside them. */
final class SkillGrids extends ScrollPane {
    private static final String TEAMS = "team_grid";
    private static final String QUEUES = "queue_grid";
    private static final double ROW = 26;

    private final Edits edits;
    private final StringProperty fault = new SimpleStringProperty("");
    private final Grid teams = new Grid(TEAMS);
    private final Grid queues = new Grid(QUEUES);

    SkillGrids(Services services) {
        edits = services.workspace().edits();
        setFitToWidth(true);
        setContent(Controls.styled(
                "roster",
                new VBox(
                        6,
                        Controls.withId("grid-fault", Controls.paragraph(fault, "field-error")),
                        teams.bar(
                                "Teams",
                                "A number is the team's priority for a queue, 1 first. Blank lacks the skill."),
                        teams.view,
                        queues.bar("Queues", "Seconds, or 3:00, or 4h. A blank target is the center's."),
                        queues.view)));
    }

    static boolean suits(Section.Page page) {
        return page.tables().stream().anyMatch(table -> table.name().equals(TEAMS));
    }

    void show(Section section) {
        teams.show(section.table(TEAMS));
        queues.show(section.table(QUEUES));
    }

    /** The teams keep a column for each queue, under its present name. */
    private void store(Grid changed, List<List<String>> cells) {
        List<List<String>> followed = teams.copy();
        if (changed.equals(queues)) {
            int first = followed.get(0).size() - (queues.cells.size() - 1);
            List<String> names = cells.stream().skip(1).map(row -> row.get(0)).toList();
            for (int queue = queues.cells.size() - 2; queue >= 0 && names.size() < queues.cells.size() - 1; queue--) {
                int column = first + queue;
                if (!names.contains(followed.get(0).get(column))) {
                    followed.forEach(row -> row.remove(column));
                }
            }
            followed.forEach(row -> row.addAll(Collections.nCopies(first + names.size() - row.size(), "")));
            IntStream.range(0, names.size()).forEach(queue -> followed.get(0).set(first + queue, names.get(queue)));
        }
        try {
            UnaryOperator<SettingValues> own = SkillsPanel.storing(changed.equals(teams), cells);
            UnaryOperator<SettingValues> columns =
                    followed.equals(teams.cells) ? UnaryOperator.identity() : SkillsPanel.storing(true, followed);
            fault.set("");
            teams.show(followed);
            changed.show(cells);
            edits.change(values -> columns.apply(own.apply(values)));
        } catch (InputException refusal) {
            fault.set(refusal.getMessage());
            changed.view.refresh();
        }
    }

    private final class Grid {
        final TableView<Integer> view;
        /** The header first. */
        List<List<String>> cells = List.of();

        Grid(String id) {
            view = Controls.withId(id, new TableView<>());
            view.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED);
            view.setEditable(true);
            view.setFixedCellSize(ROW);
            view.setMinHeight(USE_PREF_SIZE);
            view.getSelectionModel().setCellSelectionEnabled(true);
        }

        HBox bar(String title, String hint) {
            view.setAccessibleText(title);
            Button add = Controls.button(
                    "Add",
                    Feather.PLUS,
                    () -> edit(rows -> {
                        List<String> row = new ArrayList<>(rows.get(rows.size() - 1));
                        row.set(
                                0,
                                IntStream.iterate(1, number -> number + 1)
                                        .mapToObj(number -> "New " + number)
                                        .filter(name -> rows.stream()
                                                .noneMatch(other -> other.get(0).equals(name)))
                                        .findFirst()
                                        .orElseThrow());
                        rows.add(row);
                    }),
                    Styles.SMALL);
            Button remove = Controls.button(
                    "Remove",
                    Feather.X,
                    () -> edit(rows -> rows.remove(view.getSelectionModel().getSelectedIndex() + 1)),
                    Styles.SMALL);
            remove.disableProperty()
                    .bind(view.getSelectionModel().selectedIndexProperty().lessThan(0));
            return Controls.styled(
                    "bar",
                    new HBox(
                            Controls.label(title, "settings-heading"),
                            Controls.label(hint, "hint"),
                            Controls.spacer(),
                            Controls.withId("add-" + view.getId(), add),
                            Controls.withId("remove-" + view.getId(), remove)));
        }

        void show(Table table) {
            show(IntStream.range(-1, table.rowCount())
                    .mapToObj(row -> table.columns().stream()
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
                view.setPrefHeight(ROW * (others.size() + 0.9));
            } else if (!before.equals(others)) {
                view.refresh();
            }
        }

        List<List<String>> copy() {
            return cells.stream().<List<String>>map(ArrayList::new).collect(Collectors.toCollection(ArrayList::new));
        }

        private void edit(Consumer<List<List<String>>> change) {
            List<List<String>> rows = copy();
            change.accept(rows);
            store(this, rows);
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
                Platform.runLater(() -> edit(
                        rows -> rows.get(row).set(index, event.getNewValue().strip())));
            });
            return column;
        }
    }
}
