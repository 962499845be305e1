package app.ringside.analysis.internal.seasonality;

import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.staffing.StaffingPanel;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.report.Chart;
import app.ringside.report.HeatMap;
import app.ringside.report.Section;
import app.ringside.report.internal.seasonality.SeasonalityPresenter;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;

/** When the calls came, and how the groups compare. */
record CallPatterns(CenterPatterns patterns, Comparisons comparisons, DayOfWeek weekStart) implements Result {
    @Override
    public Section present() {
        return SeasonalityPresenter.of(patterns, comparisons, weekStart);
    }

    @Override
    public Optional<ChartLink> linkFrom(Chart chart) {
        WeekProfile week = patterns.recent().week();
        if (week == null || !(chart instanceof HeatMap)) {
            return Optional.empty();
        }
        return Optional.of(new ChartLink(
                "Click to staff this time",
                "staffing",
                (values, second, row) -> values.without(List.of(StaffingPanel.CALLS, StaffingPanel.AGENTS))
                        .with(
                                StaffingPanel.WEEKDAY,
                                Codecs.codeOf(SeasonalityPresenter.rowsOf(week, weekStart)
                                        .get(row)))
                        .with(StaffingPanel.TIME, WallTime.clock((int) second))));
    }
}
