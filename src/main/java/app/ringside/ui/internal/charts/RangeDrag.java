package app.ringside.ui.internal.charts;

import java.awt.geom.Rectangle2D;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/** Shades the range of x that the pointer is dragged over, whichever way and at whatever slant. */
final class RangeDrag extends Pane {
    /** A drag of fewer pixels is a click by an unsteady hand. */
    private static final int SHORTEST_DRAG = 6;

    /** What is done when the button is let go. */
    interface Listener {
        /** The range is in the axis's units, and has no length after a click. */
        void picked(Range range, Point2D onScreen);
    }

    private final ChartCanvas canvas;
    private final Rectangle shade = new Rectangle();
    private double anchor = Double.NaN;

    RangeDrag(ChartCanvas canvas, Listener listener) {
        this.canvas = canvas;
        // JFreeChart's own drag picks a rectangle, which crops a line and ignores a level drag.
        canvas.removeMouseHandler(canvas.getMouseHandler("zoom"));
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            boolean starts = event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() < 2
                    && Crosshair.plotArea(canvas).contains(event.getX(), event.getY());
            anchor = starts ? event.getX() : Double.NaN;
        });
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (!Double.isNaN(anchor)) {
                shade(rangeTo(event.getX()));
            }
        });
        canvas.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            if (!Double.isNaN(anchor)) {
                Range range = rangeTo(event.getX());
                anchor = Double.NaN;
                clear();
                listener.picked(range, new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
        shade.getStyleClass().add("chart-selection");
        getChildren().add(shade);
        setMouseTransparent(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        clear();
    }

    void shade(Range range) {
        Rectangle2D area = Crosshair.plotArea(canvas);
        ValueAxis axis = across();
        double left = axis.valueToJava2D(axis.getRange().constrain(range.getLowerBound()), area, RectangleEdge.BOTTOM);
        double right = axis.valueToJava2D(axis.getRange().constrain(range.getUpperBound()), area, RectangleEdge.BOTTOM);
        shade.setX(left);
        shade.setWidth(right - left);
        shade.setY(area.getMinY());
        shade.setHeight(area.getHeight());
        setVisible(true);
    }

    void clear() {
        setVisible(false);
    }

    private Range rangeTo(double x) {
        double end = Math.abs(x - anchor) < SHORTEST_DRAG ? anchor : x;
        return new Range(valueAt(Math.min(anchor, end)), valueAt(Math.max(anchor, end)));
    }

    private double valueAt(double x) {
        return across().getRange()
                .constrain(across().java2DToValue(x, Crosshair.plotArea(canvas), RectangleEdge.BOTTOM));
    }

    private ValueAxis across() {
        return canvas.getChart().getXYPlot().getDomainAxis();
    }
}
