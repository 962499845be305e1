package app.ringside.engine.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Summaries of a sample. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double rough = sum / values.length;
        // A second pass takes out the rounding of the first, so that equal values have themselves as their mean.
        double rest = 0;
        for (double value : values) {
            rest += value - rough;
        }
        return Double.isFinite(rough) ? rough + rest / values.length : rough;
    }

    /** With n − 1 as the divisor; NaN for fewer than two values. */
    public static double variance(double[] values) {
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return values.length < 2 ? Double.NaN : squares / (values.length - 1);
    }

    public static double sd(double[] values) {
        return Math.sqrt(variance(values));
    }

    /** Interpolates as Excel's PERCENTILE.INC does; NaN for no values. */
    public static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return quantileOfSorted(sorted, share);
    }

    public static double quantileOfSorted(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return below + 1 < sorted.length
                ? sorted[below] + (position - below) * (sorted[below + 1] - sorted[below])
                : sorted[below];
    }

    /** NaN if either has no spread. */
    public static double correlation(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        double both = 0;
        double squaresX = 0;
        double squaresY = 0;
        for (int i = 0; i < x.length; i++) {
            both += (x[i] - meanX) * (y[i] - meanY);
            squaresX += (x[i] - meanX) * (x[i] - meanX);
            squaresY += (y[i] - meanY) * (y[i] - meanY);
        }
        return both / Math.sqrt(squaresX * squaresY);
    }

    /** Ranks from 1, with ties sharing the middle one. */
    public static double[] midRanks(double[] values) {
        return new NaturalRanking(TiesStrategy.AVERAGE).rank(values);
    }

    public static double[] column(double[][] rows, int column) {
        double[] values = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            values[row] = rows[row][column];
        }
        return values;
    }

    /** A covariance matrix as correlations. */
    public static double[][] unitDiagonal(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToObj(i -> IntStream.range(0, matrix.length)
                        .mapToDouble(j ->
                                i == j ? 1 : (matrix[i][j] + matrix[j][i]) / 2 / Math.sqrt(matrix[i][i] * matrix[j][j]))
                        .toArray())
                .toArray(double[][]::new);
    }
}
