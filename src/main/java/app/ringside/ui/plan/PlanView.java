package app.ringside.ui.plan;

import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.plan.GridEditor;
import app.ringside.ui.internal.screen.ScreenView;
import javafx.scene.Node;

/** @deprecated The window makes every screen from its analysis. This remains for programs that use it. */
@Deprecated
public final class PlanView {
    private PlanView() {}

    public static Node create(PlanViewModel model, Services services, DataOffers offers) {
        return ScreenView.create(model, GridEditor.editorOf(model, services), services, offers);
    }
}
