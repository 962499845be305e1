package app.ringside.engine.staffing;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * What happens to the calls that have to wait, averaged over the number k of callers they find ahead of them.
 *
 * <p>Time is counted in mean handle times, so the queue ahead of such a call shortens at rate r(k) = agents + (k + 1) ·
 * impatience. It is answered in time with probability (agents / r(k)) · P(M &gt; k), where M is negative binomial, or
 * Poisson without abandonment. Summing over M first leaves only positive terms, and one incomplete beta for the tail.
 */
final class WaitingCalls implements Waits {
    private final int agents;
    private final double impatience;
    private final double deadline;

    /** (1 − exp(−impatience · deadline)) / impatience, which tends to the deadline as impatience vanishes. */
    private final double discountedDeadline;

    private long ahead;
    private double logMovesProbability;
    private double waitIfAnswered;

    private double logScale = Double.NEGATIVE_INFINITY;
    private double weight;
    private double waited;
    private double answered;
    private double waitedByAnswered;
    private double answeredInTime;

    /** Queues shorter than {@code fewestAhead} are taken to have no weight. */
    WaitingCalls(int agents, double impatience, double deadline, long fewestAhead) {
        this.agents = agents;
        this.impatience = impatience;
        this.deadline = deadline;
        discountedDeadline = impatience == 0 ? deadline : -Math.expm1(-impatience * deadline) / impatience;
        ahead = fewestAhead;
        logMovesProbability = -(agents + impatience) * deadline;
        if (fewestAhead > 0) {
            double shape = agents / impatience + 1;
            logMovesProbability += fewestAhead * Math.log(discountedDeadline * impatience)
                    - Math.log((double) fewestAhead)
                    - LogBeta.value((double) fewestAhead, shape);
            waitIfAnswered = (Digamma.value(shape + fewestAhead) - Digamma.value(shape)) / impatience;
        }
    }

    /** Adds the next longer queue, with the logarithm of its weight. */
    void add(double logWeight) {
        if (logWeight > logScale) {
            rescale(logWeight);
        }
        double share = Math.exp(logWeight - logScale);
        double rate = agents + (ahead + 1) * impatience;
        answeredInTime += Math.exp(logMovesProbability) * answered;
        waitIfAnswered += 1 / rate;
        weight += share;
        waited += share * (ahead + 1) / rate;
        answered += share * agents / rate;
        waitedByAnswered += share * agents / rate * waitIfAnswered;
        ahead++;
        logMovesProbability += Math.log(rate * discountedDeadline / ahead);
    }

    boolean dwarfs(double logWeight) {
        return logWeight <= logScale - LogSum.NEGLIGIBLE;
    }

    @Override
    public double logWeight() {
        return logScale + Math.log(weight);
    }

    @Override
    public double abandonedShare() {
        return impatience * meanWait();
    }

    @Override
    public double meanWait() {
        return waited / weight;
    }

    @Override
    public double answeredShare() {
        return answered / weight;
    }

    @Override
    public double waitOfAnswered() {
        return waitedByAnswered / weight;
    }

    @Override
    public double answeredInTimeShare() {
        double longerQueuesClear = impatience == 0
                ? RegularizedGamma.P.value((double) ahead, agents * deadline)
                : RegularizedBeta.value(-Math.expm1(-impatience * deadline), (double) ahead, agents / impatience + 1);
        return (answeredInTime + longerQueuesClear * answered) / weight;
    }

    private void rescale(double newLogScale) {
        double factor = Math.exp(logScale - newLogScale);
        weight *= factor;
        waited *= factor;
        answered *= factor;
        waitedByAnswered *= factor;
        answeredInTime *= factor;
        logScale = newLogScale;
    }
}
