package app.ringside.engine.simulation.internal;

import java.util.List;

/**
 * Agents with the same skills.
 *
 * @param most the largest that a search may make it
 * @param priorities by queue, 1 first; 0 if it lacks the skill
 */
public record Team(String name, int agents, double cost, int most, List<Integer> priorities) {
    public static final int UNLIMITED = 100_000;

    public boolean takes(int queue) {
        return priorities.get(queue) > 0;
    }

    public Team withAgents(int count) {
        return new Team(name, count, cost, most, priorities);
    }
}
