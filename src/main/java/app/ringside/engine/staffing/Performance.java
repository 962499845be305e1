package app.ringside.engine.staffing;

import org.jspecify.annotations.Nullable;

/**
 * The steady state of one center. {@code blocking} is a share of all attempts; every other measure is over the calls
 * that ask for an agent. Times are in seconds, and infinite if the queue grows without end.
 *
 * @param lines null if unlimited
 * @param asa the mean wait of answered calls
 * @param serviceLevel the share answered in time, of the calls that count
 * @param countedShare the share that count; below 1 only if abandoned calls are left out of the service level
 */
public record Performance(
        int agents,
        @Nullable Integer lines,
        double waitProbability,
        double blocking,
        double abandonment,
        double abandonmentGivenWait,
        double meanWaitGivenWait,
        double asa,
        double serviceLevel,
        double occupancy,
        double countedShare) {

    /** Every call counts. */
    public Performance(
            int agents,
            @Nullable Integer lines,
            double waitProbability,
            double blocking,
            double abandonment,
            double abandonmentGivenWait,
            double meanWaitGivenWait,
            double asa,
            double serviceLevel,
            double occupancy) {
        this(
                agents,
                lines,
                waitProbability,
                blocking,
                abandonment,
                abandonmentGivenWait,
                meanWaitGivenWait,
                asa,
                serviceLevel,
                occupancy,
                1);
    }

    public boolean isStable() {
        return Double.isFinite(asa);
    }

    /** The service level with blocked attempts counted against it. */
    public double serviceLevelOfAttempts() {
        return serviceLevel * countedShare * (1 - blocking) / (1 - (1 - blocking) * (1 - countedShare));
    }
}
