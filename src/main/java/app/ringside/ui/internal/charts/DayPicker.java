package app.ringside.ui.internal.charts;

import app.ringside.data.WallTime;
import app.ringside.ui.common.Controls;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.data.Range;

/** Lets the analyst click a day of a chart, or drag over several, and choose from a menu what to do with them. */
final class DayPicker {
    private static final double MILLIS_A_DAY = 1000.0 * WallTime.DAY;

    private final DateFilter dates;
    private final DayMenu own;
    private final ContextMenu menu = new ContextMenu();
    private final ChartCanvas canvas;
    private final RangeDrag selection;

    DayPicker(ChartCanvas canvas, RangeDrag selection, DateFilter dates, DayMenu own) {
        this.canvas = canvas;
        this.selection = selection;
        this.dates = dates;
        this.own = own;
        // The second click of a double click must reach the chart.
        menu.setConsumeAutoHidingEvents(false);
        menu.setOnHidden(hidden -> selection.clear());
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
    }

    /** Dragging selects days, and zooming is one of the things to do with them. */
    void open(Range picked, Point2D onScreen) {
        long first = Math.round(picked.getLowerBound() / MILLIS_A_DAY);
        long last = Math.round(picked.getUpperBound() / MILLIS_A_DAY);
        Range days = new Range((first - 0.5) * MILLIS_A_DAY, (last + 0.5) * MILLIS_A_DAY);
        menu.getItems()
                .setAll(items(
                        LocalDate.ofEpochDay(first),
                        LocalDate.ofEpochDay(last),
                        () -> canvas.getChart().getXYPlot().getDomainAxis().setRange(days)));
        menu.show(canvas, onScreen.getX() + 8, onScreen.getY() + 8);
        selection.shade(days);
    }

    private List<MenuItem> items(LocalDate from, LocalDate to, Runnable zoom) {
        List<MenuItem> items = new ArrayList<>(own.itemsFor(from, to, menu::hide));
        if (!from.equals(to)) {
            items.add(Controls.item("Zoom to these days", "", zoom));
            if (dates.reaches(from, to)) {
                items.add(Controls.item("Filter to these dates", "", () -> dates.narrowTo(from, to)));
            }
        }
        return items;
    }
}
