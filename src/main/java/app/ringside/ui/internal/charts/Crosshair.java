package app.ringside.ui.internal.charts;

import app.ringside.report.Chart;
import app.ringside.ui.common.Controls;
import com.google.common.base.Suppliers;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Marks one point of a chart, or a run of them, and says what is there. It lies over the chart, which is not redrawn. */
final class Crosshair extends Pane {
    private static final int GAP = 10;

    private final ChartCanvas canvas;
    private final Rectangle mark = new Rectangle();
    private final Label readout = Controls.label("", "chart-readout");
    private Supplier<ChartPoints> points = () -> {
        throw new IllegalStateException("No chart has been drawn");
    };
    private String hint = "";
    private int point = -1;
    private int anchor = -1;

    Crosshair(ChartCanvas canvas) {
        this.canvas = canvas;
        mark.getStyleClass().add("chart-crosshair");
        getChildren().addAll(mark, readout);
        canvas.addEventHandler(MouseEvent.MOUSE_MOVED, event -> follow(event.getX(), event.getY()));
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> follow(event.getX(), event.getY()));
        canvas.addEventHandler(MouseEvent.MOUSE_EXITED, event -> clear());
        // At another size the mark would no longer lie on the point that it reads.
        canvas.layoutBoundsProperty().subscribe(this::clear);
        setMouseTransparent(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setVisible(false);
    }

    void read(Chart chart, String clickHint) {
        points = Suppliers.memoize(() -> new ChartPoints(chart));
        hint = clickHint;
        clear();
    }

    ChartPoints points() {
        return points.get();
    }

    /** Empty if no point is marked. */
    ObservableValue<String> reading() {
        return readout.textProperty();
    }

    /** -1 if none is marked. */
    int point() {
        return point;
    }

    /** The other end of a run; the point itself if there is none. */
    int anchor() {
        return anchor;
    }

    Point2D onScreen() {
        return mark.localToScreen(mark.getX(), mark.getY());
    }

    void clear() {
        moveTo(-1, false);
    }

    void follow(double x, double y) {
        Rectangle2D area = area();
        XYPlot plot = canvas.getChart().getXYPlot();
        int nearest = area.contains(x, y)
                ? points().nearest(
                                plot.getDomainAxis().java2DToValue(x, area, RectangleEdge.BOTTOM),
                                plot.getRangeAxis().java2DToValue(y, area, RectangleEdge.LEFT))
                : -1;
        moveTo(nearest >= 0 && isInView(nearest) ? nearest : -1, false);
    }

    private boolean isInView(int of) {
        return canvas.getChart().getXYPlot().getDomainAxis().getRange().contains(points().onAxis(of));
    }

    /** The first step lands in the middle of what is in view, and none leaves the view. */
    void step(int right, int down, boolean extend) {
        if (point < 0) {
            follow(area().getCenterX(), area().getCenterY());
            moveTo(
                    point >= 0
                            ? point
                            : IntStream.range(0, points().size())
                                    .filter(this::isInView)
                                    .findFirst()
                                    .orElse(-1),
                    false);
        } else {
            int next = points().moved(point, right, down);
            while (next != point && !isInView(next)) {
                next += Integer.signum(point - next);
            }
            moveTo(next, extend && !points().isMap());
        }
    }

    private Rectangle2D area() {
        return plotArea(canvas);
    }

    /** Empty until the chart has been drawn. */
    static Rectangle2D plotArea(ChartCanvas canvas) {
        return canvas.getRenderingInfo() == null
                ? new Rectangle2D.Double()
                : canvas.getRenderingInfo().getPlotInfo().getDataArea();
    }

    private void moveTo(int other, boolean extend) {
        point = other;
        anchor = extend ? anchor : other;
        setVisible(point >= 0);
        if (point < 0) {
            readout.setText("");
            return;
        }
        Rectangle2D area = area();
        double x = across(point);
        ValueAxis up = canvas.getChart().getXYPlot().getRangeAxis();
        mark.setX(Math.min(x, across(anchor)) - 0.5);
        mark.setWidth(Math.abs(x - across(anchor)) + 1);
        mark.setY(
                points().isMap()
                        ? up.valueToJava2D(points().row(point) - 0.5, area, RectangleEdge.LEFT)
                        : area.getMinY());
        mark.setHeight(area.getHeight() / (points().isMap() ? up.getRange().getLength() : 1));
        readout.setText(points().describe(point) + (hint.isEmpty() ? "" : "\n" + hint));
        readout.applyCss();
        readout.autosize();
        readout.relocate(
                Math.max(0, x > area.getCenterX() ? x - GAP - readout.getWidth() : x + GAP),
                Math.max(0, Math.min(mark.getY(), getHeight() - readout.getHeight())));
    }

    private double across(int of) {
        Rectangle2D area = area();
        double x = canvas.getChart()
                .getXYPlot()
                .getDomainAxis()
                .valueToJava2D(points().onAxis(of), area, RectangleEdge.BOTTOM);
        return Math.max(area.getMinX(), Math.min(area.getMaxX(), x));
    }
}
