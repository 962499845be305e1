package app.ringside.engine.peaks.internal.copula;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Tabulated;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian or Student t copula. A pair that could not be estimated has a correlation of exactly 0.
 *
 * @param degrees of freedom; infinite for the Gaussian
 * @param isShrunk whether the correlations were pulled together, for want of periods
 */
public record Dependence(double[][] correlations, double degrees, double logLikelihood, boolean isShrunk) {
    private static final double CLEAR_AIC = 6;

    public double aic() {
        return correlations.length * (correlations.length - 1.0) + (isStudent() ? 2 : 0) - 2 * logLikelihood;
    }

    public boolean isStudent() {
        return Double.isFinite(degrees);
    }

    public boolean fitsClearlyBetterThan(Dependence other) {
        return other.aic() - aic() > CLEAR_AIC;
    }

    /** That of two of the groups alone. */
    Dependence ofPair(int first, int second) {
        double correlation = correlations[first][second];
        return new Dependence(new double[][] {{1, correlation}, {correlation, 1}}, degrees, Double.NaN, isShrunk);
    }

    /** Normal scores, by draw and group. */
    public double[][] draws(int count, UniformRandomProvider random) {
        Sampler sampler = new Sampler();
        ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] independent = new double[correlations.length];
        double[][] draws = new double[count][independent.length];
        for (double[] scores : draws) {
            Arrays.setAll(independent, group -> normal.sample());
            sampler.draw(random, independent, scores);
        }
        return draws;
    }

    /** Draws normal scores with this dependence. */
    public final class Sampler {
        private static final double REACH = 9;

        private final Cholesky factor = Cholesky.of(correlations).orElseThrow();
        private final @Nullable Tabulated toScore =
                Double.isFinite(degrees) ? Tabulated.ofSmooth(REACH, this::scoreOf, score -> score) : null;

        public void draw(UniformRandomProvider random, double[] independent, double[] scores) {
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
