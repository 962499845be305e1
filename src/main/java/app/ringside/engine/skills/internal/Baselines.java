package app.ringside.engine.skills.internal;

import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The two ends between which shared agents lie: every queue staffed apart, and everyone taking all.
 *
 * @param isAsInStaffing whether pooled calls have one target over them all, where otherwise each queue must meet its own
 */
public record Baselines(int[] apart, int pooled, boolean isAsInStaffing) {
    /** Calls staffed apart are by the exact model, as in Staffing. The rest is simulated. */
    public static Baselines of(
            SkillCenter center, Targets limits, CheapestTeams.Effort effort, long seed, Progress progress) {
        int[] apart = center.queues().stream()
                .mapToInt(queue -> queue.channel() == SkillQueue.Channel.CALL
                        ? places(queue, 0, limits)
                        : oneTeam(center.withQueues(List.of(queue)), limits, effort, seed, progress))
                .toArray();
        return new Baselines(
                apart, apart.length == 1 ? apart[0] : oneTeam(center, limits, effort, seed, progress), false);
    }

    /** For queues that are the parts of {@code whole}, with one target. Both ends are by Staffing's exact model. */
    public static Baselines ofOneStream(SkillCenter center, Traffic whole, Targets limits) {
        List<SkillQueue> queues = center.queues();
        int pooled = places(
                queues.get(0)
                        .at(
                                whole.callsPerHour(),
                                whole.meanHandleTime(),
                                Objects.requireNonNullElse(whole.meanPatience(), Double.POSITIVE_INFINITY)),
                0,
                limits);
        return new Baselines(
                queues.stream()
                        .mapToInt(queue -> queues.size() == 1 ? pooled : places(queue, 0, limits))
                        .toArray(),
                pooled,
                true);
    }

    public int apartInAll() {
        return IntStream.of(apart).sum();
    }

    /** By formula, which is not exact for email or for chats that slow one another. */
    static int[] roughlyApart(SkillCenter center) {
        return center.queues().stream()
                .mapToInt(queue -> queue.channel() == SkillQueue.Channel.EMAIL
                        ? (int) Math.ceil(1.02 * queue.load(0))
                        : IntMath.divide(
                                places(queue, center.slowdown(), Targets.ofServiceLevel(0, 1)),
                                queue.concurrency(),
                                RoundingMode.CEILING))
                .toArray();
    }

    /** The apart staffing in each queue's cheapest team, and about the pooled staffing in its widest. */
    static List<int[]> starts(SkillCenter center) {
        int[] apart = roughlyApart(center);
        double load = center.queues().stream()
                .mapToDouble(queue -> queue.load(center.slowdown()))
                .sum();
        double margin = Math.sqrt(IntStream.range(0, apart.length)
                .mapToDouble(queue -> Math.pow(
                        Math.max(0, apart[queue] - center.queues().get(queue).load(center.slowdown())), 2))
                .sum());
        Comparator<Team> byWidth = Comparator.comparingLong(team ->
                team.priorities().stream().filter(priority -> priority > 0).count());
        Comparator<Team> byCost = Comparator.comparingDouble(Team::cost);
        return List.of(
                placed(center, queue -> apart[queue], byCost.thenComparing(byWidth)),
                placed(
                        center,
                        queue -> load == 0
                                ? 0
                                : center.queues().get(queue).load(center.slowdown()) * (1 + margin / load),
                        byWidth.reversed().thenComparing(byCost)));
    }

    private static int[] placed(SkillCenter center, IntToDoubleFunction agentsOfQueue, Comparator<Team> preferred) {
        List<Team> teams = center.teams();
        double[] agents = new double[teams.size()];
        for (int queue = 0; queue < center.queues().size(); queue++) {
            double left = agentsOfQueue.applyAsDouble(queue);
            for (Team team : teams.stream().sorted(preferred).toList()) {
                int place = teams.indexOf(team);
                double taken = team.takes(queue) ? Math.min(left, team.most() - agents[place]) : 0;
                agents[place] += taken;
                left -= taken;
            }
        }
        return Arrays.stream(agents)
                .mapToInt(count -> (int) Math.ceil(count - 1e-9))
                .toArray();
    }

    private static int oneTeam(
            SkillCenter center, Targets limits, CheapestTeams.Effort effort, long seed, Progress progress) {
        Team everyone = new Team(
                "Everyone",
                0,
                1,
                Team.UNLIMITED,
                center.queues().stream()
                        .map(queue -> queue.channel() == SkillQueue.Channel.EMAIL ? 2 : 1)
                        .toList());
        SkillCenter pooled = center.withTeams(List.of(everyone));
        return CheapestTeams.from(starts(pooled).get(1), pooled, limits, effort, seed, progress)
                .center()
                .headcount();
    }

    private static int places(SkillQueue queue, double slowdown, Targets limits) {

        Targets targets = new Targets(
                queue.target(),
                queue.answerWithin(),
                limits.maxAsa(),
                limits.maxWaitProbability(),
                limits.maxAbandonment(),
                limits.maxOccupancy(),
                null,
                queue.shortAbandon());
        return new StaffSearch(queue.traffic(slowdown), targets, Progress.NONE)
                .fewest(null)
                .agents();
    }
}
