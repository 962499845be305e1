package app.ringside.engine.forecast.internal.outlook;

import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.HorizonWarnings;
import java.util.ArrayList;
import java.util.List;

/** What depends on how far ahead a forecast is read, so that one forecast can serve several horizons. */
public final class Horizons {
    private Horizons() {}

    /** The first days of a forecast that was made with {@code settings}. */
    public static Forecast shortened(Forecast forecast, ForecastSettings settings, int days) {
        List<String> warnings = new ArrayList<>(forecast.warnings());
        warnings.removeAll(warnings(forecast.history(), settings.marked(), settings.horizon()));
        warnings.addAll(warnings(forecast.history(), settings.marked(), days));
        forecast.details().warningsFrom().forEach((warning, date) -> {
            if (date.isAfter(forecast.days().get(days - 1).date())) {
                warnings.remove(warning);
            }
        });
        return new Forecast(
                forecast.history(),
                forecast.method(),
                forecast.days().subList(0, days),
                forecast.errors(),
                forecast.weights(),
                forecast.estimates(),
                List.copyOf(warnings),
                forecast.details());
    }

    private static List<String> warnings(History.Daily daily, MarkedDays marked, int days) {
        return HorizonWarnings.of(
                daily.last(), daily.calls().length, marked.overrides().keySet(), days);
    }
}
