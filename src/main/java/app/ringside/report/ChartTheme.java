package app.ringside.report;

import app.ringside.report.internal.values.SeriesColor;
import com.google.common.base.Splitter;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** The look of every chart. The colours are Okabe and Ito's, which stay apart under colour blindness. */
public enum ChartTheme {
    LIGHT(0xffffff, 0x1f2328, 0x59636e, 0xe6e9ed, "0072b2 d55e00 009e73 e69f00 cc79a7 56b4e9 7a6a00 555555"),
    DARK(0x0d1117, 0xe6edf3, 0x9ba5b0, 0x272d36, "56b4e9 f08a3c 2fc79b f0c542 e39ac4 7f9cf5 c9c26b b0b0b0");

    private final int background;
    private final int text;
    private final int muted;
    private final int grid;
    private final String palette;

    ChartTheme(int background, int text, int muted, int grid, String palette) {
        this.background = background;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.palette = palette;
    }

    Color background() {
        return new Color(background);
    }

    Color text() {
        return new Color(text);
    }

    Color grid() {
        return new Color(grid);
    }

    Color color(int index) {
        List<String> colors = Splitter.on(' ').splitToList(palette);
        return new Color(index == SeriesColor.MUTED ? muted : Integer.parseInt(colors.get(index % colors.size()), 16));
    }

    /** A colour thinned with the background, from none of it at 0 to all at 1. */
    public Color tint(int index, double strength) {
        return mix(background(), color(index), strength);
    }

    static Color mix(Color from, Color to, double share) {
        IntBinaryOperator blend = (a, b) -> (int) Math.round(a + (b - a) * Math.max(0, Math.min(1, share)));
        return new Color(
                blend.applyAsInt(from.getRed(), to.getRed()),
                blend.applyAsInt(from.getGreen(), to.getGreen()),
                blend.applyAsInt(from.getBlue(), to.getBlue()));
    }

    JFreeChart frame(String title, String caption, XYPlot plot, boolean legend) {
        plot.setBackgroundPaint(background());
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 0, 0, 14));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        style(plot.getDomainAxis());
        style(plot.getRangeAxis());
        plot.getRangeAxis().setAxisLineVisible(false);
        plot.getRangeAxis().setTickMarksVisible(false);

        JFreeChart chart = new JFreeChart(null, ChartFonts.bold(14), plot, legend);
        chart.setBackgroundPaint(background());
        chart.setPadding(new RectangleInsets(8, 8, 4, 4));
        chart.setTextAntiAlias(true);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTitle(heading(title, ChartFonts.bold(14), text()));
        if (!caption.isEmpty()) {
            chart.addSubtitle(0, heading(caption, ChartFonts.regular(11), color(SeriesColor.MUTED)));
        }
        if (legend) {
            LegendTitle key = chart.getLegend();
            key.setFrame(BlockBorder.NONE);
            key.setBackgroundPaint(background());
            key.setItemFont(ChartFonts.regular(11));
            key.setItemPaint(text());
            key.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
        }
        return chart;
    }

    void style(ValueAxis axis) {
        axis.setLabelFont(ChartFonts.regular(11));
        axis.setLabelPaint(color(SeriesColor.MUTED));
        axis.setTickLabelFont(ChartFonts.regular(11));
        axis.setTickLabelPaint(color(SeriesColor.MUTED));
        axis.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
        axis.setAxisLinePaint(tint(SeriesColor.MUTED, 0.5));
        axis.setTickMarkPaint(tint(SeriesColor.MUTED, 0.5));
    }

    private static TextTitle heading(String words, Font font, Color color) {
        TextTitle heading = new TextTitle(words, font);
        heading.setPaint(color);
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        // The right margin leaves room for the menu button that the window lays over a chart.
        heading.setPadding(1, 4, 1, 30);
        return heading;
    }
}
