package app.ringside.ui.plan;

import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.plan.DayNoise;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Targets;
import app.ringside.report.PlanSection;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Form;
import app.ringside.ui.common.Memo;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.TextInput;
import app.ringside.ui.common.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The Plan screen's settings. The plan for the forecast shows at once, and its risk follows. */
public final class PlanViewModel extends AnalysisViewModel {
    private static final long SEED = 1;
    private static final double ASSUMED_HANDLE_TIME = 180;

    private final Form form = new Form(this::refresh);

    final NumberField horizon = form.whole(
            "plan-horizon",
            "Days ahead",
            7,
            1,
            ForecastSettings.LONGEST_HORIZON,
            "Holidays, marked days and the method are those of the Forecast screen.");
    final Choice<Interval> every = new Choice<>(PlanSettings.INTERVALS, chosen -> refresh());
    final NumberField confidence = optional(
            "confidence",
            "Confidence",
            "%",
            "forecast",
            "The share of days that are to meet the service level, such as 90. Blank staffs for the forecast itself.",
            PlanSettings::checkConfidence);
    final NumberField serviceLevel = form.add(
            new NumberField.Spec(
                    "plan-service-level", "Service level", "%", "", "The share of calls to answer in time."),
            "80",
            StaffingInput.SERVICE_LEVEL::check);
    final NumberField answerWithin = form.add(
            new NumberField.Spec(
                    "plan-answer-within", "Answered within", "s", "", "The time that the service level counts up to."),
            "20",
            StaffingInput.ANSWER_WITHIN::check);
    final NumberField shrinkage = optional(
            "plan-shrinkage",
            "Shrinkage",
            "%",
            "none",
            "The share of paid time spent off the phones.",
            StaffingInput.SHRINKAGE::check);
    final NumberField handleTime = optional(
            "plan-handle-time",
            "Handle time",
            "s",
            "data's",
            "Blank takes it from the data, by time of day.",
            StaffingInput.HANDLE_TIME::check);
    final NumberField patience = optional(
            "plan-patience",
            "Mean patience",
            "s",
            "data's",
            "Blank takes it from the log; with none, callers never hang up.",
            StaffingInput.PATIENCE::check);
    final NumberField ivrTime = optional(
            "plan-ivr-time",
            "IVR time",
            "s",
            "data's",
            "Blank takes it from the log, if it has one.",
            StaffingInput.IVR_TIME::check);
    final NumberField agentShare = optional(
            "plan-agent-share",
            "Ask for an agent",
            "%",
            "data's",
            "The share of calls that go on to an agent.",
            StaffingInput.AGENT_SHARE::check);
    final NumberField lines = optional(
            "plan-lines",
            "Lines",
            "",
            "no limit",
            "Calls that can be in the system at once.",
            StaffingInput.LINES::check);
    final NumberField maxBlocking = optional(
            "plan-max-blocking",
            "Blocked, at most",
            "%",
            "any",
            "With this limit, the fewest lines are found too.",
            StaffingInput.MAX_BLOCKING::check);
    final NumberField maxOccupancy = optional(
            "plan-max-occupancy",
            "Occupancy cap",
            "%",
            "none",
            "The most of their time that agents should spend on calls.",
            StaffingInput.MAX_OCCUPANCY::check);
    final NumberField maxAbandonment = optional(
            "plan-max-abandonment",
            "Abandoned, at most",
            "%",
            "any",
            "The share of calls that may hang up while waiting.",
            StaffingInput.MAX_ABANDONMENT::check);
    final NumberField hourlyCost = optional(
            "hourly-cost",
            "Cost of an hour",
            "",
            "unknown",
            "For each scheduled hour, in any currency.",
            Form.positive());
    final NumberField weeklyHours = form.add(
            new NumberField.Spec("weekly-hours", "Full-time week", "h", "", "The hours of one FTE."),
            "40",
            hours -> new PlanSection.Pay(0, hours));
    final NumberField ifVolume =
            optional("if-volume", "Volume changes by", "%", "0", "Such as 10, or -5.", WhatIf::checkChange);
    final NumberField ifHandleTime =
            optional("if-handle-time", "AHT changes by", "%", "0", "Such as 10, or -5.", WhatIf::checkChange);
    final NumberField ifShrinkage = optional(
            "if-shrinkage",
            "Shrinkage is",
            "%",
            "the same",
            "Shrinkage other than planned.",
            StaffingInput.SHRINKAGE::check);
    final TextInput open = new TextInput("", this::refresh);
    final TextInput profile = new TextInput("", this::refresh);
    final TextInput roster = new TextInput("", this::refresh);

    private final IntFunction<Optional<ForecastSettings>> forecasting;
    private final Memo<Forecast> forecasts = new Memo<>();
    private final Memo<DayNoise> noises = new Memo<>();
    private final Memo<Plan> risks = new Memo<>();
    private Optional<ForecastSettings> forecastUsed = Optional.empty();

    public PlanViewModel(Services services, IntFunction<Optional<ForecastSettings>> forecasting) {
        super(services);
        this.forecasting = forecasting;
        settings()
                .fields(form.fields())
                .choice("every", every)
                .text("open", open.textProperty())
                .text("profile", profile.textProperty())
                .text("roster", roster.textProperty());
    }

    @Override
    protected boolean isOvertaken() {
        return !forecasting.apply(1).equals(forecastUsed);
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        forecasts.clear();
        noises.clear();
        risks.clear();
        Dataset dataset = scope().dataset();
        if (newCalls && dataset != null && dataset.data().resolution().equals(Interval.HOUR)) {
            every.reset(Interval.HOUR);
        }
    }

    @Override
    protected void compute() {
        Workspace.Scope scope = scope();
        forecastUsed = forecasting.apply(1);
        Dataset dataset = scope.dataset();
        if (dataset == null || dataset.data().resolution().isLongerThanDay()) {
            block(
                    "A plan needs a call log, or calls per interval or per day, for two weeks or more.",
                    Remedy.OPEN_DATA);
            return;
        }
        Optional<Optional<HourRange>> hours = open.parse(
                text -> Optional.of(text).filter(typed -> !typed.isBlank()).map(HourRange::parse));
        Optional<List<Double>> weights = profile.parse(PlanSettings::numbers);
        Optional<WhatIf> whatIf = form.validate()
                ? roster.parse(text -> new WhatIf(
                        orZero(ifVolume), orZero(ifHandleTime), ifShrinkage.optional(), WhatIf.parseRoster(text)))
                : Optional.empty();
        if (hours.isEmpty() || weights.isEmpty() || whatIf.isEmpty()) {
            blockOnInput();
        } else if (forecastUsed.isEmpty()) {
            block("Correct the marked days on the Forecast screen first.", Remedy.NONE);
        } else if (!dataset.data().resolution().isWithinDay()
                && (weights.get().isEmpty() || hours.get().isEmpty())) {
            block(
                    "This data has no times of day. Under \"Hours and profile\", type the opening hours and the relative calls through them, such as 2 5 4 4 3 1.",
                    Remedy.OFFER_DATA);
        } else {
            plan(scope, hours.get().orElse(null), weights.get(), whatIf.get());
        }
    }

    private void plan(Workspace.Scope scope, @Nullable HourRange hours, List<Double> weights, WhatIf whatIf) {
        ForecastSettings ahead = forecasting.apply(horizon.whole()).orElseThrow();
        Targets targets = new Targets(
                serviceLevel.value(),
                answerWithin.value(),
                null,
                null,
                maxAbandonment.optional(),
                maxOccupancy.optional(),
                maxBlocking.optional());
        PlanSection.Pay pay =
                new PlanSection.Pay(Objects.requireNonNullElse(hourlyCost.optional(), Double.NaN), weeklyHours.value());
        CallFigures typed = new CallFigures(
                handleTime.optional(), patience.optional(), ivrTime.optional(), agentShare.optional(), true);
        Interval interval = every.get();
        Integer lineCount = lines.optionalWhole();
        double away = orZero(shrinkage);
        Double level = confidence.optional();
        record Draft(Planner planner, Plan plan, List<String> warnings) {}
        run(
                progress -> {
                    Selection selection = scope.select(progress);
                    boolean assumed = typed.handleTime() == null
                            && !(CallTotals.of(selection).meanHandle() > 0);
                    CallFigures figures = assumed
                            ? new CallFigures(
                                    ASSUMED_HANDLE_TIME, typed.patience(), typed.ivrTime(), typed.agentShare(), true)
                            : typed;
                    PlanSettings settings =
                            new PlanSettings(interval, hours, weights, figures, targets, lineCount, away, level);
                    Forecast forecast = forecasts.get(
                            List.of(scope, ahead),
                            () -> ForecastEngine.forecast(History.Daily.of(selection), ahead, progress));
                    Planner planner = new Planner(selection, forecast, settings, progress);
                    List<String> warnings = new ArrayList<>(forecast.warnings());
                    if (assumed) {
                        warnings.add("The data has no handle times, so 180 seconds is assumed. Type your own.");
                    }
                    return new Draft(planner, planner.forForecast(whatIf, progress), warnings);
                },
                draft -> {
                    List<String> pending = level == null
                            ? List.of()
                            : List.of(
                                    "This is the staff for the forecast alone, until the simulation for your confidence has finished. If you cancel it, it starts again when you return to this screen.");
                    show(PlanSection.of(draft.plan, pay, draft.warnings).withWarnings(pending));
                    refine(progress -> PlanSection.of(
                            risks.get(
                                    List.of(scope, ahead, draft.plan.settings(), whatIf),
                                    () -> draft.planner.withRisk(
                                            noises.get(
                                                    List.of(scope, interval, Optional.ofNullable(hours), weights),
                                                    () -> draft.planner.fitNoise(SEED, progress)),
                                            whatIf,
                                            SEED,
                                            progress)),
                            pay,
                            draft.warnings));
                });
    }

    private NumberField optional(
            String id, String label, String unit, String whenBlank, String help, DoubleConsumer check) {
        return form.add(new NumberField.Spec(id, label, unit, whenBlank, help), "", check);
    }

    private static double orZero(NumberField field) {
        return Objects.requireNonNullElse(field.optional(), 0.0);
    }
}
