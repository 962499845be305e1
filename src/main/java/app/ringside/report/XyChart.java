package app.ringside.report;

import java.util.ArrayList;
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
        WHISKERS,
        /** The series's name, written above its one point. It is not in the legend. */
        LABEL
    }

    /** NaN leaves a hole. {@code upper} is empty but for bands and whiskers; an empty name is not in the legend. */
    public record Series(String name, Style style, int color, double[] x, double[] y, double[] upper) {}

    /** A labelled line across the plot, at a value of x if it is vertical and else of y. */
    public record Mark(boolean isVertical, double value, String label) {}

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
}
