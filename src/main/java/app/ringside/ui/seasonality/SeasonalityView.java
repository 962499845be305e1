package app.ringside.ui.seasonality;

import app.ringside.data.Interval;
import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import javafx.scene.Node;

/** Lays out the Seasonality screen. */
public final class SeasonalityView {
    private SeasonalityView() {}

    public static Node create(SeasonalityViewModel model, Services services, DataOffers offers) {
        return new AnalysisView(
                model,
                services,
                offers,
                Controls.setting(
                        "Count calls per",
                        Controls.withId(
                                "interval",
                                Controls.choice(
                                        model.interval(),
                                        every -> every.map(Interval::label).orElse("automatic")))),
                Controls.label("Reading the charts", "settings-heading"),
                Controls.paragraph(
                        "Bands and whiskers hold eight days in ten. Closed, missing and part-filled days are left out of every average.",
                        "hint"),
                Controls.paragraph(
                        "Drag across a chart to zoom, and double-click to reset. Its ··· menu copies and saves it.",
                        "hint"),
                Controls.paragraph(
                        "Tables has the figures behind each chart, the groups, and the closed and unusual days.",
                        "hint"));
    }
}
