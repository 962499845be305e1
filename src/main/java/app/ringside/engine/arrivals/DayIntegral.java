package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.GaussHermite;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;

/**
 * A day's likelihood under a {@link FactorModel}, with its gradient. The integral over u = log D is sharply peaked, so
 * a few Gauss–Hermite nodes around its mode do what the paper does by Monte Carlo.
 */
final class DayIntegral {
    private static final Rule WIDE = new Rule(GaussHermite.of(15));

    /** A narrow peak is so nearly normal that these do as well. */
    private static final Rule NARROW = new Rule(GaussHermite.of(7));

    private static final double NARROW_WIDTH = 0.12;

    private record Rule(double[] nodes, double[] logWeights) {
        Rule(GaussHermite rule) {
            this(rule.nodes(), rule.logWeightsOverLine());
        }
    }

    private final double[] rates;
    private final double[] shapes;
    private final double[] powers;
    private final double dayShape;
    private final double[] logNorms;
    private final boolean hasPowers;
    private final double[] logRates;
    private final CountTerms[] terms;
    private final double logDayConstant;
    private final double daySlope;

    /** The mode in u, and the standard deviation that the curvature there implies. */
    record Peak(double mode, double width) {}

    /** Slopes of the log-likelihood in log λ, α, p and β, summed over days. */
    static final class Gradient {
        final double[] logRates;
        final double[] shapes;
        final double[] powers;
        double dayShape;

        Gradient(int periods) {
            logRates = new double[periods];
            shapes = new double[periods];
            powers = new double[periods];
        }
    }

    DayIntegral(FactorModel model) {
        rates = model.rates();
        shapes = model.periodShapes();
        powers = model.powers();
        dayShape = model.dayShape();
        logNorms = Arrays.stream(powers)
                .map(power -> FactorModel.logRising(power, dayShape))
                .toArray();
        hasPowers = Arrays.stream(powers).anyMatch(power -> power != 1);
        logRates = Arrays.stream(rates).map(Math::log).toArray();
        terms = Arrays.stream(shapes).mapToObj(CountTerms::new).toArray(CountTerms[]::new);
        logDayConstant = dayShape * (Math.log(dayShape) - 1) - LogGamma.value(dayShape);
        daySlope = Math.log(dayShape) - Digamma.value(dayShape);
    }

    double dayEffect(int period, double logFactor) {
        return Math.exp(powers[period] * logFactor - logNorms[period]);
    }

    /** By Newton's method, which is safe with short steps since the integrand is log-concave. */
    Peak peak(int[] counts) {
        double mode = 0;
        double curvature = dayShape;
        double[] means = new double[counts.length];
        for (int steps = 0; steps < 100; steps++) {
            fillMeans(mode, means);
            double slope = -dayShape * Math.expm1(mode);
            curvature = dayShape * Math.exp(mode);
            for (int period = 0; period < counts.length; period++) {
                double damping = 1 / (1 + means[period] / shapes[period]);
                slope += rates[period] == 0 ? 0 : powers[period] * (counts[period] - means[period]) * damping;
                curvature += powers[period]
                        * powers[period]
                        * means[period]
                        * damping
                        * damping
                        * (1 + counts[period] / shapes[period]);
            }
            double step = slope / curvature;
            double limit = Math.min(1, 3 / Math.sqrt(dayShape)) * (steps < 20 ? 1 : 0.2);
            mode += Math.max(-limit, Math.min(limit, step));
            if (!(step * step * curvature > 1e-4)) {
                break;
            }
        }
        return new Peak(mode, 1 / Math.sqrt(curvature));
    }

    /** The log integrand at u, less what does not depend on u. */
    double logKernel(int[] counts, double logFactor) {
        return logKernel(counts, logFactor, new double[counts.length], new double[counts.length]);
    }

    /** Adds to the gradient too, if one is given; every shape must then be finite. */
    double logLikelihood(int[] counts, @Nullable Gradient gradient) {
        int periods = counts.length;
        double constant = 0;
        for (int period = 0; period < periods; period++) {
            if (rates[period] > 0) {
                constant += terms[period].logWeight(counts[period])
                        + counts[period] * (logRates[period] - logNorms[period]);
            }
        }
        if (Double.isInfinite(dayShape)) {
            return IntStream.range(0, periods)
                    .filter(period -> rates[period] > 0)
                    .mapToDouble(
                            period -> FactorModel.logCountProbability(counts[period], rates[period], shapes[period]))
                    .sum();
        }
        Peak peak = peak(counts);
        Rule rule = peak.width * Doubles.max(powers) < NARROW_WIDTH ? NARROW : WIDE;
        double[] nodes = new double[rule.nodes.length];
        double[][] means = new double[nodes.length][periods];
        double[][] logs = new double[nodes.length][periods];
        double[] weights = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = peak.mode + peak.width * rule.nodes[node];
            weights[node] = rule.logWeights[node] + logKernel(counts, nodes[node], means[node], logs[node]);
        }
        double top = Doubles.max(weights);
        double total = 0;
        for (int node = 0; node < nodes.length; node++) {
            weights[node] = Math.exp(weights[node] - top);
            total += weights[node];
        }
        if (gradient != null) {
            for (int node = 0; node < nodes.length; node++) {
                addNode(counts, nodes[node], weights[node] / total, means[node], logs[node], gradient);
            }
            for (int period = 0; period < periods; period++) {
                gradient.shapes[period] += terms[period].slope(counts[period]);
            }
            gradient.dayShape += daySlope;
        }
        return constant + logDayConstant + top + Math.log(total * peak.width);
    }

    /** Adds what the powers and β do through γ(p); to be called once, after all days. */
    void finish(Gradient gradient) {
        for (int period = 0; period < powers.length; period++) {
            double digamma = Digamma.value(dayShape + powers[period]);
            gradient.powers[period] -= gradient.logRates[period] * (digamma - Math.log(dayShape));
            gradient.dayShape -= hasPowers
                    ? gradient.logRates[period] * (digamma - Digamma.value(dayShape) - powers[period] / dayShape)
                    : 0;
        }
    }

    private void addNode(
            int[] counts, double logFactor, double weight, double[] means, double[] logs, Gradient gradient) {
        for (int period = 0; period < counts.length; period++) {
            double pull = weight * (counts[period] - means[period]) / (shapes[period] + means[period]);
            gradient.logRates[period] += pull * shapes[period];
            gradient.powers[period] += pull * shapes[period] * logFactor;
            gradient.shapes[period] -= pull + weight * logs[period];
        }
        gradient.dayShape += weight * (logFactor - Math.expm1(logFactor));
    }

    private double logKernel(int[] counts, double logFactor, double[] means, double[] logs) {
        fillMeans(logFactor, means);
        double sum = dayShape * (logFactor - Math.expm1(logFactor));
        for (int period = 0; period < counts.length; period++) {
            if (rates[period] > 0) {
                double ratio = means[period] / shapes[period];
                // Math.log is several times quicker than log1p, and as good except near 0.
                logs[period] = ratio < 1e-3 ? Math.log1p(ratio) : Math.log(1 + ratio);
                sum += counts[period] * powers[period] * logFactor
                        - (Double.isInfinite(shapes[period])
                                ? means[period]
                                : (counts[period] + shapes[period]) * logs[period]);
            }
        }
        return sum;
    }

    private void fillMeans(double logFactor, double[] means) {
        double common = Math.exp(logFactor);
        for (int period = 0; period < means.length; period++) {
            means[period] = rates[period] * (hasPowers ? dayEffect(period, logFactor) : common);
        }
    }
}
