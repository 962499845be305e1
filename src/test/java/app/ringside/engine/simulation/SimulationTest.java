package app.ringside.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Selection;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.patience.SurvivalCurve;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Traffic;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final Traffic TRAFFIC = new Traffic(400, 90, 120.0, 30.0, 0.8);

    private static Simulation steady(
            Traffic traffic, int agents, Integer lines, Behavior behavior, double calls, long seed) {
        return Simulation.steady(traffic, agents, lines, 20, behavior, calls, seed, Progress.NONE);
    }

    private static Behavior handling(Shape shape) {
        return new Behavior(shape, shape, Shape.EXPONENTIAL, 0, 1);
    }

    /** Of the intervals of all measures over 60 seeds, 95% should cover; the bounds allow for their being correlated. */
    @ParameterizedTest
    @CsvSource({",,", "14,,", ",120,", ",,30", "14,120,", "16,,30", ",120,30", "16,120,30"})
    void agreesWithTheExactModelAndItsIntervalsCover(Integer lines, Double patience, Double ivr) {
        Traffic traffic = new Traffic(400, 90, patience, ivr, 0.8);
        Performance exact = new ExactModel(traffic, 20).evaluate(10, lines);
        List<Simulation> runs = IntStream.range(0, 60)
                .mapToObj(seed -> steady(traffic, 10, lines, Behavior.AS_THE_FORMULAS, 60_000, seed))
                .toList();
        Simulation pooled = new Simulation(
                List.of(), runs.stream().flatMap(run -> run.runs().stream()).toList());
        List<Measure> live = Stream.of(Measure.values())
                .filter(measure -> measure.of(exact) > 0)
                .toList();
        for (Measure measure : Measure.values()) {
            Measure.Estimate estimate = pooled.estimate(measure);
            assertThat(estimate.value())
                    .as(measure.name())
                    .isCloseTo(measure.of(exact), within(estimate.upper() - estimate.lower() + 1e-12));
        }
        double covered = runs.stream()
                .flatMap(run -> live.stream()
                        .map(measure -> run.estimate(measure).lower() <= measure.of(exact)
                                && measure.of(exact) <= run.estimate(measure).upper()))
                .filter(hit -> hit)
                .count();
        assertThat(covered / (runs.size() * live.size())).isBetween(0.88, 0.995);
    }

    @Test
    void otherLawsFollowPollaczekKhinchine() {
        Map.of(Shape.lognormal(0.5), 0.25, Shape.empirical(new double[] {1, 1, 4}), 0.5)
                .forEach((shape, squaredVariation) -> assertThat(
                                steady(Traffic.plain(36, 60), 1, null, handling(shape), 1e6, 1)
                                        .estimate(Measure.ASA)
                                        .value())
                        .isCloseTo(0.6 / 0.4 * (1 + squaredVariation) / 2 * 60, withinPercentage(2)));
    }

    @Test
    void thePatienceCurveGivesBackItsSurvival() {
        StringBuilder log = new StringBuilder("start,outcome,wait_seconds\n");
        IntStream.range(0, 1_000)
                .forEach(i -> log.append(LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(i))
                        .append(i % 4 == 0 ? ",abandoned,10\n" : i % 4 == 1 ? ",abandoned,50\n" : ",answered,80\n"));
        SurvivalCurve curve = PatienceCurves.of(Selection.all(Imports.text(log.toString())), null, null)
                .all()
                .survival();
        double[] drawn = Shape.ofPatience(curve)
                .sampler(RandomStreams.stream(1, 0))
                .samples(40_000)
                .map(unit -> unit * curve.exponentialMean())
                .toArray();
        Map.of(9, 0.0, 11, 0.25, 79, 0.5)
                .forEach((seconds, gone) -> assertThat(Arrays.stream(drawn)
                                        .filter(time -> time <= seconds)
                                        .count()
                                / 40_000.0)
                        .isCloseTo(gone, within(0.01)));
    }

    @ParameterizedTest
    @CsvSource({"120,0", ",0", ",3", "120,3"})
    void everyCallEndsOneWay(Double patience, int lastAgents) {
        Traffic traffic = new Traffic(400, 90, patience, 30.0, 0.8);
        Center center = new Center(
                List.of(
                        new Center.Period(900, traffic, 0, 12),
                        new Center.Period(900, traffic.at(0), 8, 12),
                        new Center.Period(900, traffic, 9, null),
                        new Center.Period(900, traffic, lastAgents, 12)),
                20,
                new Behavior(Shape.lognormal(1), Shape.EXPONENTIAL, Shape.EXPONENTIAL, 0.5, 60));
        Tally all = Simulation.days(center, random -> new double[0], 200, 1, Progress.NONE)
                .total();
        assertThat(all.counted.attempts)
                .isEqualTo(all.counted.blocked + all.counted.selfServed + all.counted.abandoned + all.counted.answered);
        assertThat((all.counted.attempts - all.counted.redials) / 200.0).isCloseTo(300, within(5.0));
        assertThat(List.of(all.counted.redials, all.counted.blocked, all.counted.pastClosing))
                .allMatch(count -> count > 0);
        assertThat(all.counted.waitOfAbandoned + all.counted.waitOfAnswered).isFinite();
    }

    @Test
    void callersWaitForTheNextShiftAndAgentsFinishTheirCalls() {
        Traffic traffic = Traffic.plain(0, 1_000);
        Center center = new Center(
                List.of(
                        new Center.Period(100, traffic, 0, null),
                        new Center.Period(100, traffic, 2, null),
                        new Center.Period(100, traffic, 0, null)),
                20,
                handling(Shape.empirical(new double[] {1})));
        Tally day = Tally.sum(center.run(
                new Arrivals(new double[] {1e-9}, new double[] {3}, true), RandomStreams.stream(1, 0), Progress.NONE));
        assertThat(List.of(day.counted.answered, day.counted.abandoned, day.counted.pastClosing))
                .containsExactly(2L, 1L, 3L);
        assertThat(new double[] {day.counted.waitOfAnswered, day.counted.waitOfAbandoned, day.counted.handleSeconds})
                .containsExactly(new double[] {200, 300, 2_000}, within(1e-6));
    }

    @Test
    void scenariosShareTheirCallers() {
        Tally few =
                steady(TRAFFIC, 8, null, Behavior.AS_THE_FORMULAS, 20_000, 5).total();
        Tally again =
                steady(TRAFFIC, 8, null, Behavior.AS_THE_FORMULAS, 20_000, 5).total();
        Tally more =
                steady(TRAFFIC, 9, null, Behavior.AS_THE_FORMULAS, 20_000, 5).total();
        assertThat(again.counts()).isEqualTo(few.counts());
        assertThat(List.of(more.counted.attempts, more.counted.selfServed))
                .containsExactly(few.counted.attempts, few.counted.selfServed);
        assertThat(more.counted.abandoned).isLessThan(few.counted.abandoned);
    }
}
