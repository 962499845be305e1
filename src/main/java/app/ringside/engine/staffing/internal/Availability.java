package app.ringside.engine.staffing.internal;

import java.time.LocalDate;

/**
 * How much of their time on shift a log's agents were really there for callers.
 *
 * @param share over the whole log
 * @param testedFrom the first day that was kept out of the fit for the three errors, which are mean misses of P(W>0)
 * @param errorOnShift with everyone on shift taken as available
 * @param errorWithShare with the agents on shift times the share
 * @param errorCounted with each half hour's agents as the log shows them
 * @param errorFitted with those times the fitted factor
 */
public record Availability(
        double share,
        LocalDate testedFrom,
        int halfHoursTested,
        double errorOnShift,
        double errorWithShare,
        double errorCounted,
        double errorFitted) {
    /** Shrinkage this far below the measured is worth acting on. */
    private static final double SHORTFALL = 0.05;

    /** Whether it explains the waiting better than everyone on shift does, and lies well above this shrinkage. */
    public boolean callsForMoreThan(double allowed) {
        return errorWithShare < errorOnShift && shrinkage() >= allowed + SHORTFALL;
    }

    /** To a whole percent. */
    public double shrinkage() {
        return Math.rint(100 * (1 - share)) / 100;
    }
}
