package app.ringside.report;

import app.ringside.engine.simulation.Measure;
import app.ringside.engine.staffing.FeasibleRegion;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Traffic;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages for choosing between centers: the feasible agents and lines with their cost, and pinned scenarios. */
final class StaffingChoices {
    private static final String COST = "Cost";
    private static final String SCENARIOS = "Scenarios";

    private StaffingChoices() {}

    static void addRegion(FeasibleRegion region, SectionBuilder section) {
        Performance best = region.cheapest();
        section.describe(
                COST,
                "The cheapest way to meet the targets is " + Phrases.counted(best.agents(), "agent") + " on "
                        + StaffingSection.linesOf(best) + " lines, at " + Phrases.count(region.cost())
                        + " an hour, blocking at most " + Phrases.percent(region.blockingLimit()) + ".");
        List<FeasibleRegion.Column> columns = region.columns();
        double[] agents = Values.of(columns, FeasibleRegion.Column::agents);
        double[] fewest = Values.of(columns, FeasibleRegion.Column::fewestLines);
        double[] cheapest = Values.of(
                columns, column -> Objects.requireNonNullElse(column.cheapest().lines(), 0));
        double top = Doubles.max(cheapest) + 2 * Math.sqrt(best.agents()) + 4;
        Scale across = Scale.of("Agents", Scale.Kind.WHOLE);
        section.chart(
                COST,
                XyChart.of(
                                "region",
                                "Agents and lines that meet the targets",
                                across,
                                Scale.of("Lines", Scale.Kind.WHOLE))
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
                XyChart.of(
                                "cost",
                                "Cost of agents, lines and lost calls",
                                across,
                                Scale.of("Cost an hour", Scale.Kind.COUNT))
                        .add("", XyChart.Style.DOTTED_LINE, 1, agents, Values.of(columns, FeasibleRegion.Column::cost))
                        .markX(best.agents(), "Cheapest")
                        .build());
        section.table(StaffingSection.withMeasures(
                        Table.of("cheapest", "Cheapest point", List.of(best))
                                .column("agents", "Agents", Format.COUNT, Performance::agents)
                                .column("lines", "Lines", Format.COUNT, StaffingSection::linesOf)
                                .column("cost", "Cost an hour", Format.COUNT, point -> region.cost()),
                        point -> point)
                .build());
        section.table(Table.of("region", "Feasible region", columns)
                .column("agents", "Agents", Format.COUNT, FeasibleRegion.Column::agents)
                .column("fewest_lines", "Fewest lines", Format.COUNT, FeasibleRegion.Column::fewestLines)
                .column("most_lines", "Most lines", Format.COUNT, column -> orEmpty(column.mostLines()))
                .column(
                        "cheapest_lines",
                        "Cheapest lines",
                        Format.COUNT,
                        column -> StaffingSection.linesOf(column.cheapest()))
                .column("cost", "Cost an hour", Format.COUNT, FeasibleRegion.Column::cost)
                .build());
    }

    static void addScenarios(StaffingResult present, List<StaffingResult> pinned, SectionBuilder section) {
        List<StaffingResult> all =
                Stream.concat(Stream.of(present), pinned.stream()).toList();
        IntFunction<String> name = index -> index == 0 ? "Present" : "Pinned " + index;
        for (Measure measure : List.of(Measure.SERVICE_LEVEL, Measure.P_WAIT)) {
            XyChart.Builder chart = XyChart.of(
                    "scenarios_" + Format.plain(measure),
                    SimulationSection.nameOf(measure),
                    Scale.of("Agents", Scale.Kind.WHOLE),
                    SimulationSection.scaleOf(measure));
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
                StaffingSection.withMeasures(
                                Table.ofRows("scenarios", SCENARIOS, all.size())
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
                                                index -> StaffingSection.linesOf(
                                                        all.get(index).focus())),
                                index -> all.get(index).focus())
                        .build());
    }

    static Object orEmpty(@Nullable Number value) {
        return value == null ? "" : value;
    }
}
