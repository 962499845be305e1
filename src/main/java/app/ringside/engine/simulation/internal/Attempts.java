package app.ringside.engine.simulation.internal;

import java.util.List;

/** What became of the attempts of one period. An attempt counts where it arrives, and its wait where it joins the queue. */
public final class Attempts {
    public long attempts;
    public long redials;
    public long blocked;
    public long selfServed;
    public long abandoned;
    /** Within the answer time. Only a center with teams counts it. */
    public long abandonedInTime;

    public long answered;
    public long answeredInTime;
    public long waited;
    public long pastClosing;
    public double waitOfAnswered;
    public double waitOfAbandoned;
    public double handleSeconds;
    public double agentSeconds;

    public static Attempts sum(List<Attempts> parts) {
        Attempts sum = new Attempts();
        for (Attempts part : parts) {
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

    /** 1 if no call asked for an agent, since none was kept waiting. */
    public double serviceLevel() {
        return queued() == 0 ? 1 : answeredInTime / (double) queued();
    }

    public long queued() {
        return answered + abandoned;
    }
}
