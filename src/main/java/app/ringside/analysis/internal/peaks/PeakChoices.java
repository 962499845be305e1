package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.report.Chart;
import app.ringside.report.internal.peaks.CopulaReport;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What is asked of either model, and what either offers. */
final class PeakChoices {
    private static final int DAYS_AHEAD = 28;
    private static final int WEEKS_AHEAD = 13;
    /** Months are given a year ahead once two years have shown the seasons, and a quarter ahead before that. */
    private static final long SEASONS_SHOWN = 700L * WallTime.DAY;

    private PeakChoices() {}

    /** It offers the groups to the panel. */
    static PeakQuestion question(AnalysisRun run, List<String> groups, ToDoubleFunction<String> size) {
        Map<String, Double> sizes = Maps.toMap(groups, size::applyAsDouble);
        run.offer(PeaksPanel.UNITS, new Offer.Groups(sizes));
        run.offer(PeaksPanel.FIRST_GROUP, new Offer.Options(groups));
        run.offer(PeaksPanel.SECOND_GROUP, new Offer.Options(groups));
        return question(run, NewUnit.growthIn(run, sizes));
    }

    static PeakQuestion question(AnalysisRun run, Map<String, Double> growth) {
        return new PeakQuestion(
                run.get(PeaksPanel.PERCENTILE), growth, run.get(PeaksPanel.UNIT_CORRELATION), run.get(PeaksPanel.SEED));
    }

    static int ahead(AnalysisRun run, Interval every) {
        int months = run.selection().last() - run.selection().first() >= SEASONS_SHOWN ? 12 : 3;
        int usual = every.isWithinDay()
                ? WallTime.WEEK / every.seconds()
                : every.months() > 0
                        ? Math.max(1, months / every.months())
                        : every.isLongerThanDay() ? WEEKS_AHEAD : DAYS_AHEAD;
        return run.inputs().orElse(PeaksPanel.AHEAD, usual);
    }

    static List<String> pair(AnalysisRun run) {
        return List.of(run.get(PeaksPanel.FIRST_GROUP), run.get(PeaksPanel.SECOND_GROUP));
    }

    static Optional<ChartLink> linkFrom(Chart chart, List<String> groups) {
        return Optional.of(new ChartLink(
                        "Click to see this pair",
                        "peaks",
                        (values, column, row) -> column == row
                                ? values
                                : values.with(PeaksPanel.FIRST_GROUP, groups.get((int) column))
                                        .with(PeaksPanel.SECOND_GROUP, groups.get(row))))
                .filter(link -> chart.name().equals(CopulaReport.MAP));
    }

    static void offerToExclude(AnalysisRun run, LocalDate day) {
        run.offer(
                PeaksPanel.EXCLUDE,
                new Offer.Change(values -> values.with(
                        CalendarSettings.MARKS,
                        (values.text(CalendarSettings.MARKS, Defaults.WINDOW) + "\n" + day + " exclude").strip())));
    }
}
