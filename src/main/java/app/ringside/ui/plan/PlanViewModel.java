package app.ringside.ui.plan;

import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.ReleasedViewModel;
import java.util.Optional;
import java.util.function.IntFunction;

/** @deprecated The window makes every screen from its analysis. This remains for programs that use it. */
@Deprecated
public final class PlanViewModel extends ReleasedViewModel {
    private final IntFunction<Optional<ForecastSettings>> forecasting;

    public PlanViewModel(Services services, IntFunction<Optional<ForecastSettings>> forecasting) {
        super(services, "plan", screen -> {});
        this.forecasting = forecasting;
        shownProperty().addListener((property, before, now) -> valuesChanged());
    }

    @Override
    protected Inputs inputs() {
        Inputs own = super.inputs();
        return forecasting
                .apply(1)
                .map(settings -> analysis().inputs(ForecastChoices.write(settings, own.values()), own.defaults()))
                .orElse(own);
    }
}
