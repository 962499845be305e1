package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.GaussHermite;
import java.util.function.DoubleUnaryOperator;

/** Functions of a standard normal as series, in which their covariance is a polynomial in the normals' correlation. */
final class HermiteSeries {
    private static final GaussHermite RULE = GaussHermite.of(48);
    private static final int TERMS = 20;

    private HermiteSeries() {}

    /** Its coefficients on the normalised Hermite polynomials, from degree 0. */
    static double[] of(DoubleUnaryOperator function) {
        double[] coefficients = new double[TERMS + 1];
        for (int node = 0; node < RULE.nodes().length; node++) {
            double z = RULE.nodes()[node];
            double weighted = RULE.weights()[node] * function.applyAsDouble(z);
            double previous = 0;
            double polynomial = 1;
            for (int degree = 0; degree <= TERMS; degree++) {
                coefficients[degree] += weighted * polynomial;
                double next = (z * polynomial - Math.sqrt(degree) * previous) / Math.sqrt(degree + 1.0);
                previous = polynomial;
                polynomial = next;
            }
        }
        return coefficients;
    }

    static double covariance(double[] first, double[] second, double correlation) {
        double sum = 0;
        for (int degree = TERMS; degree >= 1; degree--) {
            sum = (sum + first[degree] * second[degree]) * correlation;
        }
        return sum;
    }
}
