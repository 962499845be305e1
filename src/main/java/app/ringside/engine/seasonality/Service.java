package app.ringside.engine.seasonality;

import app.ringside.data.CallTotals;

/** How a set of calls fared. Times are mean seconds; a figure that the data lacks is NaN. */
public record Service(double calls, double abandonment, double meanWait, double meanHandle, double answered) {
    static Service of(CallTotals totals) {
        return new Service(
                totals.calls(), totals.abandonment(), totals.meanWait(), totals.meanHandle(), totals.answered());
    }
}
