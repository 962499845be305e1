package app.ringside.engine.patience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.testing.Imports;
import app.ringside.testing.RealData;
import app.ringside.testing.Reference;
import app.ringside.work.Progress;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatienceCurvesTest {
    /** Calls ten minutes apart; the function gives "outcome,wait,tier,constant". */
    private static Selection log(int calls, IntFunction<String> rest) {
        return Selection.all(Imports.text("Timestamp,Outcome,Wait,Tier,Site\n"
                + IntStream.range(0, calls)
                        .mapToObj(call ->
                                LocalDateTime.of(2024, 1, 1, 0, 0, 7).plusMinutes(10L * call) + "," + rest.apply(call))
                        .collect(Collectors.joining("\n"))));
    }

    private static SurvivalCurve simulated(long seed, int calls, ToDoubleFunction<Random> patience) {
        Random random = new Random(seed);
        return new SurvivalCurve(LongStream.range(0, calls)
                .map(call -> {
                    double limit = Math.ceil(patience.applyAsDouble(random));
                    double answer = Math.ceil(100 * random.nextExponential());
                    return SurvivalCurve.encode(Math.min(limit, answer), limit <= answer);
                })
                .toArray());
    }

    @Test
    void agreesWithROnTheBankLog() {
        SurvivalCurve curve = PatienceCurves.of(Selection.all(RealData.read("bank-1999/january.txt")), null, null)
                .all()
                .survival();
        for (Map<String, String> row : Reference.rows("survival-bank-1999-january.csv")) {
            double seconds = Reference.number(row, "seconds");
            assertThat(new double[] {
                        curve.atRisk(seconds),
                        curve.survival(seconds),
                        curve.standardError(seconds),
                        curve.cumulativeHazard(seconds)
                    })
                    .containsExactly(
                            Stream.of("at_risk", "survival", "se", "cumulative_hazard")
                                    .mapToDouble(name -> Reference.number(row, name))
                                    .toArray(),
                            within(1e-9));
        }
    }

    @Test
    void givesBackAnExponentialAndAWeibull() {
        SurvivalCurve flat = simulated(1, 40_000, random -> 200 * random.nextExponential());
        assertThat(flat.exponentialMean()).isCloseTo(200, withinPercentage(3));
        assertThat(flat.quantile(0.5)).isCloseTo(200 * Math.log(2), withinPercentage(5));
        HazardCurve hazard = flat.hazard(300);
        assertThat(hazard.spikes()).isEmpty();
        assertThat(IntStream.range(0, 300)
                        .filter(bin -> hazard.band(bin, -1) < 0.005 && hazard.band(bin, 1) > 0.005)
                        .count())
                .isGreaterThan(255);
        SurvivalCurve.Weibull weibull = simulated(
                        2, 40_000, random -> 150 * Math.pow(random.nextExponential(), 1 / 1.6))
                .weibull()
                .orElseThrow();
        assertThat(weibull.shape()).isCloseTo(1.6, withinPercentage(3));
        assertThat(weibull.scale()).isCloseTo(150, withinPercentage(3));
    }

    @Test
    void smoothingKeepsTheSpikeAfterAnAnnouncement() {
        HazardCurve hazard = simulated(
                        3,
                        8_000,
                        random -> Math.min(
                                300 * random.nextExponential(), random.nextInt(12) == 0 ? 60 + random.nextInt(3) : 1e9))
                .hazard(300);
        assertThat(hazard.spikes())
                .singleElement()
                .satisfies(seconds -> assertThat(seconds).isBetween(60.0, 62.0));
        assertThat(hazard.smoothed(60)).isGreaterThan(0.025);
        assertThat(hazard.smoothed(68)).isLessThan(0.005);
    }

    @Test
    void withoutCallerIdsTheModelMaximisesCoxsPartialLikelihood() {
        Random random = new Random(4);
        int[] waits = random.ints(300, 1, 40).toArray();
        IntPredicate gold = call -> call % 3 == 0;
        IntPredicate left = call -> (call * 7 + waits[call]) % (gold.test(call) ? 6 : 3) == 0;
        FrailtyModel.Effect effect = FrailtyModel.fit(
                        log(
                                300,
                                call -> (left.test(call) ? "abandoned," : "answered,")
                                        + waits[call]
                                        + (gold.test(call) ? ",gold,A" : ",plain,A")),
                        FrailtySettings.DEFAULT.withCovariates(List.of("Tier")),
                        Progress.NONE)
                .effects()
                .get(0);
        DoubleUnaryOperator likelihood = beta -> IntStream.range(0, 300)
                .filter(left)
                .mapToDouble(call -> (gold.test(call) ? beta : 0)
                        - Math.log(IntStream.range(0, 300)
                                .filter(other -> waits[other] >= waits[call])
                                .mapToDouble(other -> gold.test(other) ? Math.exp(beta) : 1)
                                .sum()))
                .sum();
        double[] around = DoubleStream.of(-1e-3, 0, 1e-3)
                .map(step -> likelihood.applyAsDouble(effect.estimate() + step))
                .toArray();
        assertThat(effect.name()).isEqualTo("Tier=gold");
        assertThat((around[2] - around[0]) / 2e-3).isCloseTo(0, within(1e-4));
        assertThat(effect.standardError())
                .isCloseTo(1e-3 / Math.sqrt(2 * around[1] - around[0] - around[2]), withinPercentage(0.01));
    }

    @Test
    void covariatesThatCannotBeEstimatedAreLeftOutInWords() {
        FrailtySettings both = FrailtySettings.DEFAULT.withCovariates(List.of("Tier", "Site"));
        FrailtyModel never = FrailtyModel.fit(
                log(60, call -> call % 2 == 0 ? "abandoned," + (1 + call) + ",x,A" : "answered," + (1 + call) + ",y,A"),
                both,
                Progress.NONE);
        assertThat(never.effects()).isEmpty();
        assertThat(String.join(" ", never.notes()))
                .contains("Tier is left out", "separates", "Site is left out: it is constant");
        FrailtyModel alwaysSooner = FrailtyModel.fit(
                log(60, call -> "abandoned," + (1 + call) + (call < 30 ? ",x,A" : ",y,A")), both, Progress.NONE);
        assertThat(String.join(" ", alwaysSooner.notes())).contains("no finite estimate");
    }

    @Test
    void saysWhenNobodyAbandons() {
        assertThatThrownBy(() -> PatienceCurves.of(log(20, call -> "answered,9,x,A"), null, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("abandoned");
    }

    @Test
    void seriesFollowTheGapTheLimitAndTheQuietSpell() {
        Dataset calls = Imports.text("Timestamp,Caller,Outcome,Wait\n"
                + Stream.of(
                                "01T08:00:07,7",
                                "01T09:00:07,8",
                                "04T08:00:06,7",
                                "07T08:00:06,7",
                                "07T08:10:06,7",
                                "07T08:20:06,7",
                                "20T08:00:06,7",
                                "20T09:00:06,0")
                        .map(call -> "2024-01-" + call + ",answered,5")
                        .collect(Collectors.joining("\n")));
        Function<FrailtySettings, SeriesRows> series =
                settings -> SeriesRows.ofCallers(Selection.all(calls), (CallLog) calls.data(), settings, Progress.NONE);
        assertThat(series.apply(FrailtySettings.DEFAULT).places()).containsExactly(0, 0, 1, 0, 1, 2, 0);
        assertThat(series.apply(new FrailtySettings(List.of(), FrailtyFamily.GAMMA, 6, 72, 5, 0))
                        .rows())
                .containsExactly(1);
        assertThat(series.apply(new FrailtySettings(List.of(), FrailtyFamily.GAMMA, 30, 72, 2, 3))
                        .rows())
                .containsExactly(3, 4);
    }
}
