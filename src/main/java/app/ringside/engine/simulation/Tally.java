package app.ringside.engine.simulation;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;

/** What became of the attempts of one period. An attempt counts where it arrives, and its wait where it joins the queue. */
public final class Tally {
    long attempts;
    long redials;
    long blocked;
    long selfServed;
    long abandoned;
    /** Within the answer time. Only a center with teams counts it. */
    long abandonedInTime;

    long answered;
    long answeredInTime;
    long waited;
    long pastClosing;
    double waitOfAnswered;
    double waitOfAbandoned;
    double handleSeconds;
    double agentSeconds;

    public static Tally sum(List<Tally> parts) {
        Tally sum = new Tally();
        for (Tally part : parts) {
            sum.attempts += part.attempts;
            sum.redials += part.redials;
            sum.blocked += part.blocked;
            sum.selfServed += part.selfServed;
            sum.abandoned += part.abandoned;
            sum.answered += part.answered;
            sum.abandonedInTime += part.abandonedInTime;
            sum.answeredInTime += part.answeredInTime;
            sum.waited += part.waited;
            sum.pastClosing += part.pastClosing;
            sum.waitOfAnswered += part.waitOfAnswered;
            sum.waitOfAbandoned += part.waitOfAbandoned;
            sum.handleSeconds += part.handleSeconds;
            sum.agentSeconds += part.agentSeconds;
        }
        return sum;
    }

    /** Every attempt is blocked, self-served, abandoned or answered; the last two counts cut across those. */
    public Map<String, Long> counts() {
        return ImmutableMap.of(
                "attempts",
                attempts,
                "blocked",
                blocked,
                "self_served",
                selfServed,
                "abandoned",
                abandoned,
                "answered",
                answered,
                "redials",
                redials,
                "in_system_at_closing",
                pastClosing);
    }

    /** 1 if no call asked for an agent, since none was kept waiting. */
    public double serviceLevel() {
        return queued() == 0 ? 1 : answeredInTime / (double) queued();
    }

    long queued() {
        return answered + abandoned;
    }
}
