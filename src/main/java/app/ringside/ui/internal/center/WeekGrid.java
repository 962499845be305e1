package app.ringside.ui.internal.center;

import app.ringside.data.HourRange;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.NamedSpans;
import app.ringside.engine.center.internal.WeekPainter;
import app.ringside.ui.common.Controls;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;

/** A week of half hours to drag across: open hours as bands, with the data's calls standing in them as columns. */
final class WeekGrid extends Pane {
    static final double HEADER = 18;
    static final double ROW = 30;

    private static final int STEP = 30 * WallTime.MINUTE;
    private static final int COLUMNS = WallTime.DAY / STEP;
    private static final int DAYS = 7;
    private static final int HOURS_BETWEEN_LABELS = 2;
    private static final double GAP = 2;
    /** Beside the busiest half hour. Fewer calls would be under a pixel high, and read as a rule across the night. */
    private static final double FAINTEST = 0.03;

    private record Cell(int row, int column) {
        Cell {
            row = Ints.constrainToRange(row, 0, DAYS - 1);
            column = Ints.constrainToRange(column, 0, COLUMNS - 1);
        }
    }

    private final HoursViewModel model;
    private final Rectangle selection = new Rectangle();
    private final StringProperty picked = new SimpleStringProperty("");
    private Cell anchor = new Cell(0, 0);
    private Cell lead = anchor;

    WeekGrid(HoursViewModel model) {
        this.model = model;
        setId("week-grid");
        setFocusTraversable(true);
        setAccessibleText("Opening hours by weekday");
        setAccessibleHelp("Arrows move, Shift and arrows select, and Space opens or closes.");
        setMinSize(4 * COLUMNS, HEADER + DAYS * ROW);
        setPrefSize(getMinWidth(), getMinHeight());
        setMaxHeight(getMinHeight());
        selection.getStyleClass().add("week-selection");
        selection.setManaged(false);
        selection.visibleProperty().bind(focusedProperty());
        disableProperty().bind(model.week().map(week -> false).orElse(true));
        model.week().subscribe(week -> draw());
        widthProperty().subscribe(width -> draw());
        focusedProperty().subscribe(focused -> select(anchor, lead));
        setOnMousePressed(event -> {
            requestFocus();
            select(cellAt(event), cellAt(event));
            // The scroll pane around it would take the keyboard back.
            event.consume();
        });
        setOnMouseDragged(event -> select(anchor, cellAt(event)));
        setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                toggle();
                select(lead, lead);
            }
        });
        setOnKeyPressed(this::press);
    }

    /** What is selected, and what would become of it; empty unless the grid has the keyboard. */
    ObservableValue<String> picked() {
        return picked;
    }

    private void press(KeyEvent event) {
        Cell next = switch (event.getCode()) {
            case LEFT -> new Cell(lead.row, lead.column - 1);
            case RIGHT -> new Cell(lead.row, lead.column + 1);
            case UP -> new Cell(lead.row - 1, lead.column);
            case DOWN -> new Cell(lead.row + 1, lead.column);
            case HOME -> new Cell(lead.row, 0);
            case END -> new Cell(lead.row, COLUMNS - 1);
            default -> null;
        };
        if (next != null) {
            select(event.isShiftDown() ? anchor : next, next);
            event.consume();
        } else if (event.getCode() == KeyCode.SPACE || event.getCode() == KeyCode.ENTER) {
            toggle();
            event.consume();
        }
    }

    /** The selection closes if it is all open, and otherwise opens, so a band is lengthened by dragging out of it. */
    private void toggle() {
        HoursViewModel.Week week = model.week().getValue();
        if (week != null) {
            model.paint(days(), block(), !isAllOpen(week));
            select(anchor, lead);
        }
    }

    private boolean isAllOpen(HoursViewModel.Week week) {
        return days().stream()
                .allMatch(day -> WeekPainter.openOn(week.hours(), day).encloses(block()));
    }

    private Set<DayOfWeek> days() {
        return IntStream.rangeClosed(Math.min(anchor.row, lead.row), Math.max(anchor.row, lead.row))
                .mapToObj(model::dayOf)
                .collect(Collectors.toSet());
    }

    private Range<Integer> block() {
        return Range.closedOpen(
                STEP * Math.min(anchor.column, lead.column), STEP * (Math.max(anchor.column, lead.column) + 1));
    }

    private Cell cellAt(MouseEvent event) {
        return new Cell((int) ((event.getY() - HEADER) / ROW), (int) (event.getX() / getWidth() * COLUMNS));
    }

    private void select(Cell from, Cell to) {
        anchor = from;
        lead = to;
        Range<Integer> block = block();
        selection.setX(across(block.lowerEndpoint()));
        selection.setWidth(across(block.upperEndpoint()) - selection.getX());
        selection.setY(HEADER + ROW * Math.min(from.row, to.row) + 1);
        selection.setHeight(ROW * (Math.abs(from.row - to.row) + 1) - 2);
        HoursViewModel.Week week = model.week().getValue();
        picked.set(
                week == null || !isFocused()
                        ? ""
                        : "Selected: " + NamedSpans.write(days()) + " "
                                + new HourRange(block.lowerEndpoint(), block.upperEndpoint()).label()
                                + ". A click, a drag or Space " + (isAllOpen(week) ? "closes" : "opens") + " it.");
    }

    private double across(int second) {
        return Math.rint(getWidth() * second / WallTime.DAY);
    }

    private void draw() {
        getChildren().clear();
        HoursViewModel.Week week = model.week().getValue();
        for (int row = 0; row < DAYS; row++) {
            add("week-closed", row, Range.closedOpen(0, WallTime.DAY), 1);
            if (week != null) {
                drawDay(row, week);
            }
        }
        for (int hour = 0; hour < 24; hour += HOURS_BETWEEN_LABELS) {
            double x = across(hour * WallTime.HOUR);
            Line tick = new Line(x + 0.5, 4, x + 0.5, HEADER + DAYS * ROW - GAP);
            tick.getStyleClass().add("week-tick");
            Label time = Controls.label(WallTime.clock(hour * WallTime.HOUR), "week-time");
            time.relocate(x + 3, 2);
            getChildren().add(tick);
            // In a narrow window every other label gives way.
            if (across(HOURS_BETWEEN_LABELS * WallTime.HOUR) > 36 || hour % (2 * HOURS_BETWEEN_LABELS) == 0) {
                getChildren().add(time);
            }
        }
        getChildren().add(selection);
        select(anchor, lead);
    }

    private void drawDay(int row, HoursViewModel.Week week) {
        DayOfWeek day = model.dayOf(row);
        RangeSet<Integer> open = WeekPainter.openOn(week.hours(), day);
        open.asRanges().forEach(span -> add(week.set().hasWeek() ? "week-open" : "week-proposed", row, span, 1));
        double busiest = week.seen().busiest();
        for (int second = 0; second < WallTime.DAY; second += STEP) {
            double calls = week.seen().at(day, second);
            Range<Integer> cell = Range.closedOpen(second, second + STEP);
            if (calls > FAINTEST * busiest) {
                add(open.intersects(cell) ? "week-calls" : "week-missed", row, cell, 0.9 * calls / busiest);
            }
        }
    }

    /** It stands on the foot of its row, and fills this share of the row's height. */
    private void add(String style, int row, Range<Integer> span, double share) {
        double height = Math.max(1, Math.rint(share * (ROW - 2 * GAP)));
        double left = across(span.lowerEndpoint());
        Rectangle shape = new Rectangle(
                left, HEADER + (row + 1) * ROW - GAP - height, across(span.upperEndpoint()) - left, height);
        shape.getStyleClass().add(style);
        shape.setManaged(false);
        getChildren().add(shape);
    }
}
