package app.ringside.report;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Targets;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The same four charts against agents and against lines, with the answer and the targets marked. */
final class StaffingCharts {
    private static final Scale SHARE = Scale.of("Share of calls", Scale.Kind.PERCENT);

    private final StaffingResult result;
    private final List<Performance> points;
    private final boolean againstLines;
    private final double[] positions;

    private StaffingCharts(StaffingResult result, boolean againstLines) {
        this.result = result;
        this.againstLines = againstLines;
        points = againstLines ? result.byLines() : result.byAgents();
        positions = Values.of(
                points, point -> againstLines ? Objects.requireNonNullElse(point.lines(), 0) : point.agents());
    }

    static void addAll(StaffingResult result, SectionBuilder section) {
        new StaffingCharts(result, false).charts().forEach(chart -> section.chart("Against agents", chart));
        new StaffingCharts(result, true).charts().forEach(chart -> section.chart("Against lines", chart));
    }

    private List<Chart> charts() {
        Targets targets = result.settings().targets();
        XyChart.Builder service =
                chart("service_level", "Service level and occupancy", Scale.of("Share", Scale.Kind.PERCENT));
        line(service, "Service level", 0, Performance::serviceLevel);
        line(service, "Occupancy", 3, Performance::occupancy);
        limit(service, "Target", targets.serviceLevel(), Format.PERCENT);
        limit(service, "Occupancy cap", targets.maxOccupancy(), Format.PERCENT);

        XyChart.Builder waiting = chart("p_wait", "Chance of waiting, P(W>0)", SHARE);
        line(waiting, "", 0, Performance::waitProbability);
        limit(waiting, "Limit", targets.maxWaitProbability(), Format.PERCENT);

        XyChart.Builder lost = chart("lost", "Calls lost", SHARE);
        line(lost, "Blocked, P(block)", 1, Performance::blocking);
        line(lost, "Abandoned", 4, Performance::abandonment);
        limit(lost, "Blocking limit", targets.maxBlocking(), Format.PERCENT);
        limit(lost, "Abandonment limit", targets.maxAbandonment(), Format.PERCENT);
        if (!againstLines
                && result.focus().lines() == null
                && result.settings().traffic().meanPatience() == null) {
            lost.caption("None, with unlimited lines and endless patience.");
        }

        XyChart.Builder speed = chart("asa", "Average speed of answer", Scale.of("Seconds", Scale.Kind.COUNT));
        line(speed, "", 2, Performance::asa);
        limit(speed, "Limit", targets.maxAsa(), Format.SECONDS);
        return List.of(service.build(), waiting.build(), lost.build(), speed.build());
    }

    private XyChart.Builder chart(String name, String title, Scale measure) {
        Performance focus = result.focus();
        Requirement required = result.requirement();
        String across = againstLines
                ? "Lines, with " + Phrases.counted(focus.agents(), "agent")
                : "Agents" + (focus.lines() == null ? "" : ", on " + Phrases.counted(focus.lines(), "line"));
        XyChart.Builder chart = XyChart.of(
                againstLines ? name + "_by_lines" : name, title, Scale.of(across, Scale.Kind.WHOLE), measure);
        if (againstLines && focus.lines() != null) {
            boolean searched = result.settings().targets().maxBlocking() != null
                    && required != null
                    && focus.equals(required.performance());
            chart.markX(focus.lines(), Phrases.count(focus.lines()) + (searched ? " required" : " lines"));
        }
        if (!againstLines && required != null) {
            String scheduled = required.shrinkage() > 0 && focus.agents() == required.agents()
                    ? ", " + Phrases.count((double) required.scheduled()) + " scheduled"
                    : "";
            chart.markX(required.agents(), Phrases.count(required.agents()) + " required" + scheduled);
        }
        if (!againstLines && (required == null || required.agents() != focus.agents())) {
            chart.markX(focus.agents(), Phrases.count(focus.agents()) + " tried");
        }
        return chart;
    }

    private void line(XyChart.Builder chart, String name, int color, ToDoubleFunction<Performance> measure) {
        chart.add(name, XyChart.Style.DOTTED_LINE, color, positions, Values.of(points, measure));
    }

    private static void limit(XyChart.Builder chart, String name, @Nullable Double value, Format format) {
        if (value != null) {
            chart.markY(value, name + " " + format.display(value).replace(".0%", "%"));
        }
    }
}
