package app.ringside.report.internal.seasonality;

import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Groups beside each other, and the last year beside the one before. */
final class ComparisonReport {
    private static final String PAGE = "Compare";

    private ComparisonReport() {}

    static void add(Comparisons compared, int allGroups, SectionBuilder section) {
        Scale dates = Scales.of("Date", Scale.Kind.DATE);
        Scale calls = Scales.of("Calls per " + compared.period().label(), Scale.Kind.COUNT);
        double change = compared.change();
        if (Double.isFinite(change)) {
            int[] year = compared.lastYear();
            double[] starts = Values.of(year.length, i -> compared.starts()[year[i]]);
            section.describe(
                    PAGE,
                    "The last twelve months have " + Format.PERCENT.display(Math.abs(change))
                            + (change < 0 ? " fewer" : " more") + " calls than the same "
                            + compared.period().label() + "s a year before.");
            section.chart(
                    PAGE,
                    XyBuilder.of("years", "This year and last", dates, calls)
                            .wide()
                            .add(
                                    "A year before",
                                    XyChart.Style.DASHED,
                                    1,
                                    starts,
                                    Values.of(year.length, i -> compared.yearBefore(year[i])))
                            .add(
                                    "This year",
                                    XyChart.Style.LINE,
                                    0,
                                    starts,
                                    Values.of(year.length, i -> compared.total()[year[i]]))
                            .build());
            section.table(TableMaker.ofRows("years", "This year and last", year.length)
                    .text("start", "From", i -> WallTime.date((long) starts[i]))
                    .column("calls", "Calls", Format.COUNT, i -> compared.total()[year[i]])
                    .column("year_before", "A year before", Format.COUNT, i -> compared.yearBefore(year[i]))
                    .build());
        }
        List<Map.Entry<String, double[]>> groups = List.copyOf(compared.groups().entrySet());
        if (!groups.isEmpty() && compared.starts().length > 1) {
            XyBuilder chart = XyBuilder.of("groups_over_time", "The groups over time", dates, calls)
                    .wide()
                    .caption(
                            groups.size() < allGroups ? "The " + groups.size() + " largest of " + allGroups + "." : "");
            IntStream.range(0, groups.size())
                    .forEach(i -> chart.add(
                            groups.get(i).getKey(),
                            XyChart.Style.LINE,
                            i,
                            compared.starts(),
                            groups.get(i).getValue()));
            section.chart(PAGE, chart.build());
        }
    }
}
