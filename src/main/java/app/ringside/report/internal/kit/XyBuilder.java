package app.ringside.report.internal.kit;

import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.XyChart.Mark;
import app.ringside.report.XyChart.Series;
import app.ringside.report.XyChart.Style;
import app.ringside.report.internal.values.SeriesColor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers a chart's series and marks. */
public final class XyBuilder {
    private final String name;
    private final String title;
    private final Scale x;
    private final Scale y;
    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private String caption = "";
    private boolean wide;

    private XyBuilder(String name, String title, Scale x, Scale y) {
        this.name = name;
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public static XyBuilder of(String name, String title, Scale x, Scale y) {
        return new XyBuilder(name, title, x, y);
    }

    public XyBuilder caption(String text) {
        caption = text;
        return this;
    }

    public XyBuilder wide() {
        wide = true;
        return this;
    }

    /** Later series are drawn over earlier ones. */
    public XyBuilder add(String label, Style style, int color, double[] xs, double[] ys) {
        return range(label, style, color, xs, ys, new double[0]);
    }

    public XyBuilder range(String label, Style style, int color, double[] xs, double[] lower, double[] upper) {
        if (style != Style.BAND) {
            series.add(new Series(label, style, color, xs, finite(lower), finite(upper)));
            return this;
        }
        // JFreeChart draws a band as one polygon, which a hole would break, so each unbroken run is its own.
        int first = series.size();
        for (int from = 0, to = 0; to <= xs.length; to++) {
            if (to == xs.length || !Double.isFinite(lower[to] + upper[to])) {
                if (to > from) {
                    series.add(new Series(
                            series.size() == first ? label : "",
                            style,
                            color,
                            Arrays.copyOfRange(xs, from, to),
                            Arrays.copyOfRange(lower, from, to),
                            Arrays.copyOfRange(upper, from, to)));
                }
                from = to + 1;
            }
        }
        return this;
    }

    /** Writes the text above a point. Of labels that would overlap, the earlier keeps its place. */
    public XyBuilder label(String text, double atX, double atY) {
        return add(text, Style.LABEL, SeriesColor.MUTED, new double[] {atX}, new double[] {atY});
    }

    public XyBuilder markX(double value, String label) {
        marks.add(new Mark(true, value, label));
        return this;
    }

    public XyBuilder markY(double value, String label) {
        marks.add(new Mark(false, value, label));
        return this;
    }

    public XyChart build() {
        return new XyChart(name, title, caption, wide, x, y, List.copyOf(series), List.copyOf(marks));
    }

    private static double[] finite(double[] values) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }
}
