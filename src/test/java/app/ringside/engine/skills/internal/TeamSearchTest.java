package app.ringside.engine.skills.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.skills.TeamColumns;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TeamSearchTest {
    private static final Targets NO_LIMITS = Targets.ofServiceLevel(0.8, 20);

    private static SkillCenter center(String queues, String teams) {
        return new SkillCenter(
                QueueTable.following(
                        NO_LIMITS,
                        QueueColumns.ofBoth("queue,calls_per_hour,aht,patience,channel\n" + queues)
                                .settle()
                                .value()
                                .stream()
                                .map(queue -> queue.at(queue))
                                .toList()),
                TeamColumns.TABLE.parse(teams).teams(),
                0,
                1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theSearchFindsWhatTryingEverySizeFinds(int seed) {
        Random random = new Random(seed * 7919L);
        IntFunction<String> queue = name -> "Q" + name + "," + (15 + random.nextInt(50)) + ","
                + (100 + random.nextInt(250)) + "," + (random.nextInt(3) == 0 ? "" : 60 + random.nextInt(300)) + ",\n";
        SkillCenter center = center(
                queue.apply(0) + queue.apply(1),
                "team,cost,Q0,Q1\nA," + (18 + random.nextInt(5)) + ",1,\nB," + (18 + random.nextInt(5)) + ",,1\nBoth,"
                        + (22 + random.nextInt(8)) + "," + (1 + random.nextInt(2)) + "," + (1 + random.nextInt(2)));
        Trials trials = new Trials(center, NO_LIMITS, 10_000, seed, Progress.NONE);
        TeamSearch search = new TeamSearch(trials, CheapestTeams.longShots(center));
        int[] found = search.cheapest(
                search.swept(search.descended(Baselines.starts(center).get(0))));
        assertThat(trials.meets(found)).isTrue();
        List<Integer> sizes = IntStream.rangeClosed(0, (int) (trials.cost(found) / 18))
                .boxed()
                .toList();
        assertThat(Lists.cartesianProduct(sizes, sizes, sizes).stream()
                        .map(Ints::toArray)
                        .filter(agents -> trials.cost(agents) < trials.cost(found))
                        .filter(trials::meets))
                .isEmpty();
    }

    @Test
    void specialistsAloneAreStaffedAsByErlangAndSharingSavesAgents() {
        String queues = "A,200,180,,\nB,60,600,200,";
        CheapestTeams.Effort effort = CheapestTeams.Effort.forCalls(300_000, 2);
        SteadyState apart =
                CheapestTeams.of(center(queues, "team,A,B\nA,1,\nB,,1"), NO_LIMITS, effort, 1, Progress.NONE);
        assertThat(apart.center().agents())
                .containsExactly(
                        new StaffSearch(Traffic.plain(200, 180), NO_LIMITS, Progress.NONE)
                                .fewest(null)
                                .agents(),
                        new StaffSearch(new Traffic(60, 600, 200.0, null, 1), NO_LIMITS, Progress.NONE)
                                .fewest(null)
                                .agents());
        assertThat(Training.of(apart.center(), NO_LIMITS, effort, 1, Progress.NONE)
                        .get(0)
                        .saved())
                .isPositive()
                .isCloseTo(
                        apart.center().headcount()
                                - Baselines.of(apart.center(), NO_LIMITS, effort, 1, Progress.NONE)
                                        .pooled(),
                        within(1));
    }

    @Test
    void emailGetsEnoughAgentsThoughItsTargetIsFarOff() {
        assertThat(CheapestTeams.of(
                                center("Mail,100,360,,email", "team,Mail\nBack,1"),
                                NO_LIMITS,
                                CheapestTeams.Effort.forCalls(50_000, 1),
                                1,
                                Progress.NONE)
                        .center()
                        .headcount())
                .isEqualTo(11);
    }

    @Test
    void anOccupancyCapAndATeamsMostAreKept() {
        SteadyState found = CheapestTeams.of(
                center("A,200,180,200,\nB,100,180,200,", "team,most,A,B\nA,,1,\nB,,,1\nBoth,3,2,2"),
                new Targets(0.8, 20, null, null, null, 0.7, null),
                CheapestTeams.Effort.forCalls(100_000, 3),
                1,
                Progress.NONE);
        assertThat(Doubles.max(found.outcome().occupancies())).isBetween(0.6, 0.7);
        assertThat(found.center().agents()[2]).isLessThanOrEqualTo(3);
    }

    @Test
    void onlyTheQueueThatComesLastGrowsWithoutEnd() {
        for (String second : List.of("B,100,180,,", "B,130,180,,")) {
            assertThat(SteadyState.of(
                                    center("A,100,180,,\n" + second, "team,agents,A,B\nAll,10,1,2"),
                                    100_000,
                                    1,
                                    Progress.NONE)
                            .growing())
                    .containsExactly(1);
        }
        assertThat(SteadyState.of(
                                center("A,100,180,,\nB,90,180,,", "team,agents,A,B\nAll,10,1,2"),
                                100_000,
                                1,
                                Progress.NONE)
                        .growing())
                .isEmpty();
        // These callers hang up, but not before they have taken the agents.
        assertThat(SteadyState.of(
                                center("A,300,180,100,\nB,40,180,,", "team,agents,A,B\nAll,10,1,2"),
                                100_000,
                                1,
                                Progress.NONE)
                        .growing())
                .containsExactly(1);
    }
}
