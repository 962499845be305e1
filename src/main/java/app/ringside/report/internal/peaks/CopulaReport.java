package app.ringside.report.internal.peaks;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.engine.peaks.internal.copula.Dependence;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The copula made visible: the map of correlations, and one pair's ranks beside the model's draws. */
public final class CopulaReport {
    public static final String MAP = "correlations";

    static final String PAGE = "Dependence";

    private final List<String> groups;
    private final SectionBuilder section;

    CopulaReport(List<String> groups, SectionBuilder section) {
        this.groups = groups;
        this.section = section;
    }

    /** {@code byPeriod} has each matrix under the name of the periods that it is for. */
    void addTable(Map<Object, double[][]> byPeriod) {
        record Cell(Object period, int first, int second, double correlation) {}
        List<Cell> cells = new ArrayList<>();
        byPeriod.forEach((period, matrix) -> IntStream.range(0, groups.size())
                .forEach(first -> IntStream.range(first + 1, groups.size())
                        .forEach(second ->
                                cells.add(new Cell(period, first, second, estimated(matrix[first][second]))))));
        section.table(TableMaker.of(MAP, "Correlations", cells)
                .text("period", "Period", Cell::period)
                .text("group_a", "Group", cell -> groups.get(cell.first))
                .text("group_b", "With", cell -> groups.get(cell.second))
                .column("rho", "Correlation", Format.NUMBER, Cell::correlation)
                .build());
    }

    void addMap(String title, double[][] correlations) {
        Scale names = Scales.categories("", groups);
        List<HeatMap.Tile> tiles = IntStream.range(0, groups.size())
                .boxed()
                .flatMap(first -> IntStream.range(0, groups.size())
                        .mapToObj(second -> new HeatMap.Tile(first, second, estimated(correlations[first][second]))))
                .filter(tile -> Double.isFinite(tile.value()))
                .toList();
        section.chart(
                PAGE,
                new HeatMap(
                        MAP,
                        title,
                        tiles.size() < groups.size() * groups.size() ? "A group that hardly varies is left blank." : "",
                        false,
                        names,
                        names,
                        Scales.of("Correlation", Scale.Kind.COUNT),
                        1,
                        tiles));
    }

    /** {@code when} opens the finding, and {@code periods} names what was counted. */
    void addPair(CopulaCheck.Pair pair, String when, String periods) {
        String first = groups.get(pair.first());
        String second = groups.get(pair.second());
        List<CopulaCheck.Together> extremes = pair.extremes();
        CopulaCheck.Together middle = extremes.get(extremes.size() / 2);
        section.describe(
                PAGE,
                when + first + " and " + second + " were both in their top " + Wording.percent(middle.share()) + " in "
                        + middle.seen() + " of "
                        + Wording.count(pair.ranks().length) + " " + periods + ". The Gaussian copula expects "
                        + Wording.decimals(middle.gaussian(), 1)
                        + ", the t copula " + Wording.decimals(middle.student(), 1) + " and independence "
                        + Wording.decimals(middle.independent(), 1) + ".");
        double[] places = Values.positions(extremes.size());
        section.chart(
                PAGE,
                XyBuilder.of(
                                "together",
                                "Both high at once",
                                Scales.categories(
                                        "",
                                        extremes.stream()
                                                .map(top -> "Top " + Wording.percent(top.share()))
                                                .toList()),
                                Scales.of("Number of " + periods, Scale.Kind.COUNT))
                        .add("Seen", XyChart.Style.BARS, 5, places, Values.of(extremes, CopulaCheck.Together::seen))
                        .add(
                                "Gaussian",
                                XyChart.Style.DOTTED_LINE,
                                0,
                                places,
                                Values.of(extremes, CopulaCheck.Together::gaussian))
                        .add(
                                "t",
                                XyChart.Style.DOTTED_LINE,
                                1,
                                places,
                                Values.of(extremes, CopulaCheck.Together::student))
                        .add(
                                "Independent",
                                XyChart.Style.DASHED,
                                2,
                                places,
                                Values.of(extremes, CopulaCheck.Together::independent))
                        .build());
        section.chart(PAGE, cloud("ranks", "Their ranks, as seen", first, second, pair.ranks(), 0));
        section.chart(
                PAGE,
                cloud(
                        "draws",
                        "As many draws from the " + (pair.isStudent() ? "t" : "Gaussian") + " copula",
                        first,
                        second,
                        pair.draws(),
                        1));
        section.table(TableMaker.of("together", first + " and " + second + ": both high at once", extremes)
                .column("top", "In the top", Format.PERCENT, CopulaCheck.Together::share)
                .column("seen", "Seen", Format.COUNT, CopulaCheck.Together::seen)
                .column("gaussian", "Gaussian", Format.COUNT, CopulaCheck.Together::gaussian)
                .column("t", "t", Format.COUNT, CopulaCheck.Together::student)
                .column("independent", "If independent", Format.COUNT, CopulaCheck.Together::independent)
                .build());
    }

    void addComparison(Dependence gaussian, Dependence student) {
        section.table(TableMaker.of("copulas", "Copulas compared", List.of(gaussian, student))
                .text("copula", "Copula", copula -> copula.isStudent() ? "t" : "gaussian")
                .column("degrees", "Degrees of freedom", Format.NUMBER, Dependence::degrees)
                .column("log_likelihood", "Log-likelihood", Format.NUMBER, Dependence::logLikelihood)
                .column("aic", "AIC", Format.NUMBER, Dependence::aic)
                .build());
    }

    private static double estimated(double correlation) {
        return correlation == 0 ? Double.NaN : correlation;
    }

    private static Chart cloud(String name, String title, String first, String second, double[][] ranks, int color) {
        return XyBuilder.of(name, title, Scales.of(first, Scale.Kind.PERCENT), Scales.of(second, Scale.Kind.PERCENT))
                .add("", XyChart.Style.POINTS, color, Statistics.column(ranks, 0), Statistics.column(ranks, 1))
                .build();
    }
}
