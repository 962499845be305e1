package app.ringside.report.internal.peaks;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.Block;
import app.ringside.engine.peaks.Copula;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.MarginFamily;
import app.ringside.engine.peaks.MarginFit;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.report.Format;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Histogram;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Wording;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of the Peaks section that shows the model itself, and how well it fits. */
final class PeakFitReport {
    private static final int POINTS_SIMULATED = 1_500;

    private final PeakModel model;
    private final SectionBuilder section;
    private final List<String> groups;

    private record Cell(Block block, int first, int second) {}

    PeakFitReport(PeakModel model, SectionBuilder section) {
        this.model = model;
        this.section = section;
        groups = model.groups();
    }

    void addCorrelations() {
        section.table(TableMaker.of(
                        "correlations",
                        "Correlations",
                        cells(block -> groups.size())
                                .filter(cell -> cell.first < cell.second)
                                .toList())
                .text(
                        "period",
                        "Period",
                        cell -> model.interval().isWithinDay()
                                ? PeaksPresenter.periodKey(
                                        model, cell.block.strata().get(0))
                                : "all")
                .text("group_a", "Group", cell -> groups.get(cell.first))
                .text("group_b", "With", cell -> groups.get(cell.second))
                .column(
                        "rho",
                        "Correlation",
                        Format.NUMBER,
                        cell -> cell.block.copula().correlations()[cell.first][cell.second])
                .build());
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

    void addFit(@Nullable FitCheck check, List<String> pair) {
        Block block = model.blocks().get(check == null ? 0 : check.block());
        List<Integer> bySize = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        group -> check == null ? 0 : -Statistics.mean(Statistics.column(check.observed(), group))))
                .toList();
        int first = !pair.isEmpty() && groups.contains(pair.get(0)) ? groups.indexOf(pair.get(0)) : bySize.get(0);
        int second = pair.size() > 1 && groups.contains(pair.get(1))
                ? groups.indexOf(pair.get(1))
                : bySize.stream().filter(group -> group != first).findFirst().orElse(first);
        String when = model.interval().isWithinDay() ? "At " + block.strata().get(0) + ", the busiest time. " : "";
        if (check != null) {
            section.describe("Margins", when + familiesInWords(check));
            IntStream.of(first, second).distinct().forEach(group -> addMargin(check, group));
            section.table(familiesTable(check));
        }
        if (groups.size() < 2) {
            return;
        }
        Scale names = Scales.categories("", groups);
        List<HeatMap.Tile> tiles = cells(unused -> groups.size())
                .filter(cell -> cell.block.equals(block))
                .map(cell -> new HeatMap.Tile(
                        cell.first, cell.second, block.copula().correlations()[cell.first][cell.second]))
                .toList();
        section.chart(
                "Dependence",
                new HeatMap(
                        "correlations",
                        "Correlations",
                        "",
                        false,
                        names,
                        names,
                        Scales.of("Correlation", Scale.Kind.COUNT),
                        1,
                        tiles));
        if (check != null) {
            double gain = check.gaussian().aic() - check.student().aic();
            section.describe(
                    "Dependence",
                    when
                            + (check.prefersStudent()
                                    ? "Extremes come together more than a Gaussian copula allows: a t copula with "
                                            + Wording.count(check.student().degrees())
                                            + " degrees of freedom fits better, by " + Wording.count(Math.rint(gain))
                                            + " in AIC."
                                    : "A t copula, which lets extremes come together, fits no clearly better than the Gaussian.")
                            + (model.settings().copula() == FitSettings.Dependence.T
                                    ? " The t copula is in use."
                                    : " The Gaussian is in use."));
            double[][] simulated = Arrays.copyOf(check.simulated(), POINTS_SIMULATED);
            section.chart(
                    "Dependence",
                    XyBuilder.of("scatter", "Observed against simulated", callsOf(first), callsOf(second))
                            .add(
                                    "Simulated",
                                    XyChart.Style.POINTS,
                                    0,
                                    Statistics.column(simulated, first),
                                    Statistics.column(simulated, second))
                            .add(
                                    "Observed",
                                    XyChart.Style.POINTS,
                                    1,
                                    Statistics.column(check.observed(), first),
                                    Statistics.column(check.observed(), second))
                            .build());
            section.table(TableMaker.of("copulas", "Copulas compared", List.of(check.gaussian(), check.student()))
                    .text("copula", "Copula", copula -> Double.isFinite(copula.degrees()) ? "t" : "gaussian")
                    .column("degrees", "Degrees of freedom", Format.NUMBER, Copula::degrees)
                    .column("log_likelihood", "Log-likelihood", Format.NUMBER, Copula::logLikelihood)
                    .column("aic", "AIC", Format.NUMBER, Copula::aic)
                    .build());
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

    private void addMargin(FitCheck check, int group) {
        double[] observed = Statistics.column(check.observed(), group);
        Histogram bins = Histogram.covering(observed, Statistics.column(check.simulated(), group));
        section.chart(
                "Margins",
                XyBuilder.of(
                                "margin_" + groups.get(group),
                                groups.get(group) + ": data and margin",
                                callsOf(group),
                                Scales.of("Share of periods", Scale.Kind.PERCENT))
                        .add("Observed", XyChart.Style.BARS, 5, bins.centres(), bins.shares(observed))
                        .add(
                                "Model",
                                XyChart.Style.LINE,
                                1,
                                bins.centres(),
                                bins.shares(Statistics.column(check.simulated(), group)))
                        .build());
        double[] ends = {Doubles.min(observed), Doubles.max(observed)};
        section.chart(
                "Margins",
                XyBuilder.of(
                                "qq_" + groups.get(group),
                                groups.get(group) + ": Q–Q plot",
                                Scales.of("Calls in the model", Scale.Kind.NUMBER),
                                Scales.of("Calls observed", Scale.Kind.NUMBER))
                        .add("", XyChart.Style.DASHED, SeriesColor.MUTED, ends, ends)
                        .add("", XyChart.Style.POINTS, 0, check.fitted()[group], observed)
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
                        + ". Points on the dashed line mean that the margin fits.";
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
