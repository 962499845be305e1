package app.ringside.ui.plan;

import app.ringside.ui.common.AnalysisView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.FieldView;
import app.ringside.ui.common.Services;
import javafx.scene.Node;

/** Lays out the Plan screen. */
public final class PlanView {
    private PlanView() {}

    public static Node create(PlanViewModel model, Services services, DataOffers offers) {
        return new AnalysisView(
                model,
                services,
                offers,
                new FieldView(model.horizon),
                Controls.setting("Interval", Controls.choice(model.every, interval -> "Per " + interval.label())),
                new FieldView(model.handleTime),
                new FieldView(model.patience),
                Controls.label("Targets", "settings-heading"),
                new FieldView(model.serviceLevel),
                new FieldView(model.answerWithin),
                new FieldView(model.confidence),
                new FieldView(model.shrinkage),
                Controls.folded(
                        "Hours and profile",
                        Controls.textBox("open-hours", "Opening hours, such as 08:00-18:00", model.open, 1),
                        Controls.textBox(
                                "profile", "Relative calls through them; blank for the data's", model.profile, 2)),
                Controls.folded(
                        "Lines, IVR and limits",
                        FieldView.all(
                                model.lines,
                                model.maxBlocking,
                                model.ivrTime,
                                model.agentShare,
                                model.maxOccupancy,
                                model.maxAbandonment)),
                Controls.folded("Cost", FieldView.all(model.hourlyCost, model.weeklyHours)),
                Controls.folded(
                        "What if",
                        new FieldView(model.ifVolume),
                        new FieldView(model.ifHandleTime),
                        new FieldView(model.ifShrinkage),
                        Controls.textBox(
                                "roster",
                                "Paste a roster: a line a day, agents on the phones by interval",
                                model.roster,
                                3)));
    }
}
