package app.ringside.engine.skills.internal;

import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Teams by queues.
 *
 * @param queues the names of its columns, in the order of each team's priorities
 * @param hasAgents false if the sizes are left to be found
 */
public record TeamTable(List<String> queues, List<Team> teams, boolean hasAgents) {
    private static final List<String> OWN_COLUMNS = List.of("team", "agents", "cost", "most");
    private static final double COST_OF_A_SKILL = 0.05;

    /** A team for each queue, and one that takes all. */
    public static TeamTable usual(List<SkillQueue> queues) {
        List<Team> teams = IntStream.range(0, queues.size())
                .mapToObj(own -> costed(
                        queues.get(own).name(),
                        0,
                        IntStream.range(0, queues.size())
                                .mapToObj(queue -> queue == own ? 1 : 0)
                                .toList()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (queues.size() > 1 && queues.size() < QueueTable.MOST_ROWS) {
            teams.add(costed(
                    "All queues",
                    0,
                    queues.stream()
                            .map(queue -> queue.channel() == SkillQueue.Channel.EMAIL ? 3 : 2)
                            .toList()));
        }
        return new TeamTable(queues.stream().map(SkillQueue::name).toList(), teams, false);
    }

    /** Each skill beyond the first adds 5%; at one cost for all, the widest team would always be the cheapest. */
    static Team costed(String name, int agents, List<Integer> priorities) {
        return new Team(
                name,
                agents,
                Math.rint(100
                                + 100
                                        * COST_OF_A_SKILL
                                        * (double) (priorities.stream()
                                                        .filter(priority -> priority > 0)
                                                        .count()
                                                - 1))
                        / 100,
                Team.UNLIMITED,
                priorities);
    }

    /** With these columns, matched by name. Nobody takes a queue that it lacked. */
    public TeamTable forQueues(List<SkillQueue> others) {
        List<String> names = others.stream().map(SkillQueue::name).toList();
        return new TeamTable(
                names,
                teams.stream()
                        .map(team -> new Team(
                                team.name(),
                                team.agents(),
                                team.cost(),
                                team.most(),
                                names.stream()
                                        .map(name -> Iterables.indexOf(queues, name::equalsIgnoreCase))
                                        .map(column -> column < 0
                                                ? Integer.valueOf(0)
                                                : team.priorities().get(column))
                                        .toList()))
                        .toList(),
                hasAgents);
    }

    /** The queues that no team takes. */
    public List<String> untaken() {
        return IntStream.range(0, queues.size())
                .filter(queue -> teams.stream().noneMatch(team -> team.takes(queue)))
                .mapToObj(queues::get)
                .toList();
    }

    /** The header, then the rows. */
    public List<List<String>> cells() {
        return Stream.concat(
                        Stream.of(Stream.concat(OWN_COLUMNS.stream(), queues.stream())
                                .toList()),
                        teams.stream()
                                .map(team -> Stream.concat(
                                                Stream.of(
                                                        team.name(),
                                                        hasAgents ? String.valueOf(team.agents()) : "",
                                                        QueueTable.written(team.cost(), ""),
                                                        team.most() == Team.UNLIMITED
                                                                ? ""
                                                                : String.valueOf(team.most())),
                                                team.priorities().stream()
                                                        .map(priority -> priority == 0 ? "" : priority.toString()))
                                        .toList()))
                .toList();
    }
}
