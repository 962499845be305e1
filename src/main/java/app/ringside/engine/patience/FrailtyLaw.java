package app.ringside.engine.patience;

/**
 * The law of a caller's frailty w, which multiplies their hazard and has mean 1. It is known through the integrals
 * M(N, H) = E[w^N·exp(−wH)] for N abandonments and cumulative hazard H (Khudyakov 2010, equation 4.6).
 */
interface FrailtyLaw {
    /** The mean of w given the history: M(N+1, H) / M(N, H). */
    double mean(int abandonments, double hazard);

    /** log M(0, H). */
    double logSurvival(double hazard);

    default double logMoment(int abandonments, double hazard) {
        double sum = logSurvival(hazard);
        for (int earlier = 0; earlier < abandonments; earlier++) {
            sum += Math.log(mean(earlier, hazard));
        }
        return sum;
    }

    default double variance(int abandonments, double hazard) {
        double mean = mean(abandonments, hazard);
        return mean * (mean(abandonments + 1, hazard) - mean);
    }

    /** Also the law of no frailty, at variance 0. */
    record Gamma(double theta) implements FrailtyLaw {
        @Override
        public double mean(int abandonments, double hazard) {
            return (1 + theta * abandonments) / (1 + theta * hazard);
        }

        @Override
        public double logSurvival(double hazard) {
            return theta == 0 ? -hazard : -Math.log1p(theta * hazard) / theta;
        }
    }

    /** Its posterior mean is a ratio of half-integer Bessel functions, which a recurrence gives. */
    record InverseGaussian(double theta) implements FrailtyLaw {
        @Override
        public double mean(int abandonments, double hazard) {
            double root = Math.sqrt(1 + 2 * theta * hazard);
            double ratio = 1;
            for (int order = 1; order <= abandonments; order++) {
                ratio = 1 / ratio + (2 * order - 1) * theta / root;
            }
            return ratio / root;
        }

        @Override
        public double logSurvival(double hazard) {
            return -2 * hazard / (1 + Math.sqrt(1 + 2 * theta * hazard));
        }
    }
}
