package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;

/** The weekly pattern drifts: each weekday's recent misses, fading with age and drawn towards none. */
final class WeekdayDrift {
    /** The weight that a miss keeps from week to week, which halves in about eleven weeks. */
    private static final double MEMORY = 0.94;

    /** So many weeks with no miss count beside those seen. */
    private static final double PRIOR_WEEKS = 9;

    private WeekdayDrift() {}

    /** By the place in the week, and 0 on average. {@code misses} are NaN where unknown. */
    static double[] of(double[] misses, int week) {
        double[] sums = new double[week];
        double[] weights = new double[week];
        for (int day = 0; day < misses.length; day++) {
            if (!Double.isNaN(misses[day])) {
                sums[day % week] = MEMORY * sums[day % week] + misses[day];
                weights[day % week] = MEMORY * weights[day % week] + 1;
            }
        }
        double common = Statistics.mean(sums);
        Arrays.setAll(sums, slot -> (sums[slot] - common) / (weights[slot] + PRIOR_WEEKS));
        return sums;
    }
}
