package app.ringside.ui.arrivals;

import app.ringside.data.Interval;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.report.ArrivalsSection;
import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import javafx.scene.Node;

/** Lays out the Arrivals screen. */
public final class ArrivalsView {
    private ArrivalsView() {}

    public static Node create(ArrivalsViewModel model, Services services, DataOffers offers) {
        return new AnalysisView(
                model,
                services,
                offers,
                Controls.setting(
                        "Days to fit",
                        Controls.withId(
                                "like-days",
                                Controls.choice(
                                        model.weekdays,
                                        set -> set.map(ArrivalsSection::describe)
                                                .orElse("All together")))),
                Controls.setting(
                        "Count calls per",
                        Controls.choice(
                                model.period,
                                every -> every.map(Interval::label).orElse("automatic"))),
                Controls.setting(
                        "Model to chart",
                        Controls.choice(
                                model.shown, kind -> kind.map(ModelKind::key).orElse("The best"))),
                Controls.paragraph(
                        model.shown
                                .selectedProperty()
                                .map(kind ->
                                        kind.map(own -> own.meaning() + ".").orElse(""))
                                .orElse(""),
                        "hint"),
                Controls.textBox("today", "Today so far: the count of each period, in order", model.today, 3),
                Controls.paragraph(
                        "Erlang C assumes that a period's variance equals its mean. Where it is larger, staffing for the mean misses the target more often than promised.",
                        "hint"));
    }
}
