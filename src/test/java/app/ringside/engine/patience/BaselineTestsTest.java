package app.ringside.engine.patience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The statistics against the thesis's sums, written out call by call. */
class BaselineTestsTest {
    private static final SimulatedSeries DRAWN = SimulatedSeries.withGamma(9, 0, 120, 2, 1.5, 1);
    private static final FrailtyModel MODEL = DRAWN.fit(FrailtyFamily.GAMMA);
    private static final double HORIZON = 0.08;
    private static final double[] TIMES = calls().filter(call -> DRAWN.abandoned()[call])
            .mapToDouble(call -> DRAWN.waits()[call])
            .filter(time -> time <= HORIZON)
            .sorted()
            .toArray();

    private static IntStream calls() {
        return IntStream.range(0, DRAWN.waits().length);
    }

    private static double riskAt(int call, double time) {
        return DRAWN.waits()[call] < time
                ? 0
                : Math.exp(DRAWN.covariates()[0][call] * MODEL.effects().get(0).estimate()
                        + DRAWN.covariates()[1][call] * MODEL.effects().get(1).estimate());
    }

    /** The posterior's shape and rate just before the time. */
    private static double[] posterior(int series, double time) {
        double[] gamma = {1 / MODEL.theta(), 1 / MODEL.theta()};
        for (int call = 2 * series; call < 2 * series + 2; call++) {
            gamma[0] += DRAWN.abandoned()[call] && DRAWN.waits()[call] < time ? 1 : 0;
            gamma[1] += riskAt(call, 0) * MODEL.baseline(call % 2, Math.min(DRAWN.waits()[call], Math.nextDown(time)));
        }
        return gamma;
    }

    private static double jump(int place, double time) {
        return MODEL.baseline(place, time) - MODEL.baseline(place, Math.nextDown(time));
    }

    private static double weight(TestWeight weight, double time) {
        DoubleUnaryOperator atRisk =
                at -> calls().filter(call -> DRAWN.waits()[call] >= at).count();
        return switch (weight) {
            case LOG_RANK -> 1;
            case GEHAN -> atRisk.applyAsDouble(time) / 120;
            case TARONE_WARE -> Math.sqrt(atRisk.applyAsDouble(time) / 120);
            case FLEMING_HARRINGTON ->
                Arrays.stream(TIMES)
                        .filter(at -> at < time)
                        .map(at -> 1 - 1 / atRisk.applyAsDouble(at))
                        .reduce(1, (a, b) -> a * b);
        };
    }

    @ParameterizedTest
    @EnumSource
    void eachWeightMatchesTheDirectSums(TestWeight weight) {
        double statistic = 0;
        double second = 0;
        double naive = 0;
        double[][] d = new double[TIMES.length][2];
        for (int k = 0; k < TIMES.length; k++) {
            double time = TIMES[k];
            double[] frail = new double[2];
            double[] plain = new double[2];
            calls().forEach(call -> {
                frail[call % 2] += riskAt(call, time) * posterior(call / 2, time)[0] / posterior(call / 2, time)[1];
                plain[call % 2] += riskAt(call, time);
            });
            for (int j = 0; j < 2; j++) {
                d[k][j] = weight(weight, time) / Math.sqrt(120) * frail[1 - j] / (frail[0] + frail[1]);
                statistic += (j == 0 ? 1 : -1) * d[k][j] * frail[j] * jump(j, time);
                second += d[k][j] * d[k][j] * jump(j, time) * plain[j];
                naive += d[k][j] * d[k][j] * jump(j, time) * frail[j];
            }
        }
        double extra = 0;
        double song = 0;
        for (int call = 0; call < 240; call++) {
            double residual = 0;
            for (int s = 0; s < TIMES.length; s++) {
                double own = d[s][call % 2] * riskAt(call, TIMES[s]) * jump(call % 2, TIMES[s]);
                residual += (DRAWN.abandoned()[call] && DRAWN.waits()[call] == TIMES[s] ? d[s][call % 2] : 0) - own;
                for (int u = 0; u < TIMES.length; u++) {
                    double[] gamma = posterior(call / 2, Math.max(TIMES[s], TIMES[u]));
                    for (int other : new int[] {call, call ^ 1}) {
                        extra += (other == call ? 1 : -1)
                                * own
                                * d[u][other % 2]
                                * riskAt(other, TIMES[u])
                                * jump(other % 2, TIMES[u])
                                * gamma[0]
                                / gamma[1]
                                / gamma[1];
                    }
                }
            }
            song += residual * residual;
        }
        BaselineTests tests =
                BaselineTests.of(MODEL, HORIZON, new BaselineTests.Settings(weight, true, List.of(1.0, -1.0)));
        BaselineTests.Pair pair = tests.pairs().get(0);
        assertThat(new double[] {pair.statistic(), pair.sigmaII(), pair.sigmaI(), pair.naiveSigma(), pair.songSigma()})
                .containsExactly(
                        new double[] {
                            statistic, Math.sqrt(second), Math.sqrt(second + extra), Math.sqrt(naive), Math.sqrt(song)
                        },
                        within(1e-9));
        assertThat(tests.overall().chiSquare()).isCloseTo(statistic * statistic / second, within(1e-8));
        assertThat(tests.contrasts().get(0).z()).isCloseTo(statistic / Math.sqrt(second), within(1e-8));
    }

    /** The bounds are three standard errors over 300 samples. */
    @Test
    void theTestOfFourBaselinesKeepsItsSizeAndFindsATrend() {
        BiFunction<Integer, double[], BaselineTests> test = (sample, rates) -> BaselineTests.of(
                SimulatedSeries.withGamma(5, sample, 150, 0.5, rates).fit(FrailtyFamily.GAMMA),
                1,
                BaselineTests.Settings.DEFAULT);
        List<BaselineTests.Overall> equal = Parallel.map(
                300,
                "",
                Progress.NONE,
                sample -> test.apply(sample, new double[] {1, 1, 1, 1}).overall());
        assertThat(equal.stream()
                        .mapToDouble(BaselineTests.Overall::chiSquare)
                        .average()
                        .orElseThrow())
                .isCloseTo(3, within(0.43));
        assertThat(equal.stream().filter(overall -> overall.p() < 0.05).count() / 300.0)
                .isBetween(0.012, 0.088);
        BaselineTests rising = test.apply(0, new double[] {0.5, 1, 1.5, 2.5});
        assertThat(rising.overall().p()).isLessThan(0.001);
        assertThat(rising.contrasts().get(1).z()).isGreaterThan(3);
    }

    @Test
    void adjustsAsBenjaminiAndYekutieli() {
        // With three tests the factor is 3 × (1 + 1/2 + 1/3) = 5.5, over the rank.
        assertThat(BaselineTests.benjaminiYekutieli(new double[] {0.04, 0.01, 0.03}))
                .containsExactly(new double[] {0.22 / 3, 0.055, 0.22 / 3}, within(1e-12));
    }
}
