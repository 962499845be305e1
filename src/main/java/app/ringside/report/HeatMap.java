package app.ringside.report;

import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.awt.Paint;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/**
 * Values as colours on a grid whose rows are categories.
 *
 * @param cellWidth in units of {@code x}
 */
public record HeatMap(
        String name,
        String title,
        String caption,
        boolean isWide,
        Scale x,
        Scale y,
        Scale value,
        double cellWidth,
        List<Tile> tiles)
        implements Chart {
    /** A matrix of a scale against itself has its values printed, while they fit. */
    private static final int MOST_PRINTED = 12;

    /** One cell: its start (on a scale of categories, its position), its row and its value. */
    public record Tile(double x, int row, double value) {}

    @Override
    public JFreeChart draw(ChartTheme theme) {
        boolean centred = x.kind() == Scale.Kind.CATEGORY;
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(
                title,
                new double[][] {Values.of(tiles, Tile::x), Values.of(tiles, Tile::row), Values.of(tiles, Tile::value)});
        DoubleSummaryStatistics range = tiles.stream().mapToDouble(Tile::value).summaryStatistics();
        Shades shades = new Shades(theme, Math.min(0, range.getMin()), Math.max(1e-9, range.getMax()));
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setBlockWidth(cellWidth);
        blocks.setBlockHeight(tiles.size() > 1000 ? 1 : 0.94);
        blocks.setBlockAnchor(centred ? RectangleAnchor.CENTER : RectangleAnchor.LEFT);
        blocks.setPaintScale(shades);
        blocks.setDefaultToolTipGenerator((dataset, series, item) -> {
            Tile tile = tiles.get(item);
            return y.describe(tile.row) + ", " + x.describe(tile.x) + "\n" + value.label() + ": "
                    + value.describe(tile.value);
        });
        ValueAxis across = x.toAxis();
        across.setLowerMargin(0);
        across.setUpperMargin(0);
        ValueAxis down = y.toAxis();
        down.setInverted(true);
        down.setRange(-0.5, y.names().size() - 0.5);
        XYPlot plot = new XYPlot(data, across, down, blocks);
        JFreeChart chart = theme.frame(title, caption, plot, false);
        plot.setRangeGridlinesVisible(false);
        if (centred && x.equals(y) && y.names().size() <= MOST_PRINTED) {
            tiles.forEach(tile -> plot.addAnnotation(printed(tile, shades, theme)));
        }

        ValueAxis key = value.toAxis();
        theme.style(key);
        PaintScaleLegend legend = new PaintScaleLegend(shades, key);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setStripWidth(10);
        legend.setMargin(12, 0, 36, 6);
        legend.setBackgroundPaint(theme.background());
        chart.addSubtitle(legend);
        return chart;
    }

    private static XYTextAnnotation printed(Tile tile, Shades shades, ChartTheme theme) {
        XYTextAnnotation text = new XYTextAnnotation(Wording.decimals(tile.value, 2), tile.x, tile.row);
        text.setFont(ChartFonts.regular(10));
        text.setPaint(shades.strength(tile.value) > 0.5 ? theme.background() : theme.text());
        return text;
    }

    /** One hue that deepens with the value, and a second for values below zero. */
    private record Shades(ChartTheme theme, double lowest, double highest) implements PaintScale {
        private static final double FULL_COLOUR_AT = 0.7;

        @Override
        public double getLowerBound() {
            return lowest;
        }

        @Override
        public double getUpperBound() {
            return highest;
        }

        double strength(double value) {
            return Math.abs(value) / Math.max(highest, -lowest);
        }

        @Override
        public Paint getPaint(double value) {
            int hue = value < 0 ? 1 : 0;
            double strength = strength(value);
            return strength < FULL_COLOUR_AT
                    ? theme.tint(hue, 0.05 + 0.95 * strength / FULL_COLOUR_AT)
                    : ChartTheme.mix(theme.color(hue), theme.text(), 2 * (strength - FULL_COLOUR_AT));
        }
    }
}
