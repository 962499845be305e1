package app.ringside.engine.patience.internal;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.patience.SurvivalCurve;

/** A mean patience in seconds, with its 95% interval. Endless patience is infinite. */
public record MeanPatience(double seconds, double lower, double upper) {
    static final double TAIL = 0.025;

    /** As if it were exponential: all waiting over the number of abandonments. */
    public static MeanPatience of(SurvivalCurve curve) {
        double mean = curve.exponentialMean();
        double margin = Margins.ofExponentialMean(curve);
        return new MeanPatience(mean, Math.max(0, mean - margin), mean + margin);
    }

    /** From a rate of hanging up per second, and those of bootstrap samples. */
    static MeanPatience ofRates(double rate, double[] samples) {
        return new MeanPatience(
                1 / rate, 1 / Statistics.quantile(samples, 1 - TAIL), 1 / Statistics.quantile(samples, TAIL));
    }

    /** False if callers may, for all that the data shows, never hang up for the wait. */
    public boolean isKnown() {
        return Double.isFinite(seconds) && Double.isFinite(upper);
    }
}
