package app.ringside.ui.peaks;

import app.ringside.data.Interval;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.report.Phrases;
import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.FieldView;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Lays out the Peaks screen. */
public final class PeaksView {
    private PeaksView() {}

    public static Node create(PeaksViewModel model, Services services, DataOffers offers) {
        VBox units = Controls.styled("settings", new VBox());
        Runnable list = () -> units.getChildren().setAll(FieldView.all(model.units.toArray(NumberField[]::new)));
        model.units.subscribe(list);
        list.run();
        ObservableValue<Boolean> fitted = model.entered.not();
        return new AnalysisView(
                model,
                services,
                offers,
                new FieldView(model.percentile),
                Controls.shownWhen(
                        Controls.setting(
                                "Calls per",
                                Controls.choice(
                                        model.period,
                                        every -> every.map(Interval::label).orElse("automatic"))),
                        fitted),
                Controls.shownWhen(
                        Controls.withId("remove-trend", Controls.check("Remove the trend", model.removeTrend)), fitted),
                Controls.label("What if we add a unit to…", "settings-heading"),
                units,
                new FieldView(model.unitCorrelation),
                Controls.shownWhen(
                        Controls.folded(
                                "Groups to chart",
                                Controls.setting(
                                        "First",
                                        Controls.choice(model.firstGroup, name -> name.isEmpty() ? "Automatic" : name)),
                                Controls.setting(
                                        "Second",
                                        Controls.choice(
                                                model.secondGroup, name -> name.isEmpty() ? "Automatic" : name))),
                        fitted),
                Controls.shownWhen(
                        Controls.folded(
                                "Model",
                                Controls.setting(
                                        "Margins: each group's own law",
                                        Controls.choice(
                                                model.margins,
                                                kind -> kind.map(PeaksView::describe)
                                                        .orElse("Automatic"))),
                                Controls.setting(
                                        "Copula: how groups move together",
                                        Controls.choice(
                                                model.copula,
                                                kind -> kind == FitSettings.Dependence.T ? "Student t" : "Gaussian")),
                                Controls.setting("Fitted to", Controls.choice(model.method, PeaksView::describe)),
                                Controls.textBox("seasons", "Seasons and their months", model.seasons, 4)),
                        fitted),
                Controls.withId("enter-parameters", Controls.check("Enter a model's parameters", model.entered)),
                Controls.shownWhen(
                        Controls.textBox(
                                "parameters",
                                "Gamma margins per customer, and correlations; paste them from a spreadsheet",
                                model.parameters,
                                6),
                        model.entered));
    }

    private static String describe(FitSettings.Margins kind) {
        return kind == FitSettings.Margins.BEST
                ? "Best by AIC"
                : kind == FitSettings.Margins.PARETO ? "Empirical with a Pareto tail" : Phrases.name(kind);
    }

    private static String describe(FitSettings.Method method) {
        return switch (method) {
            case IFM -> "The margins (IFM)";
            case CML -> "Ranks (CML)";
            case JOINT -> "Both at once (joint)";
        };
    }
}
