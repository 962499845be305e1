package app.ringside.engine.simulation.internal;

import app.ringside.engine.staffing.internal.curves.LevelCount;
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

    /** The abandoned calls that the service level leaves out. */
    public long uncounted;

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
            sum.uncounted += part.uncounted;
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

    /** With no call that counts it is 1, since none was kept waiting, unless callers came and nobody was on duty. */
    public double serviceLevel() {
        if (counted() == 0) {
            return queued() == 0 || agentSeconds > 0 ? 1 : 0;
        }
        return answeredInTime / (double) counted();
    }

    /** The calls that the service level is over. */
    public long counted() {
        return queued() - uncounted;
    }

    public LevelCount count() {
        return new LevelCount((double) answeredInTime, (double) counted());
    }

    public long queued() {
        return answered + abandoned;
    }
}
