package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.report.Section;
import app.ringside.report.internal.forecast.ForecastPresenter;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A forecast and what goes with it. {@code league} is null until the methods have been compared. */
public record ForecastResult(
        ForecastFindings found, @Nullable League league, String currency) implements Result {
    /** The first that is forecast. */
    public LocalDate firstDay() {
        return found.forecast().days().get(0).date();
    }

    @Override
    public Section present() {
        return ForecastPresenter.of(found, league, currency);
    }
}
