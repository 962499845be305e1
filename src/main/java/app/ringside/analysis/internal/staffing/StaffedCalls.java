package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.engine.staffing.internal.curves.StaffingDetails;
import app.ringside.report.Chart;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.StaffingExtras;
import app.ringside.report.XyChart;
import app.ringside.report.internal.staffing.StaffingPresenter;
import java.util.Optional;

/** The agents and lines for one interval of calls. */
public record StaffedCalls(StaffingResult staffing, StaffingExtras extras, StaffingDetails details, String currency)
        implements Result {
    @Override
    public Section present() {
        return StaffingPresenter.of(staffing, extras, details, currency);
    }

    @Override
    public Optional<ChartLink> linkFrom(Chart chart) {
        LineGrid grid = details.lines();
        if (chart instanceof HeatMap && grid != null) {
            return Optional.of(new ChartLink(
                    "Click to try these",
                    "staffing",
                    (values, column, row) -> values.with(
                                    StaffingPanel.AGENTS,
                                    String.valueOf(grid.agents().get((int) column)))
                            .with(
                                    StaffingPanel.LINES,
                                    String.valueOf(grid.linesFromMost().get(row)))));
        }
        // Of its other charts, only those against agents or lines have whole numbers across.
        if (chart instanceof XyChart curve && curve.x().kind() == Scale.Kind.WHOLE) {
            return Optional.of(
                    trying(StaffingPresenter.isAgainstLines(curve) ? StaffingPanel.LINES : StaffingPanel.AGENTS));
        }
        return Optional.empty();
    }

    static ChartLink trying(Setting<?> count) {
        return new ChartLink(
                "Click to try this number",
                "staffing",
                (values, x, row) -> values.with(count, String.valueOf(Math.round(x))));
    }
}
