package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.models.LagChoice;

/**
 * The lags of the ARMAX and SARMAX models.
 *
 * @param residualP of the LM test that the ARMAX residuals have no autocorrelation at lags 1 to 8
 * @param archP of the LM test that their variance is constant; both are NaN until tested
 */
public record Lags(ArmaOrder armax, ArmaOrder sarmax, double residualP, double archP) {
    static Lags of(LagChoice chosen) {
        return new Lags(
                ArmaOrder.of(chosen.armax()), ArmaOrder.of(chosen.sarmax()), chosen.residualP(), chosen.archP());
    }

    public String describe() {
        return "ARMAX: " + armax.describe() + "; SARMAX: " + sarmax.describe();
    }
}
