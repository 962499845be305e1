package app.ringside.analysis.internal.patience;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.center.PatienceOfTheReport;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.analysis.internal.staffing.PatienceInUse;
import app.ringside.analysis.internal.staffing.StaffedTraffic;
import app.ringside.analysis.internal.staffing.StaffingPanel;
import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Selection;
import app.ringside.data.VolumeTable;
import app.ringside.engine.patience.BaselineTests;
import app.ringside.engine.patience.FrailtyBootstrap;
import app.ringside.engine.patience.FrailtyModel;
import app.ringside.engine.patience.FrailtySettings;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.patience.PatienceResult;
import app.ringside.engine.patience.SampleSize;
import app.ringside.engine.patience.internal.LogDetails;
import app.ringside.engine.patience.internal.ReportedPatience;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** How long will callers wait? */
public final class PatienceAnalysis implements HistoryAnalysis {
    private static final String NEED =
            "Patience needs a call log with each call's wait and outcome, or a report of abandoned calls and ASA by interval or day.";

    private static final Results.Step<PatienceCurves> CURVES = new Results.Step<>(1);
    private static final Results.Step<LogDetails> DETAILS = new Results.Step<>(1);
    private static final Results.Step<FrailtyModel> MODELS = new Results.Step<>(1);
    private static final Results.Step<FrailtyBootstrap> BOOTSTRAPS = new Results.Step<>(1);

    @Override
    public About about() {
        return new About(
                "patience",
                Stage.UNDERSTAND,
                "clock",
                "call_log",
                "Show how long callers wait before hanging up, from a call log or an interval report.");
    }

    @Override
    public Panel panel() {
        return PatiencePanel.PANEL;
    }

    @Override
    public List<Setting<?>> watched() {
        return StaffedTraffic.patienceSettings();
    }

    @Override
    public Result compute(AnalysisRun run) {
        CallData data = run.require(any -> true, NEED);
        return data instanceof CallLog log ? ofLog(run, log) : ofReport(run, (VolumeTable) data);
    }

    private static Result ofReport(AnalysisRun run, VolumeTable report) {
        List<String> lacking = ReportedPatience.lacking(report);
        run.require(
                any -> lacking.isEmpty(),
                "This file has no " + String.join(" and no ", lacking) + ". " + NEED
                        + " Until then, Staffing and Plan assume that nobody hangs up, unless you type a patience.");
        ReportedPatience found = PatienceOfTheReport.required(run);
        if (!run.isLenient() && run.inputs().values().has(PatiencePanel.COVARIATES)) {
            throw new SettingException(
                    PatiencePanel.COVARIATES, "Only a call log can show a column's effect on patience.");
        }
        run.offer(
                PatiencePanel.TERMS,
                new Offer.Remark(
                        "Staffing, Plan and the screens that build on them use this patience, unless you type another. The settings here are for a call log."));
        PatienceInUse inStaffing = StaffedTraffic.patience(run).orElse(null);
        if (inStaffing == null || inStaffing.mean() != found.all().seconds()) {
            offerToStaffing(run, found.all().seconds());
        }
        return new EstimatedPatience(found, inStaffing);
    }

    private static void offerToStaffing(AnalysisRun run, double mean) {
        run.offer(
                PatiencePanel.USE_IN_STAFFING,
                new Offer.Change(values ->
                        values.with(StaffingPanel.PATIENCE, TypedNumber.rounded(mean, "s"), "from Patience")));
    }

    private static Result ofLog(AnalysisRun run, CallLog log) {
        List<String> columns = PatienceCurves.columnsOf(log).stream()
                .filter(column -> column.levels().size() > 1)
                .map(Category::name)
                .toList();
        run.offer(PatiencePanel.SPLIT_BY, new Offer.Options(columns));
        run.offer(PatiencePanel.COVARIATES, new Offer.Options(columns));
        String splitBy = run.optional(PatiencePanel.SPLIT_BY);
        if (splitBy == null && run.isLenient() && !columns.isEmpty()) {
            splitBy = columns.get(0);
        }

        FrailtySettings settings = new FrailtySettings(
                run.get(PatiencePanel.COVARIATES),
                run.get(PatiencePanel.FAMILY),
                run.get(PatiencePanel.MONTHLY_LIMIT),
                run.get(PatiencePanel.GAP_HOURS),
                run.get(PatiencePanel.CALLS_KEPT),
                run.inputs().orElse(PatiencePanel.QUIET_DAYS, 0));
        SampleSize.Question question = question(run);
        Double horizon = run.optional(PatiencePanel.HORIZON);
        String column = splitBy;
        Selection calls = run.selection();
        PatienceInUse inStaffing = StaffedTraffic.patience(run).orElse(null);
        PatienceCurves curves =
                run.remember(CURVES, Arrays.asList(column, horizon), () -> PatienceCurves.of(calls, column, horizon));
        LogDetails details = run.remember(DETAILS, Arrays.asList(horizon), () -> LogDetails.of(calls, log, curves));
        Function<PatienceResult, Result> shown = found -> new CallerPatience(found, details, inStaffing);
        BaselineTests.Settings tests = new BaselineTests.Settings(
                run.get(PatiencePanel.WEIGHT), run.get(PatiencePanel.FULL_VARIANCE), run.get(PatiencePanel.CONTRAST));
        PatienceResult result = PatienceResult.of(
                curves,
                () -> run.remember(MODELS, List.of(settings), () -> {
                    run.draft(() -> shown.apply(new PatienceResult(
                            curves, null, "Repeat calls are still being compared.", null, List.of(), null)));
                    return FrailtyModel.fit(calls, settings, run.progress());
                }),
                tests,
                question);
        offerToStaffing(run, curves.all().survival().exponentialMean());
        return shown.apply(withIntervals(run, result, shown));
    }

    private static SampleSize.Question question(AnalysisRun run) {
        int first = run.get(PatiencePanel.FIRST_CALL);
        int second = run.get(PatiencePanel.SECOND_CALL);
        if (first == second) {
            throw new SettingException(PatiencePanel.SECOND_CALL, "Choose two different calls to compare.");
        }
        return new SampleSize.Question(
                first - 1,
                second - 1,
                run.get(PatiencePanel.HAZARD_RATIO),
                run.get(PatiencePanel.SIGNIFICANCE),
                run.get(PatiencePanel.POWER));
    }

    private static PatienceResult withIntervals(
            AnalysisRun run, PatienceResult result, Function<PatienceResult, Result> shown) {
        int samples = run.get(PatiencePanel.INTERVALS) ? run.get(PatiencePanel.SAMPLES) : 0;
        long seed = run.get(PatiencePanel.SEED);
        return result.frailty()
                .filter(model -> samples > 0)
                .map(model -> result.with(run.remember(BOOTSTRAPS, List.of(model, samples, seed), () -> {
                    run.draft(() -> shown.apply(result));
                    return FrailtyBootstrap.of(model, samples, seed, run.progress());
                })))
                .orElse(result);
    }
}
