package app.ringside.ui.common;

import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.data.WallTime;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.internal.MarkLine;
import atlantafx.base.theme.Styles;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Lets the analyst click a day of the forecast chart, or drag over several, to see what makes it up and to mark it. */
final class DayMarker {
    private static final double MILLIS_A_DAY = 1000.0 * WallTime.DAY;
    private static final Color SHADE = new Color(128, 128, 128, 70);

    private final Workspace workspace;
    private final Supplier<@Nullable Section> section;
    private final ContextMenu menu = new ContextMenu();
    private long anchor;
    private boolean isPicking;

    DayMarker(Workspace workspace, Supplier<@Nullable Section> section) {
        this.workspace = workspace;
        // The second click of a double click must reach the chart.
        menu.setConsumeAutoHidingEvents(false);
        this.section = section;
    }

    boolean suits(Chart chart) {
        return chart.name().equals("forecast");
    }

    /** Dragging then selects days, and zooming becomes one of the things to do with them. */
    void attachTo(ChartViewer viewer) {
        ChartCanvas canvas = viewer.getCanvas();
        canvas.setId("forecast-chart");
        canvas.removeMouseHandler(canvas.getMouseHandler("zoom"));
        IntervalMarker shade = new IntervalMarker(0, 0, SHADE);
        canvas.addEventHandler(MouseEvent.ANY, event -> {
            if (event.getButton() != MouseButton.PRIMARY || event.isAltDown() || canvas.getRenderingInfo() == null) {
                return;
            }
            XYPlot plot = viewer.getChart().getXYPlot();
            Rectangle2D area = canvas.getRenderingInfo().getPlotInfo().getDataArea();
            double x = Math.max(area.getMinX(), Math.min(area.getMaxX(), event.getX()));
            long day = Math.round(plot.getDomainAxis().java2DToValue(x, area, plot.getDomainAxisEdge()) / MILLIS_A_DAY);
            if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
                menu.hide();
                isPicking = event.getClickCount() < 2 && area.contains(event.getX(), event.getY());
            }
            if (!isPicking) {
                return;
            }
            if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
                anchor = day;
                plot.addDomainMarker(shade);
            }
            shade.setStartValue((Math.min(anchor, day) - 0.5) * MILLIS_A_DAY);
            shade.setEndValue((Math.max(anchor, day) + 0.5) * MILLIS_A_DAY);
            if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED)) {
                menu.setOnHidden(hidden -> plot.removeDomainMarker(shade));
                open(
                        canvas,
                        LocalDate.ofEpochDay(Math.min(anchor, day)),
                        LocalDate.ofEpochDay(Math.max(anchor, day)),
                        new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
    }

    void open(ChartCanvas canvas, LocalDate from, LocalDate to, Point2D onScreen) {
        menu.getItems()
                .setAll(items(
                        from,
                        to,
                        () -> canvas.getChart()
                                .getXYPlot()
                                .getDomainAxis()
                                .setRange(
                                        (from.toEpochDay() - 0.5) * MILLIS_A_DAY,
                                        (to.toEpochDay() + 0.5) * MILLIS_A_DAY)));
        menu.show(canvas, onScreen.getX() + 8, onScreen.getY() + 8);
    }

    private List<MenuItem> items(LocalDate from, LocalDate to, Runnable zoom) {
        Consumer<String> mark = what -> {
            menu.hide();
            Setting<String> marks = ForecastChoices.marks();
            workspace
                    .edits()
                    .change(values ->
                            values.with(marks, MarkLine.marking(values.text(marks, Defaults.WINDOW), from, to, what)));
        };
        Table parts = Optional.ofNullable(section.get()).stream()
                .flatMap(own -> own.tables().stream())
                .filter(table -> table.name().equals("parts"))
                .findFirst()
                .orElse(null);
        LocalDate firstAhead = parts == null ? LocalDate.MAX : dateIn(parts, 0);
        List<MenuItem> items = new ArrayList<>();
        String heading = from.equals(to) ? Wording.name(from.getDayOfWeek()) + " " + from : from + " to " + to;
        items.add(new CustomMenuItem(
                new VBox(
                        Controls.label(heading, Styles.TEXT_BOLD),
                        parts != null && from.equals(to) && !from.isBefore(firstAhead)
                                ? makeUp(parts, from)
                                : new VBox()),
                false));
        items.add(new SeparatorMenuItem());
        if (from.isBefore(firstAhead)) {
            items.add(Controls.item("Exclude from the history", "", () -> mark.accept("exclude")));
        }
        items.add(Controls.item("Mark as closed", "", () -> mark.accept("closed")));
        items.add(typed("mark-name", "Name as an event, then Enter", mark));
        if (!to.isBefore(firstAhead)) {
            items.add(typed("mark-calls", "Override the calls, then Enter", mark));
        }
        items.add(Controls.item("Clear the marks", "", () -> mark.accept("")));
        if (!from.equals(to)) {
            items.add(Controls.item("Zoom to these days", "", zoom));
            if (workspace.covers(from, to)) {
                items.add(Controls.item("Filter to these dates", "", () -> workspace.filterTo(from, to)));
            }
        }
        return items;
    }

    /** The row that holds the date, less its parts that are nothing. */
    private static Node makeUp(Table parts, LocalDate date) {
        int row = IntStream.range(0, parts.rowCount())
                .filter(index -> !dateIn(parts, index).isAfter(date))
                .max()
                .orElse(0);
        GridPane grid = new GridPane(16, 1);
        List<Table.Column> columns =
                new ArrayList<>(parts.columns().subList(1, parts.columns().size()));
        Collections.rotate(columns, -1);
        for (Table.Column column : columns) {
            boolean isTotal = column.name().equals("calls");
            double calls = Math.rint(((Number) column.values().apply(row)).doubleValue());
            if (calls != 0 || isTotal) {
                Label value =
                        new Label((calls > 0 && grid.getRowCount() > 0 && !isTotal ? "+" : "") + Wording.count(calls));
                GridPane.setHalignment(value, HPos.RIGHT);
                grid.addRow(
                        grid.getRowCount(),
                        isTotal ? Controls.label(column.label(), Styles.TEXT_BOLD) : new Label(column.label()),
                        value);
            }
        }
        return grid;
    }

    private static LocalDate dateIn(Table parts, int row) {
        return (LocalDate) parts.columns().get(0).values().apply(row);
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
