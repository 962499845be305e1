package app.ringside.report.internal.peaks;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.Block;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.MarginFamily;
import app.ringside.engine.peaks.MarginFit;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.internal.coming.PaperCopulas;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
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
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of the Peaks section that shows the model itself, and how well it fits. */
final class PeakFitReport {
    static final String PAGE = "Margins";

    private static final int POINTS_SIMULATED = 1_500;

    private final PeakModel model;
    private final SectionBuilder section;
    private final List<String> groups;
    private final CopulaReport copula;

    private record Cell(Block block, int first, int second) {}

    PeakFitReport(PeakModel model, SectionBuilder section) {
        this.model = model;
        this.section = section;
        groups = model.groups();
        copula = new CopulaReport(groups, section);
    }

    void addCorrelations() {
        Map<Object, double[][]> byPeriod = new LinkedHashMap<>();
        model.blocks()
                .forEach(block -> byPeriod.put(
                        model.interval().isWithinDay()
                                ? PeaksPresenter.periodKey(model, block.strata().get(0))
                                : "all",
                        block.copula().correlations()));
        copula.addTable(byPeriod);
        Function<Cell, MarginFit> fit =
                cell -> cell.block.fits().get(cell.first).orElseThrow();
        section.table(TableMaker.of(
                        "parameters",
                        "Margins' parameters",
                        cells(block -> block.strata().size())
                                .filter(cell ->
                                        cell.block.fits().get(cell.first).isPresent())
                                .toList())
                .text("group", "Group", cell -> groups.get(cell.first))
                .text(
                        "period",
                        "Period",
                        cell -> PeaksPresenter.periodKey(
                                model, cell.block.strata().get(cell.second)))
                .text("family", "Family", cell -> fit.apply(cell).family())
                .column("shape", "Shape", Format.NUMBER, cell -> fit.apply(cell).shape(cell.second))
                .column("scale", "Scale", Format.NUMBER, cell -> fit.apply(cell).scale(cell.second))
                .column(
                        "scale_per_customer",
                        "Scale per customer",
                        Format.NUMBER,
                        cell -> fit.apply(cell).scale(cell.second) / model.size(groups.get(cell.first)))
                .build());
    }

    void addFit(@Nullable FitCheck check, List<String> names, CopulaCheck.@Nullable Pair ranks) {
        Block block = model.blocks().get(check == null ? 0 : check.block());
        int[] pair = CopulaCheck.choose(
                names,
                groups,
                group -> check == null ? 0 : Statistics.mean(Statistics.column(check.observed(), group)));
        String when = model.interval().isWithinDay() ? "At " + block.strata().get(0) + ", the busiest time. " : "";
        if (check != null) {
            section.describe(
                    PAGE,
                    when
                            + (block.fits().stream().allMatch(Optional::isEmpty)
                                    ? "The margins are the data itself, so its later half is judged by its earlier half."
                                    : familiesInWords(check))
                            + " Points on the dashed line mean that the margin fits.");
            IntStream.of(pair).forEach(group -> addMargin(check, group));
            section.table(familiesTable(check));
        }
        if (groups.size() < 2) {
            return;
        }
        copula.addMap("Correlations", block.copula().correlations());
        if (ranks != null) {
            copula.addPair(ranks, when, model.interval().isWithinDay() ? "days" : PeriodWords.plural(model.interval()));
        }
        if (check != null) {
            double[][] simulated = Arrays.copyOf(check.simulated(), POINTS_SIMULATED);
            section.chart(
                    CopulaReport.PAGE,
                    XyBuilder.of("scatter", "Their calls, observed and simulated", callsOf(pair[0]), callsOf(pair[1]))
                            .add(
                                    "Simulated",
                                    XyChart.Style.POINTS,
                                    0,
                                    Statistics.column(simulated, pair[0]),
                                    Statistics.column(simulated, pair[1]))
                            .add(
                                    "Observed",
                                    XyChart.Style.POINTS,
                                    1,
                                    Statistics.column(check.observed(), pair[0]),
                                    Statistics.column(check.observed(), pair[1]))
                            .build());
            copula.addComparison(PaperCopulas.of(check.gaussian()), PaperCopulas.of(check.student()));
        }
    }

    private Stream<Cell> cells(ToIntFunction<Block> width) {
        return model.blocks().stream()
                .flatMap(block -> IntStream.range(0, groups.size())
                        .boxed()
                        .flatMap(first -> IntStream.range(0, width.applyAsInt(block))
                                .mapToObj(second -> new Cell(block, first, second))));
    }

    private Scale callsOf(int group) {
        return Scales.of(groups.get(group) + ", calls", Scale.Kind.NUMBER);
    }

    /** Where the margin is empirical, only the periods that it was not taken from have a fitted quantile. */
    private void addMargin(FitCheck check, int group) {
        double[] all = Statistics.column(check.observed(), group);
        double[] fitted = check.fitted()[group];
        int[] judged = IntStream.range(0, all.length)
                .filter(period -> !Double.isNaN(fitted[period]))
                .toArray();
        boolean isSplit = judged.length < all.length;
        double[] observed = Values.of(judged.length, i -> all[judged[i]]);
        double[] modelled = isSplit
                ? IntStream.range(0, all.length)
                        .filter(period -> Double.isNaN(fitted[period]))
                        .mapToDouble(period -> all[period])
                        .toArray()
                : Statistics.column(check.simulated(), group);
        Histogram bins = Histogram.covering(observed, modelled);
        section.chart(
                PAGE,
                XyBuilder.of(
                                "margin_" + groups.get(group),
                                groups.get(group) + ": data and margin",
                                callsOf(group),
                                Scales.of("Share of periods", Scale.Kind.PERCENT))
                        .add(
                                isSplit ? "Later half" : "Observed",
                                XyChart.Style.BARS,
                                5,
                                bins.centres(),
                                bins.shares(observed))
                        .add(
                                isSplit ? "Earlier half" : "Model",
                                XyChart.Style.LINE,
                                1,
                                bins.centres(),
                                bins.shares(modelled))
                        .build());
        double[] ends = {Doubles.min(observed), Doubles.max(observed)};
        section.chart(
                PAGE,
                XyBuilder.of(
                                "qq_" + groups.get(group),
                                groups.get(group) + ": Q–Q plot",
                                Scales.of(
                                        isSplit ? "Calls in the earlier half" : "Calls in the model",
                                        Scale.Kind.NUMBER),
                                Scales.of(isSplit ? "Calls in the later half" : "Calls observed", Scale.Kind.NUMBER))
                        .add("", XyChart.Style.DASHED, SeriesColor.MUTED, ends, ends)
                        .add("", XyChart.Style.POINTS, 0, Values.of(judged.length, i -> fitted[judged[i]]), observed)
                        .build());
    }

    private static String familiesInWords(FitCheck check) {
        Map<MarginFamily, Long> wins = check.families().stream()
                .flatMap(fits -> fits.stream().min(Comparator.comparingDouble(MarginFit::aic)).stream())
                .collect(Collectors.groupingBy(MarginFit::family, TreeMap::new, Collectors.counting()));
        return wins.isEmpty()
                ? "No group varies enough to fit a family to."
                : "Best family by AIC: "
                        + Wording.list(wins.entrySet().stream()
                                .map(win -> Wording.name(win.getKey()) + " for "
                                        + Wording.counted((double) win.getValue(), "group"))
                                .toList())
                        + ".";
    }

    private Table familiesTable(FitCheck check) {
        TableMaker<Integer> table = TableMaker.ofRows("margins", "Margins compared, by AIC", groups.size())
                .text("group", "Group", groups::get);
        for (MarginFamily family : MarginFamily.values()) {
            table.column(
                    "aic_" + Wording.plain(family),
                    Wording.name(family),
                    Format.NUMBER,
                    group -> check.families().get(group).stream()
                            .filter(fit -> fit.family() == family)
                            .mapToDouble(MarginFit::aic)
                            .findFirst()
                            .orElse(Double.NaN));
        }
        return table.build();
    }
}
