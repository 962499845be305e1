package app.ringside.engine.staffing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a staffing question.
 *
 * @param requirement null if the targets cannot be met, and then {@code whyUnmet} says why
 * @param focus the one center that the answer is about: the agents asked for, else those required
 * @param asked the agents asked for, one by one; if none were, the same as {@code byAgents}
 * @param byAgents a curve through the focus, wide enough to draw
 * @param byLines a curve over lines, with the agents of the focus
 */
public record StaffingResult(
        StaffingSettings settings,
        @Nullable Requirement requirement,
        String whyUnmet,
        Performance focus,
        List<Performance> asked,
        List<Performance> byAgents,
        List<Performance> byLines) {}
