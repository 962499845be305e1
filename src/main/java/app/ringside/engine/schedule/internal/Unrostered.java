package app.ringside.engine.schedule.internal;

import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.staffing.internal.Shrinkage;
import java.time.LocalDateTime;
import java.util.stream.IntStream;

/**
 * The shrinkage that a roster must allow for: the center's, less the pauses that the roster places itself.
 *
 * @param paused the share of a shift's paid time that its pauses take
 */
public record Unrostered(ShrinkageTable center, double paused) {
    public double at(LocalDateTime time) {
        return Shrinkage.beyond(paused, center.at(time));
    }

    public int agentsFrom(int people, LocalDateTime time) {
        return Shrinkage.agentsFrom(people, at(time));
    }

    /** With so much more in each interval that its agents remain. */
    public Need peopleFor(Need agents) {
        return new Need(
                agents.first(),
                agents.step(),
                IntStream.range(0, agents.people().size())
                        .mapToObj(slot -> (int)
                                Shrinkage.peopleFor(agents.people().get(slot), at(agents.at(slot * agents.step()))))
                        .toList());
    }
}
