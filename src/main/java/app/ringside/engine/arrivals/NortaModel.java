package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Tabulated;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Gamma busyness in each period, joined by a Gaussian copula: B_j is its gamma's quantile at Φ(Z_j). */
final class NortaModel implements ArrivalModel {
    private static final int GRID_POINTS = 400;
    private static final double JITTER = 1e-8;

    private final double[] rates;
    private final double[] shapes;
    private final Tabulated[] busyness;
    private final double[][] correlations;
    private final List<Parameter> pattern;

    /** {@code pattern} is the few parameters that the correlations follow; empty if each is free. */
    NortaModel(
            double[] rates, double[] shapes, Tabulated[] busyness, double[][] correlations, List<Parameter> pattern) {
        this.rates = rates;
        this.shapes = shapes;
        this.busyness = busyness;
        this.correlations = correlations;
        this.pattern = pattern;
    }

    @Override
    public double[] rates() {
        return rates;
    }

    /** Each count in turn updates a normal law for Z that keeps the exact mean and variance of that count's own score. */
    @Override
    public Days given(int[] countsSoFar) {
        int periods = rates.length;
        double[] means = new double[periods];
        double[][] covariance = Stream.of(correlations).map(double[]::clone).toArray(double[][]::new);
        for (int period = 0; period < countsSoFar.length; period++) {
            if (Double.isFinite(shapes[period])) {
                observe(period, countsSoFar[period], means, covariance);
            }
        }
        IntStream.range(0, periods).forEach(period -> covariance[period][period] += JITTER);
        Cholesky factor = Cholesky.of(covariance).orElseThrow();
        return random -> {
            double[] scores = new double[periods];
            factor.correlate(
                    ZigguratSampler.NormalizedGaussian.of(random)
                            .samples(periods)
                            .toArray(),
                    scores);
            Arrays.setAll(scores, period -> busyness[period].at(means[period] + scores[period]));
            return scores;
        };
    }

    @Override
    public double busynessCovariance(int first, int second) {
        return first == second
                ? 1 / shapes[first]
                : HermiteSeries.covariance(
                        HermiteSeries.of(busyness[first]::at),
                        HermiteSeries.of(busyness[second]::at),
                        correlations[first][second]);
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(pattern);
        IntStream.range(0, rates.length)
                .forEach(period -> parameters.add(new Parameter("rate", period, rates[period])));
        IntStream.range(0, rates.length)
                .forEach(period -> parameters.add(new Parameter("alpha", period, shapes[period])));
        IntStream.range(0, pattern.isEmpty() ? rates.length - 1 : 0)
                .forEach(period ->
                        parameters.add(new Parameter("rho_with_next", period, correlations[period][period + 1])));
        return parameters;
    }

    @Override
    public double logLikelihood(DayCounts days) {
        return Double.NaN;
    }

    @Override
    public double freeParameters() {
        double open = Arrays.stream(rates).filter(rate -> rate > 0).count();
        return 2 * open + (pattern.isEmpty() ? open * (open - 1) / 2 : pattern.size());
    }

    @Override
    public boolean converged() {
        return true;
    }

    private void observe(int period, int count, double[] means, double[][] covariance) {
        double prior = Math.max(JITTER, covariance[period][period]);
        double[] offsets = IntStream.range(0, GRID_POINTS)
                .mapToDouble(point -> Math.sqrt(prior) * 16 * ((point + 0.5) / GRID_POINTS - 0.5))
                .toArray();
        double[] weights = Arrays.stream(offsets)
                .map(offset -> {
                    double rate = Math.max(1e-300, rates[period] * busyness[period].at(means[period] + offset));
                    return count * Math.log(rate) - rate - offset * offset / (2 * prior);
                })
                .toArray();
        double top = Doubles.max(weights);
        Arrays.setAll(weights, point -> Math.exp(weights[point] - top));
        double total = Arrays.stream(weights).sum();
        double shift = Lbfgs.dot(weights, offsets) / total;
        double variance = Math.max(
                1e-4 * prior, Lbfgs.dot(weights, MathArrays.ebeMultiply(offsets, offsets)) / total - shift * shift);
        double[] gains =
                Arrays.stream(covariance[period]).map(value -> value / prior).toArray();
        for (int i = 0; i < means.length; i++) {
            means[i] += gains[i] * shift;
            for (int j = 0; j < means.length; j++) {
                covariance[i][j] -= gains[i] * gains[j] * (prior - variance);
            }
        }
    }
}
