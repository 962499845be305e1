package app.ringside.engine.staffing;

import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.PatienceLaw;
import org.jspecify.annotations.Nullable;

/**
 * The product-form steady state of Khudyakov (2010), chapter 3, which covers Erlang B, C and A, finite lines and an
 * IVR. Her S is {@code agents}, N {@code lines}, λp/μ {@link Traffic#agentLoad}, λ/θ {@link Traffic#ivrLoad} and δ/μ
 * {@link Traffic#impatience}.
 *
 * <p>The weight w(j) of j calls at the agents is kept as a logarithm, with w(agents) = 1. Every sum runs over a
 * log-concave sequence, so it can stop once its terms have become negligible.
 */
public final class ExactModel {
    private static final long LONG_QUEUE = 100_000;
    private static final long MOST_QUEUE_LENGTHS = 5_000_000;

    private final Traffic traffic;
    private final double load;
    private final double impatience;
    private final double deadline;
    private final double shortAbandon;
    private final IvrWeights ivr;

    /** With the service level over all the calls offered. */
    public ExactModel(Traffic traffic, double answerWithin) {
        this(traffic, LevelRule.overOffered(answerWithin));
    }

    /** The rule's type is internal, and may change. */
    public ExactModel(Traffic traffic, LevelRule rule) {
        StaffingInput.ANSWER_WITHIN.check(rule.answerWithin());
        this.traffic = traffic;
        load = traffic.agentLoad();
        impatience = traffic.impatience();
        deadline = rule.answerWithin() / traffic.meanHandleTime();
        shortAbandon = rule.shortAbandon() / traffic.meanHandleTime();
        ivr = new IvrWeights(traffic.ivrLoad());
    }

    /** The measures with so many agents and lines; null lines are unlimited. */
    public Performance evaluate(int agents, @Nullable Integer lines) {
        StaffingInput.LINES.check(lines);
        if (agents != 0 || load > 0) {
            StaffingInput.AGENTS.check(agents);
        }
        if (lines != null && lines < agents) {
            throw StaffingInput.LINES.refusal(
                    "There are fewer lines (" + lines + ") than agents (" + agents + "); each agent needs a line.");
        }
        if (load == 0) {
            double blocking = lines == null ? 0 : Math.exp(ivr.logExactly(lines) - ivr.logAtMost(lines));
            return new Performance(agents, lines, 0, blocking, 0, 0, 0, 0, 1, 0);
        }
        return lines == null && impatience == 0 ? erlangC(agents) : general(agents, lines);
    }

    private Performance erlangC(int agents) {
        double spare = agents - load;
        if (spare <= 1e-12 * agents) {
            double endless = Double.POSITIVE_INFINITY;
            return new Performance(agents, null, 1, 0, 0, 0, endless, endless, 0, 1);
        }
        double logOddsOfNoWait = logWeightWithFreeAgent(agents, null) - Math.log(agents / spare);
        double waits = logistic(-logOddsOfNoWait);
        double meanWait = traffic.meanHandleTime() / spare;
        double serviceLevel = share(logistic(logOddsOfNoWait) - waits * Math.expm1(-spare * deadline));
        return new Performance(agents, null, waits, 0, 0, 0, meanWait, waits * meanWait, serviceLevel, load / agents);
    }

    private Performance general(int agents, @Nullable Integer lines) {
        double logFree = logWeightWithFreeAgent(agents, lines);
        LogSum admitted = new LogSum();
        admitted.add(logFree);
        if (lines != null && lines == agents) {
            double logOddsOfBlocking = logWeightWithAllLinesBusy(agents, lines, null) - logFree;
            double occupancy = share(load * logistic(-logOddsOfBlocking) / agents);
            return new Performance(agents, lines, 0, logistic(logOddsOfBlocking), 0, 0, 0, 0, 1, occupancy);
        }
        PatienceLaw law = traffic.patienceLaw();
        OfferedWaits measured = law == null
                ? null
                : new OfferedWaits(traffic, law, agents, lines == null ? null : lines - agents, deadline, shortAbandon);
        long fewestAhead = lines == null && law == null ? shortestLikelyQueue(agents) : 0;
        Waits waiting = measured != null ? measured : waitingCalls(agents, lines, fewestAhead);
        admitted.add(waiting.logWeight());
        double logOddsOfWait = fewestAhead > 0 ? Double.POSITIVE_INFINITY : waiting.logWeight() - logFree;
        double logOddsOfBlocking = lines == null
                ? Double.NEGATIVE_INFINITY
                : logWeightWithAllLinesBusy(agents, lines, measured) - admitted.log();
        double waits = logistic(logOddsOfWait);
        double atOnce = logistic(-logOddsOfWait);
        double answered = atOnce + waits * waiting.answeredShare();
        double abandonmentGivenWait = share(waiting.abandonedShare());
        double counted = shortAbandon == 0 ? 1 : share(atOnce + waits * waiting.countedShare());
        return new Performance(
                agents,
                lines,
                waits,
                logistic(logOddsOfBlocking),
                waits * abandonmentGivenWait,
                abandonmentGivenWait,
                waiting.meanWait() * traffic.meanHandleTime(),
                waits * waiting.waitOfAnswered() / answered * traffic.meanHandleTime(),
                counted > 0 ? share((atOnce + waits * waiting.answeredInTimeShare()) / counted) : 0,
                share(load * logistic(-logOddsOfBlocking) * answered / agents),
                counted);
    }

    /** Σ w(j)·V(lines − 1 − j) over j below the number of agents. */
    private double logWeightWithFreeAgent(int agents, @Nullable Integer lines) {
        LogSum sum = new LogSum();
        double logWeight = 0;
        for (int busy = agents - 1; busy >= 0; busy--) {
            logWeight += Math.log((busy + 1) / load);
            double term = logWeight + logRoomInIvr(lines, busy);
            if (sum.dwarfs(term)) {
                break;
            }
            sum.add(term);
        }
        return sum.log();
    }

    private WaitingCalls waitingCalls(int agents, @Nullable Integer lines, long fewestAhead) {
        WaitingCalls waiting = new WaitingCalls(agents, impatience, deadline, shortAbandon, fewestAhead);
        double logWeight = 0;
        for (long ahead = fewestAhead; lines == null || agents + ahead < lines; ahead++) {
            double term = logWeight + logRoomInIvr(lines, agents + ahead);
            if (waiting.dwarfs(term)) {
                break;
            }
            if (ahead - fewestAhead > MOST_QUEUE_LENGTHS) {
                throw StaffingInput.PATIENCE.refusal("With patience this long the queue runs to millions of callers. "
                        + "Shorten the patience, leave it out, or limit the lines.");
            }
            waiting.add(term);
            logWeight += Math.log(load / (agents + (ahead + 1) * impatience));
        }
        return waiting;
    }

    /** Σ w(j)·v(lines − j). */
    private double logWeightWithAllLinesBusy(int agents, int lines, @Nullable OfferedWaits measured) {
        LogSum sum = new LogSum();
        if (measured != null) {
            sum.add(measured.logWeightWhenFull());
        }
        double logWeight = 0;
        for (int calls = agents; measured == null && calls <= lines; calls++) {
            double term = logWeight + ivr.logExactly(lines - calls);
            if (term > Double.NEGATIVE_INFINITY && sum.dwarfs(term)) {
                break;
            }
            sum.add(term);
            logWeight += Math.log(load / (agents + (calls + 1 - agents) * impatience));
        }
        logWeight = 0;
        for (int busy = agents - 1; busy >= 0; busy--) {
            logWeight += Math.log((busy + 1) / load);
            double term = logWeight + ivr.logExactly(lines - busy);
            if (sum.dwarfs(term)) {
                break;
            }
            sum.add(term);
        }
        return sum.log();
    }

    private double logRoomInIvr(@Nullable Integer lines, long callsAtAgents) {
        return lines == null ? 0 : ivr.logAtMost((int) (lines - 1 - callsAtAgents));
    }

    /** In deep overload the queue stays within twelve standard deviations of its mode. */
    private long shortestLikelyQueue(int agents) {
        double shortest = (load - agents) / impatience - 12 * Math.sqrt(load / impatience);
        return shortest > LONG_QUEUE ? (long) Math.min(shortest, 1e18) : 0;
    }

    private static double logistic(double logOdds) {
        return logOdds > 0 ? 1 / (1 + Math.exp(-logOdds)) : Math.exp(logOdds) / (1 + Math.exp(logOdds));
    }

    private static double share(double value) {
        return Math.min(1, value);
    }
}
