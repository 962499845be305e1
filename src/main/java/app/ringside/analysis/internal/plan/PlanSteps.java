package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.forecast.ForecastAnalysis;
import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.plan.DayNoise;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.plan.internal.CountsSoFar;
import app.ringside.engine.plan.internal.GivenCalls;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.plan.internal.RestOfDay;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import app.ringside.report.internal.values.Wording;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps of one plan's answer, the quick ones first. Each is remembered by what it rests on. */
public final class PlanSteps {
    private static final int MOST_QUEUES_COMPARED = 20;
    private static final int MOST_EDITS_NAMED = 3;
    private static final Results.Step<Planner> PLANNERS = new Results.Step<>(2);
    private static final Results.Step<DayNoise> NOISES = new Results.Step<>(2);
    private static final Results.Step<Plan> PLANS = new Results.Step<>(4);
    private static final Results.Step<QueuePlans.Planned> QUEUES = new Results.Step<>(2);
    private static final Results.Step<Replayed> BACKTESTS = new Results.Step<>(2);

    private final AnalysisRun run;
    private final PlanDays days;
    private final Forecast forecast;
    private final PlanSettings settings;
    private final WhatIf whatIf;
    private final Payroll pay;
    private final long seed;
    private final boolean simulates;
    private final boolean compares;
    private final int queues;
    private final Planner planner;

    public PlanSteps(
            AnalysisRun run, PlanDays days, PlanSettings asked, WhatIf whatIf, Payroll pay, boolean showsRisk) {
        this.run = run;
        this.days = days;
        forecast = days.forecast();
        if (!days.knowsErrors() && asked.confidence() != null) {
            run.attempt(() -> {
                throw new SettingException(
                        PlanPanel.CONFIDENCE,
                        "A confidence needs a history up to these days, to tell how far a forecast may be off. Without one there is no margin for risk.");
            });
        }
        settings = days.knowsErrors() ? asked : asked.withConfidence(null);
        this.whatIf = whatIf;
        this.pay = pay;
        seed = run.get(PlanPanel.SEED);
        simulates = days.knowsErrors() && (settings.confidence() != null || showsRisk);
        compares = showsRisk || run.isReadWhole();
        queues = days.given() != null ? 1 : QueuePlans.count(run.selection());
        planner = planner(settings);
    }

    public Planner planner() {
        return planner;
    }

    /** Whether the days' chances can be simulated. */
    public boolean knowsErrors() {
        return days.knowsErrors();
    }

    /** The pooled plan with the analyst's edits, simulated only as far as its confidence asks. */
    public Plan forScheduling() {
        Plan plan = settings.confidence() == null
                ? planner.forForecast(WhatIf.NONE, run.progress())
                : run.remember(
                        PLANS,
                        key(settings.withShrinkage(0), seed),
                        () -> planner.withRisk(noise(), WhatIf.NONE, seed, false, run.progress()));
        UnplannedHours.warn(run, plan);
        return planner.edited(plan.withShrinkage(settings.shrinkage()), edits(plan), null, seed, run.progress());
    }

    private Planner planner(PlanSettings how) {
        GivenCalls given = days.given();
        return run.remember(
                        PLANNERS,
                        key(how.withShrinkage(0)),
                        () -> given == null
                                ? new Planner(run.selection(), forecast, how, run.progress())
                                : Planner.of(
                                        run.hasData() ? run.selection() : null, forecast, given, how, run.progress()))
                .withShrinkage(how.shrinkage());
    }

    /** Null unless the measured patience curve is in use. */
    private PlanResult.@Nullable CurveEffect curveEffect() {
        CallFigures own = settings.figures();
        if (own.patienceLaw() == null) {
            return null;
        }
        PlanSettings plain = settings.with(
                        new CallFigures(
                                own.handleTime(), own.patience(), own.ivrTime(), own.agentShare(), own.measured()),
                        settings.targets(),
                        settings.lines())
                .withConfidence(null);
        return new PlanResult.CurveEffect(planner.agentHours(), planner(plain).agentHours());
    }

    PlanResult result() {
        offerActions();
        // Only a what-if on shrinkage changes who is on the phones.
        Plan pooled = whatIf.shrinkage() == null
                ? run.remember(PLANS, key(settings.withShrinkage(0), whatIf, seed, simulates, compares), this::pooled)
                        .withShrinkage(settings.shrinkage())
                : run.remember(PLANS, key(settings, whatIf, seed, simulates, compares), this::pooled);
        UnplannedHours.warn(run, pooled);
        PlanDetails plain =
                PlanDetails.of(pooled, planner.leftOut(), simulates ? noise().daysCalibratedOn() : 0, queues);
        PlanDetails view = queues > 1 && run.get(PlanPanel.APART) ? apart(plain) : besideApart(edited(plain));
        CountsSoFar soFar = run.optional(PlanPanel.SO_FAR);
        Integer weeks = run.optional(PlanPanel.BACKTEST);
        if (view.isApart() && (soFar != null || weeks != null)) {
            run.warn("The backtest and today's update are of the pooled plan. Filter to one queue to see its own.");
        }
        Plan planned = view.isApart() ? pooled : view.plan();
        RestOfDay today = soFar == null || soFar.isEmpty()
                ? null
                : run.attempt(() -> planner.restOfDay(planned, soFar, run.progress()));
        PlanDetails whole = view.with(weeks == null ? null : run.attempt(() -> backtest(weeks, view)), today);
        return new PlanResult(whole, pay.of(whole), forecast.warnings(), false, curveEffect());
    }

    private Plan pooled() {
        if (!simulates) {
            return planner.forForecast(whatIf, run.progress());
        }
        run.draft(() -> draft(
                PlanDetails.of(planner.forForecast(whatIf, run.progress()), planner.leftOut(), 0, queues),
                settings.confidence() != null));
        return planner.withRisk(noise(), whatIf, seed, compares, run.progress());
    }

    public DayNoise noise() {
        return run.remember(
                NOISES,
                Arrays.asList(
                        forecast.errors(),
                        settings.every(),
                        settings.hours(),
                        settings.profile(),
                        settings.figures(),
                        settings.targets(),
                        settings.lines(),
                        seed),
                () -> planner.fitNoise(seed, run.progress()));
    }

    /** Those that cannot apply are named. */
    private Map<LocalDateTime, Integer> edits(Plan plan) {
        Map<LocalDateTime, Integer> edits = run.get(PlanPanel.EDITS);
        Set<LocalDateTime> cells = plan.staff().days().stream()
                .flatMap(day ->
                        IntStream.of(plan.starts()).mapToObj(day.day().date().atStartOfDay()::plusSeconds))
                .collect(Collectors.toSet());
        List<String> lost = edits.keySet().stream()
                .filter(start -> !cells.contains(start))
                .map(start -> start.toString().replace('T', ' '))
                .toList();
        if (!lost.isEmpty()) {
            run.warn("No interval of these days starts at "
                    + Wording.list(lost.stream().limit(MOST_EDITS_NAMED).toList())
                    + (lost.size() > MOST_EDITS_NAMED ? ", among " + lost.size() + " in all" : "")
                    + (lost.size() == 1 ? ", so that edit is left out." : ", so those edits are left out."));
        }
        return edits;
    }

    private PlanDetails edited(PlanDetails view) {
        Plan plan = planner.edited(view.plan(), edits(view.plan()), simulates ? noise() : null, seed, run.progress());
        return PlanDetails.of(plan, view.leftOut(), view.daysCalibratedOn(), queues);
    }

    /** Beside a pooled plan both are for the forecast alone, which needs no simulation. */
    private PlanDetails besideApart(PlanDetails view) {

        if (queues < 2 || !run.get(PlanPanel.BY_QUEUE) || (queues > MOST_QUEUES_COMPARED && run.isLenient())) {
            return view;
        }
        PlanSettings alone = settings.withConfidence(null);
        QueuePlans.Planned each = run.attempt(() -> eachQueue(alone, WhatIf.NONE, false, view));
        if (each == null || each.apart().plans().isEmpty()) {
            return view;
        }
        Plan pooled = planner.forForecast(WhatIf.NONE, run.progress());
        return view.beside(new Plan(alone, pooled.starts(), pooled.staff(), List.of(), null), each.apart());
    }

    private PlanDetails apart(PlanDetails pooled) {
        if (!whatIf.roster().isEmpty() || !run.get(PlanPanel.EDITS).isEmpty()) {
            run.warn(
                    "Your own roster and edits name no queue, so they are left out while the queues are staffed apart.");
        }
        QueuePlans.Planned each = eachQueue(
                settings,
                new WhatIf(whatIf.volume(), whatIf.handleTime(), whatIf.shrinkage(), List.of()),
                simulates,
                null);
        return each.apart().plans().isEmpty()
                ? pooled
                : new PlanDetails(
                        each.apart().sum(settings),
                        each.leftOut(),
                        pooled.daysCalibratedOn(),
                        queues,
                        true,
                        pooled.plan(),
                        each.apart(),
                        null,
                        null);
    }

    private QueuePlans.Planned eachQueue(
            PlanSettings how, WhatIf change, boolean withRisk, @Nullable PlanDetails meanwhile) {
        return run.remember(QUEUES, key(how, change, seed, withRisk, compares, QueuePlans.key(run)), () -> {
            if (meanwhile != null) {
                run.draft(() -> draft(meanwhile, false));
            }
            List<GroupForecasts.Group> groups = days.groups(run);
            return QueuePlans.of(
                    run,
                    planner,
                    groups,
                    how,
                    own -> withRisk
                            ? own.withRisk(own.fitNoise(seed, run.progress()), change, seed, compares, run.progress())
                            : own.forForecast(change, run.progress()));
        });
    }

    /** The analyst's figures for the days ahead say nothing of past weeks. */
    private Replayed backtest(int weeks, PlanDetails meanwhile) {
        ForecastSettings typed = ForecastChoices.read(run.inputs(), ForecastSettings.DEFAULT.horizon());
        ForecastSettings how = new ForecastSettings(
                typed.horizon(), typed.method(), typed.marked().withoutOverrides(), typed.chooseLags());
        Assumptions drivers =
                new Assumptions(null, ForecastChoices.assumptions(run).drivers());
        return run.remember(BACKTESTS, List.of(how, drivers, settings, seed, weeks), () -> {
            run.draft(() -> draft(meanwhile, false));
            return planner.backtest(
                    weeks,
                    past -> ForecastAnalysis.forecast(
                            past, how, drivers, run.progress().stage(0, 0)),
                    seed,
                    run.progress());
        });
    }

    private void offerActions() {
        if (days.given() == null
                && run.optional(PlanPanel.BACKTEST) == null
                && settings.profile().isEmpty()) {
            run.offer(
                    PlanPanel.TRY,
                    new Offer.Change(values -> values.with(PlanPanel.BACKTEST, String.valueOf(PlanPanel.USUAL_WEEKS))));
        }
        if (!run.get(PlanPanel.EDITS).isEmpty()) {
            run.offer(PlanPanel.RESTORE, new Offer.Change(values -> values.without(List.of(PlanPanel.EDITS))));
        }
    }

    private PlanResult draft(PlanDetails view, boolean awaitsMargin) {
        return new PlanResult(view, pay, forecast.warnings(), awaitsMargin, null);
    }

    private List<?> key(Object... rest) {
        return List.of(forecast.days(), forecast.errors(), Optional.ofNullable(days.given()), List.of(rest));
    }
}
