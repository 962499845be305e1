package app.ringside.engine.numerics;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Weighted linear regression by its normal equations, for the small designs that are refitted thousands of times. */
public final class LeastSquares {
    /** Relative to each term's size, so that a term that is constant or absent gets 0 and breaks nothing. */
    private static final double RIDGE = 1e-10;

    private final double[][] normal;
    private final double[] right;
    private double squares;

    public LeastSquares(int terms) {
        normal = new double[terms][terms];
        right = new double[terms];
    }

    /** The solution, its weighted sum of squared residuals with any penalty, and the factored normal matrix. */
    public record Solution(double[] coefficients, double residualSquares, Cholesky factor) {
        public double predict(double[] terms) {
            return Lbfgs.dot(coefficients, terms);
        }
    }

    public void add(double[] terms, double response, double weight) {
        for (int i = 0; i < terms.length; i++) {
            double weighted = weight * terms[i];
            if (weighted != 0) {
                double[] row = normal[i];
                for (int j = 0; j <= i; j++) {
                    row[j] += weighted * terms[j];
                }
                right[i] += weighted * response;
            }
        }
        squares += weight * response * response;
    }

    public Solution solve() {
        return solve(term -> 0);
    }

    /** Penalises each coefficient's square by so much. */
    public Solution solve(IntToDoubleFunction penalty) {
        return solve(IntStream.range(0, right.length).toArray(), penalty);
    }

    /** On some of the terms only, in ascending order. Throws {@link ArithmeticException} if the data was not finite. */
    public Solution solve(int[] terms, IntToDoubleFunction penalty) {
        double[][] matrix = new double[terms.length][terms.length];
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = normal[terms[i]][terms[j]];
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] += RIDGE * (matrix[i][i] + 1) + penalty.applyAsDouble(terms[i]);
        }
        double[] chosen = IntStream.of(terms).mapToDouble(term -> right[term]).toArray();
        Cholesky factor =
                Cholesky.of(matrix).orElseThrow(() -> new ArithmeticException("its regression has no solution"));
        double[] coefficients = factor.solve(chosen);
        return new Solution(coefficients, Math.max(0, squares - Lbfgs.dot(coefficients, chosen)), factor);
    }
}
