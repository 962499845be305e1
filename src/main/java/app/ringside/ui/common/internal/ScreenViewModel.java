package app.ringside.ui.common.internal;

import app.ringside.analysis.internal.Analysis;
import app.ringside.ui.common.Services;
import java.util.function.Consumer;

/** @deprecated The released view-models are known to be of this type, so it keeps its name. */
@Deprecated
public class ScreenViewModel extends app.ringside.ui.internal.screen.ScreenViewModel {
    public ScreenViewModel(Services services, Analysis analysis, Consumer<String> goTo) {
        super(services, analysis, goTo);
    }
}
