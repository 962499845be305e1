package app.ringside.report.internal.staffing;

import app.ringside.engine.simulation.Measure;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.engine.staffing.internal.curves.StaffingDetails;
import app.ringside.engine.staffing.internal.curves.VolumeBand;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The same four charts against agents and against lines, with the answer and the targets marked. */
final class StaffingCharts {
    /** Ends the name that scripts know a chart against lines by. */
    static final String BY_LINES = "_by_lines";

    /** In multiples of the answer's ASA or the target time. Near the load the wait has no bound, and would flatten the curve. */
    private static final double LONGEST_ASA_DRAWN = 30;

    private static final String BAND = "8 days in 10";
    private static final Scale SHARE = Scales.of("Share of calls", Scale.Kind.PERCENT);

    private final StaffingResult result;
    private final List<Performance> points;
    private final boolean againstLines;
    private final @Nullable LineGrid grid;
    private final @Nullable VolumeBand band;
    private final double[] positions;
    private final List<Simulation> simulated;

    private StaffingCharts(StaffingResult result, StaffingDetails found, List<Simulation> all, boolean againstLines) {
        grid = found.lines();
        band = found.band();
        this.result = result;
        this.againstLines = againstLines;
        points = againstLines ? result.byLines() : result.byAgents();
        positions = Values.of(points, this::position);
        simulated = all.stream()
                .filter(run -> points.stream()
                        .anyMatch(point -> point.agents()
                                        == run.periods().get(0).agents()
                                && Objects.equals(
                                        point.lines(), run.periods().get(0).lines())))
                .toList();
    }

    static void addAll(
            StaffingResult result, StaffingDetails found, List<Simulation> simulated, SectionBuilder section) {
        new StaffingCharts(result, found, simulated, false)
                .charts()
                .forEach(chart -> section.chart("Against agents", chart));
        new StaffingCharts(result, found, simulated, true)
                .charts()
                .forEach(chart -> section.chart("Against lines", chart));
    }

    private List<Chart> charts() {
        Targets targets = result.settings().targets();
        XyBuilder service =
                chart("service_level", "Service level and occupancy", Scales.of("Share", Scale.Kind.PERCENT));
        boolean blocks = againstLines || result.focus().lines() != null;
        shade(service, 0, points, Measure.SERVICE_LEVEL);
        line(service, blocks ? "Of calls that get a line" : "Service level", 0, Measure.SERVICE_LEVEL);
        if (blocks) {
            service.add(
                    "Of all attempts",
                    XyChart.Style.DOTTED_LINE,
                    2,
                    positions,
                    Values.of(points, Performance::serviceLevelOfAttempts));
        }
        line(service, "Occupancy", 3, Measure.OCCUPANCY);
        limit(service, "Target", targets.serviceLevel(), Format.PERCENT);
        limit(service, "Occupancy cap", targets.maxOccupancy(), Format.PERCENT);

        XyBuilder waiting = chart("p_wait", "Chance of waiting, P(W>0)", SHARE);
        shade(waiting, 0, points, Measure.P_WAIT);
        line(waiting, band == null ? "" : "A usual day", 0, Measure.P_WAIT);
        limit(waiting, "Limit", targets.maxWaitProbability(), Format.PERCENT);

        XyBuilder lost = chart("lost", "Calls lost", SHARE);
        Performance needed = blocks || grid == null ? null : grid.needed();
        if (grid != null && needed != null) {
            List<Performance> limited = grid.onNeededLines();
            shade(lost, 1, limited, Measure.P_BLOCK);
            lost.add(
                    "P(block) on " + needed.lines() + " lines",
                    XyChart.Style.DOTTED_LINE,
                    1,
                    Values.of(limited, Performance::agents),
                    Values.of(limited, Performance::blocking));
        } else {
            shade(lost, 1, points, Measure.P_BLOCK);
            line(lost, "Blocked, P(block)", 1, Measure.P_BLOCK);
        }
        if (result.settings().traffic().meanPatience() != null) {
            line(lost, "Abandoned", 4, Measure.P_ABANDON);
        }
        limit(lost, "Blocking limit", targets.maxBlocking(), Format.PERCENT);
        limit(lost, "Abandonment limit", targets.maxAbandonment(), Format.PERCENT);
        if (!blocks && needed == null && result.settings().traffic().meanPatience() == null) {
            lost.caption("None, with unlimited lines and endless patience.");
        }

        XyBuilder speed = chart("asa", "Average speed of answer", Scales.of("Seconds", Scale.Kind.COUNT));
        double longest = LONGEST_ASA_DRAWN
                * Math.max(targets.answerWithin(), result.focus().asa());
        line(speed, "", 2, Measure.ASA, againstLines ? Double.POSITIVE_INFINITY : longest);
        limit(speed, "Limit", targets.maxAsa(), Format.SECONDS);
        return List.of(service.build(), waiting.build(), lost.build(), speed.build());
    }

    private XyBuilder chart(String name, String title, Scale measure) {
        Performance focus = result.focus();
        Requirement required = result.requirement();
        String across = againstLines
                ? "Lines, with " + Wording.counted(focus.agents(), "agent")
                : "Agents" + (focus.lines() == null ? "" : ", on " + Wording.counted(focus.lines(), "line"));
        XyBuilder chart = XyBuilder.of(
                againstLines ? name + BY_LINES : name, title, Scales.of(across, Scale.Kind.WHOLE), measure);
        if (againstLines && focus.lines() != null) {
            boolean searched = result.settings().targets().maxBlocking() != null
                    && required != null
                    && focus.equals(required.performance());
            chart.markX(focus.lines(), Wording.count(focus.lines()) + (searched ? " required" : " lines"));
        }
        if (!againstLines && required != null) {
            String scheduled = required.shrinkage() > 0 && focus.agents() == required.agents()
                    ? ", " + Wording.count((double) required.scheduled()) + " scheduled"
                    : "";
            chart.markX(required.agents(), Wording.count(required.agents()) + " required" + scheduled);
        }
        if (!againstLines && (required == null || required.agents() != focus.agents())) {
            chart.markX(focus.agents(), Wording.count(focus.agents()) + " tried");
        }
        return chart;
    }

    private double position(Performance point) {
        return againstLines ? Objects.requireNonNullElse(point.lines(), 0) : point.agents();
    }

    private void shade(XyBuilder chart, int color, List<Performance> curve, Measure measure) {
        VolumeBand days = band;
        if (days != null && days.busy().callsPerHour() > days.quiet().callsPerHour()) {
            chart.range(
                    BAND,
                    XyChart.Style.BAND,
                    color,
                    Values.of(curve, this::position),
                    Values.of(curve, point -> days.lower(point, measure::of)),
                    Values.of(curve, point -> days.upper(point, measure::of)));
        }
    }

    private void line(XyBuilder chart, String name, int color, Measure measure) {
        line(chart, name, color, measure, Double.POSITIVE_INFINITY);
    }

    private void line(XyBuilder chart, String name, int color, Measure measure, double highest) {
        chart.add(
                name,
                simulated.isEmpty() ? XyChart.Style.DOTTED_LINE : XyChart.Style.LINE,
                color,
                positions,
                Values.of(points, point -> measure.of(point) > highest ? Double.NaN : measure.of(point)));
        if (!simulated.isEmpty()) {
            double[] x = Values.of(
                    simulated,
                    run -> againstLines
                            ? Objects.requireNonNullElse(run.periods().get(0).lines(), 0)
                            : run.periods().get(0).agents());
            SimulationPresenter.points(
                            chart,
                            "",
                            color,
                            x,
                            simulated.stream().map(run -> run.estimate(measure)).toList())
                    .caption("Points are simulated, with 95% intervals."
                            + (simulated.stream().anyMatch(SimulationPresenter::hasRedials)
                                    ? " Lines ignore redials."
                                    : ""));
        }
    }

    private static void limit(XyBuilder chart, String name, @Nullable Double value, Format format) {
        if (value != null) {
            chart.markY(value, name + " " + format.display(value).replace(".0%", "%"));
        }
    }
}
