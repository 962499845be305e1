package app.ringside.engine.staffing;

/** Ways to tell from a log how many agents were there, the best first. */
public enum AgentCount {
    STAFFED("the staffed-agents column"),
    AGENT_IDS("the time that each agent id was on a call or free for one"),
    CARRIED_LOAD("talk time over the interval's length, which is always below the agents present");

    private final String meaning;

    AgentCount(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}
