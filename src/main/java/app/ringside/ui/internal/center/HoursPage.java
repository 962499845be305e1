package app.ringside.ui.internal.center;

import app.ringside.engine.center.internal.NamedSpans;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.ui.common.Controls;
import app.ringside.ui.internal.tables.TypedGrid;
import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The week's grid, with each day's hours beside it to the minute, and the single dates beneath. */
final class HoursPage {
    private static final double BOX_WIDTH = 176;

    private HoursPage() {}

    static Node[] parts(HoursViewModel model) {
        WeekGrid grid = new WeekGrid(model);
        VBox names = new VBox();
        VBox boxes = new VBox();
        for (int row = 0; row < DayOfWeek.values().length; row++) {
            Label name = new Label();
            TextField box = box(model, row, name);
            name.setLabelFor(box);
            names.getChildren().add(inRow(name));
            boxes.getChildren().add(inRow(box));
        }
        Stream.of(names, boxes).forEach(column -> {
            column.setPadding(new Insets(WeekGrid.HEADER, 0, 0, 0));
            column.setMinWidth(Region.USE_PREF_SIZE);
        });
        HBox.setHgrow(grid, Priority.ALWAYS);
        ObservableValue<String> advice = grid.picked()
                .map(picked -> picked.isEmpty()
                        ? "Drag to open or close half hours, or type a day's hours beside it."
                        : picked + " Shift and the arrows select more.");
        return new Node[] {
            heading(model, grid),
            new HBox(8, names, grid, boxes),
            Controls.paragraph(advice, "hint"),
            Controls.withId("week-fault", Controls.paragraph(model.fault(), "field-error")),
            new TypedGrid(
                            "date_grid",
                            "Single dates",
                            "Days with other hours, such as 2024-12-24 and 08:00-13:00.",
                            model.dates())
                    .withColumnsOf(180)
        };
    }

    private static Node heading(HoursViewModel model, Node grid) {
        Label state = Controls.label("", "hint");
        state.textProperty().bind(model.week().map(HoursPage::stateOf).orElse(""));
        Button accept = Controls.button("Use the data's hours", Feather.CHECK, model::acceptProposal, Styles.SMALL);
        Button clear = Controls.button("Clear", Feather.X, model::clearWeek, Styles.SMALL);
        // Each disables itself, which would pass the keyboard to the side panel.
        Stream.of(accept, clear)
                .forEach(button -> button.addEventHandler(ActionEvent.ACTION, event -> grid.requestFocus()));
        clear.setTooltip(Controls.tooltip("Leaves the usual week to whatever data is open."));
        accept.disableProperty()
                .bind(model.week().map(week -> !week.hasProposal()).orElse(true));
        clear.disableProperty()
                .bind(model.week().map(week -> !week.set().hasWeek()).orElse(true));
        return Controls.styled(
                "bar",
                new HBox(
                        Controls.label("Usual week", "settings-heading"),
                        state,
                        Controls.spacer(),
                        Controls.withId("accept-hours", accept),
                        Controls.withId("clear-hours", clear)));
    }

    private static String stateOf(HoursViewModel.Week week) {
        String calls = week.seen().busiest() > 0 ? " Columns show recent calls, orange while closed." : "";
        if (week.set().hasWeek()) {
            return "As you set it." + calls;
        }
        return week.hours().hasWeek() ? "Proposed from the data." + calls : "Not set yet.";
    }

    private static TextField box(HoursViewModel model, int row, Label name) {
        TextField box = Controls.withId("hours-" + row, new TextField());
        box.getStyleClass().add("day-hours");
        box.setPrefWidth(BOX_WIDTH);
        box.disableProperty().bind(model.week().map(week -> false).orElse(true));
        Supplier<String> stored = () -> Optional.ofNullable(model.week().getValue())
                .map(week -> week.hours().week().get(model.dayOf(row)))
                .map(OpenHours::write)
                .orElse("");
        model.week().subscribe(week -> {
            name.setText(NamedSpans.write(Set.of(model.dayOf(row))));
            box.setText(stored.get());
        });
        Runnable commit = () -> {
            if (!box.getText().equals(stored.get())) {
                model.type(model.dayOf(row), box.getText());
                box.setText(stored.get());
            }
        };
        box.setOnAction(event -> commit.run());
        box.focusedProperty().subscribe((before, focused) -> commit.run());
        return box;
    }

    private static Node inRow(Node control) {
        HBox row = new HBox(control);
        row.setAlignment(Pos.CENTER_LEFT);
        row.setMinHeight(WeekGrid.ROW);
        row.setMaxHeight(WeekGrid.ROW);
        return row;
    }
}
