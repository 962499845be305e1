package app.ringside.report.internal;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.Report;
import com.google.common.base.Ascii;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/**
 * What a report or a chart is from. A chart is pasted elsewhere without its report, so it carries this itself.
 *
 * @param data the files, their dates, whether their reading is in doubt, and the filter
 * @param made when and with what; may be empty
 */
public record Provenance(String data, String made) {
    private static final List<String> LABELLED = List.of("Reading", "Weekdays", "Hours", "Only", "Except");
    private static final String BETWEEN = " · ";
    private static final float TYPE_SIZE = 9;

    /** A filter of dozens of groups must not crowd the plot out. */
    private static final int LONGEST_UNDER_A_CHART = 200;

    public static Provenance of(Report report) {
        Map<String, String> about = report.about();
        return new Provenance(
                Stream.concat(
                                Stream.of(report.source(), about.getOrDefault("Dates", "")),
                                LABELLED.stream()
                                        .filter(about::containsKey)
                                        .map(label -> label + ": " + about.get(label)))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(BETWEEN)),
                about.getOrDefault("Made", ""));
    }

    public static Provenance of(@Nullable Dataset dataset, Filter filter) {
        return of(Report.of(dataset, filter, Map.of(), List.of()));
    }

    /** For the head of a report. */
    public String inFull() {
        return made.isEmpty() ? data : data + BETWEEN + "Made " + made;
    }

    public String ofAChart() {
        return "Source: " + Ascii.truncate(data, LONGEST_UNDER_A_CHART, "…");
    }

    /** The chart on white, with this at its foot. */
    public JFreeChart draw(Chart chart) {
        JFreeChart drawn = chart.draw(ChartTheme.LIGHT);
        ValueAxis axis = drawn.getXYPlot().getDomainAxis();
        TextTitle foot = new TextTitle(ofAChart(), axis.getLabelFont().deriveFont(TYPE_SIZE));
        foot.setPaint(axis.getLabelPaint());
        foot.setPosition(RectangleEdge.BOTTOM);
        foot.setHorizontalAlignment(HorizontalAlignment.LEFT);
        foot.setTextAlignment(HorizontalAlignment.LEFT);
        foot.setPadding(3, 4, 1, 4);
        // The first subtitle is the outermost, so it comes below the legend.
        drawn.addSubtitle(0, foot);
        return drawn;
    }
}
