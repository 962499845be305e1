package app.ringside.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.forecast.internal.models.LagChoice;
import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    /** Losses of equally good methods, which overlap as those of forecasts some days ahead do. */
    private static double[][] equalLosses(int sample, int methods, int origins, int overlap) {
        Random random = new Random(new SplittableRandom(sample).nextLong());
        return Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(origins + overlap)
                        .toArray())
                .limit(methods)
                .map(shocks -> IntStream.range(0, origins)
                        .mapToDouble(origin -> 100
                                + Arrays.stream(shocks, origin, origin + overlap)
                                        .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double rate(int samples, IntPredicate rejects) {
        return Parallel.map(samples, "", Progress.NONE, rejects::test).stream()
                        .filter(rejected -> rejected)
                        .count()
                / (double) samples;
    }

    /** Here and below, the bounds are three standard errors. */
    @Test
    void dieboldMarianoAndTheLmTestHoldTheirSize() {
        assertThat(rate(2_000, sample -> {
                    double[][] losses = equalLosses(sample, 2, 351, 28);
                    return AccuracyTests.dieboldMariano(losses[0], losses[1], 28) < 0.05;
                }))
                .isCloseTo(0.05, within(0.015));
        assertThat(rate(2_000, sample -> LagChoice.autocorrelationP(equalLosses(sample, 1, 371, 1)[0]) < 0.05))
                .isCloseTo(0.05, within(0.015));
    }

    @ParameterizedTest
    @CsvSource({"351,28", "1000,5"})
    void theBootstrapTestsHoldTheirSize(int origins, int overlap) {
        List<AccuracyTests> tests = Parallel.map(
                300,
                "",
                Progress.NONE,
                sample -> new AccuracyTests(equalLosses(sample, 4, origins, overlap), overlap, sample));
        assertThat(rate(300, sample -> tests.get(sample).realityCheck(0) < 0.05))
                .isCloseTo(0.05, within(0.038));
        assertThat(rate(300, sample -> Doubles.min(tests.get(sample).confidenceSet()) <= 0.1))
                .isCloseTo(0.1, within(0.052));
    }

    /** The false alarms at the paper's own length, for the docs. */
    static String sizesAtThePapersLength() {
        List<AccuracyTests> tests = Parallel.map(
                1_000, "", Progress.NONE, sample -> new AccuracyTests(equalLosses(sample, 4, 351, 28), 28, sample));
        double[] kept = keptOfTheField(200);
        return "351 origins, overlap 28: reality check at 5% rejects "
                + rate(1_000, sample -> tests.get(sample).realityCheck(0) < 0.05)
                + "; the 90% set drops an equally good method in "
                + rate(1_000, sample -> Doubles.min(tests.get(sample).confidenceSet()) <= 0.1)
                + "; of 52 it keeps the best in "
                + Arrays.stream(kept, 0, 4).average().orElseThrow() + ", the erratic in "
                + Arrays.stream(kept, 4, 8).average().orElseThrow() + " and the poor in "
                + Arrays.stream(kept, 19, 52).average().orElseThrow();
    }

    @Test
    void theBootstrapTestsFindAWorseMethod() {
        double[][] losses = equalLosses(1, 4, 351, 5);
        Arrays.setAll(losses[0], origin -> losses[0][origin] + 2);
        AccuracyTests tests = new AccuracyTests(losses, 5, 1);
        assertThat(List.of(
                        tests.realityCheck(0),
                        tests.confidenceSet()[0],
                        AccuracyTests.dieboldMariano(losses[0], losses[1], 5)))
                .allMatch(p -> p < 0.01);
    }

    /**
     * Squared losses of 52 methods that share each day's noise and have their own errors of level. The first four are equally
     * good. The next four are somewhat worse, and far off in three spells. The rest are steadily worse, by more and more.
     */
    private static double[][] fieldOfKnownWorth(int sample) {
        Random random = new Random(new SplittableRandom(sample).nextLong());
        double[] noise =
                DoubleStream.generate(random::nextGaussian).limit(351 + 28).toArray();
        double[][] losses = new double[52][351];
        for (int method = 0; method < losses.length; method++) {
            double size = method < 4 ? 0.3 : method < 8 ? 1 : method / 10.0;
            int[] spells = random.ints(method / 4 == 1 ? 3 : 0, 0, 341).toArray();
            double level = 0;
            for (int origin = 0; origin < 351; origin++) {
                int day = origin;
                level = 0.8 * level + 0.6 * size * random.nextGaussian();
                double miss =
                        level + (IntStream.of(spells).anyMatch(first -> day >= first && day < first + 10) ? 12 : 0);
                losses[method][origin] = Arrays.stream(noise, origin, origin + 28)
                        .map(own -> (own + miss) * (own + miss))
                        .sum();
            }
        }
        return losses;
    }

    /** For a field of known worth, the share of samples in which each method stays in the 90% set. */
    private static double[] keptOfTheField(int samples) {
        List<double[]> sets = Parallel.map(
                samples,
                "",
                Progress.NONE,
                sample -> new AccuracyTests(fieldOfKnownWorth(sample), 28, sample).confidenceSet());
        return IntStream.range(0, 52)
                .mapToDouble(
                        method -> sets.stream().filter(set -> set[method] > 0.1).count() / (double) samples)
                .toArray();
    }

    /** The erratic methods have 3.6 times the best's RMSE, and those from the twentieth on over twice. */
    @Test
    void theConfidenceSetKeepsTheBestAndDropsTheErraticAndThePoor() {
        double[] kept = keptOfTheField(8);

        assertThat(Arrays.stream(kept, 0, 4).average().orElseThrow()).isGreaterThanOrEqualTo(0.9);
        assertThat(Arrays.stream(kept, 4, 8).average().orElseThrow()).isLessThan(0.25);
        assertThat(Arrays.stream(kept, 19, 52).average().orElseThrow()).isLessThan(0.05);
    }

    @Test
    void theLeaderAndItsTwinStayInTheSetThoughARivalIsUsuallyCloser() {
        double[] steady = equalLosses(1, 1, 351, 1)[0];
        double[] rash = IntStream.range(0, 351)
                .mapToDouble(origin -> origin == 200 ? 100_000 : 50)
                .toArray();

        assertThat(new AccuracyTests(new double[][] {steady, steady, rash}, 28, 1).confidenceSet())
                .startsWith(1, 1);
        assertThat(new AccuracyTests(new double[2][351], 28, 1).confidenceSet()).containsOnly(1);
    }

    @Test
    void theLossMatchesItsFormulas() {
        assertThat(new Loss(0.58, 2).of(new double[] {3, -4})).isCloseTo((5 - 0.16) * 5, within(1e-12));
        assertThat(new Loss(0.9, 2).of(new double[] {3, -4})).isCloseTo(2 * (0.9 * 9 + 0.1 * 16), within(1e-12));
        assertThat(Loss.ofCostRatio(3, 1).of(new double[] {3, -4})).isCloseTo(2 * (0.75 * 3 + 0.25 * 4), within(1e-12));
    }

    @Test
    void theCertaintyEquivalentMatchesEnumeratingEveryOutcome() {
        PayScheme scheme = new PayScheme(43, 0.05, PayScheme.PAPER.bonuses(), 1, 180, 14, PayScheme.PAPER.targets());
        double[] bonuses = {-10, 10, 10};
        double disutility = IntStream.range(0, 27)
                .mapToDouble(path ->
                        Math.exp(-0.05 * (3 * 43 + bonuses[path % 3] + bonuses[path / 3 % 3] + bonuses[path / 9])))
                .average()
                .orElseThrow();
        PayScheme.Worth worth = scheme.worthOf(new double[] {1, 0, 0, 2, 0, 0, 0});
        assertThat(worth.certaintyEquivalent()).isCloseTo(-Math.log(disutility) / 0.05, within(1e-9));
        assertThat(worth.valueOfInformation())
                .isCloseTo(159 * (1 - disutility) / (1 - Math.exp(-0.05 * 159)), within(1e-9));
        assertThat(IntStream.of(15, 16, 18, 19, 20, 21, 22, 24).map(staffed -> PayScheme.bandOf(staffed, 20)))
                .containsExactly(0, 1, 2, 3, 3, 4, 5, 6);
    }

    @Test
    void averagingFavoursTheSmallerCriterionAndACostlyShortfallFavoursTheMaximum() {
        List<Prediction> fits = Stream.of(-100.0, -101.0)
                .map(likelihood -> new Prediction(new double[0], new double[0], likelihood, 3, Map.of()))
                .toList();
        assertThat(Method.averagingWeights(fits, 2)[0]).isCloseTo(1 / (1 + Math.exp(-1)), within(1e-12));
        Tournament tournament = Tournament.run(
                Series.ordinary(280, 7),
                ForecastSettings.DEFAULT,
                method -> method.name().matches("m.._g1"),
                Progress.NONE);
        DoubleFunction<String> winner =
                ratio -> League.of(tournament, Loss.ofCostRatio(ratio, 1), PayScheme.PAPER, 1, Progress.NONE)
                        .standings()
                        .get(0)
                        .method();
        assertThat(List.of(winner.apply(20), winner.apply(0.05))).containsExactly("max_g1", "min_g1");
    }
}
