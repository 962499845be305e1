package app.ringside.engine.staffing;

/** The numbers of agents to evaluate, both ends included. */
public record AgentRange(int fewest, int most) {
    public AgentRange {
        StaffingInput.AGENTS.check(fewest);
        StaffingInput.AGENTS.check(most);
        if (fewest > most) {
            throw StaffingInput.AGENTS.refusal(
                    "The range of agents runs backwards, from " + fewest + " to " + most + ".");
        }
    }

    public boolean isSingle() {
        return fewest == most;
    }
}
