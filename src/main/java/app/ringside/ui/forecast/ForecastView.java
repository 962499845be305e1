package app.ringside.ui.forecast;

import app.ringside.data.Interval;
import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.FieldView;
import app.ringside.ui.common.Services;
import com.google.common.collect.ObjectArrays;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the Forecast screen. */
public final class ForecastView {
    private ForecastView() {}

    public static Node create(ForecastViewModel model, Services services, DataOffers offers) {
        ToggleButton compare =
                Controls.withId("compare", new ToggleButton("Compare methods", new FontIcon(Feather.AWARD)));
        compare.selectedProperty().bindBidirectional(model.comparing);
        compare.setTooltip(Controls.tooltip("Tries every method on the last year, day by day. It can take a minute."));
        VBox comparison = Controls.styled(
                "settings",
                new VBox(
                        new FieldView(model.underCost).withSlider(0.2, 5, 0.1),
                        Controls.setting(
                                "Misses count",
                                Controls.choice(model.lossPower, power -> power == 2 ? "Squared" : "As they are")),
                        Controls.folded(
                                "Pay for staffing well",
                                ObjectArrays.concat(
                                        FieldView.all(
                                                model.fixedPay,
                                                model.riskAversion,
                                                model.daysAhead,
                                                model.handleTime,
                                                model.openHours,
                                                model.serviceLevel,
                                                model.answerWithin),
                                        Controls.textBox(
                                                "bonuses",
                                                "Bonus for agents under 80% of those needed, to 90%, 95%, 105%, 110%, 120%, and over",
                                                model.bonuses,
                                                2)))));
        return new AnalysisView(
                model,
                services,
                offers,
                new FieldView(model.horizon),
                Controls.setting("Totals per", Controls.withId("every", Controls.choice(model.every, Interval::label))),
                Controls.setting(
                        "Public holidays",
                        Controls.withId(
                                "country",
                                Controls.choice(
                                        model.country,
                                        code -> code.map(model::nameOf).orElse("Learn them from the history")))),
                Controls.shownWhen(
                        Controls.withId(
                                "region",
                                Controls.choice(
                                        model.region,
                                        code -> code.map(model::nameOf).orElse("The whole country"))),
                        Bindings.size(model.region.options()).greaterThan(1)),
                Controls.setting("Method", Controls.withId("method", Controls.choice(model.method, name -> name))),
                Controls.folded(
                        "Closed days, events, overrides",
                        Controls.textBox("marks", "A line for each day or range", model.marks, 5),
                        Controls.paragraph(
                                "2024-12-25 closed\n2024-03-04..2024-03-06 exclude\n2024-11-29 3500\n2023-11-24 Sale\n2024-11-29 Sale",
                                "hint"),
                        Controls.paragraph(
                                "A number overrides the forecast. An event's effect is learnt from its past days.",
                                "hint"),
                        Controls.check("Choose ARMA lags from the data", model.chooseLags)),
                compare,
                Controls.shownWhen(comparison, model.comparing));
    }
}
