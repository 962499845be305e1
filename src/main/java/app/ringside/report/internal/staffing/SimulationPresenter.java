package app.ringside.report.internal.staffing;

import app.ringside.data.WallTime;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Measure;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Performance;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a simulation measured, beside the formulas where they apply. */
public final class SimulationPresenter {
    private SimulationPresenter() {}

    /** {@code exact} is null for days that change, which have no formula; {@code opening} is their first second.
     * {@code aside} says how the level is counted. */
    public static Section of(Simulation simulation, @Nullable Performance exact, int opening, String aside) {
        SectionBuilder section = new SectionBuilder("Simulation");
        section.table(measures("measures", simulation, exact));
        List<Center.Period> periods = simulation.periods();
        IntToDoubleFunction start = period -> (opening + period * periods.get(0).seconds()) % WallTime.DAY;
        List<Measure> shares =
                Stream.of(Measure.values()).filter(Measure::isShare).toList();
        if (exact == null) {
            TableMaker<Integer> table = TableMaker.ofRows("intervals", "Through the day", periods.size())
                    .text("start", "Start", period -> WallTime.clock((int) start.applyAsDouble(period)))
                    .column(
                            "calls_per_hour",
                            "Calls an hour",
                            Format.COUNT,
                            period -> periods.get(period).traffic().callsPerHour())
                    .column(
                            "agents",
                            "Agents",
                            Format.COUNT,
                            period -> periods.get(period).agents());
            Stream.of(Measure.values())
                    .forEach(measure -> table.column(
                            Wording.plain(measure),
                            nameOf(measure),
                            formatOf(measure),
                            period -> simulation.estimate(measure, period).value()));
            section.table(table.build());
            section.chart(
                    "Simulation",
                    points(
                                    XyBuilder.of(
                                            "service_level",
                                            "Service level through the day",
                                            Scales.of("", Scale.Kind.TIME_OF_DAY),
                                            scaleOf(Measure.SERVICE_LEVEL)),
                                    "",
                                    0,
                                    Values.of(periods.size(), start),
                                    IntStream.range(0, periods.size())
                                            .mapToObj(period -> simulation.estimate(Measure.SERVICE_LEVEL, period))
                                            .toList())
                            .build());
        } else {
            section.chart(
                    "Simulation",
                    points(
                                    XyBuilder.of(
                                            "measures",
                                            "Simulated, with 95% intervals",
                                            Scales.categories(
                                                    "",
                                                    shares.stream()
                                                            .map(SimulationPresenter::nameOf)
                                                            .toList()),
                                            scaleOf(Measure.P_WAIT)),
                                    "",
                                    0,
                                    Values.positions(shares.size()),
                                    shares.stream().map(simulation::estimate).toList())
                            .build());
        }
        Map<String, Long> counts = simulation.total().counts();
        if (exact == null) {
            section.table(TableMaker.of("outcomes", "How calls ended", List.copyOf(counts.entrySet()))
                    .text("outcome", "Outcome", Map.Entry::getKey)
                    .column("calls", "Calls", Format.COUNT, Map.Entry::getValue)
                    .build());
        }
        if (hasRedials(simulation)) {
            addCallers(simulation, section);
        }
        Measure.Estimate service = simulation.estimate(Measure.SERVICE_LEVEL);
        return section.build("Over "
                + Wording.counted(
                        counts.getOrDefault("attempts", 0L).doubleValue(),
                        hasRedials(simulation) ? "simulated attempt" : "simulated call")
                + ", the service level" + aside + " is " + Format.PERCENT.display(service.value()) + " ("
                + Format.PERCENT.display(service.lower()) + " to " + Format.PERCENT.display(service.upper()) + ").");
    }

    static boolean hasRedials(Simulation simulation) {
        return simulation.total().counts().getOrDefault("redials", 0L) > 0;
    }

    /** A caller makes one first attempt, and is served at most once. */
    static void addCallers(Simulation simulation, SectionBuilder section) {
        Tally total = simulation.total();
        ToDoubleFunction<String> count =
                name -> total.counts().getOrDefault(name, 0L).doubleValue();
        double attempts = count.applyAsDouble("attempts");
        double callers = attempts - count.applyAsDouble("redials");
        double selfServed = count.applyAsDouble("self_served");
        double served = count.applyAsDouble("answered") + selfServed;
        double inTime = total.levelCount().inTime() + selfServed;
        section.show(
                "Redials",
                TableMaker.of(
                                "callers",
                                "By attempt and by caller",
                                List.of(Map.entry("attempt", attempts), Map.entry("caller", Math.max(served, callers))))
                        .text("by", "By", Map.Entry::getKey)
                        .column("count", "Simulated", Format.COUNT, Map.Entry::getValue)
                        .column("served", "Served", Format.PERCENT, by -> served / by.getValue())
                        .column(
                                "served_in_time",
                                "Served in time, on that attempt",
                                Format.PERCENT,
                                by -> inTime / by.getValue())
                        .column("lost", "Lost", Format.PERCENT, by -> 1 - served / by.getValue())
                        .build());
        section.note("Callers make " + Wording.decimals(attempts / callers, 2) + " attempts each, and "
                + Wording.percent(Math.max(0, 1 - served / callers))
                + " of them give up for good. Simulated measures are by attempt; every formula ignores redials.");
    }

    static Table measures(String name, Simulation simulation, @Nullable Performance exact) {
        return TableMaker.of(name, "Simulated measures", List.of(Measure.values()))
                .text("measure", "Measure", Wording::plain)
                .column(
                        "estimate",
                        "Estimate",
                        Format.NUMBER,
                        measure -> simulation.estimate(measure).value())
                .column(
                        "lower",
                        "95% from",
                        Format.NUMBER,
                        measure -> simulation.estimate(measure).lower())
                .column(
                        "upper",
                        "to",
                        Format.NUMBER,
                        measure -> simulation.estimate(measure).upper())
                .column(
                        "exact",
                        hasRedials(simulation) ? "Formula, without redials" : "Formula",
                        Format.NUMBER,
                        measure -> exact == null ? Double.NaN : measure.of(exact))
                .build();
    }

    static XyBuilder points(XyBuilder chart, String name, int color, double[] x, List<Measure.Estimate> estimates) {
        return chart.range(
                        "",
                        XyChart.Style.WHISKERS,
                        color,
                        x,
                        Values.of(estimates, Measure.Estimate::lower),
                        Values.of(estimates, Measure.Estimate::upper))
                .add(name, XyChart.Style.POINTS, color, x, Values.of(estimates, Measure.Estimate::value));
    }

    static String nameOf(Measure measure) {
        return switch (measure) {
            case P_WAIT -> "P(W>0)";
            case P_BLOCK -> "P(block)";
            case P_ABANDON -> "Abandoned";
            case P_ABANDON_GIVEN_WAIT -> "Abandoned if waiting";
            case MEAN_WAIT_GIVEN_WAIT -> "Wait if waiting";
            case ASA -> "ASA";
            case SERVICE_LEVEL, OCCUPANCY -> Wording.name(measure);
        };
    }

    static Format formatOf(Measure measure) {
        return measure.isShare() ? Format.PERCENT : Format.SECONDS;
    }

    static Scale scaleOf(Measure measure) {
        return measure.isShare()
                ? Scales.of("Share of calls", Scale.Kind.PERCENT)
                : Scales.of("Seconds", Scale.Kind.COUNT);
    }
}
