package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Finds the correlations of the rates' Gaussian copula that give the counts their observed rank correlations (Appendix
 * C). With h(z) = E[F(X) | Z = z] as a Hermite series, each is a one-dimensional root, where the paper searches at random.
 */
final class RankMatching {
    private static final double LEAST_EIGENVALUE = 1e-6;
    private static final double LARGEST_CORRELATION = 1 - 1e-6;
    private static final int MOST_PROJECTIONS = 60;
    private static final double COUNT_REACH = 8;

    private final double[] rates;
    private final double[] shapes;
    private final Tabulated[] busyness;
    private final double[][] matched;
    private final Progress progress;

    RankMatching(DayCounts days, double[] shapes, Progress progress) {
        this.shapes = shapes;
        this.progress = progress;
        rates = days.means();
        int periods = rates.length;
        busyness = Arrays.stream(shapes).mapToObj(RankMatching::busynessTable).toArray(Tabulated[]::new);
        double[][] ranks = IntStream.range(0, periods)
                .mapToObj(period -> Statistics.midRanks(days.period(period)))
                .toArray(double[][]::new);
        double[][] series = IntStream.range(0, periods)
                .mapToObj(period -> varies(period) ? standardisedRankSeries(period) : new double[0])
                .toArray(double[][]::new);
        matched = MatrixUtils.createRealIdentityMatrix(periods).getData();
        for (int first = 0; first < periods; first++) {
            progress.checkCancelled();
            for (int second = 0; second < first; second++) {
                double[] one = series[first];
                double[] other = series[second];
                if (varies(first) && varies(second)) {
                    double target = Statistics.correlation(ranks[first], ranks[second]);
                    matched[first][second] = Search.root(
                            rho -> HermiteSeries.covariance(one, other, rho) - target,
                            -LARGEST_CORRELATION,
                            LARGEST_CORRELATION);
                    matched[second][first] = matched[first][second];
                }
            }
        }
    }

    static Tabulated busynessTable(double shape) {
        return Double.isInfinite(shape)
                ? Tabulated.ofQuantiles(probability -> 1)
                : Tabulated.ofSmoothQuantiles(GammaDistribution.of(shape, 1 / shape)::inverseCumulativeProbability);
    }

    NortaModel freeModel() {
        return new NortaModel(rates, shapes, busyness, nearestPositiveDefinite(), List.of());
    }

    /** R = a·ρ^d + c at distance d, by least squares; without a lasting part, a = 1 and c = 0. */
    NortaModel fadingModel(boolean withLastingPart) {
        double[] pairs = new double[rates.length];
        double[] sums = new double[rates.length];
        for (int first = 0; first < rates.length; first++) {
            for (int second = 0; second < first && varies(first); second++) {
                pairs[first - second] += varies(second) ? 1 : 0;
                sums[first - second] += matched[first][second];
            }
        }
        DoubleFunction<double[]> at = rho -> withLastingPart ? bestParts(rho, pairs, sums) : new double[] {rho, 1, 0};
        DoubleUnaryOperator fit = rho -> -misfit(at.apply(rho), pairs, sums);
        double coarse = IntStream.range(0, 100)
                .mapToDouble(step -> step / 100.0)
                .boxed()
                .max(Comparator.comparingDouble(fit::applyAsDouble))
                .orElseThrow();
        double[] best = at.apply(
                Search.maximum(fit, Math.max(0, coarse - 0.01), Math.min(LARGEST_CORRELATION, coarse + 0.01), 1e-6));
        List<ArrivalModel.Parameter> parts = IntStream.range(0, withLastingPart ? 3 : 1)
                .mapToObj(
                        i -> new ArrivalModel.Parameter(List.of("rho", "a", "c").get(i), -1, best[i]))
                .toList();
        return new NortaModel(rates, shapes, busyness, fading(rates.length, best), parts);
    }

    /** {@code parts} are ρ, a and c. */
    static double[][] fading(int periods, double... parts) {
        return IntStream.range(0, periods)
                .mapToObj(i -> IntStream.range(0, periods)
                        .mapToDouble(j -> i == j ? 1 : link(parts, Math.abs(i - j)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double link(double[] parts, int distance) {
        return parts[1] * Math.pow(parts[0], distance) + parts[2];
    }

    private static double misfit(double[] parts, double[] pairs, double[] sums) {
        return IntStream.range(1, pairs.length)
                .mapToDouble(d -> link(parts, d) * (pairs[d] * link(parts, d) - 2 * sums[d]))
                .sum();
    }

    /** Both parts at least 0 and together at most 1, which keeps R positive definite. Given c, the best a is a projection. */
    private static double[] bestParts(double rho, double[] pairs, double[] sums) {
        double[] fades = IntStream.range(0, pairs.length)
                .mapToDouble(d -> Math.pow(rho, d))
                .toArray();
        double squares = Math.max(1e-300, Lbfgs.dot(pairs, MathArrays.ebeMultiply(fades, fades)));
        DoubleFunction<double[]> with = c -> new double[] {
            rho, Math.max(0, Math.min(1 - c, (Lbfgs.dot(sums, fades) - c * Lbfgs.dot(pairs, fades)) / squares)), c
        };
        return with.apply(Search.maximum(c -> -misfit(with.apply(c), pairs, sums), 0, LARGEST_CORRELATION, 1e-6));
    }

    private boolean varies(int period) {
        return Double.isFinite(shapes[period]);
    }

    /** h over the standard deviation of F(X), with F counting half of a tie as mid-ranks do. */
    private double[] standardisedRankSeries(int period) {
        progress.checkCancelled();
        double rate = rates[period];
        double highest = rate * busyness[period].at(Tabulated.LARGEST_SCORE);
        double[] middles = new double[(int) Math.min(5e6, highest + COUNT_REACH * Math.sqrt(highest) + 20)];
        double below = 0;
        double squares = 0;
        for (int count = 0; count < middles.length; count++) {
            double chance = Math.exp(FactorModel.logCountProbability(count, rate, shapes[period]));
            middles[count] = below + chance / 2;
            squares += chance * (middles[count] - 0.5) * (middles[count] - 0.5);
            below += chance;
        }
        double sd = Math.sqrt(squares);
        return HermiteSeries.of(z -> poissonMean(middles, rate * busyness[period].at(z)) / sd);
    }

    private static double poissonMean(double[] values, double mean) {
        int first = (int) Math.max(0, mean - COUNT_REACH * Math.sqrt(mean));
        double chance = Math.exp(FactorModel.logCountProbability(first, mean, Double.POSITIVE_INFINITY));
        double sum = 0;
        for (int count = first; count < mean + COUNT_REACH * Math.sqrt(mean) + 15; count++) {
            sum += chance * (count < values.length ? values[count] : 1);
            chance *= mean / (count + 1);
        }
        return sum;
    }

    /** Higham's alternating projections between the positive definite matrices and those with a unit diagonal. */
    private double[][] nearestPositiveDefinite() {
        RealMatrix current = new Array2DRowRealMatrix(matched);
        RealMatrix correction = current.scalarMultiply(0);
        RealMatrix positive = current;
        for (int round = 0;
                round < MOST_PROJECTIONS && Cholesky.of(current.getData()).isEmpty();
                round++) {
            progress.checkCancelled();
            RealMatrix corrected = current.subtract(correction);
            EigenDecomposition parts =
                    new EigenDecomposition(corrected.add(corrected.transpose()).scalarMultiply(0.5));
            RealMatrix kept = new DiagonalMatrix(Arrays.stream(parts.getRealEigenvalues())
                    .map(value -> Math.max(LEAST_EIGENVALUE, value))
                    .toArray());
            positive = parts.getV().multiply(kept.multiply(parts.getVT()));
            correction = positive.subtract(corrected);
            current = positive.copy();
            double largestMiss = 0;
            for (int i = 0; i < rates.length; i++) {
                largestMiss = Math.max(largestMiss, Math.abs(current.getEntry(i, i) - 1));
                current.setEntry(i, i, 1);
            }
            if (largestMiss < 1e-3) {
                break;
            }
        }
        return Statistics.unitDiagonal(positive.getData());
    }
}
