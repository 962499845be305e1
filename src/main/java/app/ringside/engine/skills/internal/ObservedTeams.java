package app.ringside.engine.skills.internal;

import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Outcome;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.ObservedTraffic;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Teams from who really took what: agents with the same skills are one team, as large as it usually was at that time. */
public final class ObservedTeams {
    private static final int MOST_TEAMS = 8;
    private static final int AGENTS_A_TEAM = 2;
    private static final long DAYS_OF_SKILLS = 56;
    private static final long DAYS_OF_SIZES = 28;
    /** Of an agent's calls, or twice this of a queue's: below that it is a misrouted call, and no skill. */
    private static final double SHARE_OF_A_SKILL = 0.05;

    private final List<SkillQueue> queues;
    /** By agent and queue. */
    private final double[][] answered;
    /** By agent, the share of the last like days on which they answered at that time. */
    private final double[] presence;

    private ObservedTeams(
            Selection selection, CallLog log, Category agents, List<SkillQueue> queues, ObservedTraffic then) {
        this.queues = queues;
        int[] places = log.groups().levels().stream()
                .mapToInt(name -> Iterables.indexOf(
                        queues,
                        queue -> queue.name().equals(ObservedQueues.named(name).name())))
                .toArray();
        answered = new double[agents.levels().size()][queues.size()];
        SetMultimap<Long, Integer> present = HashMultimap.create();
        selection.forEachRow(row -> {
            int queue = places[log.groups().code(row)];
            long age = WallTime.day(selection.last()) - WallTime.day(log.time(row));
            if (age < DAYS_OF_SKILLS
                    && queue >= 0
                    && log.outcome(row) == Outcome.ANSWERED
                    && !agents.label(row).isBlank()) {
                answered[agents.code(row)][queue]++;
                if (age < DAYS_OF_SIZES && ObservedQueues.isNear(then, log.time(row), 0)) {
                    present.put(WallTime.day(log.time(row)), agents.code(row));
                }
            }
        });
        presence = new double[answered.length];
        present.values()
                .forEach(agent -> presence[agent] += 1.0 / present.keySet().size());
    }

    /** Empty unless the data is a log that names who answered at that time. */
    public static Optional<TeamTable> of(Selection selection, List<SkillQueue> queues, ObservedTraffic then) {
        return selection.data() instanceof CallLog log
                ? log.agents()
                        .map(agents -> new ObservedTeams(selection, log, agents, queues, then))
                        .filter(seen -> Doubles.max(seen.presence) > 0)
                        .map(ObservedTeams::table)
                : Optional.empty();
    }

    private TeamTable table() {
        double[] ofQueue = IntStream.range(0, queues.size())
                .mapToDouble(queue ->
                        Stream.of(answered).mapToDouble(own -> own[queue]).sum())
                .toArray();
        Map<Set<Integer>, List<Integer>> members = IntStream.range(0, answered.length)
                .filter(agent -> presence[agent] > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        agent -> skills(answered[agent], ofQueue), LinkedHashMap::new, Collectors.toList()));
        int headcount = (int) Math.round(Arrays.stream(presence).sum());
        while (members.size() > Math.max(1, Math.min(MOST_TEAMS, headcount / AGENTS_A_TEAM))
                || (members.size() > 1 && members.values().stream().anyMatch(own -> size(own) < 1))) {
            mergeTheSmallest(members);
        }
        List<Set<Integer>> teams = new ArrayList<>(members.keySet());
        List<List<Integer>> people = new ArrayList<>(members.values());
        for (int queue = 0; queue < queues.size(); queue++) {
            int lacking = queue;
            if (teams.stream().noneMatch(skills -> skills.contains(lacking))) {
                int team = IntStream.range(0, teams.size())
                        .boxed()
                        .max(Comparator.comparingDouble(own -> people.get(own).stream()
                                .mapToDouble(agent -> answered[agent][lacking])
                                .sum()))
                        .orElseThrow();
                teams.set(team, new TreeSet<>(Sets.union(teams.get(team), Set.of(queue))));
            }
        }
        int[] sizes = wholeSizes(people.stream().mapToDouble(this::size).toArray(), headcount);
        // Specialists are listed first, so that they are offered a call first.
        List<Integer> order = IntStream.range(0, teams.size())
                .boxed()
                .sorted(Comparator.comparingInt(team -> teams.get(team).size()))
                .toList();
        return new TeamTable(
                queues.stream().map(SkillQueue::name).toList(),
                order.stream()
                        .map(team -> TeamTable.costed(
                                name(teams.get(team), order.indexOf(team)),
                                sizes[team],
                                IntStream.range(0, queues.size())
                                        .mapToObj(queue -> !teams.get(team).contains(queue)
                                                ? 0
                                                : queues.get(queue).channel() == SkillQueue.Channel.EMAIL ? 2 : 1)
                                        .toList()))
                        .toList(),
                true);
    }

    private static Set<Integer> skills(double[] own, double[] ofQueue) {
        double least =
                Math.min(Doubles.max(own), SHARE_OF_A_SKILL * Arrays.stream(own).sum());
        return IntStream.range(0, own.length)
                .filter(queue ->
                        own[queue] > 0 && (own[queue] >= least || own[queue] >= 2 * SHARE_OF_A_SKILL * ofQueue[queue]))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Into the team whose skills are most like its own. */
    private void mergeTheSmallest(Map<Set<Integer>, List<Integer>> members) {
        Map.Entry<Set<Integer>, List<Integer>> smallest =
                Collections.min(members.entrySet(), Comparator.comparingDouble(team -> size(team.getValue())));
        members.remove(smallest.getKey());
        Collections.min(
                        members.entrySet(),
                        Comparator.comparingInt(team -> Sets.symmetricDifference(team.getKey(), smallest.getKey())
                                .size()))
                .getValue()
                .addAll(smallest.getValue());
    }

    private double size(List<Integer> agents) {
        return agents.stream().mapToDouble(agent -> presence[agent]).sum() + 1e-9;
    }

    /** By the largest remainders. */
    private static int[] wholeSizes(double[] sizes, int total) {
        int[] whole = Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
        IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(team -> whole[team] - sizes[team]))
                .limit(Math.max(0, total - IntStream.of(whole).sum()))
                .toList()
                .forEach(team -> whole[team]++);
        return whole;
    }

    private String name(Set<Integer> skills, int place) {
        String joined = skills.stream().map(queue -> queues.get(queue).name()).collect(Collectors.joining("+"));
        return skills.size() == queues.size() && skills.size() > 2
                ? "All queues"
                : joined.length() <= 24 ? joined : "Team " + (place + 1);
    }
}
