package app.ringside.ui.forecast;

import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.forecast.MarksEditor;
import app.ringside.ui.internal.screen.ScreenView;
import javafx.scene.Node;

/** @deprecated The window makes every screen from its analysis. This remains for programs that use it. */
@Deprecated
public final class ForecastView {
    private ForecastView() {}

    public static Node create(ForecastViewModel model, Services services, DataOffers offers) {
        return ScreenView.create(model, MarksEditor.editorOf(model, services), services, offers);
    }
}
