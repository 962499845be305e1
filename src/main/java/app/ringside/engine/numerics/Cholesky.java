package app.ringside.engine.numerics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** A positive definite matrix as L·Lᵀ, on plain arrays for the sake of inner loops. */
public final class Cholesky {
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Empty if the matrix is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix) {
        try {
            RealMatrix lower =
                    new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MAX_VALUE, 1e-12).getL();
            return Double.isFinite(lower.getTrace()) ? Optional.of(new Cholesky(lower.getData())) : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    public double logDeterminant() {
        return 2
                * IntStream.range(0, lower.length)
                        .mapToDouble(i -> Math.log(lower[i][i]))
                        .sum();
    }

    /** Turns independent normals into normals with this covariance. */
    public void correlate(double[] independent, double[] correlated) {
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += row[j] * independent[j];
            }
            correlated[i] = sum;
        }
    }

    /** xᵀ·A⁻¹·x. */
    public double squaredDistance(double[] x) {
        double[] whitened = forward(x);
        return Lbfgs.dot(whitened, whitened);
    }

    /** A⁻¹·x. */
    public double[] solve(double[] x) {
        double[] solution = forward(x);
        for (int i = lower.length - 1; i >= 0; i--) {
            solution[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                solution[j] -= lower[i][j] * solution[i];
            }
        }
        return solution;
    }

    private double[] forward(double[] x) {
        double[] solution = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double rest = x[i];
            for (int j = 0; j < i; j++) {
                rest -= lower[i][j] * solution[j];
            }
            solution[i] = rest / lower[i][i];
        }
        return solution;
    }
}
