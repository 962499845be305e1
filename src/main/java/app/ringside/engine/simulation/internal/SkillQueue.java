package app.ringside.engine.simulation.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;

/**
 * One kind of work. Durations are in seconds.
 *
 * @param patience infinite if nobody gives up
 * @param concurrency how many an agent has open at most; 1 but for chat
 * @param shortAbandon as in {@link LevelRule}
 */
public record SkillQueue(
        String name,
        double callsPerHour,
        double handleTime,
        double patience,
        double target,
        double answerWithin,
        Channel channel,
        int concurrency,
        double shortAbandon) {
    /** How agents take it. */
    public enum Channel {
        CALL,
        CHAT,
        EMAIL
    }

    public SkillQueue {
        patience = channel == Channel.EMAIL ? Double.POSITIVE_INFINITY : patience;
        concurrency = channel == Channel.CHAT ? concurrency : 1;
    }

    /** With the service level over all that is offered. */
    public SkillQueue(
            String name,
            double callsPerHour,
            double handleTime,
            double patience,
            double target,
            double answerWithin,
            Channel channel,
            int concurrency) {
        this(name, callsPerHour, handleTime, patience, target, answerWithin, channel, concurrency, LevelRule.OFFERED);
    }

    public LevelRule rule() {
        return new LevelRule(answerWithin, shortAbandon);
    }

    public boolean isPatient() {
        return Double.isInfinite(patience);
    }

    /** With as many open as an agent may have. */
    public double slowestHandleTime(double slowdown) {
        return handleTime * (1 + slowdown * (concurrency - 1));
    }

    /** The fewest agents who could do the work, with never a free moment. */
    public double load(double slowdown) {
        return callsPerHour * slowestHandleTime(slowdown) / concurrency / WallTime.HOUR;
    }

    /** As the exact model takes it, with each open chat a server of its own. */
    public Traffic traffic(double slowdown) {
        return new Traffic(callsPerHour, slowestHandleTime(slowdown), isPatient() ? null : patience, null, 1);
    }

    public SkillQueue at(double calls, double seconds, double meanPatience) {
        return new SkillQueue(
                name, calls, seconds, meanPatience, target, answerWithin, channel, concurrency, shortAbandon);
    }
}
