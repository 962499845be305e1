package app.ringside.engine.staffing;

import app.ringside.engine.staffing.internal.LevelRule;
import org.jspecify.annotations.Nullable;

/**
 * What staffing must achieve. A null limit is not applied.
 *
 * @param serviceLevel the share of calls to be answered within {@code answerWithin} seconds
 * @param shortAbandon a caller who hangs up sooner is left out of the service level; 0 counts every call offered, and
 *     infinity only those answered
 */
public record Targets(
        double serviceLevel,
        double answerWithin,
        @Nullable Double maxAsa,
        @Nullable Double maxWaitProbability,
        @Nullable Double maxAbandonment,
        @Nullable Double maxOccupancy,
        @Nullable Double maxBlocking,
        double shortAbandon) {
    /** Lets an occupancy of exactly 85% pass a cap of 85% despite rounding. */
    private static final double ROUNDING = 1 + 1e-12;

    public Targets {
        StaffingInput.SERVICE_LEVEL.check(serviceLevel);
        StaffingInput.ANSWER_WITHIN.check(answerWithin);
        StaffingInput.MAX_ASA.check(maxAsa);
        StaffingInput.MAX_WAIT_PROBABILITY.check(maxWaitProbability);
        StaffingInput.MAX_ABANDONMENT.check(maxAbandonment);
        StaffingInput.MAX_OCCUPANCY.check(maxOccupancy);
        StaffingInput.MAX_BLOCKING.check(maxBlocking);
    }

    /** With the service level over all the calls offered. */
    public Targets(
            double serviceLevel,
            double answerWithin,
            @Nullable Double maxAsa,
            @Nullable Double maxWaitProbability,
            @Nullable Double maxAbandonment,
            @Nullable Double maxOccupancy,
            @Nullable Double maxBlocking) {
        this(
                serviceLevel,
                answerWithin,
                maxAsa,
                maxWaitProbability,
                maxAbandonment,
                maxOccupancy,
                maxBlocking,
                LevelRule.OFFERED);
    }

    public static Targets ofServiceLevel(double share, double answerWithin) {
        return new Targets(share, answerWithin, null, null, null, null, null);
    }

    /** The type is internal, and may change. */
    public LevelRule rule() {
        return new LevelRule(answerWithin, shortAbandon);
    }

    /** Another service level, counted in the same way and under the same limits. */
    public Targets withServiceLevel(double share, double seconds) {
        return new Targets(
                share, seconds, maxAsa, maxWaitProbability, maxAbandonment, maxOccupancy, maxBlocking, shortAbandon);
    }

    public Targets withMaxBlocking(@Nullable Double limit) {
        return new Targets(
                serviceLevel,
                answerWithin,
                maxAsa,
                maxWaitProbability,
                maxAbandonment,
                maxOccupancy,
                limit,
                shortAbandon);
    }

    /** The service level alone. */
    public Targets withoutLimits() {
        return new Targets(serviceLevel, answerWithin, null, null, null, null, null, shortAbandon);
    }

    public boolean areMetBy(Performance performance) {
        return performance.isStable()
                && performance.serviceLevel() >= serviceLevel
                && isWithin(performance.asa(), maxAsa)
                && isWithin(performance.waitProbability(), maxWaitProbability)
                && isWithin(performance.abandonment(), maxAbandonment)
                && isWithin(performance.occupancy(), maxOccupancy)
                && allowsBlocking(performance.blocking());
    }

    boolean allowsBlocking(double blocking) {
        return isWithin(blocking, maxBlocking);
    }

    private static boolean isWithin(double value, @Nullable Double limit) {
        return limit == null || value <= limit * ROUNDING;
    }
}
