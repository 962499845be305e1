package app.ringside.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.SteadyState;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.PatienceLaw;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The service level without some or all of those who hang up. */
class LevelRuleTest {
    private static final Traffic CALLS = new Traffic(120, 180, 70.0, null, 1);
    private static final PatienceLaw HASTY =
            PatienceLaw.of(seconds -> 0.33 * Math.exp(-seconds / 5) + 0.67 * Math.exp(-seconds / 900), 600, 200);

    /** Follows a caller down the queue in small steps of time, from the stationary chance of each place. */
    private static double byMarkovChain(int agents, int lines, LevelRule rule) {
        double answers = agents / 180.0;
        double[] found = new double[lines];
        found[0] = 1;
        for (int calls = 1; calls < lines; calls++) {
            found[calls] =
                    found[calls - 1] / 30 / (Math.min(calls, agents) / 180.0 + Math.max(0, calls - agents) / 70.0);
        }
        double all = Arrays.stream(found).sum();
        double inTime = Arrays.stream(found, 0, agents).sum();
        double leftOut = 0;
        double[] place = Arrays.copyOfRange(found, agents, lines + 1);
        double step = 0.002;
        for (int tick = 0; tick < 400_000; tick++) {
            double time = (tick + 0.5) * step;
            inTime += time < rule.answerWithin() ? step * answers * place[0] : 0;
            for (int ahead = 0; ahead + 1 < place.length; ahead++) {
                leftOut += time < rule.shortAbandon() ? step * place[ahead] / 70 : 0;
                place[ahead] += step * (answers + (ahead + 1) / 70.0) * (place[ahead + 1] - place[ahead]);
            }
        }
        return inTime / (all - leftOut);
    }

    @ParameterizedTest
    @ValueSource(doubles = {LevelRule.OFFERED, 5, 20, 90, LevelRule.ANSWERED})
    void theFormulasAgreeWithAMarkovChain(double shortAbandon) {
        LevelRule rule = new LevelRule(20, shortAbandon);
        Traffic onAFlatCurve =
                new Traffic(120, 180, 70.0, null, 1, PatienceLaw.of(seconds -> Math.exp(-seconds / 70), 400, 70));
        for (int agents : new int[] {3, 7}) {
            double unlimited = byMarkovChain(agents, 30, rule);
            double onFewLines = byMarkovChain(agents, agents + 3, rule);
            for (Traffic traffic : List.of(CALLS, onAFlatCurve)) {
                ExactModel model = new ExactModel(traffic, rule);
                assertThat(model.evaluate(agents, null).serviceLevel()).isCloseTo(unlimited, within(2e-5));
                assertThat(model.evaluate(agents, agents + 3).serviceLevel()).isCloseTo(onFewLines, within(2e-5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 45, LevelRule.ANSWERED})
    void theSimulatorAgreesWithAnIvrLinesAndAPatienceCurve(double shortAbandon) {
        LevelRule rule = new LevelRule(20, shortAbandon);
        for (Traffic traffic :
                List.of(new Traffic(240, 180, 70.0, 30.0, 0.8), new Traffic(240, 180, 200.0, 30.0, 0.8, HASTY))) {
            Performance exact = new ExactModel(traffic, rule).evaluate(9, 16);
            Simulation simulated =
                    Simulation.steady(traffic, 9, 16, rule, Behavior.AS_THE_FORMULAS, 400_000, 1, Progress.NONE);
            Attempts total = simulated.total().counted;

            assertThat(simulated.estimate(Measure.SERVICE_LEVEL).value())
                    .isCloseTo(exact.serviceLevel(), within(0.008));
            assertThat(total.counted() / (double) total.queued()).isCloseTo(exact.countedShare(), within(0.004));
            assertThat(exact.countedShare()).isLessThan(0.97);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, LevelRule.ANSWERED})
    void theSimulatorOfTeamsAgreesForChats(double shortAbandon) {
        SkillQueue chats = new SkillQueue("Chat", 120, 180, 70, 0.8, 20, SkillQueue.Channel.CHAT, 2, shortAbandon);
        SkillCenter center = new SkillCenter(List.of(chats), List.of(new Team("All", 3, 1, 3, List.of(1))), 0, 0);

        assertThat(SteadyState.of(center, 300_000, 1, Progress.NONE).served(0).serviceLevel())
                .isCloseTo(byMarkovChain(6, 30, chats.rule()), within(0.008));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, LevelRule.ANSWERED})
    void aDayWeighsItsIntervalsByTheCallsThatCount(double shortAbandon) {
        LevelRule rule = new LevelRule(20, shortAbandon);
        List<Center.Period> periods = IntStream.of(0, 2, 10)
                .mapToObj(agents -> new Center.Period(3e6, CALLS, agents, null))
                .toList();
        Roster roster =
                new Roster(new Forecast.Day(LocalDate.of(2024, 1, 1), 3e5, 0, Forecast.Source.MODEL, ""), periods);
        Center center = new Center(periods, rule, Behavior.AS_THE_FORMULAS);

        assertThat(roster.levelCount(rule).level())
                .isCloseTo(
                        Tally.sum(center.run(center.arrivals(), RandomStreams.stream(1, 0), Progress.NONE))
                                .serviceLevel(),
                        within(0.006));
    }

    @Test
    void inDeepOverloadOnlyPatienceDecidesWhoCounts() {
        Performance swamped =
                new ExactModel(new Traffic(1e6, 180, 1_000.0, null, 1), new LevelRule(20, 100)).evaluate(100, null);

        assertThat(swamped.countedShare()).isCloseTo(Math.exp(-0.1), within(1e-9));
    }

    @Test
    void callsThatNobodyCameToAnswerAreNotServed() {
        Center center = new Center(
                List.of(new Center.Period(3_600, CALLS, 0, null)),
                new LevelRule(20, LevelRule.ANSWERED),
                Behavior.AS_THE_FORMULAS);

        assertThat(center.run(center.arrivals(), RandomStreams.stream(1, 0), Progress.NONE)
                        .get(0)
                        .serviceLevel())
                .isZero();
    }

    @Test
    void blockedAttemptsCountBesideTheCallsThatDo() {
        // Of 100 attempts, 20 are blocked, 20 are left out and 30 are answered in time.
        assertThat(new Performance(1, 2, 0, 0.2, 0, 0, 0, 0, 0.5, 0, 0.75).serviceLevelOfAttempts())
                .isCloseTo(30 / 80.0, within(1e-12));
    }
}
