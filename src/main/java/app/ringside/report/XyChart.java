package app.ringside.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jfree.chart.JFreeChart;

/** Lines, bands, bars and points over two scales, with labelled marks. */
public record XyChart(
        String name,
        String title,
        String caption,
        boolean isWide,
        Scale x,
        Scale y,
        List<Series> series,
        List<Mark> marks)
        implements Chart {

    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** A line with a dot at each value, for whole numbers such as agents. */
        DOTTED_LINE,
        DASHED,
        THIN,
        POINTS,
        BARS,
        /** The area from {@code y} up to {@code upper}. */
        BAND,
        /** A whisker from {@code y} up to {@code upper}. */
        WHISKERS
    }

    /** NaN leaves a hole. {@code upper} is empty but for bands and whiskers; an empty name is not in the legend. */
    public record Series(String name, Style style, int color, double[] x, double[] y, double[] upper) {}

    /** A labelled line across the plot, at a value of x if it is vertical and else of y. */
    public record Mark(boolean isVertical, double value, String label) {}

    static Builder of(String name, String title, Scale x, Scale y) {
        return new Builder(name, title, x, y);
    }

    @Override
    public JFreeChart draw(ChartTheme theme) {
        return new XyPainter(this, theme).paint();
    }

    /** With these series emptied, and with them the unnamed ones of their colour that follow. The legend keeps them. */
    public XyChart hiding(Set<String> names) {
        List<Series> shown = new ArrayList<>();
        Series named = null;
        for (Series own : series) {
            named = own.name.isEmpty() ? named : own;
            boolean isHidden = named != null && names.contains(named.name) && own.color == named.color;
            shown.add(
                    isHidden
                            ? new Series(own.name, own.style, own.color, new double[0], new double[0], new double[0])
                            : own);
        }
        return new XyChart(name, title, caption, isWide, x, y, shown, marks);
    }

    static final class Builder {
        private final String name;
        private final String title;
        private final Scale x;
        private final Scale y;
        private final List<Series> series = new ArrayList<>();
        private final List<Mark> marks = new ArrayList<>();
        private String caption = "";
        private boolean wide;

        private Builder(String name, String title, Scale x, Scale y) {
            this.name = name;
            this.title = title;
            this.x = x;
            this.y = y;
        }

        Builder caption(String text) {
            caption = text;
            return this;
        }

        Builder wide() {
            wide = true;
            return this;
        }

        /** Later series are drawn over earlier ones. */
        Builder add(String label, Style style, int color, double[] xs, double[] ys) {
            return range(label, style, color, xs, ys, new double[0]);
        }

        Builder range(String label, Style style, int color, double[] xs, double[] lower, double[] upper) {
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

        Builder markX(double value, String label) {
            marks.add(new Mark(true, value, label));
            return this;
        }

        Builder markY(double value, String label) {
            marks.add(new Mark(false, value, label));
            return this;
        }

        XyChart build() {
            return new XyChart(name, title, caption, wide, x, y, List.copyOf(series), List.copyOf(marks));
        }

        private static double[] finite(double[] values) {
            return Arrays.stream(values)
                    .map(value -> Double.isFinite(value) ? value : Double.NaN)
                    .toArray();
        }
    }
}
