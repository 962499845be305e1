package app.ringside.engine.staffing;

import java.util.Optional;
import java.util.stream.Stream;

/** How a center trades waiting against idle agents, by the share of calls that wait (Table 3.1 of the thesis). */
public enum Regime {
    EFFICIENCY_DRIVEN,
    QED,
    QUALITY_DRIVEN;

    /** By the least η of each row of Tables 3.2 and 3.3: β from and to without abandonment, then with it. */
    private static final double[][] WITHOUT_IVR = {
        {3, 0, Double.POSITIVE_INFINITY, -0.5, 0.8}, {1.5, -0.5, 0.8, -0.8, 0.6}, {0.5, -1.5, 0.5, -1.6, 0.4}
    };

    private static final double[][] WITH_IVR = {
        {3, 0, Double.POSITIVE_INFINITY, -0.6, 0.8},
        {2, -0.3, 0.7, -0.8, 0.6},
        {1, -0.7, 0.5, -1.2, 0.4},
        {0, -1.2, 0.2, -1.6, 0}
    };

    /** The values of β in S = R + β√R that keep a center in the QED regime. */
    public record Rule(double leastBeta, double mostBeta) {}

    public static Regime of(Performance performance) {
        double waiting = performance.waitProbability();
        return waiting > 0.75 ? EFFICIENCY_DRIVEN : waiting >= 0.25 ? QED : QUALITY_DRIVEN;
    }

    /** Empty if the lines are fewer than the tables cover. */
    public static Optional<Rule> ruleFor(Traffic traffic, double eta) {
        int column = traffic.meanPatience() == null ? 1 : 3;
        return Stream.of(traffic.meanIvrTime() == null ? WITHOUT_IVR : WITH_IVR)
                .filter(row -> eta >= row[0])
                .findFirst()
                .map(row -> new Rule(row[column], row[column + 1]));
    }
}
