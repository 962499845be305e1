package app.ringside.ui.common;

import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenFrame;
import app.ringside.ui.internal.screen.SectionView;
import javafx.scene.Node;

/** @deprecated The window makes every screen from its analysis. This remains for programs that use it. */
@Deprecated
public final class AnalysisView extends ScreenFrame {
    public AnalysisView(AnalysisViewModel model, Services services, DataOffers offers, Node... settings) {
        super(
                model,
                new SectionView(services, ScreenEditor.NONE, model::clickOn, model.wantedPageProperty()),
                services,
                offers,
                settings);
    }
}
