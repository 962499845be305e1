package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Tabulated;

/** The law of one group's calls in one stratum. */
public interface Margin {
    /** The chance of fewer calls, plus half that of exactly so many. */
    double midProbability(double calls);

    double quantile(double probability);

    /** From a normal score to calls, quickly. */
    default Tabulated table() {
        return Tabulated.ofQuantiles(this::quantile);
    }
}
