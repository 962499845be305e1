package app.ringside.ui.internal.charts;

import app.ringside.data.WallTime;
import app.ringside.ui.common.Controls;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;

/** Lets the analyst click a day of a chart, or drag over several, and choose from a menu what to do with them. */
final class DayPicker {
    private static final double MILLIS_A_DAY = 1000.0 * WallTime.DAY;
    private static final Color SHADE = new Color(128, 128, 128, 70);

    private final DateFilter dates;
    private final DayMenu own;
    private final ContextMenu menu = new ContextMenu();
    private long anchor;
    private boolean isPicking;

    DayPicker(DateFilter dates, DayMenu own) {
        this.dates = dates;
        this.own = own;
        // The second click of a double click must reach the chart.
        menu.setConsumeAutoHidingEvents(false);
    }

    /** Dragging then selects days, and zooming becomes one of the things to do with them. */
    void attachTo(ChartViewer viewer, String chartName) {
        ChartCanvas canvas = viewer.getCanvas();
        canvas.setId(chartName + "-chart");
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
