package app.ringside.report.internal.arrivals;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.Diagnostics;
import app.ringside.engine.numerics.Statistics;
import app.ringside.report.Chart;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The charts of the Arrivals section, each with the data beside the model. */
final class ArrivalsCharts {
    private static final Scale TIME_OF_DAY = Scales.of("Time of day", Scale.Kind.TIME_OF_DAY);
    private static final int REAL_DAYS_DRAWN = 25;
    private static final int MOST_BLOCKS_MAPPED = 60;

    private final ArrivalsResult result;
    private final SectionBuilder section;
    private final DayCounts days;
    private final double[] times;

    private final Scale calls;

    ArrivalsCharts(ArrivalsResult result, SectionBuilder section) {
        this.result = result;
        this.section = section;
        days = result.ranking().days();
        times = IntStream.of(days.starts()).asDoubleStream().toArray();

        calls = Scales.of("Calls per " + days.interval().label(), Scale.Kind.COUNT);
    }

    void addOverview() {
        XyBuilder fan = XyBuilder.of("fan", "Simulated days over real ones", TIME_OF_DAY, calls)
                .wide();
        for (int day = 0; day < days.days(); day += days.days() / REAL_DAYS_DRAWN + 1) {
            fan.add(
                    day == 0 ? "Real days" : "",
                    XyChart.Style.THIN,
                    SeriesColor.MUTED,
                    times,
                    IntStream.of(days.counts()[day]).asDoubleStream().toArray());
        }
        section.chart("Variation", addFan(fan, result.simulated(), 0).build());
        section.chart(
                "Variation",
                beside(
                                "dispersion",
                                "Variance over mean",
                                Scales.of("Times Poisson", Scale.Kind.COUNT),
                                result.dispersions(),
                                Diagnostics.dispersions(result.simulated()))
                        .markY(1, "Erlang C")
                        .build());
        section.chart(
                "Variation",
                beside(
                                "correlation",
                                "Calls before with calls after",
                                Scales.of("Correlation", Scale.Kind.COUNT),
                                result.splitCorrelations(),
                                Diagnostics.splitCorrelations(result.simulated()))
                        .build());
    }

    void addMaps() {
        for (int length : new int[] {1, 2, 4, 8}) {
            int blocks = days.periods() / length;
            if (blocks >= 2 && blocks <= MOST_BLOCKS_MAPPED) {
                section.chart("Correlation maps", map("data", days, length));
                section.chart("Correlation maps", map("Model", result.simulated(), length));
            }
        }
    }

    Chart today() {
        int seen = result.today().length;
        return addFan(XyBuilder.of("today", "The rest of today", TIME_OF_DAY, calls), result.restOfToday(), seen)
                .add("An ordinary day", XyChart.Style.DASHED, SeriesColor.MUTED, times, days.means())
                .add(
                        "Today",
                        XyChart.Style.DOTTED_LINE,
                        1,
                        Arrays.copyOf(times, seen),
                        IntStream.of(result.today()).asDoubleStream().toArray())
                .build();
    }

    private XyBuilder addFan(XyBuilder chart, DayCounts drawn, int from) {
        double[] at = Arrays.copyOfRange(times, from, times.length);
        DoubleFunction<double[]> quantiles =
                share -> Values.of(at.length, period -> Statistics.quantile(drawn.period(from + period), share));
        return chart.range(
                        "50% and 90% of the model's days",
                        XyChart.Style.BAND, 0, at, quantiles.apply(0.05), quantiles.apply(0.95))
                .range("", XyChart.Style.BAND, 0, at, quantiles.apply(0.25), quantiles.apply(0.75))
                .add("Median", XyChart.Style.LINE, 0, at, quantiles.apply(0.5));
    }

    private XyBuilder beside(String name, String title, Scale scale, Diagnostics.Banded data, double[] modelled) {
        return XyBuilder.of(name, title, TIME_OF_DAY, scale)
                .range("", XyChart.Style.BAND, 0, times, data.lower(), data.upper())
                .add("Data, with 95% band", XyChart.Style.LINE, 0, times, data.values())
                .add("Model", XyChart.Style.LINE, 1, times, modelled);
    }

    private Chart map(String source, DayCounts counts, int length) {
        double[][] correlations = Diagnostics.blockCorrelations(counts, length);
        int blocks = correlations.length;
        Scale starts = Scales.categories(
                "",
                IntStream.range(0, blocks)
                        .mapToObj(block -> WallTime.clock(days.starts()[block * length]))
                        .toList());
        List<HeatMap.Tile> tiles = IntStream.range(0, blocks * blocks)
                .mapToObj(cell ->
                        new HeatMap.Tile(cell % blocks, cell / blocks, correlations[cell % blocks][cell / blocks]))
                .filter(tile -> Double.isFinite(tile.value()))
                .toList();
        String title =
                "Per " + Interval.ofSeconds(length * days.interval().seconds()).label() + ": " + source;
        return new HeatMap(
                "map_" + length + (counts.equals(days) ? "_data" : "_model"),
                title,
                "",
                false,
                starts,
                starts,
                Scales.of("Correlation", Scale.Kind.COUNT),
                1,
                tiles);
    }
}
