package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.DaysFitted;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.Selection;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.engine.peaks.internal.PeakPeriod;
import app.ringside.engine.peaks.internal.Tidying;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.Stage;

/** How bad is a bad month or hour across groups, and what if one grows? */
public final class PeaksAnalysis implements HistoryAnalysis {
    private static final Results.Step<PeakModel> MODELS = new Results.Step<>(4);
    private static final Results.Step<Peaks> PEAKS = new Results.Step<>(4);
    private static final Results.Step<PeakEvidence> EVIDENCE = new Results.Step<>(2);
    private static final Results.Step<Optional<FitCheck>> CHECKS = new Results.Step<>(2);
    private static final Results.Step<double[][]> REFITS = new Results.Step<>(4);

    @Override
    public About about() {
        return new About(
                "peaks",
                Stage.UNDERSTAND,
                "layers",
                "regions",
                "Find a high percentile of the total calls across groups, and what new units would do.");
    }

    @Override
    public Panel panel() {
        return PeaksPanel.PANEL;
    }

    @Override
    public Result compute(AnalysisRun run) {
        PeakModel model = model(run);
        Map<String, Double> sizes = new LinkedHashMap<>();
        model.groups().forEach(group -> sizes.put(group, model.size(group)));
        run.offer(PeaksPanel.UNITS, new Offer.Groups(sizes));
        run.offer(PeaksPanel.FIRST_GROUP, new Offer.Options(model.groups()));
        run.offer(PeaksPanel.SECOND_GROUP, new Offer.Options(model.groups()));

        offerModels(run);
        PeakQuestion question = question(run, growth(run, model));
        Peaks peaks = peaks(run, model, question);
        FitCheck check = run.get(PeaksPanel.CHECK_FIT) ? check(run, peaks).orElse(null) : null;
        PeakEvidence evidence = run.remember(
                EVIDENCE, List.of(model, question.percentile(), question.seed()), () -> peaks.evidence(run.progress()));
        List<String> pair = List.of(run.get(PeaksPanel.FIRST_GROUP), run.get(PeaksPanel.SECOND_GROUP));
        int samples = run.get(PeaksPanel.ENTERED) ? 0 : run.get(PeaksPanel.REFITS);
        if (samples == 0) {
            return new PeakVolumes(peaks, check, pair, evidence);
        }
        double[][] refits =
                run.remember(REFITS, List.of(model, question.percentile(), question.seed(), samples), () -> {
                    run.draft(() -> new PeakVolumes(peaks, check, pair, evidence));
                    return Peaks.bootstrap(model, question, samples, run.progress());
                });
        return new PeakVolumes(peaks.withIntervals(refits), check, pair, evidence);
    }

    private static PeakQuestion question(AnalysisRun run, Map<String, Double> growth) {
        return new PeakQuestion(
                run.get(PeaksPanel.PERCENTILE), growth, run.get(PeaksPanel.UNIT_CORRELATION), run.get(PeaksPanel.SEED));
    }

    private static Peaks peaks(AnalysisRun run, PeakModel model, PeakQuestion question) {
        return run.remember(PEAKS, List.of(model, question), () -> Peaks.of(model, question, run.progress()));
    }

    private static Optional<FitCheck> check(AnalysisRun run, Peaks peaks) {
        String busiest = peaks.highest().stratum();
        return run.remember(
                CHECKS, List.of(peaks.model(), busiest), () -> FitCheck.of(peaks.model(), busiest, run.progress()));
    }

    private static void offerModels(AnalysisRun run) {
        if (run.get(PeaksPanel.ENTERED)) {
            return;
        }
        if (run.optional(PeaksPanel.COPULA) == null) {
            run.offer(
                    PeaksPanel.PAPER,
                    new Offer.Change(values -> values.with(PeaksPanel.COPULA, "gaussian")
                            .with(PeaksPanel.DAYS, "all")
                            .with(PeaksPanel.CLEAR_TREND, "false")
                            .with(PeaksPanel.FOLD, "false")));
        } else {
            run.offer(
                    PeaksPanel.BEST,
                    new Offer.Change(values -> values.without(
                            List.of(PeaksPanel.COPULA, PeaksPanel.DAYS, PeaksPanel.CLEAR_TREND, PeaksPanel.FOLD))));
        }
    }

    private static PeakModel model(AnalysisRun run) {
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
        PeakModel model = fitted(run, chosen == null ? FitSettings.Dependence.GAUSSIAN : chosen);
        boolean open =
                chosen == null && model.groups().size() > 1 && run.get(PeaksPanel.METHOD) != FitSettings.Method.JOINT;
        return open
                        && check(run, peaks(run, model, question(run, Map.of())))
                                .filter(FitCheck::prefersStudent)
                                .isPresent()
                ? fitted(run, FitSettings.Dependence.T)
                : model;
    }

    /** Small groups stay apart if a unit is added to one of them. */
    private static PeakModel fitted(AnalysisRun run, FitSettings.Dependence copula) {
        FitSettings settings = new FitSettings(
                run.optional(PeaksPanel.EVERY),
                run.get(PeaksPanel.SEASONS),
                run.optional(PeaksPanel.MARGINS),
                copula,
                run.get(PeaksPanel.METHOD),
                run.get(PeaksPanel.REMOVE_TREND));
        boolean likeDays = run.get(PeaksPanel.DAYS) == DaysFitted.LIKE;
        // A holiday is an ordinary part of its week or month.
        Selection calls =
                likeDays && !PeakPeriod.of(run.selection(), settings.every()).isLongerThanDay()
                        ? run.ordinaryDays()
                        : run.selection();
        Function<Boolean, PeakModel> fit = folds -> {
            Tidying tidying = new Tidying(likeDays, folds, run.get(PeaksPanel.CLEAR_TREND));
            return run.remember(
                    MODELS, List.of(settings, tidying), () -> PeakModel.fit(calls, settings, tidying, run.progress()));
        };
        PeakModel model = fit.apply(run.get(PeaksPanel.FOLD));
        return run.get(PeaksPanel.UNITS).stream()
                        .allMatch(unit -> model.groups().stream().anyMatch(unit.group()::equalsIgnoreCase))
                ? model
                : fit.apply(false);
    }

    /** A unit whose group the filter leaves out is kept for when it comes back. */
    private static Map<String, Double> growth(AnalysisRun run, PeakModel model) {
        Map<String, Double> growth = new HashMap<>();
        for (NewUnit unit : run.get(PeaksPanel.UNITS)) {
            Map.Entry<String, Double> added = run.attempt(() -> unit.growthIn(model));
            if (added != null && added.getValue() > 0) {
                growth.put(added.getKey(), added.getValue());
            }
        }
        return growth;
    }
}
