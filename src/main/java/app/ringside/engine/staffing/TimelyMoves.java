package app.ringside.engine.staffing;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Sums, over the number k of callers ahead, a weight times the chance that k + 1 moves are over by a deadline. Time is
 * in mean handle times, and move i comes at rate agents + (i + {@code offset}) · impatience. That chance is P(M &gt; k),
 * where M is negative binomial, or Poisson without abandonment. Summing over M first leaves only positive terms, and
 * one incomplete beta for the tail.
 */
final class TimelyMoves {
    private final int agents;
    private final double impatience;
    private final int offset;
    private final double deadline;

    /** (1 − exp(−impatience · deadline)) / impatience, which tends to the deadline as impatience vanishes. */
    private final double discountedDeadline;

    private long ahead;
    private double logMovesProbability;
    private double weight;
    private double timely;

    /** Queues shorter than {@code fewestAhead} are taken to have no weight. */
    TimelyMoves(int agents, double impatience, int offset, double deadline, long fewestAhead) {
        this.agents = agents;
        this.impatience = impatience;
        this.offset = offset;
        this.deadline = deadline;
        discountedDeadline = impatience == 0 ? deadline : -Math.expm1(-impatience * deadline) / impatience;
        ahead = fewestAhead;
        logMovesProbability = -(agents + offset * impatience) * deadline;
        if (fewestAhead > 0) {
            logMovesProbability += fewestAhead * Math.log(discountedDeadline * impatience)
                    - Math.log((double) fewestAhead)
                    - LogBeta.value((double) fewestAhead, agents / impatience + offset);
        }
    }

    /** Adds the next longer queue. */
    void add(double share) {
        double rate = agents + (ahead + offset) * impatience;
        timely += Math.exp(logMovesProbability) * weight;
        weight += share;
        ahead++;
        logMovesProbability += Math.log(rate * discountedDeadline / ahead);
    }

    void rescale(double factor) {
        weight *= factor;
        timely *= factor;
    }

    double sum() {
        double longerQueuesClear = impatience == 0
                ? RegularizedGamma.P.value((double) ahead, agents * deadline)
                : RegularizedBeta.value(
                        -Math.expm1(-impatience * deadline), (double) ahead, agents / impatience + offset);
        return timely + longerQueuesClear * weight;
    }
}
