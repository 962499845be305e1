package app.ringside.engine.staffing.internal;

import app.ringside.data.InputException;

/**
 * How the service level is counted: the calls answered within so many seconds, over the calls that count.
 *
 * @param shortAbandon a caller who hangs up sooner is not counted; 0 counts all, and infinity only the answered
 */
public record LevelRule(double answerWithin, double shortAbandon) {
    public static final double OFFERED = 0;
    public static final double ANSWERED = Double.POSITIVE_INFINITY;

    public LevelRule {
        InputException.unless(shortAbandon >= 0, "The time of a short abandon must be 0 seconds or more.");
    }

    public static LevelRule overOffered(double answerWithin) {
        return new LevelRule(answerWithin, OFFERED);
    }

    public boolean countsEveryCall() {
        return shortAbandon == OFFERED;
    }

    public boolean countsOnlyAnswered() {
        return shortAbandon == ANSWERED;
    }

    public boolean leavesOutAbandonAfter(double seconds) {
        return seconds < shortAbandon;
    }
}
