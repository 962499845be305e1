package app.ringside.engine.peaks;

import app.ringside.engine.peaks.internal.copula.Dependence;

/**
 * A Gaussian copula, or a Student t copula, under which extremes come together more often.
 *
 * @param degrees of freedom; infinite for the Gaussian
 * @param isShrunk whether there were too few periods for maximum likelihood, so that the correlations were pulled together
 */
public record Copula(double[][] correlations, double degrees, double logLikelihood, boolean isShrunk) {
    public double aic() {
        return dependence().aic();
    }

    static Copula of(Dependence fitted) {
        return new Copula(fitted.correlations(), fitted.degrees(), fitted.logLikelihood(), fitted.isShrunk());
    }

    Dependence dependence() {
        return new Dependence(correlations, degrees, logLikelihood, isShrunk);
    }
}
