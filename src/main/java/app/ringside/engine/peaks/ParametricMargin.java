package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Tabulated;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** A continuous law for the periods that have calls, with a separate chance of none, which such a law cannot give. */
record ParametricMargin(ContinuousDistribution law, double chanceOfNone) implements Margin {
    @Override
    public double midProbability(double calls) {
        return calls <= 0 ? chanceOfNone / 2 : chanceOfNone + (1 - chanceOfNone) * law.cumulativeProbability(calls);
    }

    @Override
    public double quantile(double probability) {
        return probability <= chanceOfNone
                ? 0
                : law.inverseCumulativeProbability((probability - chanceOfNone) / (1 - chanceOfNone));
    }

    @Override
    public Tabulated table() {
        Tabulated positive = Tabulated.ofSmoothQuantiles(law::inverseCumulativeProbability);
        return chanceOfNone == 0
                ? positive
                : Tabulated.ofQuantiles(probability -> probability <= chanceOfNone
                        ? 0
                        : positive.at(Normal.quantile((probability - chanceOfNone) / (1 - chanceOfNone))));
    }

    double logLikelihood(double calls) {
        return calls <= 0 ? Math.log(chanceOfNone) : Math.log1p(-chanceOfNone) + law.logDensity(calls);
    }
}
