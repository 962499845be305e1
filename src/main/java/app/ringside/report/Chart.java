package app.ringside.report;

import org.jfree.chart.JFreeChart;

/** A chart as data, drawn afresh for each theme and each export. */
public sealed interface Chart permits XyChart, HeatMap {
    /** The name that a command knows it by, and its file's. */
    String name();

    String title();

    /** Whether it needs the full width of a page. */
    boolean isWide();

    JFreeChart draw(ChartTheme theme);
}
