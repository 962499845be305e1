package app.ringside.engine.simulation;

import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;

/** What became of the attempts of one period. An attempt counts where it arrives, and its wait where it joins the queue. */
public final class Tally {
    final Attempts counted;

    public Tally() {
        this(new Attempts());
    }

    Tally(Attempts counted) {
        this.counted = counted;
    }

    public static Tally sum(List<Tally> parts) {
        return new Tally(Attempts.sum(parts.stream().map(part -> part.counted).toList()));
    }

    /** Every attempt is blocked, self-served, abandoned or answered; the last two counts cut across those. */
    public Map<String, Long> counts() {
        return ImmutableMap.of(
                "attempts",
                counted.attempts,
                "blocked",
                counted.blocked,
                "self_served",
                counted.selfServed,
                "abandoned",
                counted.abandoned,
                "answered",
                counted.answered,
                "redials",
                counted.redials,
                "in_system_at_closing",
                counted.pastClosing);
    }

    /** 1 if no call asked for an agent, since none was kept waiting. */
    public double serviceLevel() {
        return counted.serviceLevel();
    }

    /** The type is internal, and may change. */
    public LevelCount levelCount() {
        return counted.count();
    }
}
