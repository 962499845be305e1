package app.ringside.report.internal.staffing;

import app.ringside.engine.simulation.Measure;
import app.ringside.engine.staffing.FeasibleRegion;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages for choosing between centers: the feasible agents and lines with their cost, and pinned scenarios. */
public final class StaffingChoices {
    private static final String COST = "Cost";
    private static final String SCENARIOS = "Scenarios";

    private StaffingChoices() {}

    static void addRegion(FeasibleRegion region, String currency, SectionBuilder section) {
        Performance best = region.cheapest();
        section.describe(
                COST,
                "The cheapest way to meet the targets is " + Wording.counted(best.agents(), "agent") + " on "
                        + StaffingPresenter.linesOf(best) + " lines, at " + Money.of(region.cost(), currency)
                        + " an hour, blocking at most " + Wording.percent(region.blockingLimit()) + ".");
        List<FeasibleRegion.Column> columns = region.columns();
        double[] agents = Values.of(columns, FeasibleRegion.Column::agents);
        double[] fewest = Values.of(columns, FeasibleRegion.Column::fewestLines);
        double[] cheapest = Values.of(
                columns, column -> Objects.requireNonNullElse(column.cheapest().lines(), 0));
        double top = Doubles.max(cheapest) + 2 * Math.sqrt(best.agents()) + 4;
        Scale across = Scales.of("Agents", Scale.Kind.WHOLE);
        section.chart(
                COST,
                XyBuilder.of(
                                "region",
                                "Agents and lines that meet the targets",
                                across,
                                Scales.of("Lines", Scale.Kind.WHOLE))
                        .range(
                                "Feasible",
                                XyChart.Style.BAND,
                                0,
                                agents,
                                fewest,
                                Values.of(
                                        columns,
                                        column -> Math.min(
                                                top,
                                                Objects.requireNonNullElse(column.mostLines(), Integer.MAX_VALUE))))
                        .add("Cheapest lines", XyChart.Style.DOTTED_LINE, 1, agents, cheapest)
                        .markX(best.agents(), "Cheapest")
                        .build());
        section.chart(
                COST,
                XyBuilder.of(
                                "cost",
                                "Cost of agents, lines and lost calls",
                                across,
                                Scales.of(Money.axis("Cost an hour", currency), Scale.Kind.COUNT))
                        .add("", XyChart.Style.DOTTED_LINE, 1, agents, Values.of(columns, FeasibleRegion.Column::cost))
                        .markX(best.agents(), "Cheapest")
                        .build());
        section.table(StaffingPresenter.withMeasures(
                        TableMaker.of("cheapest", "Cheapest point", List.of(best))
                                .column("agents", "Agents", Format.COUNT, Performance::agents)
                                .column("lines", "Lines", Format.COUNT, StaffingPresenter::linesOf)
                                .column("cost", "Cost an hour", Format.COUNT, point -> region.cost()),
                        point -> point)
                .build());
        section.table(TableMaker.of("region", "Feasible region", columns)
                .column("agents", "Agents", Format.COUNT, FeasibleRegion.Column::agents)
                .column("fewest_lines", "Fewest lines", Format.COUNT, FeasibleRegion.Column::fewestLines)
                .column("most_lines", "Most lines", Format.COUNT, column -> orEmpty(column.mostLines()))
                .column(
                        "cheapest_lines",
                        "Cheapest lines",
                        Format.COUNT,
                        column -> StaffingPresenter.linesOf(column.cheapest()))
                .column("cost", "Cost an hour", Format.COUNT, FeasibleRegion.Column::cost)
                .build());
    }

    static void addScenarios(StaffingResult present, List<StaffingResult> pinned, SectionBuilder section) {
        List<StaffingResult> all =
                Stream.concat(Stream.of(present), pinned.stream()).toList();
        IntFunction<String> name = index -> index == 0 ? "Present" : "Pinned " + index;
        for (Measure measure : List.of(Measure.SERVICE_LEVEL, Measure.P_WAIT)) {
            XyBuilder chart = XyBuilder.of(
                    "scenarios_" + Wording.plain(measure),
                    SimulationPresenter.nameOf(measure),
                    Scales.of("Agents", Scale.Kind.WHOLE),
                    SimulationPresenter.scaleOf(measure));
            for (int index = 0; index < all.size(); index++) {
                List<Performance> curve = all.get(index).byAgents();
                chart.add(
                        name.apply(index),
                        XyChart.Style.DOTTED_LINE,
                        index,
                        Values.of(curve, Performance::agents),
                        Values.of(curve, measure::of));
            }
            section.chart(SCENARIOS, chart.build());
        }
        IntFunction<Traffic> traffic = index -> all.get(index).settings().traffic();
        section.show(
                SCENARIOS,
                StaffingPresenter.withMeasures(
                                TableMaker.ofRows("scenarios", SCENARIOS, all.size())
                                        .text("scenario", "Scenario", name::apply)
                                        .column(
                                                "calls_per_hour",
                                                "Calls an hour",
                                                Format.COUNT,
                                                index -> traffic.apply(index).callsPerHour())
                                        .column(
                                                "aht",
                                                "AHT",
                                                Format.SECONDS,
                                                index -> traffic.apply(index).meanHandleTime())
                                        .column(
                                                "patience",
                                                "Patience",
                                                Format.SECONDS,
                                                index -> orEmpty(
                                                        traffic.apply(index).meanPatience()))
                                        .column(
                                                "ivr_time",
                                                "IVR",
                                                Format.SECONDS,
                                                index -> orEmpty(
                                                        traffic.apply(index).meanIvrTime()))
                                        .column(
                                                "agents",
                                                "Agents",
                                                Format.COUNT,
                                                index -> all.get(index).focus().agents())
                                        .column(
                                                "lines",
                                                "Lines",
                                                Format.COUNT,
                                                index -> StaffingPresenter.linesOf(
                                                        all.get(index).focus())),
                                index -> all.get(index).focus())
                        .build());
    }

    public static Object orEmpty(@Nullable Number value) {
        return value == null ? "" : value;
    }
}
