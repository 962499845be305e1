package app.ringside.engine.patience;

import app.ringside.engine.numerics.GaussHermite;
import app.ringside.engine.numerics.Tabulated;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Has no closed form, so its integrals are tabulated by quadrature around their mode. One instance serves one thread. */
final class LognormalFrailty implements FrailtyLaw {
    private static final GaussHermite RULE = GaussHermite.of(32);
    private static final double[] LOG_WEIGHTS = RULE.logWeightsOverLine();
    private static final int KNOTS = 256;

    /** The table is over 1 − 1/√(1 + scaled hazard), in which the integrals are smooth up to about here. */
    private static final double TABLE_END = 0.85;

    private final double theta;
    private final double logVariance;
    private final List<double[]> logMoments = new ArrayList<>();
    private final List<double[]> means = new ArrayList<>();

    LognormalFrailty(double theta) {
        this.theta = theta;
        logVariance = Math.log1p(theta);
    }

    @Override
    public double mean(int abandonments, double hazard) {
        while (means.size() <= abandonments) {
            double[] below = logMomentTable(means.size());
            double[] above = logMomentTable(means.size() + 1);
            means.add(IntStream.range(0, below.length)
                    .mapToDouble(knot -> Math.exp(above[knot] - below[knot]))
                    .toArray());
        }
        double position = position(hazard);
        return position > KNOTS
                ? Math.exp(integrate(abandonments + 1, hazard) - integrate(abandonments, hazard))
                : Tabulated.cubic(means.get(abandonments), position);
    }

    @Override
    public double logSurvival(double hazard) {
        double position = position(hazard);
        return position > KNOTS ? integrate(0, hazard) : Tabulated.cubic(logMomentTable(0), position);
    }

    private double position(double hazard) {
        return (1 - 1 / Math.sqrt(1 + hazard * (1 + theta) * (1 + theta))) * KNOTS / TABLE_END;
    }

    private double[] logMomentTable(int abandonments) {
        while (logMoments.size() <= abandonments) {
            int order = logMoments.size();
            logMoments.add(IntStream.rangeClosed(0, KNOTS + 2)
                    .mapToDouble(knot -> integrate(
                            order, (Math.pow(1 - knot * TABLE_END / KNOTS, -2) - 1) / ((1 + theta) * (1 + theta))))
                    .toArray());
        }
        return logMoments.get(abandonments);
    }

    private double integrate(int abandonments, double hazard) {
        double centre = -logVariance / 2;
        double mode = centre + abandonments * logVariance;
        double curvature = 1 / logVariance;
        for (double step = 1; Math.abs(step) > 1e-10; mode += step) {
            curvature = hazard * Math.exp(mode) + 1 / logVariance;
            step = (abandonments - hazard * Math.exp(mode) - (mode - centre) / logVariance) / curvature;
        }
        DoubleUnaryOperator logIntegrand =
                u -> abandonments * u - hazard * Math.exp(u) - (u - centre) * (u - centre) / (2 * logVariance);
        double peak = logIntegrand.applyAsDouble(mode);
        double sum = 0;
        for (int node = 0; node < LOG_WEIGHTS.length; node++) {
            sum += Math.exp(LOG_WEIGHTS[node]
                    + logIntegrand.applyAsDouble(mode + RULE.nodes()[node] / Math.sqrt(curvature))
                    - peak);
        }
        return peak + Math.log(sum) - 0.5 * Math.log(2 * Math.PI * logVariance * curvature);
    }
}
