package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.DaysFitted;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.engine.peaks.internal.PeakPeriod;
import app.ringside.engine.peaks.internal.Tidying;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.PaperCopulas;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.peaks.internal.coming.SeasonalPeaks;
import app.ringside.engine.peaks.internal.coming.WholePeriods;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits the paper's model to the past volumes, or takes it as it was entered. */
final class PaperSteps {
    private static final Results.Step<PeakModel> MODELS = new Results.Step<>(4);
    private static final Results.Step<Peaks> PEAKS = new Results.Step<>(4);
    private static final Results.Step<PeakEvidence> EVIDENCE = new Results.Step<>(2);
    private static final Results.Step<Optional<FitCheck>> CHECKS = new Results.Step<>(2);
    private static final Results.Step<double[][]> REFITS = new Results.Step<>(4);

    private PaperSteps() {}

    /** With {@code looksAhead} it stands in for the forecast, and is laid over the coming periods. */
    static Result compute(AnalysisRun run, boolean looksAhead) {
        PeakModel model = model(run, looksAhead);
        PeakQuestion question = PeakChoices.question(run, model.groups(), model::size);
        Peaks peaks = peaks(run, model, question);
        FitCheck check = run.get(PeaksPanel.CHECK_FIT) ? check(run, peaks).orElse(null) : null;
        PeakEvidence evidence = run.remember(
                EVIDENCE, List.of(model, question.percentile(), question.seed()), () -> peaks.evidence(run.progress()));
        if (evidence.outlier() != null) {
            PeakChoices.offerToExclude(run, evidence.outlier().date());
        }
        List<String> pair = PeakChoices.pair(run);
        CopulaCheck.Pair ranks =
                check == null ? null : PaperCopulas.pair(model, check, evidence.scores(), pair, run.progress());
        PeakOutlook outlook = looksAhead ? outlook(run, peaks, evidence) : null;
        Function<Peaks, Result> result = own -> new PeakVolumes(own, check, pair, evidence, ranks, outlook);
        int samples = run.get(PeaksPanel.ENTERED) ? 0 : run.get(PeaksPanel.REFITS);
        if (samples == 0) {
            return result.apply(peaks);
        }
        return result.apply(peaks.withIntervals(
                run.remember(REFITS, List.of(model, question.percentile(), question.seed(), samples), () -> {
                    run.draft(() -> result.apply(peaks));
                    return Peaks.bootstrap(model, question, samples, run.progress());
                })));
    }

    private static @Nullable PeakOutlook outlook(AnalysisRun run, Peaks peaks, PeakEvidence evidence) {
        Interval every = peaks.model().interval();
        Set<LocalDate> closed = CalendarSettings.read(run.inputs()).closed();
        int ahead = PeakChoices.ahead(run, every);
        List<ComingPeaks.Peak> coming = SeasonalPeaks.of(
                peaks,
                run.selection(),
                ahead,
                day -> !closed.contains(day)
                        && (evidence.weekdays().isEmpty() || evidence.weekdays().contains(day.getDayOfWeek())));
        if (coming.isEmpty()) {
            return null;
        }
        ComingPeaks.Peak top = ComingPeaks.highestOf(coming);
        LocalDate start = WallTime.date(top.start());
        return new PeakOutlook(
                peaks.question().percentile(),
                every,
                WholePeriods.of(run.selection(), every),
                ahead,
                coming,
                PeakAgents.of(run, every, top, start, top.mean() / Periods.daysIn(start, every)));
    }

    private static Peaks peaks(AnalysisRun run, PeakModel model, PeakQuestion question) {
        return run.remember(PEAKS, List.of(model, question), () -> Peaks.of(model, question, run.progress()));
    }

    private static Optional<FitCheck> check(AnalysisRun run, Peaks peaks) {
        String busiest = peaks.highest().stratum();
        return run.remember(
                CHECKS, List.of(peaks.model(), busiest), () -> FitCheck.of(peaks.model(), busiest, run.progress()));
    }

    private static PeakModel model(AnalysisRun run, boolean looksAhead) {
        if (run.get(PeaksPanel.ENTERED)) {
            if (run.hasData() && !run.isLenient()) {
                throw new SettingException(
                        PeaksPanel.PARAMETERS, "Give either data files or a model's parameters, not both.");
            }
            return run.get(PeaksPanel.PARAMETERS);
        }
        if (!run.hasData()) {
            throw new NeedsData(
                    "Peaks needs calls by region, queue or other group. Or enter a model by its parameters.", true);
        }
        FitSettings.Dependence chosen = run.optional(PeaksPanel.COPULA);
        PeakModel model = fitted(run, chosen == null ? FitSettings.Dependence.GAUSSIAN : chosen, looksAhead);
        boolean open =
                chosen == null && model.groups().size() > 1 && run.get(PeaksPanel.METHOD) != FitSettings.Method.JOINT;
        return open
                        && check(run, peaks(run, model, PeakChoices.question(run, Map.of())))
                                .filter(FitCheck::prefersStudent)
                                .isPresent()
                ? fitted(run, FitSettings.Dependence.T, looksAhead)
                : model;
    }
    /** Small groups stay apart if a unit is added to one of them. */
    private static PeakModel fitted(AnalysisRun run, FitSettings.Dependence copula, boolean looksAhead) {
        FitSettings settings = new FitSettings(
                run.optional(PeaksPanel.EVERY),
                run.get(PeaksPanel.SEASONS),
                run.optional(PeaksPanel.MARGINS),
                copula,
                run.get(PeaksPanel.METHOD),
                run.get(PeaksPanel.REMOVE_TREND));
        boolean likeDays = run.get(PeaksPanel.DAYS) == DaysFitted.LIKE;
        boolean isLong = PeakPeriod.of(run.selection(), settings.every()).isLongerThanDay();
        // In too few weeks or months to backtest, a season passes for a trend.
        boolean removesClearTrend = run.get(PeaksPanel.CLEAR_TREND) && !(looksAhead && isLong);
        // A holiday is an ordinary part of its week or month.
        Selection calls = likeDays && !isLong ? run.ordinaryDays() : run.selection();
        Function<Boolean, PeakModel> fit = folds -> {
            Tidying tidying = new Tidying(likeDays, folds, removesClearTrend);
            return run.remember(
                    MODELS, List.of(settings, tidying), () -> PeakModel.fit(calls, settings, tidying, run.progress()));
        };
        PeakModel model = fit.apply(run.get(PeaksPanel.FOLD));
        return run.get(PeaksPanel.UNITS).stream()
                        .allMatch(unit -> model.groups().stream().anyMatch(unit.group()::equalsIgnoreCase))
                ? model
                : fit.apply(false);
    }
}
