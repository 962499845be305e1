package app.ringside.engine.seasonality;

import app.ringside.data.VolumeSeries;

/**
 * Calls as trend × weekday factor × time-of-year factor. Each array runs along {@code series}. The cycles of a long
 * series change about every three years, and the averages below are those of the latest.
 *
 * @param trend the level in calls
 * @param weekly factors that average 1 over the open weekdays; all 1 unless {@code hasWeekly}
 * @param yearly factors that average 1 over the year; all 1 unless {@code hasYearly}
 */
public record Decomposition(
        VolumeSeries series, double[] trend, double[] weekly, double[] yearly, boolean hasWeekly, boolean hasYearly) {

    public double expected(int index) {
        return trend[index] * weekly[index] * yearly[index];
    }
}
