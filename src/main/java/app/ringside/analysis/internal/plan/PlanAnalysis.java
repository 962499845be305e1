package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CountingSettings;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.center.PatienceOfTheReport;
import app.ringside.analysis.internal.center.PooledQueues;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.forecast.ForecastPanel;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.analysis.internal.skills.SkillSetup;
import app.ringside.analysis.internal.skills.SkillsPanel;
import app.ringside.analysis.internal.staffing.MeasuredPatience;
import app.ringside.analysis.internal.staffing.StaffedTraffic;
import app.ringside.data.CallTotals;
import app.ringside.data.Interval;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.patience.internal.ReportedPatience;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.plan.internal.GivenCalls;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.schedule.internal.Need;
import java.util.List;
import java.util.stream.Stream;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Whom does each interval of the days ahead need, and how likely is that to hold? */
public final class PlanAnalysis implements HistoryAnalysis {
    /** The relative calls through a day's opening hours, for want of any. */
    public static final String USUAL_PROFILE = "6 10 12 12 11 11 11 10 9 8";

    @Override
    public About about() {
        return new About(
                "plan",
                Stage.EACH_WEEK,
                "clipboard",
                "call_log",
                "Plan agents for each interval of the forecast. The table risk simulates the plan.");
    }

    @Override
    public Panel panel() {
        return PlanPanel.PANEL;
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.of(ForecastChoices.settings(), LocalSettings.all(), SkillsPanel.ofTeams())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Setting<?>> watched() {
        return Stream.concat(Stream.of(ForecastPanel.HORIZON), SkillSetup.timeSettings().stream())
                .toList();
    }

    @Override
    public Result compute(AnalysisRun run) {
        Payroll pay = new Payroll(
                new Wages(
                        run.inputs().orElse(PlanPanel.HOURLY_COST, Double.NaN),
                        run.get(PlanPanel.WEEKLY_HOURS),
                        run.get(LocalSettings.CURRENCY)),
                PlanPanel.TARGETS.shrinkageTable(run.inputs()));
        if (run.get(PlanPanel.BY_TEAM)) {
            run.offer(PlanPanel.HORIZON, new Offer.Suggestion(String.valueOf(Need.WEEK_DAYS), "by team"));
            return new PlannedTeams(
                            run,
                            run.inputs().values().has(PlanPanel.HORIZON) ? run.get(PlanPanel.HORIZON) : Need.WEEK_DAYS)
                    .result(pay);
        }
        PlanSettings settings = settings(run);
        QueuePlans.explain(
                run, run.get(PlanPanel.APART) && !PlanDays.areGiven(run), "Under Queues, staff each team of Skills.");
        WhatIf whatIf = new WhatIf(
                run.inputs().orElse(PlanPanel.IF_VOLUME, 0.0),
                run.inputs().orElse(PlanPanel.IF_HANDLE_TIME, 0.0),
                run.optional(PlanPanel.IF_SHRINKAGE),
                run.get(PlanPanel.ROSTER));

        PlanDays days = PlanDays.of(run, ForecastSettings.LONGEST_HORIZON);
        return new PlanSteps(run, days, settings, whatIf, pay, run.get(PlanPanel.RISK)).result();
    }

    /** Those that the agents of a pooled plan rest on, for the analyses that build on it. */
    public static List<Setting<?>> settingsOfThePooledPlan() {
        return Stream.of(
                        List.<Setting<?>>of(
                                PlanPanel.HORIZON,
                                PlanPanel.EVERY,
                                PlanPanel.HANDLE_TIME,
                                PlanPanel.PATIENCE,
                                PlanPanel.PATIENCE_CURVE,
                                PlanPanel.CONFIDENCE,
                                PlanPanel.EDITS,
                                PlanPanel.APART,
                                PlanPanel.OPEN,
                                PlanPanel.PROFILE,
                                PlanPanel.LINES,
                                PlanPanel.IVR_TIME,
                                PlanPanel.AGENT_SHARE,
                                PlanPanel.MEASURED,
                                PlanPanel.SEED),
                        PlanPanel.TARGETS.all(),
                        LocalSettings.all(),
                        QueueSettings.all(),
                        ForecastChoices.settings())
                .flatMap(List::stream)
                .toList();
    }

    public static PlanSettings settings(AnalysisRun run) {
        GivenCalls given = PlanDays.givenIn(run);
        return given == null ? settingsForTheHistory(run) : settingsFor(run, given);
    }

    /** The times of day are the forecast's if it has them, else the history's, else those typed or a usual day's. */
    private static PlanSettings settingsFor(AnalysisRun run, GivenCalls given) {
        OpenHours open = run.inputs().orElse(PlanPanel.OPEN, OpenHours.UNKNOWN);
        Interval finest = given.every().isWithinDay() || !PlanDays.hasHistory(run)
                ? given.every()
                : run.selection().data().resolution();
        List<Double> profile = given.every().isWithinDay() ? List.of() : run.get(PlanPanel.PROFILE);
        if (!finest.isWithinDay() && !open.hasWeek()) {
            throw new SettingException(
                    PlanPanel.OPEN, "Give the opening hours that these calls fall in, such as Mon-Fri 08:00-18:00.");
        }
        if (!finest.isWithinDay() && profile.isEmpty()) {
            profile = PlanSettings.numbers(USUAL_PROFILE);
            run.warn("Nothing says when in the day the calls come, so they are spread over the opening hours as "
                    + USUAL_PROFILE + ". Give your own under Hours and profile.");
        }
        return settings(
                run,
                finest,
                open,
                profile,
                figures(run, given.meanHandleTime()),
                PlanPanel.TARGETS.shrinkage(run.inputs()),
                run.optional(PlanPanel.CONFIDENCE));
    }

    static PlanSettings settingsForTheHistory(AnalysisRun run) {
        if (!run.hasData()) {
            throw new NeedsData(
                    "A plan needs a call log, or calls per interval or per day. Or give someone else's forecast, or the calls of a month.",
                    true);
        }
        Interval finest = run.require(
                        calls -> !calls.resolution().isLongerThanDay(),
                        "A plan needs a call log, or calls per interval or per day, for two weeks or more.")
                .resolution();
        List<Double> profile = run.get(PlanPanel.PROFILE);
        OpenHours open = run.inputs().orElse(PlanPanel.OPEN, OpenHours.UNKNOWN);
        if (profile.isEmpty() && !finest.isWithinDay()) {
            throw new SettingException(
                    PlanPanel.PROFILE,
                    "This data has no times of day. Give the opening hours, and a profile: the relative calls through them, such as 2 5 4 4 3 1.");
        }
        return settings(
                run,
                finest,
                open,
                profile,
                figures(run, Double.NaN),
                PlanPanel.TARGETS.shrinkage(run.inputs()),
                run.optional(PlanPanel.CONFIDENCE));
    }

    public static PlanSettings settings(
            AnalysisRun run,
            Interval finest,
            OpenHours open,
            List<Double> profile,
            CallFigures figures,
            double shrinkage,
            @Nullable Double confidence) {
        if (!profile.isEmpty() && !open.hasWeek()) {
            throw new SettingException(PlanPanel.OPEN, "A typed profile needs the opening hours that it covers.");
        }
        Interval usual =
                Interval.HALF_HOUR.isMultipleOf(finest) || !profile.isEmpty() ? Interval.HALF_HOUR : Interval.HOUR;
        return new PlanSettings(
                run.inputs().orElse(PlanPanel.EVERY, usual),
                null,
                profile,
                figures,
                QueuePlans.pooled(run).targets(PlanPanel.TARGETS.targets(run.inputs())),
                run.optional(PlanPanel.LINES),
                shrinkage,
                confidence,
                open);
    }

    /** {@code given} is the mean handle time of someone else's forecast, or NaN. */
    public static CallFigures figures(AnalysisRun run, double given) {
        PooledQueues queues = QueuePlans.pooled(run);
        Double typed = ofTheQueuesOr(run, PlanPanel.HANDLE_TIME, queues.handleTime());
        Double patience = patience(run, queues);

        Double handleTime = given > 0 ? Double.valueOf(given) : typed;
        if (given > 0 && typed != null) {
            run.warn("The handle times are those of the forecast that you gave, and not the one that is typed.");
        }
        if (handleTime == null
                && !(run.hasData() && CallTotals.of(run.selection()).meanHandle() > 0)) {
            if (!run.isLenient()) {
                throw new SettingException(
                        PlanPanel.HANDLE_TIME, "The data has no handle times. Give the mean handle time in seconds.");
            }
            handleTime = CallSettings.USUAL_HANDLE_TIME;
            run.offer(PlanPanel.HANDLE_TIME, new Offer.Suggestion(TypedNumber.exact(handleTime, "s"), "assumed"));
            run.warn(StaffedTraffic.assumedHandleTime(" in Plan"));
        }
        boolean measured = run.get(PlanPanel.MEASURED);
        MeasuredPatience curve =
                run.get(PlanPanel.PATIENCE_CURVE) ? run.attempt(() -> MeasuredPatience.required(run)) : null;
        if (!measured && curve == null && patience == null) {
            run.offer(PlanPanel.PATIENCE, new Offer.Suggestion("endless", "assumed"));
        }
        CountingSettings.warnIfNobodyHangsUp(
                run,
                () -> curve == null
                        && patience == null
                        && !queues.hasAnyPatience()
                        && !(measured
                                && run.hasData()
                                && CallTotals.of(run.selection()).meanPatience() > 0));
        return new CallFigures(
                handleTime,
                patience,
                run.optional(PlanPanel.IVR_TIME),
                run.optional(PlanPanel.AGENT_SHARE),
                measured,
                curve == null ? null : curve.law());
    }

    /** Null leaves it to a log, which has one for each time of day. */
    private static @Nullable Double patience(AnalysisRun run, PooledQueues queues) {
        Double typed = ofTheQueuesOr(run, PlanPanel.PATIENCE, queues.patience());
        ReportedPatience reported = typed == null && run.get(PlanPanel.MEASURED)
                ? PatienceOfTheReport.find(run).orElse(null)
                : null;
        if (reported == null) {
            return typed;
        }
        run.offer(
                PlanPanel.PATIENCE,
                new Offer.Suggestion(TypedNumber.rounded(reported.all().seconds(), "s"), "from data"));
        return reported.all().seconds();
    }

    private static @Nullable Double ofTheQueuesOr(
            AnalysisRun run, Setting<Double> setting, @Nullable Double ofTheQueues) {
        if (ofTheQueues == null) {
            return run.optional(setting);
        }
        run.offer(setting, new Offer.Suggestion(TypedNumber.rounded(ofTheQueues, "s"), "the queues'"));
        return ofTheQueues;
    }
}
