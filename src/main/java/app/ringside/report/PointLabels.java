package app.ringside.report;

import app.ringside.report.internal.values.SeriesColor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Writes a chart's labels above their points. JFreeChart's own may overlap or be cut off at the plot's edge. */
final class PointLabels extends AbstractXYAnnotation {
    /** Pixels between a label and its point. */
    private static final double GAP = 4;

    private static final int MOST_LINES_MOVED = 3;

    private final transient XyChart chart;
    private final ChartTheme theme;

    PointLabels(XyChart chart, ChartTheme theme) {
        this.chart = chart;
        this.theme = theme;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int renderer,
            PlotRenderingInfo info) {
        graphics.setFont(ChartFonts.regular(11));
        graphics.setStroke(new BasicStroke(1));
        FontMetrics font = graphics.getFontMetrics();
        List<Rectangle2D> taken = new ArrayList<>();
        for (XyChart.Series label : chart.series()) {
            if (label.style() != XyChart.Style.LABEL
                    || !across.getRange().contains(chart.x().toAxis(label.x()[0]))) {
                continue;
            }
            double x = across.valueToJava2D(chart.x().toAxis(label.x()[0]), area, RectangleEdge.BOTTOM);
            double y = Math.min(area.getMaxY(), up.valueToJava2D(label.y()[0], area, RectangleEdge.LEFT));
            Rectangle2D box = place(x, y, font.stringWidth(label.name()) + GAP, font.getHeight(), area, taken);
            taken.add(box);
            if (y - box.getMaxY() > 2 * GAP) {
                graphics.setPaint(theme.color(SeriesColor.MUTED));
                graphics.draw(new Line2D.Double(x, y - GAP, x, box.getMaxY()));
            }
            graphics.setPaint(new Color(theme.background().getRGB() & 0xc8ffffff, true));
            graphics.fill(box);
            graphics.setPaint(theme.text());
            graphics.drawString(label.name(), (float) (box.getX() + GAP / 2), (float) box.getY() + font.getAscent());
        }
    }

    /** The nearest free place within the plot: above the point, then beside it, then some lines higher or lower. */
    static Rectangle2D place(
            double x, double y, double width, double height, Rectangle2D area, List<Rectangle2D> taken) {
        List<Rectangle2D> places = new ArrayList<>();
        IntStream.rangeClosed(0, 2 * MOST_LINES_MOVED).forEach(step -> {
            int lines = step <= MOST_LINES_MOVED ? step : MOST_LINES_MOVED - step;
            for (double left : new double[] {x - width / 2, x + GAP, x - width - GAP}) {
                places.add(new Rectangle2D.Double(
                        Math.max(area.getMinX(), Math.min(left, area.getMaxX() - width)),
                        Math.max(area.getMinY(), y - GAP - (lines + 1) * height),
                        width,
                        height));
            }
        });
        return places.stream()
                .filter(place -> taken.stream().noneMatch(place::intersects))
                .findFirst()
                .orElse(places.get(0));
    }
}
