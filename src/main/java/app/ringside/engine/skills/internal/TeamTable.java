package app.ringside.engine.skills.internal;

import app.ringside.data.InputException;
import app.ringside.data.internal.PastedTable;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Teams by queues, as a table of text.
 *
 * @param queues the names of its columns, in the order of each team's priorities
 * @param hasAgents false if the sizes are left to be found
 */
public record TeamTable(List<String> queues, List<Team> teams, boolean hasAgents) {
    private static final List<String> OWN_COLUMNS = List.of("team", "agents", "cost", "most");
    private static final double COST_OF_A_SKILL = 0.05;

    public static TeamTable parse(String text) {
        List<List<String>> rows = PastedTable.cells(text);
        List<PastedTable.Line> lines = PastedTable.read(text, "team");
        List<String> header = rows.get(0);
        int[] columns = IntStream.range(0, header.size())
                .filter(column -> !header.get(column).isEmpty()
                        && !OWN_COLUMNS.contains(header.get(column).toLowerCase(Locale.ROOT)))
                .toArray();
        List<String> queues = IntStream.of(columns).mapToObj(header::get).toList();
        InputException.unless(!queues.isEmpty(), "The teams need a column for each queue, with their priority for it.");
        QueueTable.checkNames(queues, "queue");
        List<Team> teams = lines.stream()
                .map(line -> team(
                        line,
                        IntStream.of(columns)
                                .mapToObj(column -> {
                                    List<String> cells = rows.get(line.number() - 1);
                                    String cell = column < cells.size() ? cells.get(column) : "";
                                    InputException.unless(
                                            cell.matches("|[1-9]\\d{0,2}"),
                                            line.where() + "the priority for " + header.get(column)
                                                    + " must be a whole number from 1, or blank, not \"" + cell
                                                    + "\".");
                                    return cell.isEmpty() ? 0 : Integer.parseInt(cell);
                                })
                                .toList()))
                .toList();
        QueueTable.checkNames(teams.stream().map(Team::name).toList(), "team");
        InputException.unless(
                lines.stream()
                                .map(line -> line.text("cost").isEmpty())
                                .distinct()
                                .count()
                        == 1,
                "Give a cost for every team, or for none.");
        return new TeamTable(
                queues,
                teams,
                lines.stream().anyMatch(line -> !line.text("agents").isEmpty()));
    }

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

    private static Team team(PastedTable.Line line, List<Integer> priorities) {
        double cost = line.text("cost").isEmpty() ? 1 : line.number("cost");
        InputException.unless(cost > 0 && Double.isFinite(cost), line.where() + "the cost must be above 0.");
        return new Team(
                line.text("team"), count(line, "agents", 0), cost, count(line, "most", Team.UNLIMITED), priorities);
    }

    private static int count(PastedTable.Line line, String column, int whenBlank) {
        double count = line.text(column).isEmpty() ? whenBlank : line.number(column);
        InputException.unless(
                count >= 0 && count <= Team.UNLIMITED && count == Math.rint(count),
                line.where() + column + " must be a whole number from 0 to 100,000.");
        return (int) count;
    }
}
