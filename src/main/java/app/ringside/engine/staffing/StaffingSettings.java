package app.ringside.engine.staffing;

import org.jspecify.annotations.Nullable;

/**
 * A staffing question.
 *
 * @param lines null if unlimited
 * @param agents the agents to evaluate; if null, those around the number required
 */
public record StaffingSettings(
        Traffic traffic,
        Targets targets,
        @Nullable Integer lines,
        @Nullable AgentRange agents,
        double shrinkage) {
    public StaffingSettings {
        StaffingInput.LINES.check(lines);
        StaffingInput.SHRINKAGE.check(shrinkage);
        if (lines != null && agents != null && lines < agents.most()) {
            throw StaffingInput.LINES.refusal("There are fewer lines (" + lines + ") than agents (" + agents.most()
                    + "); each agent needs a line.");
        }
    }
}
