package app.ringside.engine.arrivals;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The gamma functions of one period's counts under one shape. The same small counts come up day after day, and for them
 * each function is a running sum.
 */
final class CountTerms {
    private static final int TABULATED = 160;

    private final double shape;
    private final double[] logWeights = new double[TABULATED];
    private final double[] slopes = new double[TABULATED];
    private int known = 1;

    CountTerms(double shape) {
        this.shape = shape;
    }

    /** {@link FactorModel#logRising}, less log count!. */
    double logWeight(int count) {
        return tabulate(count) ? logWeights[count] : FactorModel.logRising(count, shape) - LogGamma.value(count + 1.0);
    }

    /** ψ(shape + count) − ψ(shape). */
    double slope(int count) {
        if (tabulate(count)) {
            return slopes[count];
        }
        return slope(TABULATED - 1) + Digamma.value(shape + count) - Digamma.value(shape + TABULATED - 1);
    }

    private boolean tabulate(int count) {
        for (; known <= count && count < TABULATED; known++) {
            logWeights[known] = logWeights[known - 1] + Math.log((1 + (known - 1) / shape) / known);
            slopes[known] = slopes[known - 1] + 1 / (shape + known - 1);
        }
        return count < TABULATED;
    }
}
