package app.ringside.ui.staffing;

import app.ringside.data.WallTime;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.report.Phrases;
import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.FieldView;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import java.time.DayOfWeek;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Lays out the Staffing screen. */
public final class StaffingView {
    private StaffingView() {}

    public static Node create(StaffingViewModel model, Services services, DataOffers offers) {
        Function<StaffingInput, FieldView> field = input -> new FieldView(model.field(input));
        DepthSettings depth = model.depth();
        Hyperlink revert = new Hyperlink("Use the data's values again");
        revert.setOnAction(event -> model.useDataAgain());
        return new AnalysisView(
                model,
                services,
                offers,
                Controls.shownWhen(when(model), services.workspace().hasData()),
                new HBox(
                        Controls.label("Calls", "settings-heading"),
                        Controls.spacer(),
                        Controls.withId("period", Controls.choice(model.period(), period -> "per " + period.label()))),
                field.apply(StaffingInput.CALLS_PER_HOUR).withSlider(0, 500, 1),
                field.apply(StaffingInput.HANDLE_TIME).withSlider(10, 600, 1),
                field.apply(StaffingInput.PATIENCE),
                Controls.shownWhen(revert, model.hasOverrides()),
                Controls.label("Targets", "settings-heading"),
                field.apply(StaffingInput.SERVICE_LEVEL),
                field.apply(StaffingInput.ANSWER_WITHIN),
                field.apply(StaffingInput.MAX_OCCUPANCY),
                field.apply(StaffingInput.SHRINKAGE),
                field.apply(StaffingInput.AGENTS),
                folded(
                        "Lines and IVR",
                        model,
                        StaffingInput.LINES,
                        StaffingInput.MAX_BLOCKING,
                        StaffingInput.IVR_TIME,
                        StaffingInput.AGENT_SHARE),
                folded(
                        "More targets",
                        model,
                        StaffingInput.MAX_ABANDONMENT,
                        StaffingInput.MAX_WAIT_PROBABILITY,
                        StaffingInput.MAX_ASA),
                Controls.folded("Costs", FieldView.all(depth.agentCost, depth.lineCost, depth.lostCallCost)),
                Controls.label("Look deeper", "settings-heading"),
                Controls.withId("qed", Controls.check("QED approximation", depth.qed)),
                Controls.withId("simulate", Controls.check("Simulate", depth.simulate)),
                Controls.shownWhen(simulation(depth, services.workspace().hasData()), depth.simulate),
                Controls.shownWhen(
                        Controls.withId("validate", Controls.check("Model against reality", depth.validate)),
                        services.workspace().hasData()),
                Controls.shownWhen(
                        Controls.styled(
                                "setting",
                                new VBox(
                                        Controls.setting(
                                                "Count agents by",
                                                Controls.choice(
                                                        depth.agentCount,
                                                        way -> way.map(Phrases::name)
                                                                .orElse("The best available"))),
                                        Controls.check("Estimate lines from call time", depth.estimateLines))),
                        depth.validate),
                Controls.styled(
                        "bar",
                        new HBox(
                                Controls.withId("pin", Controls.button("Pin scenario", null, model::pinScenario)),
                                Controls.shownWhen(
                                        Controls.button("Clear", null, () -> depth.pinned.set("")),
                                        depth.pinned.isNotEmpty()))));
    }

    private static Node simulation(DepthSettings depth, ObservableValue<Boolean> hasData) {
        return Controls.styled(
                "setting",
                new VBox(
                        Controls.setting("IVR and handle times", Controls.choice(depth.times, Phrases::name)),
                        Controls.shownWhen(
                                Controls.check("Use the log's patience curve", depth.patienceCurve), hasData),
                        new FieldView(depth.redial),
                        new FieldView(depth.redialDelay)));
    }

    private static Node when(StaffingViewModel model) {
        ComboBox<Optional<DayOfWeek>> weekday = Controls.withId(
                "weekday",
                Controls.choice(model.weekday(), day -> day.map(Phrases::name).orElse("Busiest day")));
        ComboBox<Optional<Integer>> time = Controls.withId(
                "time",
                Controls.choice(
                        model.time(), second -> second.map(WallTime::clock).orElse("Busiest time")));
        weekday.setAccessibleText("Weekday");
        time.setAccessibleText("Time of day");
        time.disableProperty().bind(Bindings.size(model.time().options()).lessThan(2));
        return Controls.styled(
                "setting",
                new VBox(
                        Controls.styled("bar", new HBox(weekday, time)),
                        Controls.paragraph(model.provenanceProperty(), "hint")));
    }

    private static Node folded(String title, StaffingViewModel model, StaffingInput... inputs) {
        return Controls.folded(
                title, FieldView.all(Stream.of(inputs).map(model::field).toArray(NumberField[]::new)));
    }
}
