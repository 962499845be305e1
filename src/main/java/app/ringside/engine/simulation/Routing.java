package app.ringside.engine.simulation;

import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.internal.LevelRule;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Who is offered what, in which order. It is the same for every run of a center. */
final class Routing {
    /** By team and queue. */
    final int[][] priorities;
    /** By queue, the first choice first. */
    final int[][] teamsOf;
    /** By team, the first choice first. */
    final int[][] queuesOf;
    /** By team, those that share a call or chat queue with it, itself among them. Their free agents are its reserve. */
    final int[][] neighbours;

    final int[] emails;
    final int[] concurrencies;
    final SkillQueue.Channel[] channels;
    final LevelRule[] rules;

    Routing(SkillCenter center) {
        List<SkillQueue> queues = center.queues();
        int teams = center.teams().size();
        priorities = center.teams().stream()
                .map(team -> Ints.toArray(team.priorities()))
                .toArray(int[][]::new);
        channels = queues.stream().map(SkillQueue::channel).toArray(SkillQueue.Channel[]::new);
        concurrencies = queues.stream().mapToInt(SkillQueue::concurrency).toArray();
        rules = queues.stream().map(SkillQueue::rule).toArray(LevelRule[]::new);
        emails = IntStream.range(0, queues.size()).filter(this::isEmail).toArray();
        teamsOf = IntStream.range(0, queues.size())
                .mapToObj(queue -> ranked(teams, team -> priorities[team][queue]))
                .toArray(int[][]::new);
        queuesOf = IntStream.range(0, teams)
                .mapToObj(team -> ranked(queues.size(), queue -> priorities[team][queue]))
                .toArray(int[][]::new);
        neighbours = IntStream.range(0, teams)
                .mapToObj(team -> IntStream.of(queuesOf[team])
                        .filter(queue -> !isEmail(queue))
                        .flatMap(queue -> IntStream.of(teamsOf[queue]))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    boolean isEmail(int queue) {
        return channels[queue] == SkillQueue.Channel.EMAIL;
    }

    private static int[] ranked(int count, IntUnaryOperator priority) {
        return IntStream.range(0, count)
                .filter(i -> priority.applyAsInt(i) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(priority::applyAsInt))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
