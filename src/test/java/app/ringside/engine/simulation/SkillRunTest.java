package app.ringside.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.SteadyState;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkillRunTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private static SkillQueue queue(
            double calls, double handleTime, double patience, SkillQueue.Channel channel, int concurrency) {
        return new SkillQueue("Queue", calls, handleTime, patience, 0.8, 20, channel, concurrency);
    }

    private static SkillQueue calls(double calls, double handleTime, double patience) {
        return queue(calls, handleTime, patience, SkillQueue.Channel.CALL, 1);
    }

    private static Team team(int agents, Integer... priorities) {
        return new Team("Team", agents, 1, Team.UNLIMITED, List.of(priorities));
    }

    private static SkillOutcome steady(List<SkillQueue> queues, List<Team> teams, double slowdown, int reserve) {
        return SteadyState.of(new SkillCenter(queues, teams, slowdown, reserve), 2e6, 1, Progress.NONE)
                .outcome();
    }

    /** Within twice the 95% margin, which itself must be narrow. */
    private static void assertCovers(Measure.Estimate estimate, double truth) {
        assertThat(estimate.value()).isCloseTo(truth, within(estimate.upper() - estimate.lower()));
        assertThat(estimate.upper() - estimate.lower()).isLessThanOrEqualTo(0.12 * truth);
    }

    private static void assertMatches(SkillOutcome outcome, int queue, int team, Traffic traffic, int servers) {
        Performance exact = new ExactModel(traffic, 20).evaluate(servers, null);
        for (Measure measure : List.of(Measure.SERVICE_LEVEL, Measure.P_WAIT, Measure.P_ABANDON, Measure.ASA)) {
            assertCovers(measure.estimateFrom(outcome.queues().get(queue).runs()), measure.of(exact));
        }
        assertCovers(Measure.OCCUPANCY.estimateFrom(outcome.teams().get(team)), exact.occupancy());
    }

    @Test
    void teamsOfOneSkillMatchTheExactModel() {
        SkillOutcome outcome = steady(
                List.of(calls(240, 180, 200), calls(120, 300, ENDLESS)), List.of(team(13, 1, 0), team(13, 0, 1)), 0, 0);
        assertMatches(outcome, 0, 0, new Traffic(240, 180, 200.0, null, 1), 13);
        assertMatches(outcome, 1, 1, Traffic.plain(120, 300), 13);
    }

    @Test
    void oneTeamWithEverySkillIsThePooledQueue() {
        SkillOutcome outcome =
                steady(List.of(calls(100, 200, 150), calls(260, 200, 150)), List.of(team(21, 1, 1)), 0, 0);
        assertMatches(outcome, 0, 0, new Traffic(360, 200, 150.0, null, 1), 21);
        assertMatches(outcome, 1, 0, new Traffic(360, 200, 150.0, null, 1), 21);
    }

    @Test
    void chatsThatDoNotSlowEachOtherAreSoManyServers() {
        assertMatches(
                steady(List.of(queue(80, 600, 240, SkillQueue.Channel.CHAT, 3)), List.of(team(5, 1)), 0, 0),
                0,
                0,
                new Traffic(80, 600, 240.0, null, 1),
                15);
    }

    /** One agent's chats are a chain of births and deaths, in which k open ones end at k / (1 + s (k − 1)) a handle time. */
    @Test
    void oneAgentsChatsSlowEachOther() {
        double[] weights = new double[60];
        weights[0] = 1;
        for (int k = 1; k < weights.length; k++) {
            int open = Math.min(3, k);
            weights[k] = weights[k - 1] * 1.5 / (open / (1 + 0.4 * (open - 1)) + (k - open) * 2.0);
        }
        SkillOutcome outcome =
                steady(List.of(queue(9, 600, 300, SkillQueue.Channel.CHAT, 3)), List.of(team(1, 1)), 0.4, 0);
        assertCovers(
                Measure.P_WAIT.estimateFrom(outcome.queues().get(0).runs()),
                Arrays.stream(weights).skip(3).sum() / Arrays.stream(weights).sum());
    }

    @Test
    void aChatGoesToTheAgentWithTheFewest() {
        long[][] answered = steady(
                        List.of(queue(6, 600, ENDLESS, SkillQueue.Channel.CHAT, 20)),
                        List.of(team(1, 1), team(1, 1)),
                        0,
                        0)
                .answered();
        // Were the first filled first, the second would have next to none.
        assertThat(answered[1][0] / (double) (answered[0][0] + answered[1][0])).isBetween(0.3, 0.5);
    }

    /** With email always waiting and one handle time, the busy agents never fall below all but the reserve. */
    @Test
    void emailLeavesTheReserveFree() {
        double[] weights = new double[200];
        weights[8] = 1;
        for (int busy = 9; busy < weights.length; busy++) {
            weights[busy] = weights[busy - 1] * 6 / Math.min(10, busy);
        }
        SkillOutcome outcome = steady(
                List.of(calls(120, 180, ENDLESS), queue(100, 180, 5, SkillQueue.Channel.EMAIL, 1)),
                List.of(team(10, 1, 2)),
                0,
                2);
        assertCovers(
                Measure.P_WAIT.estimateFrom(outcome.queues().get(0).runs()),
                Arrays.stream(weights).skip(10).sum() / Arrays.stream(weights).sum());
        assertThat(outcome.queues().get(1).abandonment()).isZero();
    }

    /** One specialist takes A. One generalist takes B before A, and is A's second choice. Rates are a minute. */
    @Test
    void strictPrioritiesMatchAMarkovChain() {
        record State(int specialist, int generalist, int a, int b) {
            Map<State, Double> moves() {
                Map<State, Double> to = new HashMap<>();
                BiConsumer<State, Double> add = (state, rate) -> to.merge(state, rate, Double::sum);
                add.accept(
                        specialist == 0
                                ? new State(1, generalist, a, b)
                                : generalist == 0
                                        ? new State(1, 1, a, b)
                                        : new State(1, generalist, Math.min(14, a + 1), b),
                        1.1);
                add.accept(
                        generalist == 0
                                ? new State(specialist, 2, a, b)
                                : new State(specialist, generalist, a, Math.min(14, b + 1)),
                        0.3);
                add.accept(
                        a > 0 ? new State(1, generalist, a - 1, b) : new State(0, generalist, a, b),
                        specialist * 1.0 + a * 0.5);
                add.accept(
                        b > 0
                                ? new State(specialist, 2, a, b - 1)
                                : a > 0 ? new State(specialist, 1, a - 1, b) : new State(specialist, 0, a, b),
                        generalist == 0 ? 0 : 1.0 / generalist);
                add.accept(new State(specialist, generalist, a, Math.max(0, b - 1)), b * 0.25);
                return to;
            }
        }
        Map<State, Double> law = Map.of(new State(0, 0, 0, 0), 1.0);
        Map<State, Map<State, Double>> moves = new HashMap<>();
        for (int step = 0; step < 1_000; step++) {
            Map<State, Double> next = new HashMap<>(law);
            law.forEach((state, chance) -> moves.computeIfAbsent(state, State::moves)
                    .forEach((other, rate) -> {
                        next.merge(other, chance * rate / 15, Double::sum);
                        next.merge(state, -chance * rate / 15, Double::sum);
                    }));
            law = next;
        }
        Map<State, Double> steady = law;
        ToDoubleFunction<ToDoubleFunction<State>> mean = of -> steady.entrySet().stream()
                .mapToDouble(each -> each.getValue() * of.applyAsDouble(each.getKey()))
                .sum();

        SkillOutcome outcome =
                steady(List.of(calls(66, 60, 120), calls(18, 120, 240)), List.of(team(1, 1, 0), team(1, 2, 1)), 0, 0);
        assertCovers(
                Measure.P_ABANDON.estimateFrom(outcome.queues().get(0).runs()),
                mean.applyAsDouble(State::a) * 0.5 / 1.1);
        assertCovers(
                Measure.P_ABANDON.estimateFrom(outcome.queues().get(1).runs()),
                mean.applyAsDouble(State::b) * 0.25 / 0.3);
        assertCovers(
                Measure.P_WAIT.estimateFrom(outcome.queues().get(0).runs()),
                mean.applyAsDouble(state -> state.specialist * Math.min(1, state.generalist)));
        assertCovers(Measure.OCCUPANCY.estimateFrom(outcome.teams().get(0)), mean.applyAsDouble(State::specialist));
        assertCovers(
                Measure.OCCUPANCY.estimateFrom(outcome.teams().get(1)),
                mean.applyAsDouble(state -> Math.min(1, state.generalist)));
    }

    /** The example SimpleMSK of Buist and L'Ecuyer's ContactCenters library, within its published 95% intervals. */
    @Test
    void aPublishedDayIsReproduced() {
        double[][] arrivals = {{4.2, 5.1, 6.3}, {5.3, 4.3, 5.2}, {3.2, 4.8, 4.8}};
        double[] service = {0.5, 0.6, 0.4};
        double[] patience = {0.3, 0.4, 0.2};
        int[][] agents = {{12, 15}, {18, 20}, {9, 11}};
        List<SkillCenter.Period> periods = IntStream.range(0, 3)
                .mapToObj(period -> new SkillCenter.Period(
                        7_200,
                        Arrays.stream(arrivals[period])
                                .mapToObj(rate -> calls(60 * rate, 60 / service[period], 60 / patience[period]))
                                .toList(),
                        agents[period],
                        true))
                .toList();
        int days = 2_000;
        SkillOutcome outcome = Simulation.ofTeams(
                new SkillCenter(periods.get(0).queues(), List.of(team(0, 1, 1, 0), team(0, 0, 1, 1)), 0, 0),
                periods,
                random -> RandomStreams.unitGamma(random, 28.7),
                days,
                1,
                Progress.NONE);
        Attempts sum = Attempts.sum(outcome.queues().stream()
                .flatMap(queue -> queue.runs().stream())
                .toList());
        assertThat(sum.answered / (double) days).isCloseTo(4_297, within(27.0));
        assertThat(sum.abandoned / (double) days).isCloseTo(910, within(34.0));
        assertThat(sum.answeredInTime / (double) (sum.queued() - sum.abandonedInTime))
                .isCloseTo(0.501, within(0.008));
        assertThat(sum.queued()).isEqualTo(sum.attempts);
    }
}
