package app.ringside.ui.patience;

import app.ringside.engine.patience.TestWeight;
import app.ringside.report.Phrases;
import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.FieldView;
import app.ringside.ui.common.Services;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Patience screen. */
public final class PatienceView {
    private PatienceView() {}

    public static Node create(PatienceViewModel model, Services services, DataOffers offers) {
        Button use = Controls.withId(
                "use-in-staffing", Controls.button("Use in Staffing", Feather.ARROW_RIGHT, model::useInStaffing));
        use.setTooltip(Controls.tooltip("Puts the mean patience into the Staffing screen."));
        use.disableProperty().bind(model.sectionProperty().isNull());
        VBox covariates = Controls.styled("settings", new VBox());
        Runnable list = () -> covariates
                .getChildren()
                .setAll(model.covariates.entrySet().stream()
                        .map(entry -> Controls.check(entry.getKey(), entry.getValue()))
                        .toList());
        model.covariates.subscribe(list);
        list.run();
        ObservableValue<Boolean> hasColumns = Bindings.isNotEmpty(model.covariates);
        return new AnalysisView(
                model,
                services,
                offers,
                use,
                Controls.shownWhen(
                        Controls.setting(
                                "Split the curves by",
                                Controls.withId("split-by", Controls.choice(model.splitBy, name -> name.orElse("")))),
                        hasColumns),
                new FieldView(model.horizon),
                Controls.shownWhen(Controls.label("Estimate the effect of", "settings-heading"), hasColumns),
                covariates,
                Controls.folded(
                        "Series of calls",
                        FieldView.all(model.gapHours, model.callsKept, model.monthlyLimit, model.quietDays)),
                Controls.folded(
                        "Model and tests",
                        Controls.setting("Frailty law", Controls.choice(model.family, Phrases::name)),
                        Controls.setting("Test weight", Controls.choice(model.weight, TestWeight::label)),
                        Controls.check("Use the full variance, σ I", model.fullVariance),
                        new FieldView(model.samples)),
                Controls.folded(
                        "Sample size",
                        FieldView.all(
                                model.firstCall, model.secondCall, model.hazardRatio, model.significance, model.power)),
                Controls.paragraph(
                        "The hazard is the share of those still waiting who hang up in the next second. Frailty is a caller's own tendency to hang up, shared by their calls.",
                        "hint"));
    }
}
