package app.ringside.ui.forecast;

import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.data.InputException;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.ReleasedViewModel;
import java.util.Optional;

/** @deprecated The window makes every screen from its analysis. This remains for programs that use it. */
@Deprecated
public final class ForecastViewModel extends ReleasedViewModel {
    public ForecastViewModel(Services services) {
        super(services, "forecast", screen -> {});
    }

    /** The forecast as set up here, over a horizon of the caller's own; empty while an input is at fault. */
    public Optional<ForecastSettings> settingsFor(int days) {
        try {
            return Optional.of(ForecastChoices.read(inputs(), days));
        } catch (InputException fault) {
            return Optional.empty();
        }
    }
}
