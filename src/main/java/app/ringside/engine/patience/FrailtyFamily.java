package app.ringside.engine.patience;

/** The laws that the frailty can be given. In each, θ is its variance. */
public enum FrailtyFamily {
    GAMMA,
    LOGNORMAL,
    INVERSE_GAUSSIAN;

    FrailtyLaw withVariance(double theta) {
        if (theta == 0 || this == GAMMA) {
            return new FrailtyLaw.Gamma(theta);
        }
        return this == LOGNORMAL ? new LognormalFrailty(theta) : new FrailtyLaw.InverseGaussian(theta);
    }
}
