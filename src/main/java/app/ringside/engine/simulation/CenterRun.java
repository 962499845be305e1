package app.ringside.engine.simulation;

import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.PatienceLaw;
import app.ringside.work.Progress;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One pass through a center's periods. Calls are served in order, so a call's fate is known when it joins the queue,
 * from the times at which the agents come free. Only arrivals, IVR exits and redials need to be events.
 */
final class CenterRun {
    private static final int CALLS_BETWEEN_CHECKS = 1 << 16;
    /** The lowest bit of a pending event's key. */
    private static final long REDIAL = 1;

    private final Center center;
    private final LevelRule rule;
    private final Center.Period[] periods;
    private final double[] ends;
    private final double closing;
    private final Attempts[] tallies;
    private final boolean countsLines;
    private final UniformRandomProvider callers;
    private final Progress progress;
    private final CallRandom random = new CallRandom();
    private final ContinuousSampler ivrTimes;
    private final ContinuousSampler handleTimes;
    private final ContinuousSampler patienceTimes;
    private final TimeHeap agentsFree = new TimeHeap();
    private final TimeHeap linesFree = new TimeHeap();
    private final TimeHeap pending = new TimeHeap();
    private int period;
    /** The period whose agents are on duty for the next call to be answered, which may lie ahead of the clock. */
    private int shift;

    /** That of the call being replayed; NaN to draw one. */
    private double ownHandleTime = Double.NaN;

    private int inIvr;
    private int attempts;

    CenterRun(Center center, UniformRandomProvider callers, Progress progress) {
        this.center = center;
        rule = center.rule();
        this.callers = callers;
        this.progress = progress;
        periods = center.periods().toArray(Center.Period[]::new);
        ends = new double[periods.length];
        tallies = new Attempts[periods.length];
        for (int i = 0; i < periods.length; i++) {
            ends[i] = (i == 0 ? 0 : ends[i - 1]) + periods[i].seconds();
            tallies[i] = new Attempts();
            tallies[i].agentSeconds = periods[i].agents() * periods[i].seconds();
        }
        closing = ends[ends.length - 1];
        ends[ends.length - 1] = Double.POSITIVE_INFINITY;
        countsLines = Stream.of(periods).anyMatch(each -> each.lines() != null);
        ivrTimes = center.behavior().ivr().sampler(random);
        handleTimes = center.behavior().handle().sampler(random);
        patienceTimes = center.behavior().patience().sampler(random);
        staff(0);
    }

    List<Attempts> through(Arrivals arrivals) {
        ContinuousSampler gaps = ZigguratSampler.Exponential.of(callers);
        double end = 0;
        for (int span = 0; span < arrivals.calls().length; span++) {
            double time = end;
            end += arrivals.seconds()[span];
            double calls = arrivals.calls()[span];
            if (arrivals.exact()) {
                for (long left = Math.round(calls); left > 0; left--) {
                    // The earliest of the uniform times that remain.
                    time = end - (end - time) * Math.exp(-gaps.sample() / left);
                    arrive(time);
                }
            } else if (calls > 0) {
                double meanGap = arrivals.seconds()[span] / calls;
                for (time += meanGap * gaps.sample(); time < end; time += meanGap * gaps.sample()) {
                    arrive(time);
                }
            }
        }
        catchUp(Double.MAX_VALUE);
        return List.of(tallies);
    }

    List<Attempts> through(double[] times, double[] ownHandleTimes) {
        for (int call = 0; call < times.length; call++) {
            ownHandleTime = ownHandleTimes[call];
            arrive(times[call]);
        }
        return List.of(tallies);
    }

    private void arrive(double time) {
        catchUp(time);
        attempt(time, callers.nextLong() & ~REDIAL);
    }

    private void catchUp(double time) {
        while (pending.earliest() <= time) {
            double due = pending.earliest();
            long key = pending.earliestKey();
            pending.removeEarliest();
            Attempts tally = advanceTo(due);
            if ((key & REDIAL) == 0) {
                inIvr--;
                leaveIvr(due, key, tally);
            } else {
                tally.redials++;
                attempt(due, key & ~REDIAL);
            }
        }
    }

    private Attempts advanceTo(double time) {
        while (time >= ends[period]) {
            period++;
        }
        return tallies[period];
    }

    private void attempt(double time, long key) {
        if (++attempts % CALLS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
        }
        Attempts tally = advanceTo(time);
        tally.attempts++;
        while (linesFree.earliest() <= time) {
            linesFree.removeEarliest();
        }
        Integer lines = periods[period].lines();
        Double meanIvrTime = periods[period].traffic().meanIvrTime();
        if (lines != null && linesFree.size() + inIvr >= lines) {
            tally.blocked++;
            redial(time, key);
        } else if (meanIvrTime == null) {
            leaveIvr(time, key, tally);
        } else {
            random.restart(key + 2);
            inIvr++;
            pending.add(time + meanIvrTime * ivrTimes.sample(), key);
        }
    }

    private void leaveIvr(double time, long key, Attempts tally) {
        Traffic traffic = periods[period].traffic();
        random.restart(key);
        if (random.nextDouble() >= traffic.agentShare()) {
            tally.selfServed++;
            tally.pastClosing += time > closing ? 1 : 0;
            return;
        }
        double drawn = traffic.meanHandleTime() * handleTimes.sample();
        double handle = Double.isNaN(ownHandleTime) ? drawn : ownHandleTime;
        double start = nextAnswer(time);
        double leaves = Double.POSITIVE_INFINITY;
        boolean isCutOff = false;
        if (start > time) {
            tally.waited++;
            Double meanPatience = traffic.meanPatience();
            leaves = meanPatience == null ? leaves : time + meanPatience * patience(traffic);
            if (start == Double.POSITIVE_INFINITY) {
                // Nobody will come on duty again, so the call is cut off at closing.
                isCutOff = leaves > Math.max(time, closing);
                leaves = Math.min(leaves, Math.max(time, closing));
            }
        }
        if (leaves < start) {
            tally.abandoned++;
            tally.uncounted += !isCutOff && rule.leavesOutAbandonAfter(leaves - time) ? 1 : 0;
            tally.waitOfAbandoned += leaves - time;
            redial(leaves, key);
        } else {
            leaves = start + handle;
            agentsFree.replaceEarliest(leaves);
            tally.answered++;
            tally.answeredInTime += start - time <= rule.answerWithin() ? 1 : 0;
            tally.waitOfAnswered += start - time;
            tally.handleSeconds += handle;
        }
        tally.pastClosing += leaves >= closing ? 1 : 0;
        if (countsLines) {
            linesFree.add(leaves, 0);
        }
    }

    /** In mean patiences. A shape that the behavior gives comes before the traffic's law. */
    private double patience(Traffic traffic) {
        double drawn = patienceTimes.sample();
        PatienceLaw law = traffic.patienceLaw();
        return law != null && center.behavior().patience().equals(Shape.EXPONENTIAL) ? law.timeAt(drawn) : drawn;
    }

    /** When a call that joins now would be answered; infinite if never. */
    private double nextAnswer(double time) {
        while (shift < periods.length - 1 && Math.max(time, agentsFree.earliest()) >= ends[shift]) {
            staff(ends[shift++]);
        }
        return Math.max(time, agentsFree.earliest());
    }

    /** The idle go off duty first, then those who finish first; each finishes the call in hand. */
    private void staff(double from) {
        while (agentsFree.size() > periods[shift].agents()) {
            agentsFree.removeEarliest();
        }
        while (agentsFree.size() < periods[shift].agents()) {
            agentsFree.add(from, 0);
        }
    }

    private void redial(double time, long key) {
        if (center.behavior().redialShare() > 0) {
            random.restart(key + 4);
            double again = time - center.behavior().redialDelay() * Math.log1p(-random.nextDouble());
            if (random.nextDouble() < center.behavior().redialShare() && again < closing) {
                pending.add(again, random.nextLong() | REDIAL);
            }
        }
    }
}
