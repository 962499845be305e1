package app.ringside.ui.data;

import static java.util.Objects.requireNonNull;

import app.ringside.data.Origin;
import app.ringside.data.Role;
import app.ringside.importing.Preview;
import app.ringside.report.Format;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** The first rows of the file, with each column's role above it to check or change. */
final class PreviewTable extends TableView<Preview.Line> {
    private static final int MOST_COLUMNS_SHOWN = 150;

    private static final List<Role> ROLES = Stream.of(Role.values())
            .sorted(Comparator.comparingInt(PreviewTable::rank))
            .toList();

    private final DataViewModel model;
    private final Map<String, Choice<Role>> roles = new LinkedHashMap<>();
    private final List<TableColumn<Preview.Line, String>> dataColumns = new ArrayList<>();
    private final TableColumn<Preview.Line, String> readAs =
            column("Read as", 150, line -> line.readAs() == null ? "" : Format.TEXT.display(line.readAs()));

    PreviewTable(DataViewModel model) {
        setAccessibleText("The first rows of the file");
        this.model = model;
        setId("preview");
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "preview");
        readAs.getStyleClass().add("read-as");
        setPlaceholder(Controls.label("There are no rows to show.", Styles.TEXT_MUTED));
        model.readingProperty().subscribe(reading -> {
            if (reading != null) {
                show(reading.preview());
            }
        });
    }

    /** Keeps the columns when only their roles changed, so that the scroll position and the focus stay put. */
    private void show(Preview preview) {
        List<Origin.Column> columns =
                preview.columns().stream().limit(MOST_COLUMNS_SHOWN).toList();
        if (!columns.stream().map(Origin.Column::name).toList().equals(List.copyOf(roles.keySet()))) {
            roles.clear();
            dataColumns.clear();
            columns.forEach(column -> dataColumns.add(dataColumn(column.name(), dataColumns.size())));
            getColumns().setAll(List.of(column("Row", 56, line -> String.valueOf(line.number())), readAs));
            IntStream.range(0, columns.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> place(columns.get(i).role())))
                    .forEach(i -> getColumns().add(dataColumns.get(i)));
            scrollToColumnIndex(0);
        }
        for (int i = 0; i < columns.size(); i++) {
            requireNonNull(roles.get(columns.get(i).name()))
                    .reset(columns.get(i).role());
            dataColumns.get(i).getStyleClass().remove("unused");
            if (columns.get(i).role() == Role.IGNORE) {
                dataColumns.get(i).getStyleClass().add("unused");
            }
        }
        readAs.setVisible(preview.lines().stream().anyMatch(line -> line.readAs() != null));
        getItems().setAll(preview.lines());
        refresh();
    }

    private static int rank(Role role) {
        return role == Role.IGNORE ? 2 : role == Role.DETAIL ? 1 : 0;
    }

    /** What decides the counts and durations comes first, then who and which, then what is not used. */
    private static int place(Role role) {
        return switch (role) {
            case DATE, TIME, YEAR, MONTH, DAY -> -4;
            case CALLS, OUTCOME, DIRECTION, VERSION -> -3;
            case CALLER, AGENT, CALL_ID, CALLED -> -1;
            case DETAIL, IGNORE -> rank(role);
            default -> -2;
        };
    }

    private TableColumn<Preview.Line, String> dataColumn(String name, int index) {
        Choice<Role> role = new Choice<>(ROLES, chosen -> model.setRole(name, chosen));
        roles.put(name, role);
        ComboBox<Role> box = Controls.withId("role-" + index, Controls.choice(role, Role::label));
        box.setAccessibleText("Role of " + name);
        box.setVisibleRowCount(14);
        Label header = Controls.label(name);
        header.setTooltip(Controls.tooltip(name));
        TableColumn<Preview.Line, String> column = column(
                "",
                Math.min(240, Math.max(132, 24 + 7.5 * name.length())),
                line -> index < line.cells().size() ? line.cells().get(index) : "");
        VBox heading = Controls.styled("setting", new VBox(header, box));
        heading.prefWidthProperty().bind(column.widthProperty().subtract(14));
        column.setGraphic(heading);
        return column;
    }

    private static TableColumn<Preview.Line, String> column(
            String title, double width, Function<Preview.Line, String> text) {
        TableColumn<Preview.Line, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }
}
