package app.ringside.engine.skills.internal;

import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that Skills shows. What has not been worked out is null, or empty.
 *
 * @param shown {@code given} or {@code cheapest}: the one whose tables lead
 * @param given the teams as they were typed or found; null if they have no sizes
 */
public record SkillFindings(
        Question question,
        SteadyState shown,
        @Nullable SteadyState given,
        @Nullable SteadyState cheapest,
        @Nullable Baselines baselines,
        List<Training> trainings) {
    /**
     * What was asked.
     *
     * @param queues as in the grid, where a target may be blank
     * @param time that of the calls, if they are from the data; otherwise empty
     */
    public record Question(
            List<SkillQueue> queues,
            TeamTable teams,
            Targets limits,
            double shrinkage,
            String time,
            boolean teamsAreFromALog) {}

    public SkillFindings with(List<Training> steps) {
        return new SkillFindings(question, shown, given, cheapest, baselines, steps);
    }
}
