package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.TDistribution;

/** Fits a copula to normal scores, given by period and group, by maximum likelihood over correlation matrices. */
final class CopulaFitter {
    private static final int MOST_STEPS = 200;
    private static final double FEWEST_DEGREES = 2;
    private static final double MOST_DEGREES = 100;

    /** An eigenvalue below this makes the likelihood too nearly unbounded to maximise. */
    private static final double LEAST_EIGENVALUE = 1e-4;

    private CopulaFitter() {}

    /** A group whose scores are all 0 is constant, and is taken as independent of the rest. */
    static Copula gaussian(double[][] scores) {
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
        return new Copula(correlations, Double.POSITIVE_INFINITY, logLikelihood, shrunk);
    }

    static Copula student(double[][] scores, Progress progress) {
        Copula gaussian = gaussian(scores);
        Copula[] latest = {gaussian};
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
    private static Copula studentAt(double[][] scores, double degrees, Copula start) {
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
                return new Copula(correlations, degrees, logLikelihood, start.isShrunk());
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
