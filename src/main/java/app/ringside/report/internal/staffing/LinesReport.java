package app.ringside.report.internal.staffing;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.report.Format;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Agents and lines together: the lines that are needed, curves for several numbers of them, and maps. */
final class LinesReport {
    private static final String PAGE = "Agents and lines";

    private static final Scale SHARE = Scales.of("Share", Scale.Kind.PERCENT);

    private LinesReport() {}

    static void addFigure(LineGrid grid, SectionBuilder section) {
        Performance needed = grid.needed();
        section.figure(
                "Lines for 1% blocking",
                needed == null ? "" : String.valueOf(StaffingPresenter.linesOf(needed)),
                "The fewest lines on which these agents turn away at most 1% of attempts.");
    }

    /** The rows that are drawn as curves: the one for 1% blocking, with fewer and more lines. */
    private static List<Integer> drawnRows(LineGrid grid) {
        int size = grid.lines().size();
        int middle = grid.needed() == null
                ? size / 2
                : grid.lines().indexOf(grid.needed().lines());
        return IntStream.of(0, middle / 2, middle, Math.min(size - 1, middle + Math.max(2, middle / 2)))
                .filter(row -> row >= 0 && row < size)
                .distinct()
                .boxed()
                .toList();
    }

    static void add(StaffingResult result, LineGrid grid, SectionBuilder section) {
        if (grid.lines().isEmpty()) {
            return;
        }
        Performance needed = grid.needed();
        section.describe(
                PAGE,
                needed == null
                        ? "No number of lines keeps blocking to 1%: these agents cannot carry the calls."
                        : Wording.counted(needed.agents(), "agent") + " on " + StaffingPresenter.linesOf(needed)
                                + " lines block " + Format.PERCENT.display(needed.blocking())
                                + " of attempts. Fewer lines shorten the waits only by turning callers away.");
        section.chart(
                PAGE,
                curves(result, grid, "p_wait_by_both", "Chance of waiting, P(W>0)", Performance::waitProbability)
                        .build());
        section.chart(
                PAGE,
                curves(result, grid, "p_block", "Chance of a busy signal, P(block)", Performance::blocking)
                        .markY(LineGrid.BLOCKING, "1%")
                        .build());
        section.chart(
                PAGE,
                map(grid, "service_level_map", "Service level over all attempts", Performance::serviceLevelOfAttempts));
        section.chart(PAGE, map(grid, "p_block_map", "P(block) by agents and lines", Performance::blocking));
        section.table(byBoth(
                "agents_and_lines",
                PAGE,
                grid.cells().stream().flatMap(List::stream).toList()));
        section.table(byBoth(
                "lines_needed",
                "Lines for 1% blocking",
                Stream.ofNullable(needed).toList()));
    }

    private static Table byBoth(String name, String title, List<Performance> points) {
        return StaffingPresenter.withMeasures(
                        TableMaker.of(name, title, points)
                                .column("agents", "Agents", Format.COUNT, Performance::agents)
                                .column("lines", "Lines", Format.COUNT, StaffingPresenter::linesOf),
                        point -> point)
                .build();
    }

    private static XyBuilder curves(
            StaffingResult result, LineGrid grid, String name, String title, ToDoubleFunction<Performance> measure) {
        XyBuilder chart = XyBuilder.of(name, title, Scales.of("Agents", Scale.Kind.WHOLE), SHARE);
        List<Integer> rows = drawnRows(grid);
        for (int curve = 0; curve < rows.size(); curve++) {
            List<Performance> points = grid.cells().get(rows.get(curve));
            chart.add(
                    Wording.counted(grid.lines().get(rows.get(curve)), "line"),
                    XyChart.Style.DOTTED_LINE,
                    curve,
                    Values.of(points, Performance::agents),
                    Values.of(points, measure));
        }
        return chart.markX(
                result.focus().agents(), Wording.counted(result.focus().agents(), "agent"));
    }

    private static HeatMap map(LineGrid grid, String name, String title, ToDoubleFunction<Performance> measure) {
        List<Integer> agents = grid.agents();
        int rows = grid.lines().size();
        List<HeatMap.Tile> tiles = IntStream.range(0, rows)
                .boxed()
                .flatMap(row -> grid.cells().get(row).stream()
                        .map(point -> new HeatMap.Tile(
                                agents.indexOf(point.agents()), rows - 1 - row, measure.applyAsDouble(point))))
                .toList();
        return new HeatMap(
                name,
                title,
                "",
                false,
                Scales.categories("Agents", agents.stream().map(String::valueOf).toList()),
                Scales.categories(
                        "Lines",
                        grid.linesFromMost().stream().map(String::valueOf).toList()),
                SHARE,
                0.96,
                tiles);
    }
}
