package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Tabulated;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian copula, or a Student t copula, under which extremes come together more often.
 *
 * @param degrees of freedom; infinite for the Gaussian
 * @param isShrunk whether there were too few periods for maximum likelihood, so that the correlations were pulled together
 */
public record Copula(double[][] correlations, double degrees, double logLikelihood, boolean isShrunk) {
    public double aic() {
        return correlations.length * (correlations.length - 1.0)
                + (Double.isFinite(degrees) ? 2 : 0)
                - 2 * logLikelihood;
    }

    /** Draws normal scores with this dependence. */
    final class Sampler {
        private static final double REACH = 9;

        private final Cholesky factor = Cholesky.of(correlations).orElseThrow();
        private final @Nullable Tabulated toScore =
                Double.isFinite(degrees) ? Tabulated.ofSmooth(REACH, this::scoreOf, score -> score) : null;

        void draw(UniformRandomProvider random, double[] independent, double[] scores) {
            factor.correlate(independent, scores);
            if (toScore != null) {
                double stretch = 1 / Math.sqrt(RandomStreams.unitGamma(random, degrees / 2));
                for (int group = 0; group < scores.length; group++) {
                    double t = scores[group] * stretch;
                    scores[group] = toScore.at(Math.copySign(Math.log(Math.abs(t) + Math.sqrt(t * t + 1)), t));
                }
            }
        }

        /** Tabulated against asinh t, since t itself runs to thousands. */
        private double scoreOf(double compressed) {
            double tail = TDistribution.of(degrees).survivalProbability(Math.sinh(Math.abs(compressed)));
            return Math.copySign(Normal.quantile(Math.max(1e-300, tail)), compressed);
        }
    }
}
