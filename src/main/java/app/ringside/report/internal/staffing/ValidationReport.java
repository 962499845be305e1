package app.ringside.report.internal.staffing;

import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.simulation.Measure;
import app.ringside.engine.staffing.AgentCount;
import app.ringside.engine.staffing.Validation;
import app.ringside.engine.staffing.internal.DurationLaws;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Histogram;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The model against what happened in a log. */
final class ValidationReport {
    private static final String PAGE = "Model against reality";
    private static final String TIMES = "Times in the log";
    private static final int BINS = 40;
    private static final ImmutableMap<Measure, ToDoubleFunction<Validation.Waiting>> MEASURES = ImmutableMap.of(
            Measure.P_WAIT,
            Validation.Waiting::probability,
            Measure.P_ABANDON_GIVEN_WAIT,
            Validation.Waiting::abandonmentGivenWait,
            Measure.MEAN_WAIT_GIVEN_WAIT,
            Validation.Waiting::meanWaitGivenWait);

    private ValidationReport() {}

    static void add(Validation validation, SectionBuilder section) {
        List<Validation.Row> rows = validation.rowsUsed();
        double miss = Validation.meanError(rows, Validation.Row::withIvr, Validation.Waiting::probability, Math::abs);
        section.describe(
                PAGE,
                "Over " + Wording.counted(rows.size(), "half hour") + ", the model misses P(W>0) by "
                        + Wording.decimals(100 * miss, 1) + " points on average. Agents are counted by "
                        + validation.used().meaning() + ".");
        TableMaker<Validation.Row> table = TableMaker.of("validation", PAGE, rows)
                .text("start", "Start", row -> WallTime.dateTime(row.start()))
                .column("calls", "Calls", Format.COUNT, Validation.Row::calls)
                .column("agents", "Agents", Format.COUNT, Validation.Row::agents)
                .column("lines", "Lines", Format.COUNT, Validation.Row::lines);
        MEASURES.forEach((measure, of) -> {
            String name = Wording.plain(measure);
            Format format = SimulationPresenter.formatOf(measure);
            section.chart(PAGE, byTimeOfDay(rows, measure, of));
            table.column(
                            name + "_observed",
                            SimulationPresenter.nameOf(measure),
                            format,
                            row -> of.applyAsDouble(row.observed()))
                    .column(name + "_model", "Model", format, row -> of.applyAsDouble(row.withIvr()))
                    .column(name + "_model_no_ivr", "Without IVR", format, row -> of.applyAsDouble(row.withoutIvr()));
        });
        section.chart(
                PAGE,
                XyBuilder.of(
                                "abandonment_by_wait",
                                "Abandonment against mean wait",
                                Scales.of("Mean wait, seconds", Scale.Kind.COUNT),
                                Scales.of("Abandoned", Scale.Kind.PERCENT))
                        .caption("A point for each half hour. Exponential patience gives a straight line.")
                        .add(
                                "",
                                XyChart.Style.POINTS,
                                0,
                                Values.of(
                                        rows,
                                        row -> row.observed().probability() == 0
                                                ? 0
                                                : row.observed().probability()
                                                        * row.observed().meanWaitGivenWait()),
                                Values.of(
                                        rows,
                                        row -> row.observed().probability()
                                                * row.observed().abandonmentGivenWait()))
                        .build());
        section.table(table.build());
        section.table(errors(validation));
        addTimes("handle_times", "Handle times", validation.times().handle(), section);
        addTimes("ivr_times", "IVR times", validation.times().ivr(), section);
    }

    private static Chart byTimeOfDay(
            List<Validation.Row> rows, Measure measure, ToDoubleFunction<Validation.Waiting> of) {
        Map<Integer, List<Validation.Row>> times = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> WallTime.secondOfDay(row.start()), TreeMap::new, Collectors.toList()));
        double[] x = Values.of(times.keySet(), second -> second);
        Function<Function<Validation.Row, Validation.Waiting>, double[]> means = source -> Values.of(
                times.values(),
                alike -> alike.stream()
                        .map(source)
                        .mapToDouble(of)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        return XyBuilder.of(
                        "validation_" + Wording.plain(measure),
                        SimulationPresenter.nameOf(measure) + ", mean of the days",
                        Scales.of("", Scale.Kind.TIME_OF_DAY),
                        SimulationPresenter.scaleOf(measure))
                .add("Observed", XyChart.Style.DOTTED_LINE, 0, x, means.apply(Validation.Row::observed))
                .add("Model", XyChart.Style.LINE, 1, x, means.apply(Validation.Row::withIvr))
                .add("Without IVR", XyChart.Style.DASHED, 2, x, means.apply(Validation.Row::withoutIvr))
                .build();
    }

    private static Table errors(Validation validation) {
        TableMaker<Map.Entry<AgentCount, List<Validation.Row>>> table = TableMaker.of(
                        "validation_errors",
                        "Mean errors of the model",
                        List.copyOf(validation.rows().entrySet()))
                .text("agents_by", "Agents counted by", Map.Entry::getKey)
                .column(
                        "half_hours",
                        "Half hours",
                        Format.COUNT,
                        way -> way.getValue().size());
        MEASURES.forEach((measure, of) -> table.column(
                        Wording.plain(measure) + "_error",
                        SimulationPresenter.nameOf(measure) + ", mean miss",
                        SimulationPresenter.formatOf(measure),
                        way -> Validation.meanError(way.getValue(), Validation.Row::withIvr, of, Math::abs))
                .column(
                        Wording.plain(measure) + "_bias",
                        "Bias",
                        SimulationPresenter.formatOf(measure),
                        way -> Validation.meanError(way.getValue(), Validation.Row::withIvr, of, error -> error)));
        return table.build();
    }

    private static void addTimes(String name, String title, double[] seconds, SectionBuilder section) {
        if (seconds.length < 2) {
            return;
        }
        Histogram bins = new Histogram(0, Math.ceil(Statistics.quantile(seconds, 0.98) / BINS), BINS);
        DurationLaws laws = DurationLaws.of(seconds);
        Function<DoubleUnaryOperator, double[]> shares = below -> Values.of(
                BINS, bin -> below.applyAsDouble((bin + 1) * bins.width()) - below.applyAsDouble(bin * bins.width()));
        section.chart(
                TIMES,
                XyBuilder.of(
                                name,
                                title,
                                Scales.of("Seconds", Scale.Kind.COUNT),
                                Scales.of("Share of calls", Scale.Kind.PERCENT))
                        .add("Observed", XyChart.Style.BARS, SeriesColor.MUTED, bins.centres(), bins.shares(seconds))
                        .add("Exponential", XyChart.Style.LINE, 0, bins.centres(), shares.apply(laws::exponentialBelow))
                        .add("Lognormal", XyChart.Style.LINE, 1, bins.centres(), shares.apply(laws::lognormalBelow))
                        .build());
    }
}
