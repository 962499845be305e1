package app.ringside.engine.seasonality.internal.fit;

import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** Least squares on the usable rows, with the terms as they stood when it was made. */
final class Regression {
    /** Turns the median size of normal errors into their standard deviation. */
    static final double SD_PER_MEDIAN_MISS = 1.4826;

    private static final int REWEIGHTINGS = 6;
    private static final double BISQUARE_WIDTH = 4.685;
    private static final double RIDGE = 1e-8;
    private static final double TREND_STIFFNESS = 0.01;

    final double[][] rows;
    private final int knots;

    Regression(Terms terms, int[] usable) {
        rows = IntStream.of(usable).mapToObj(terms::of).toArray(double[][]::new);
        knots = terms.knots;
    }

    /** Bisquare reweighting keeps holidays and outages from bending the fit. */
    double[] robustFit(double[] values, Progress progress) {
        double[] weights = evenWeights();
        double[] coefficients = fit(values, weights);
        // With only a few observations a term, the residuals are too small to judge outliers by.
        for (int round = 0; round < REWEIGHTINGS && rows.length >= 2.5 * coefficients.length; round++) {
            progress.checkCancelled();
            double[] misses = misses(values, coefficients);
            double width = BISQUARE_WIDTH * Math.max(0.01, scatter(misses));
            Arrays.setAll(weights, i -> Math.max(1e-4, Math.pow(Math.max(0, 1 - Math.pow(misses[i] / width, 2)), 2)));
            coefficients = fit(values, weights);
        }
        return coefficients;
    }

    /** A standard deviation about zero that outliers do not move. */
    static double scatter(double[] misses) {
        return SD_PER_MEDIAN_MISS
                * Statistics.quantile(Arrays.stream(misses).map(Math::abs).toArray(), 0.5);
    }

    double[] evenWeights() {
        return DoubleStream.generate(() -> 1).limit(rows.length).toArray();
    }

    double[] fit(double[] values, double[] weights) {
        double[] right = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < right.length; j++) {
                right[j] += weights[i] * rows[i][j] * values[i];
            }
        }
        return normalEquations(weights).solve(new ArrayRealVector(right, false)).toArray();
    }

    double[] misses(double[] values, double[] coefficients) {
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> values[i] - sum(rows[i], coefficients, 0, coefficients.length))
                .toArray();
    }

    /** A slight penalty on the trend's slope carries it straight across gaps. */
    DecompositionSolver normalEquations(double[] weights) {
        int size = rows[0].length;
        double[][] normal = new double[size][size];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < size; j++) {
                double weighted = weights[i] * rows[i][j];
                for (int k = 0; k < size && weighted != 0; k++) {
                    normal[j][k] += weighted * rows[i][k];
                }
            }
        }
        for (int j = 0; j < size; j++) {
            normal[j][j] += RIDGE;
            if (j + 1 < knots) {
                normal[j][j] += TREND_STIFFNESS;
                normal[j + 1][j + 1] += TREND_STIFFNESS;
                normal[j][j + 1] -= TREND_STIFFNESS;
                normal[j + 1][j] -= TREND_STIFFNESS;
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0).getSolver();
    }

    static double sum(double[] terms, double[] coefficients, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += terms[i] * coefficients[i];
        }
        return sum;
    }
}
