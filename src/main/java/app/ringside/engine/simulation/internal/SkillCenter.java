package app.ringside.engine.simulation.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Queues and the teams that serve them.
 *
 * @param slowdown the share by which each further open chat lengthens the others
 * @param reserve the agents who stay free for calls and chats while email waits
 */
public record SkillCenter(List<SkillQueue> queues, List<Team> teams, double slowdown, int reserve) {
    /** A span of time with its own calls and agents. One that is not {@code counted} only leads in or out. */
    public record Period(double seconds, List<SkillQueue> queues, int[] agents, boolean counted) {}

    public int[] agents() {
        return teams.stream().mapToInt(Team::agents).toArray();
    }

    public int headcount() {
        return IntStream.of(agents()).sum();
    }

    public double cost() {
        return teams.stream().mapToDouble(team -> team.agents() * team.cost()).sum();
    }

    /** The agents who have the skill. */
    public int agentsFor(int queue) {
        return teams.stream()
                .filter(team -> team.takes(queue))
                .mapToInt(Team::agents)
                .sum();
    }

    public SkillCenter withAgents(int[] agents) {
        return withTeams(IntStream.range(0, agents.length)
                .mapToObj(team -> teams.get(team).withAgents(agents[team]))
                .toList());
    }

    public SkillCenter withTeams(List<Team> others) {
        return new SkillCenter(queues, others, slowdown, reserve);
    }

    public SkillCenter withQueues(List<SkillQueue> others) {
        return new SkillCenter(others, teams, slowdown, reserve);
    }

    public Period during(double seconds, boolean counted) {
        return new Period(seconds, queues, agents(), counted);
    }
}
