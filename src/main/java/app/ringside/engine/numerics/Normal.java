package app.ringside.engine.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The standard normal law. */
public final class Normal {
    /** The multiple of a standard error that gives a 95% interval. */
    public static final double Z_95 = 1.959963984540054;

    private static final double SQRT_2 = Math.sqrt(2);
    private static final double LOG_SQRT_2_PI = 0.5 * Math.log(2 * Math.PI);

    private Normal() {}

    public static double cdf(double z) {
        return 0.5 * Erfc.value(-z / SQRT_2);
    }

    public static double quantile(double probability) {
        return -SQRT_2 * InverseErfc.value(2 * probability);
    }

    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_SQRT_2_PI;
    }

    public static double twoSidedP(double z) {
        return 2 * cdf(-Math.abs(z));
    }

    /** The chance that a sum of so many squared normals exceeds the statistic. */
    public static double chiSquareP(double statistic, int degrees) {
        return RegularizedGamma.Q.value(degrees / 2.0, Math.max(0, statistic) / 2);
    }
}
