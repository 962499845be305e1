package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How the peaks model is fitted. What is null follows the paper: months with gamma margins where there are two years of
 * them, and hours with empirical margins for data that has times of day.
 */
public record FitSettings(
        @Nullable Interval every,
        Seasons seasons,
        @Nullable Margins margins,
        Dependence copula,
        Method method,
        boolean removeTrend) {
    public static final FitSettings DEFAULT =
            new FitSettings(null, Seasons.parse(Seasons.USUAL), null, Dependence.GAUSSIAN, Method.IFM, false);

    /** The law of each group's calls. */
    public enum Margins {
        GAMMA,
        LOGNORMAL,
        WEIBULL,
        /** For each group, whichever of those three has the least AIC. */
        BEST,
        EMPIRICAL,
        /** Empirical, with a generalised Pareto tail that can pass the largest observation. */
        PARETO
    }

    /** The copula's family. */
    public enum Dependence {
        GAUSSIAN,
        T
    }

    /** What the copula is fitted to. Empirical margins always give ranks. */
    public enum Method {
        /** The fitted margins' probabilities. */
        IFM,
        /** Mid-ranks over n + 1. */
        CML,
        /** The margins and a Gaussian copula together. */
        JOINT
    }

    public FitSettings {
        InputException.unless(
                method != Method.JOINT || copula == Dependence.GAUSSIAN,
                "Joint likelihood is offered with the Gaussian copula only.");
    }
}
