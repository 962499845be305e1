package app.ringside.engine.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Summaries of a sample. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** With n − 1 as the divisor; NaN for fewer than two values. */
    public static double variance(double[] values) {
        return values.length < 2 ? Double.NaN : StatUtils.variance(values);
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
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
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
