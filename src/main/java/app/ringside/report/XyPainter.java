package app.ringside.report;

import app.ringside.report.internal.values.SeriesColor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Turns an {@link XyChart} into JFreeChart's plot and renderers. */
final class XyPainter {
    private static final int MOST_DOTS = 45;
    private static final int MANY_POINTS = 100;

    private final XyChart chart;
    private final ChartTheme theme;
    private final XYPlot plot = new XYPlot();

    XyPainter(XyChart chart, ChartTheme theme) {
        this.chart = chart;
        this.theme = theme;
    }

    JFreeChart paint() {
        ValueAxis xAxis = chart.x().toAxis();
        ValueAxis yAxis = chart.y().toAxis();
        double margin = chart.x().kind() == Scale.Kind.CATEGORY ? 0.03 : 0.015;
        xAxis.setLowerMargin(margin);
        xAxis.setUpperMargin(margin);
        // Vertical marks are labelled in the space above the data.
        yAxis.setUpperMargin(chart.marks().stream().anyMatch(XyChart.Mark::isVertical) ? 0.16 : 0.05);
        plot.setDomainAxis(xAxis);
        plot.setRangeAxis(yAxis);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        LegendItemCollection legend = new LegendItemCollection();
        for (int i = 0; i < chart.series().size(); i++) {
            XyChart.Series series = chart.series().get(i);
            if (series.style() == XyChart.Style.LABEL) {
                continue;
            }
            ThinnedSeries data = new ThinnedSeries(series, chart.x(), xAxis);
            plot.setRenderer(i, renderer(series, data));
            plot.setDataset(i, data);
            if (!series.name().isEmpty()) {
                LegendItem item = legendItem(series);
                item.setSeriesKey(series.name());
                item.setLabelPaint(series.x().length == 0 ? theme.tint(SeriesColor.MUTED, 0.45) : theme.text());
                legend.add(item);
            }
        }
        fitRange(xAxis, yAxis);
        xAxis.addChangeListener(zoom -> fitRange(xAxis, yAxis));
        chart.marks().forEach(this::mark);
        plot.addAnnotation(new PointLabels(chart, theme));
        plot.setFixedLegendItems(legend);
        return theme.frame(chart.title(), chart.caption(), plot, legend.getItemCount() > 1);
    }

    /** Amounts start at zero, and the range takes in every mark. A zoom fits what is in view, and only bars keep their zero. */
    private void fitRange(ValueAxis across, ValueAxis axis) {
        boolean isWhole = across.isAutoRange();
        DoubleSummaryStatistics values = DoubleStream.concat(
                        chart.series().stream()
                                .flatMapToDouble(series -> Stream.of(series.y(), series.upper())
                                        .flatMapToDouble(own ->
                                                isWhole ? Arrays.stream(own) : inView(series, own, across.getRange()))),
                        chart.marks().stream()
                                .filter(mark -> isWhole && !mark.isVertical())
                                .mapToDouble(XyChart.Mark::value))
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean fromZero = values.getMin() < 0.4 * values.getMax()
                || (isWhole
                        ? chart.y().kind() != Scale.Kind.NUMBER
                        : chart.series().stream().anyMatch(series -> series.style() == XyChart.Style.BARS));
        double low = values.getCount() == 0 ? 0 : fromZero ? Math.min(0, values.getMin()) : values.getMin();
        double high = fromZero ? Math.max(0, values.getMax()) : values.getMax();
        double span = high - low > 1e-6 ? high - low : chart.y().kind() == Scale.Kind.PERCENT ? 0.01 : 1;
        axis.setRange(low == 0 ? -0.004 * span : low - 0.05 * span, low + span * (1 + axis.getUpperMargin()));
        if (chart.y().kind() == Scale.Kind.PERCENT && values.getMax() <= 1 && axis instanceof NumberAxis shares) {
            shares.setNumberFormatOverride(new SharesUpToOne());
        }
    }

    /** The values drawn within a range of x, with those at which a line crosses its edges. */
    private DoubleStream inView(XyChart.Series series, double[] values, Range view) {
        boolean isBars = series.style() == XyChart.Style.BARS;
        boolean isJoined =
                !isBars && series.style() != XyChart.Style.POINTS && series.style() != XyChart.Style.WHISKERS;
        DoubleStream.Builder seen = DoubleStream.builder();
        for (int i = 0; i < values.length; i++) {
            double x = chart.x().toAxis(series.x()[i]);
            double neighbour = chart.x().toAxis(series.x()[i > 0 ? i - 1 : Math.min(1, values.length - 1)]);
            double reach = isBars ? ThinnedSeries.HALF_A_BAR * Math.abs(x - neighbour) : 0;
            if (view.contains(x) || view.intersects(x - reach, x + reach)) {
                seen.add(values[i]);
            }
            for (double edge : new double[] {view.getLowerBound(), view.getUpperBound()}) {
                if (isJoined && i > 0 && (neighbour - edge) * (x - edge) < 0) {
                    seen.add(values[i - 1] + (values[i] - values[i - 1]) * (edge - neighbour) / (x - neighbour));
                }
            }
        }
        return seen.build();
    }

    private XYItemRenderer renderer(XyChart.Series series, ThinnedSeries data) {
        XYItemRenderer renderer = switch (series.style()) {
            case BARS -> bars();
            case BAND -> band(series);
            case WHISKERS -> whiskers();
            default -> lines(series, data);
        };
        renderer.setSeriesPaint(0, paintOf(series));
        renderer.setSeriesStroke(0, strokeOf(series));
        renderer.setDefaultToolTipGenerator((dataset, unused, item) -> {
            String value = chart.y().describe(data.getYValue(0, item));
            return chart.x().describe(data.getXValue(0, item)) + "\n"
                    + (series.name().isEmpty() ? chart.y().label() : series.name()) + ": "
                    + (series.upper().length == 0
                            ? value
                            : value + " to " + chart.y().describe(data.getEndYValue(0, item)));
        });
        return renderer;
    }

    private static XYItemRenderer bars() {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        return bars;
    }

    private XYItemRenderer band(XyChart.Series series) {
        DeviationRenderer band = new DeviationRenderer(false, false);
        band.setSeriesFillPaint(0, theme.color(series.color()));
        band.setAlpha(0.2f);
        return band;
    }

    private static XYItemRenderer whiskers() {
        XYErrorRenderer whiskers = new XYErrorRenderer();
        whiskers.setDrawXError(false);
        whiskers.setDefaultShapesVisible(false);
        whiskers.setCapLength(8);
        return whiskers;
    }

    private static XYItemRenderer lines(XyChart.Series series, ThinnedSeries data) {
        boolean points = series.style() == XyChart.Style.POINTS;
        boolean dots = points || (series.style() == XyChart.Style.DOTTED_LINE && series.x().length <= MOST_DOTS);
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(!points, dots) {
            @Override
            public boolean getItemShapeVisible(int unused, int item) {
                return dots || data.isAlone(item);
            }
        };
        lines.setDrawSeriesLineAsPath(true);
        lines.setDrawOutlines(false);
        lines.setSeriesShape(
                0, dot(series.x().length > MANY_POINTS ? 1.5 : points ? (series.x().length == 1 ? 5 : 3.2) : 2.6));
        return lines;
    }

    private Color paintOf(XyChart.Series series) {
        Color color = theme.color(series.color());
        if (series.style() == XyChart.Style.POINTS && series.x().length > MANY_POINTS) {
            return new Color(
                    color.getRed(), color.getGreen(), color.getBlue(), series.x().length > 5 * MANY_POINTS ? 110 : 220);
        }
        if (series.style() == XyChart.Style.THIN && series.color() == SeriesColor.MUTED) {
            return theme.tint(SeriesColor.MUTED, 0.5);
        }
        return series.style() == XyChart.Style.WHISKERS ? theme.text() : color;
    }

    private static BasicStroke strokeOf(XyChart.Series series) {
        if (series.style() == XyChart.Style.DASHED) {
            return dashes(1.8f);
        }
        boolean thin = series.style() == XyChart.Style.THIN || series.style() == XyChart.Style.WHISKERS;
        return new BasicStroke(thin ? 1f : 2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private static BasicStroke dashes(float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
    }

    private static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private LegendItem legendItem(XyChart.Series series) {
        Color color = series.style() == XyChart.Style.BAND ? theme.tint(series.color(), 0.3) : paintOf(series);
        return switch (series.style()) {
            case BARS, BAND ->
                new LegendItem(series.name(), null, null, null, new Rectangle2D.Double(-5, -5, 10, 10), color);
            case POINTS -> new LegendItem(series.name(), null, null, null, dot(3.2), color);
            case WHISKERS ->
                new LegendItem(
                        series.name(), null, null, null, new Line2D.Double(0, -5, 0, 5), strokeOf(series), color);
            default ->
                new LegendItem(
                        series.name(), null, null, null, new Line2D.Double(-7, 0, 7, 0), strokeOf(series), color);
        };
    }

    private void mark(XyChart.Mark mark) {
        double value = mark.isVertical() ? chart.x().toAxis(mark.value()) : mark.value();
        ValueMarker marker = new ValueMarker(value, theme.color(SeriesColor.MUTED), dashes(1));
        marker.setAlpha(1);
        marker.setLabel(mark.label());
        marker.setLabelFont(ChartFonts.regular(11));
        marker.setLabelPaint(theme.text());
        marker.setLabelBackgroundColor(new Color(theme.background().getRGB() & 0xc8ffffff, true));
        if (mark.isVertical()) {
            // A label runs away from its neighbouring mark, or failing one, towards the middle.
            double away = chart.marks().stream()
                    .filter(other -> other.isVertical() && other.value() != mark.value())
                    .mapToDouble(other -> mark.value() - other.value())
                    .findFirst()
                    .orElse(plot.getDomainAxis().getRange().getCentralValue() - value);
            marker.setLabelAnchor(away >= 0 ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.TOP_LEFT);
            marker.setLabelTextAnchor(away >= 0 ? TextAnchor.TOP_LEFT : TextAnchor.TOP_RIGHT);
            marker.setLabelOffset(new RectangleInsets(1, 4, 1, 4));
            plot.addDomainMarker(marker);
        } else {
            boolean first = chart.marks().stream()
                    .filter(other -> !other.isVertical())
                    .findFirst()
                    .orElseThrow()
                    .equals(mark);
            marker.setLabelAnchor(first ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.TOP_LEFT);
            marker.setLabelTextAnchor(first ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT);
            plot.addRangeMarker(marker);
        }
    }

    /** Leaves the headroom above 100% unlabelled. */
    private static final class SharesUpToOne extends DecimalFormat {
        SharesUpToOne() {
            super("#,##0.###%", new DecimalFormatSymbols(Locale.US));
        }

        @Override
        public StringBuffer format(double share, StringBuffer text, FieldPosition position) {
            return share > 1.0001 ? text : super.format(share, text, position);
        }
    }
}
