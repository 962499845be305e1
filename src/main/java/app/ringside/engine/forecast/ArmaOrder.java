package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.models.ArmaLags;
import java.util.List;

/** The lags of one model, as {@link Lags} holds them. */
record ArmaOrder(List<Integer> ar, List<Integer> seasonalAr, List<Integer> ma, List<Integer> seasonalMa) {
    static ArmaOrder of(ArmaLags lags) {
        return new ArmaOrder(lags.ar(), lags.seasonalAr(), lags.ma(), lags.seasonalMa());
    }

    String describe() {
        return String.join(", ", new ArmaLags(ar, seasonalAr, ma, seasonalMa).names());
    }
}
