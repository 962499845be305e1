package app.ringside.engine.staffing;

import org.apache.commons.numbers.gamma.Digamma;
import org.jspecify.annotations.Nullable;

/**
 * What happens to the calls that have to wait, averaged over the number k of callers they find ahead of them.
 *
 * <p>Time is counted in mean handle times, so the queue ahead of such a call shortens at rate r(k) = agents + (k + 1) ·
 * impatience. It is answered with probability agents / r(k), and then after k + 1 moves at the rates r(0) to r(k).
 */
final class WaitingCalls implements Waits {
    private final int agents;
    private final double impatience;
    private final double shortAbandon;
    private final TimelyMoves answeredInTime;

    /** Those answered before an abandon would count, and those whose turn comes by then; null if there is no such time. */
    private final @Nullable Early early;

    private record Early(TimelyMoves answered, TimelyMoves offered) {}

    private long ahead;
    private double waitIfAnswered;

    private double logScale = Double.NEGATIVE_INFINITY;
    private double weight;
    private double waited;
    private double answered;
    private double waitedByAnswered;

    /** Queues shorter than {@code fewestAhead} are taken to have no weight. */
    WaitingCalls(int agents, double impatience, double deadline, double shortAbandon, long fewestAhead) {
        this.agents = agents;
        this.impatience = impatience;
        this.shortAbandon = shortAbandon;
        answeredInTime = new TimelyMoves(agents, impatience, 1, deadline, fewestAhead);
        early = impatience > 0 && shortAbandon > 0 && Double.isFinite(shortAbandon)
                ? new Early(
                        new TimelyMoves(agents, impatience, 1, shortAbandon, fewestAhead),
                        new TimelyMoves(agents, impatience, 0, shortAbandon, fewestAhead))
                : null;
        ahead = fewestAhead;
        if (fewestAhead > 0) {
            double shape = agents / impatience + 1;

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
        answeredInTime.add(share * agents / rate);
        if (early != null) {
            early.answered.add(share * agents / rate);
            early.offered.add(share);
        }
        waitIfAnswered += 1 / rate;
        weight += share;
        waited += share * (ahead + 1) / rate;
        answered += share * agents / rate;
        waitedByAnswered += share * agents / rate * waitIfAnswered;
        ahead++;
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
        return answeredInTime.sum() / weight;
    }

    /** A call counts if it is answered before an abandon would, or is still waiting then. */
    @Override
    public double countedShare() {
        if (early == null) {
            return shortAbandon == 0 ? 1 : answeredShare();
        }
        double stillWaiting = Math.exp(-impatience * shortAbandon) * Math.max(0, weight - early.offered.sum());
        return (early.answered.sum() + stillWaiting) / weight;
    }

    private void rescale(double newLogScale) {
        double factor = Math.exp(logScale - newLogScale);
        weight *= factor;
        waited *= factor;
        answered *= factor;
        waitedByAnswered *= factor;
        answeredInTime.rescale(factor);
        if (early != null) {
            early.answered.rescale(factor);
            early.offered.rescale(factor);
        }
        logScale = newLogScale;
    }
}
