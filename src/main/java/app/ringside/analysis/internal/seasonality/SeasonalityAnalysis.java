package app.ringside.analysis.internal.seasonality;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Comparisons;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.Stage;

/** When do calls come? */
public final class SeasonalityAnalysis implements HistoryAnalysis {
    private static final Panel PANEL = new Panel("seasonality");
    private static final Setting<Interval> EVERY = PANEL.open("")
            .add(Declaration.of(
                            "every",
                            "--every",
                            "Count calls per",
                            Codecs.interval(),
                            "The interval that calls are counted in.")
                    .orBlank("automatic")
                    .suchAs("1w")
                    .ofTheData());
    private static final List<Interval> USUAL = List.of(
            Interval.ofSeconds(300),
            Interval.QUARTER_HOUR,
            Interval.HALF_HOUR,
            Interval.HOUR,
            Interval.DAY,
            Interval.WEEK,
            Interval.MONTH,
            Interval.ofMonths(3),
            Interval.ofMonths(12));
    private static final Results.Step<CenterPatterns> PROFILES = new Results.Step<>(1);

    private static final Results.Step<Comparisons> COMPARISONS = new Results.Step<>(1);

    static {
        Panel.Group reading = PANEL.open("Reading the charts");
        reading.hint(
                "Averages are of the last 12 months, or of fewer weeks if the level has moved. For other dates, set a first date in the filter.");
        reading.hint(
                "Bands and whiskers hold eight days in ten. Closed, missing and part-filled days are left out of every average.");
        reading.hint(
                "Drag across a chart to zoom or filter, and double-click to enlarge it. A click on the average week opens Staffing for that time.");
        reading.hint("Tables has the figures behind each chart, the groups, and the closed and unusual days.");
    }

    @Override
    public About about() {
        return new About(
                "seasonality",
                Stage.UNDERSTAND,
                "calendar",
                "call_log",
                "Show when calls come: volume over time, profiles, trend and unusual days.");
    }

    @Override
    public Panel panel() {
        return PANEL;
    }

    @Override
    public Result compute(AnalysisRun run) {
        Interval finest = run.require(
                        data -> true, "Seasonality needs a call log, or a table with a date and a number of calls.")
                .resolution();
        run.offer(
                EVERY,
                new Offer.Options(Stream.concat(
                                Stream.of(finest).filter(own -> !own.equals(Interval.SECOND)), USUAL.stream())
                        .filter(candidate -> candidate.isMultipleOf(finest))
                        .distinct()
                        .map(Interval::key)
                        .toList()));
        Interval every = run.optional(EVERY);
        Selection calls = run.selection();
        CenterPatterns result = run.remember(
                PROFILES, List.of(Optional.ofNullable(every)), () -> CenterPatterns.of(calls, every, run.progress()));
        return new CallPatterns(
                result,
                run.remember(
                        COMPARISONS,
                        List.of(),
                        () -> Comparisons.of(calls, result.recent().groups())),
                run.weekStart());
    }
}
