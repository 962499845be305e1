package app.ringside.benchmark;

import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.CheapestTeams;
import app.ringside.engine.skills.internal.SteadyState;
import app.ringside.engine.skills.internal.TeamPlan;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Each starts cold, but for the simulator's own speed. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SkillsBenchmark {
    private static final Targets TARGETS = Targets.ofServiceLevel(0.8, 20);

    /** Team t takes queue t; those beyond the queues take three each. If there are none beyond, all take three. */
    private static SkillCenter center(int queues, int teams, double load, int agents) {
        List<SkillQueue> all = IntStream.range(0, queues)
                .mapToObj(queue -> new SkillQueue(
                        "Q" + queue,
                        load / queues * 3_600 / (150 + 40 * queue),
                        150 + 40 * queue,
                        200,
                        0.8,
                        20,
                        SkillQueue.Channel.CALL,
                        1))
                .toList();
        return new SkillCenter(
                all,
                IntStream.range(0, teams)
                        .mapToObj(team -> {
                            int width = team >= queues || teams == queues ? 3 : 1;
                            int first = team >= queues ? 2 * team : team;
                            return new Team(
                                    "T" + team,
                                    agents / teams,
                                    18 + 2 * width,
                                    Team.UNLIMITED,
                                    IntStream.range(0, queues)
                                            .mapToObj(queue -> Math.floorMod(queue - first, queues))
                                            .map(place -> place >= width ? 0 : width == 1 ? 1 : 2 + place / 2)
                                            .toList());
                        })
                        .toList(),
                0,
                0);
    }

    /** Ten million calls, with 10 queues, 10 teams and 200 agents. */
    @Benchmark
    @Fork(1)
    @Warmup(iterations = 1)
    @Measurement(iterations = 3)
    public SkillOutcome oneCore() {
        SkillCenter center = center(10, 10, 190, 200);
        double perHour =
                center.queues().stream().mapToDouble(SkillQueue::callsPerHour).sum();
        return Simulation.ofTeams(
                center, List.of(center.during(1e7 / perHour * 3_600, true)), random -> 1, 1, 1, Progress.NONE);
    }

    @Benchmark
    public SteadyState fiveQueuesAndEightTeams() {
        return CheapestTeams.of(center(5, 8, 100, 0), TARGETS, CheapestTeams.Effort.forCalls(1e6, 8), 1, Progress.NONE);
    }

    /** Seven days of 24 half hours, with three queues and four teams. */
    @Benchmark
    public TeamPlan aWeekByTeam() {
        List<List<TeamPlan.Slot>> days = IntStream.range(0, 7)
                .mapToObj(day -> IntStream.range(0, 24)
                        .mapToObj(half -> {
                            List<SkillQueue> queues = center(3, 4, 15 + 2 * day + 30 * Math.sin(Math.PI * half / 24), 0)
                                    .queues();
                            return new TeamPlan.Slot(
                                    LocalDateTime.of(2024, 1, 1 + day, 8, 0).plusMinutes(30L * half), queues, queues);
                        })
                        .toList())
                .toList();
        return TeamPlan.of(center(3, 4, 1, 0), TARGETS, 1_800, days, 1, Progress.NONE);
    }
}
