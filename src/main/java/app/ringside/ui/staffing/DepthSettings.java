package app.ringside.ui.staffing;

import app.ringside.data.InputException;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.CurvePoints;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.AgentCount;
import app.ringside.engine.staffing.Costs;
import app.ringside.engine.staffing.FeasibleRegion;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Validation;
import app.ringside.report.Section;
import app.ringside.report.StaffingExtras;
import app.ringside.report.StaffingSection;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Form;
import app.ringside.ui.common.Memo;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Settings;
import app.ringside.ui.common.Workspace;
import app.ringside.work.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The Staffing screen's slower views, each off until it is asked for, and the scenarios pinned. */
final class DepthSettings {
    private static final int MOST_PINNED = 5;

    final BooleanProperty qed = new SimpleBooleanProperty();
    final BooleanProperty simulate = new SimpleBooleanProperty();
    final BooleanProperty patienceCurve = new SimpleBooleanProperty();
    final BooleanProperty validate = new SimpleBooleanProperty();
    final BooleanProperty estimateLines = new SimpleBooleanProperty();
    /** A line for each scenario; see {@link Scenarios}. */
    final StringProperty pinned = new SimpleStringProperty("");

    final Choice<Behavior.Times> times;
    final Choice<Optional<AgentCount>> agentCount;
    final NumberField redial;
    final NumberField redialDelay;
    final NumberField agentCost;
    final NumberField lineCost;
    final NumberField lostCallCost;

    private final Form form;
    private final Memo<Validation> validation = new Memo<>();

    DepthSettings(Runnable onEdit) {
        Stream.of(qed, simulate, patienceCurve, validate, estimateLines)
                .forEach(toggle -> toggle.addListener((property, before, now) -> onEdit.run()));
        pinned.addListener((property, before, now) -> onEdit.run());
        times = new Choice<>(List.of(Behavior.Times.values()), chosen -> onEdit.run());
        agentCount = Choice.optional(List.of(AgentCount.values()), onEdit);
        form = new Form(onEdit);
        redial = form.add(
                new NumberField.Spec(
                        "redial", "Redial", "%", "", "The share of blocked and abandoned calls that are made again."),
                "0",
                share -> Behavior.of(null, Behavior.Times.EXPONENTIAL, null, false, share, 1));
        redialDelay = form.add(
                new NumberField.Spec("redial-delay", "Redial after", "s", "", "The mean delay before a redial."),
                "120",
                delay -> Behavior.of(null, Behavior.Times.EXPONENTIAL, null, false, 0, delay));
        agentCost = form.add(
                new NumberField.Spec(
                        "agent-cost",
                        "An agent-hour",
                        "",
                        "no costing",
                        "Give this to find the cheapest agents and lines."),
                "",
                Form.positive());
        lineCost = form.add(
                new NumberField.Spec("line-cost", "A line-hour", "", "", "What a line costs an hour."),
                "0.5",
                cost -> new Costs(1, cost, 0));
        lostCallCost = form.add(
                new NumberField.Spec(
                        "lost-call-cost", "A lost call", "", "", "What each blocked or abandoned call costs."),
                "5",
                cost -> new Costs(1, 0, cost));
    }

    void addTo(Settings settings) {
        settings.fields(form.fields())
                .flag("qed", qed)
                .flag("simulate", simulate)
                .flag("patience-curve", patienceCurve)
                .flag("validate", validate)
                .flag("estimate-lines", estimateLines)
                .choice("times", times)
                .choice("count-agents", agentCount)
                .text("scenarios", pinned);
    }

    boolean isValid() {
        return form.validate();
    }

    void pin(StaffingSettings settings) {
        List<String> lines = Stream.concat(pinned.get().lines(), Stream.of(Scenarios.write(settings)))
                .distinct()
                .toList();
        pinned.set(String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_PINNED), lines.size())));
    }

    void forgetData() {
        validation.clear();
    }

    /** Reads the settings now, for a job to use later. A view that cannot be had becomes a warning. */
    Job<Section> job(StaffingSettings settings, Workspace.Scope scope) {
        boolean approximates = qed.get();
        boolean simulates = simulate.get();
        boolean curve = patienceCurve.get() && settings.traffic().meanPatience() != null;
        boolean validates = validate.get() && scope.dataset() != null;
        boolean estimates = estimateLines.get();
        Behavior.Times law = times.get();
        Optional<AgentCount> counting = agentCount.get();
        double share = redial.value();
        double delay = redialDelay.value();
        Costs costs = agentCost.optional() == null
                ? null
                : new Costs(agentCost.value(), lineCost.value(), lostCallCost.value());
        String scenarios = pinned.get();
        return progress -> {
            StaffingResult result = StaffingEngine.analyze(settings, progress);
            List<String> refusals = new ArrayList<>();
            FeasibleRegion region = costs == null
                    ? null
                    : attempt(
                            () -> FeasibleRegion.of(settings.traffic(), settings.targets(), costs, progress), refusals);
            Validation reality = !validates
                    ? null
                    : attempt(
                            () -> validation.get(
                                    List.of(scope, counting, estimates, Optional.ofNullable(settings.lines())),
                                    () -> Validation.of(
                                            scope.select(progress),
                                            counting.orElse(null),
                                            settings.lines(),
                                            estimates,
                                            progress)),
                            refusals);
            List<Simulation> simulated = !simulates
                    ? null
                    : attempt(
                            () -> CurvePoints.of(
                                    result,
                                    Behavior.of(
                                            scope.dataset() == null ? null : scope.select(progress),
                                            law,
                                            null,
                                            curve,
                                            share,
                                            delay),
                                    progress),
                            refusals);
            List<StaffingResult> others = scenarios
                    .lines()
                    .map(line -> attempt(() -> StaffingEngine.analyze(Scenarios.read(line), progress), refusals))
                    .filter(Objects::nonNull)
                    .toList();
            return StaffingSection.of(
                            result,
                            new StaffingExtras(
                                    approximates,
                                    false,
                                    region,
                                    reality,
                                    simulated == null ? List.of() : simulated,
                                    others))
                    .withWarnings(refusals);
        };
    }

    private static <T> @Nullable T attempt(Supplier<T> view, List<String> refusals) {
        try {
            return view.get();
        } catch (InputException refusal) {
            refusals.add(String.valueOf(refusal.getMessage()));
            return null;
        }
    }
}
