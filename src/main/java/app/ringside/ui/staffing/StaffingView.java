package app.ringside.ui.staffing;

import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.ScreenView;
import javafx.scene.Node;

/** @deprecated The window makes every screen from its analysis. This remains for programs that use it. */
@Deprecated
public final class StaffingView {
    private StaffingView() {}

    public static Node create(StaffingViewModel model, Services services, DataOffers offers) {
        return ScreenView.create(model, services, offers);
    }
}
