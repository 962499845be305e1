package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.forecast.ForecastAnalysis;
import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.forecast.ForecastPanel;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.outlook.PeriodHistory;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.internal.PeakPeriod;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.ErrorModel;
import app.ringside.engine.peaks.internal.coming.GroupPeriods;
import app.ringside.engine.peaks.internal.coming.Hindcasts;
import app.ringside.engine.peaks.internal.coming.PeakBacktest;
import app.ringside.engine.peaks.internal.coming.PeakFindings;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.peaks.internal.coming.WholePeriods;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Applies the groups' past forecast errors to the Forecast screen's own forecast. */
final class ComingSteps {
    private static final Results.Step<GroupPeriods> PERIODS = new Results.Step<>(2);
    private static final Results.Step<ErrorModel> MODELS = new Results.Step<>(2);
    private static final Results.Step<PeakBacktest> BACKTESTS = new Results.Step<>(4);
    private static final Results.Step<ComingPeaks> PEAKS = new Results.Step<>(4);

    private ComingSteps() {}

    /** Empty, with a warning that says why, if the paper's model must stand in. */
    static Optional<Result> compute(AnalysisRun run) {
        Interval resolution = run.selection().data().resolution();
        Interval every = run.inputs()
                .orElse(PeaksPanel.EVERY, resolution.isWithinDay() ? PeakPeriod.of(run.selection(), null) : resolution);
        if (!Hindcasts.canForecast(every, resolution)) {
            run.warn("This data has no forecast per " + every.label()
                    + ", so these figures are from the paper's model of past volumes.");
            return Optional.empty();
        }
        if (run.selection().last() - run.selection().first()
                < GroupPeriods.FEWEST * Math.max(WallTime.DAY, every.meanSeconds())) {
            return tooShort(run);
        }
        int ahead = PeakChoices.ahead(run, every);
        int days = Hindcasts.daysFor(
                every, ahead, PeriodHistory.of(run.selection().withEveryDay()).last(), resolution, run.weekStart());
        if (days > ForecastSettings.LONGEST_HORIZON) {
            throw new SettingException(PeaksPanel.AHEAD, "A forecast reaches two years ahead at most.");
        }
        Forecast total = ForecastAnalysis.forecast(run, days);
        ForecastSettings settings = ForecastChoices.read(run.inputs(), days);
        Assumptions assumptions = ForecastChoices.assumptions(run);
        List<?> key = List.of(settings, assumptions, run.get(ForecastPanel.HORIZON), every, ahead);
        Selection calls = run.selection();
        GroupPeriods periods = run.remember(
                PERIODS,
                key,
                () -> new Hindcasts(calls, total, ForecastAnalysis.groups(run, days, () -> {}), settings, assumptions)
                        .per(every, ahead, run.weekStart(), run.progress()));
        if (!periods.sufficeForABacktest()) {
            return tooShort(run);
        }
        if (periods.coming().isEmpty()) {
            throw new SettingException(PeaksPanel.AHEAD, "No calls are expected in these periods. Look further ahead.");
        }
        total.warnings().forEach(run::warn);
        return Optional.of(new PeaksToCome(findings(run, key, periods, total, ahead)));
    }

    private static Optional<Result> tooShort(AnalysisRun run) {
        run.warn(
                "The history is too short to backtest a forecast, so these figures are from the paper's model of past volumes.");
        return Optional.empty();
    }

    private static PeakFindings findings(
            AnalysisRun run, List<?> key, GroupPeriods periods, Forecast total, int ahead) {
        List<String> groups = periods.groups();
        ToDoubleFunction<String> size =
                group -> run.selection().dataset().groupSizes().getOrDefault(group, Double.NaN);
        PeakQuestion question = PeakChoices.question(run, groups, size);
        FitSettings.Dependence family = run.optional(PeaksPanel.COPULA);
        Boolean student = family == null ? null : family == FitSettings.Dependence.T;
        ErrorModel model = run.remember(
                MODELS, Arrays.asList(key, family), () -> new ErrorModel(periods.past(), student, run.progress()));
        ComingPeaks peaks = run.remember(
                PEAKS,
                List.of(model, question),
                () -> ComingPeaks.of(
                        periods,
                        model,
                        question,
                        groups.stream().mapToDouble(size).toArray(),
                        run.progress()));
        PeakBacktest backtest = run.remember(
                BACKTESTS,
                List.of(model, question.percentile(), question.seed()),
                () -> PeakBacktest.of(periods, student, question.percentile(), question.seed(), run.progress()));
        Interval every = periods.every();
        ComingPeaks.Peak top = ComingPeaks.highestOf(peaks.peaks());
        LocalDate start = WallTime.date(top.start());
        Forecast.Day busiest = total.days().stream()
                .dropWhile(day -> day.date().isBefore(start))
                .limit(Periods.daysIn(start, every))
                .max(Comparator.comparingDouble(Forecast.Day::calls))
                .orElseThrow();
        Set<LocalDate> special = run.specialDays();
        GroupPeriods.Period outage = model.outage(
                        periods.past().stream()
                                .filter(period -> !special.contains(WallTime.date(period.start())))
                                .toList(),
                        top.copula())
                .orElse(null);
        if (outage != null) {
            PeakChoices.offerToExclude(run, WallTime.date(outage.start()));
        }
        int[] pair = CopulaCheck.choose(
                PeakChoices.pair(run),
                groups,
                group -> periods.coming().stream()
                        .mapToDouble(period -> period.forecast()[group])
                        .sum());
        return new PeakFindings(
                new PeakOutlook(
                        question.percentile(),
                        every,
                        WholePeriods.of(run.selection(), every),
                        ahead,
                        peaks.peaks(),
                        PeakAgents.of(run, every, top, busiest.date(), busiest.calls())),
                periods,
                model,
                pair.length < 2 ? null : model.busiest().copula().pair(pair[0], pair[1], run.progress()),
                backtest,
                peaks.expansions(),
                outage);
    }
}
