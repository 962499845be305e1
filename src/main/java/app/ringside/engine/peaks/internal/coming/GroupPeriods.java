package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import java.util.List;

/**
 * What was forecast for each group in the past periods of a backtest, with what came, and what is forecast now. Periods
 * in which no calls were expected are left out.
 */
public record GroupPeriods(Interval every, List<String> groups, List<Period> past, List<Period> coming) {
    /** With fewer days, weeks or months of errors than this, the backtest is too short to learn from. */
    public static final int FEWEST = 12;

    /**
     * One period.
     *
     * @param actual by group; empty for a coming period
     * @param doubt the variance of the log of the total's rate, by the band of its forecast. It is larger further ahead
     *     and on holidays. An hour has its day's
     */
    public record Period(long start, double[] forecast, double[] actual, double doubt) {
        public double expected() {
            return DayGrid.sum(forecast);
        }

        public double total() {
            return DayGrid.sum(actual);
        }
    }

    public boolean sufficeForABacktest() {
        return countDays(past) >= FEWEST;
    }

    /** Those on which the periods start. The hours of one day share its error, so they count as one. */
    static int countDays(List<Period> periods) {
        return (int) periods.stream()
                .mapToLong(period -> WallTime.day(period.start))
                .distinct()
                .count();
    }
}
