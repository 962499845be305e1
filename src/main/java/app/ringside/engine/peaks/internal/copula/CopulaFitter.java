package app.ringside.engine.peaks.internal.copula;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.TDistribution;

/** Fits a copula to normal scores, given by period and group, by maximum likelihood over correlation matrices. */
public final class CopulaFitter {
    private static final int MOST_STEPS = 200;
    private static final double FEWEST_DEGREES = 2;
    private static final double MOST_DEGREES = 100;

    /** An eigenvalue below this makes the likelihood too nearly unbounded to maximise. */
    private static final double LEAST_EIGENVALUE = 1e-4;

    private CopulaFitter() {}

    public static Dependence gaussian(Scores scores) {
        return withTies(gaussian(scores.points()), scores);
    }

    public static Dependence student(Scores scores, Progress progress) {
        return withTies(student(scores.points(), progress), scores);
    }

    /**
     * Scores that are spread at random over their ties understate dependence, so each pair with a tied group is fitted
     * again to its intervals. A nearly constant group is taken as independent of the rest.
     */
    private static Dependence withTies(Dependence spread, Scores scores) {
        int size = scores.groups();
        if (IntStream.range(0, size).noneMatch(scores::isTied)) {
            return spread;
        }
        double[][] pairs = Stream.of(spread.correlations()).map(double[]::clone).toArray(double[][]::new);
        BiPredicate<Integer, Integer> isBlank = (i, j) -> scores.isNearlyConstant(i) || scores.isNearlyConstant(j);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (isBlank.test(i, j)) {
                    pairs[i][j] = 0;
                } else if ((scores.isTied(i) || scores.isTied(j)) && !spread.isShrunk()) {
                    pairs[i][j] = new TiedPair(scores, i, j).correlation();
                }
                pairs[j][i] = pairs[i][j];
            }
        }
        double[][] valid = positiveDefinite(pairs);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                valid[i][j] = i != j && isBlank.test(i, j) ? 0 : valid[i][j];
            }
        }
        return new Dependence(valid, spread.degrees(), spread.logLikelihood(), spread.isShrunk());
    }

    /** Correlations that were fitted pair by pair need not hold together, so their least eigenvalues are raised. */
    private static double[][] positiveDefinite(double[][] pairs) {
        EigenDecomposition parts = new EigenDecomposition(new Array2DRowRealMatrix(pairs));
        double[] raised = Arrays.stream(parts.getRealEigenvalues())
                .map(value -> Math.max(LEAST_EIGENVALUE, value))
                .toArray();
        return Statistics.unitDiagonal(parts.getV()
                .multiply(new DiagonalMatrix(raised))
                .multiply(parts.getVT())
                .getData());
    }

    /** For scores with no ties. A group whose scores are all 0 is taken as independent of the rest. */
    public static Dependence gaussian(double[][] scores) {
        double[][] moments = moments(scores, period -> 1);
        double[][] start = Statistics.unitDiagonal(moments);
        double[][] margin = new Array2DRowRealMatrix(start)
                .subtract(MatrixUtils.createRealIdentityMatrix(start.length).scalarMultiply(LEAST_EIGENVALUE))
                .getData();
        boolean shrunk = scores.length < start.length + 5 || Cholesky.of(margin).isEmpty();
        double[][] correlations = shrunk ? shrink(start, scores.length) : maximize(moments, start);
        Cholesky factor = Cholesky.of(correlations).orElseThrow();
        double logLikelihood = -0.5
                * Stream.of(scores)
                        .mapToDouble(row -> factor.logDeterminant() + factor.squaredDistance(row) - Lbfgs.dot(row, row))
                        .sum();
        return new Dependence(correlations, Double.POSITIVE_INFINITY, logLikelihood, shrunk);
    }

    private static Dependence student(double[][] scores, Progress progress) {
        Dependence gaussian = gaussian(scores);
        Dependence[] latest = {gaussian};
        DoubleUnaryOperator profile = logDegrees -> {
            progress.checkCancelled();
            latest[0] = studentAt(scores, Math.exp(logDegrees), latest[0]);
            return latest[0].logLikelihood();
        };
        return studentAt(
                scores,
                Math.exp(Search.maximum(profile, Math.log(FEWEST_DEGREES), Math.log(MOST_DEGREES), 0.02)),
                latest[0]);
    }

    /** By EM: a t vector is a normal one with a random scale, so far-out periods are weighted down and the rest is Gaussian. */
    private static Dependence studentAt(double[][] scores, double degrees, Dependence start) {
        TDistribution law = TDistribution.of(degrees);
        Tabulated toT = Tabulated.ofSmooth(
                Tabulated.LARGEST_SCORE,
                score -> FastMath.asinh(
                        Math.copySign(law.inverseSurvivalProbability(Normal.cdf(-Math.abs(score))), score)),
                Math::sinh);
        double[][] values = Stream.of(scores)
                .map(row -> Arrays.stream(row).map(toT::at).toArray())
                .toArray(double[][]::new);
        int groups = start.correlations().length;
        double constant = values.length
                        * (LogGamma.value((degrees + groups) / 2)
                                - LogGamma.value(degrees / 2)
                                - groups / 2.0 * Math.log(degrees * Math.PI))
                - Stream.of(values)
                        .flatMapToDouble(Arrays::stream)
                        .map(law::logDensity)
                        .sum();
        double[][] correlations = start.correlations();
        double before = Double.NEGATIVE_INFINITY;
        for (int step = 0; ; step++) {
            Cholesky factor = Cholesky.of(correlations).orElseThrow();
            double[] distances =
                    Stream.of(values).mapToDouble(factor::squaredDistance).toArray();
            double logLikelihood = constant
                    - values.length * factor.logDeterminant() / 2
                    - (degrees + groups)
                            / 2
                            * Arrays.stream(distances)
                                    .map(distance -> Math.log1p(distance / degrees))
                                    .sum();
            if (start.isShrunk() || logLikelihood - before < 1e-3 || step == MOST_STEPS) {
                return new Dependence(correlations, degrees, logLikelihood, start.isShrunk());
            }
            before = logLikelihood;
            correlations = maximize(
                    moments(values, period -> (degrees + groups) / (degrees + distances[period])), correlations);
        }
    }

    /** At the maximum R = S + RΛR for a diagonal Λ. Solving for the Λ that keeps R's diagonal at 1 is a scoring step. */
    private static double[][] maximize(double[][] moments, double[][] start) {
        int size = start.length;
        RealMatrix current = new Array2DRowRealMatrix(start);
        double deviance = deviance(start, moments);
        double[] shortfall =
                IntStream.range(0, size).mapToDouble(i -> 1 - moments[i][i]).toArray();
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double[][] squares = Stream.of(current.getData())
                    .map(row -> MathArrays.ebeMultiply(row, row))
                    .toArray(double[][]::new);
            RealMatrix multipliers =
                    new DiagonalMatrix(Cholesky.of(squares).orElseThrow().solve(shortfall));
            RealMatrix step = current.multiply(multipliers.multiply(current))
                    .add(new Array2DRowRealMatrix(moments, false))
                    .subtract(current);
            double next = deviance(current.add(step).getData(), moments);
            for (int halvings = 0; !(next <= deviance) && halvings < 20; halvings++) {
                step = step.scalarMultiply(0.5);
                next = deviance(current.add(step).getData(), moments);
            }
            if (!(next < deviance - 1e-12)) {
                break;
            }
            current = current.add(step);
            deviance = next;
        }
        return Statistics.unitDiagonal(current.getData());
    }

    private static double deviance(double[][] correlations, double[][] moments) {
        return Cholesky.of(correlations)
                .map(factor -> factor.logDeterminant()
                        + IntStream.range(0, moments.length)
                                .mapToDouble(i -> factor.solve(moments[i])[i])
                                .sum())
                .orElse(Double.NaN);
    }

    /** Towards their common mean rather than 0, which keeps the variance of the total. */
    private static double[][] shrink(double[][] correlations, int periods) {
        int size = correlations.length;
        double mean = Math.max(
                0,
                Math.min(
                        0.999,
                        (Stream.of(correlations).flatMapToDouble(Arrays::stream).sum() - size)
                                / Math.max(1, size * (size - 1.0))));
        double share = size / (size + 4.0 * periods);
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> i == j ? 1 : (1 - share) * correlations[i][j] + share * mean)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] moments(double[][] values, IntToDoubleFunction weight) {
        int size = values[0].length;
        double[][] moments = new double[size][size];
        for (int period = 0; period < values.length; period++) {
            double[] row = values[period];
            double share = weight.applyAsDouble(period) / values.length;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    moments[i][j] += share * row[i] * row[j];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            moments[i][i] = moments[i][i] < 1e-12 ? 1 : moments[i][i];
        }
        return moments;
    }
}
