package app.ringside.ui.internal.forecast;

import app.ringside.report.internal.forecast.ForecastPart;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Controls;
import app.ringside.ui.internal.charts.DayMenu;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** What days picked on the forecast's chart can be marked as, and what makes up a day's figure. */
final class MarksMenu implements DayMenu {
    private final MarksViewModel model;

    MarksMenu(MarksViewModel model) {
        this.model = model;
    }

    @Override
    public List<MenuItem> itemsFor(LocalDate from, LocalDate to, Runnable close) {
        Consumer<String> mark = what -> {
            close.run();
            model.mark(from, to, what);
        };
        String days = from.equals(to) ? Wording.name(from.getDayOfWeek()) + " " + from : from + " to " + to;
        VBox heading = new VBox(Controls.label(days, Styles.TEXT_BOLD));
        if (from.equals(to)) {
            model.makeUpOn(from).map(MarksMenu::sum).ifPresent(heading.getChildren()::add);
        }
        List<MenuItem> items = new ArrayList<>(List.of(new CustomMenuItem(heading, false), new SeparatorMenuItem()));
        if (!model.isAhead(from)) {
            items.add(Controls.item("Exclude from the history", "", () -> mark.accept(MarkLine.EXCLUDE)));
        }
        items.add(Controls.item("Mark as closed", "", () -> mark.accept(MarkLine.CLOSED)));
        items.add(Controls.item("Treat as an ordinary day", "", () -> mark.accept(MarkLine.ORDINARY)));
        items.add(typed("mark-name", "Name as an event, then Enter", mark));
        if (model.isAhead(to)) {
            items.add(typed("mark-calls", "Override the calls, then Enter", mark));
        }
        items.add(Controls.item("Clear the marks", "", () -> mark.accept("")));
        return items;
    }

    /** Parts that round to nothing are left out. */
    private static Node sum(ForecastPart.MakeUp makeUp) {
        GridPane grid = new GridPane(16, 1);
        makeUp.parts().forEach((part, exact) -> {
            double calls = Math.rint(exact);
            if (calls != 0) {
                addRow(
                        grid,
                        new Label(part.label()),
                        (calls > 0 && grid.getRowCount() > 0 ? "+" : "") + Wording.count(calls));
            }
        });
        addRow(grid, Controls.label("Calls", Styles.TEXT_BOLD), Wording.count(Math.rint(makeUp.calls())));
        return grid;
    }

    private static void addRow(GridPane grid, Label name, String calls) {
        Label value = new Label(calls);
        GridPane.setHalignment(value, HPos.RIGHT);
        grid.addRow(grid.getRowCount(), name, value);
    }

    private static MenuItem typed(String id, String prompt, Consumer<String> mark) {
        TextField field = Controls.withId(id, new TextField());
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.setPrefColumnCount(17);
        field.setOnAction(event -> {
            if (!field.getText().isBlank()) {
                mark.accept(field.getText());
            }
        });
        return new CustomMenuItem(field, false);
    }
}
