package app.ringside.engine.peaks.internal.coming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** Centers whose forecasts are right, and whose errors have a known copula. */
class ComingPeaksTest {
    private static final double[][] CORRELATIONS = {{1, 0.35, 0.7}, {0.35, 1, 0.5}, {0.7, 0.5, 1}};
    private static final RealMatrix FACTOR = new CholeskyDecomposition(new Array2DRowRealMatrix(CORRELATIONS)).getL();
    private static final List<String> GROUPS = List.of("A", "B", "C");
    private static final double[] NO_SIZES = {Double.NaN, Double.NaN, Double.NaN};

    /** From a group's forecast and normal score to its calls. */
    private static final DoubleBinaryOperator LOGNORMAL =
            (mean, score) -> Math.rint(mean * Math.exp(0.1 * score - 0.005));

    private static final DoubleBinaryOperator POISSON =
            (mean, score) -> PoissonDistribution.of(mean).inverseCumulativeProbability(Normal.cdf(score));

    private static double[] calls(double[] means, DoubleBinaryOperator margin, Random random) {
        double[] scores = FACTOR.operate(
                DoubleStream.generate(random::nextGaussian).limit(3).toArray());
        return IntStream.range(0, 3)
                .mapToDouble(group -> margin.applyAsDouble(means[group], scores[group]))
                .toArray();
    }

    /** The coming day is like the first. */
    private static GroupPeriods center(int days, IntFunction<double[]> means, DoubleBinaryOperator margin) {
        Random random = new Random(1);
        return new GroupPeriods(
                Interval.DAY,
                GROUPS,
                IntStream.range(0, days)
                        .mapToObj(day -> new GroupPeriods.Period(
                                (long) day * WallTime.DAY,
                                means.apply(day),
                                calls(means.apply(day), margin, random),
                                0))
                        .toList(),
                List.of(new GroupPeriods.Period((long) days * WallTime.DAY, means.apply(0), new double[0], 0)));
    }

    private static ErrorModel model(GroupPeriods center) {
        return new ErrorModel(center.past(), false, Progress.NONE);
    }

    private static double[] weekly(int day) {
        return MathArrays.scale(1 - 0.07 * (day % 7), new double[] {3000, 2000, 1000});
    }

    private static void assertRecovered(double[][] found) {
        IntStream.range(0, 3)
                .forEach(group -> assertThat(found[group]).containsExactly(CORRELATIONS[group], within(0.05)));
    }

    @Test
    void aSharedWeekIsNoDependenceAndThePercentileIsTheTrueOne() {
        GroupPeriods center = center(3_000, ComingPeaksTest::weekly, LOGNORMAL);
        ErrorModel model = model(center);
        Random random = new Random(2);
        double truth = Statistics.quantile(
                DoubleStream.generate(() -> DayGrid.sum(calls(weekly(0), LOGNORMAL, random)))
                        .limit(100_000)
                        .toArray(),
                0.99);
        ComingPeaks.Peak peak = ComingPeaks.of(center, model, PeakQuestion.DEFAULT, NO_SIZES, Progress.NONE)
                .peaks()
                .get(0);

        assertRecovered(model.busiest().copula().inUse().correlations());
        assertThat(peak.copula() - peak.mean()).isCloseTo(truth - 6000, withinPercentage(8));
        assertThat(peak.independent() - peak.mean()).isLessThan(0.85 * (truth - 6000));
    }

    /** Three in four of the first group's counts are zeros, and three in five of the second's. */
    @Test
    void tiedZerosGiveBackTheirCorrelations() {
        assertRecovered(model(center(6_000, day -> new double[] {0.3, 0.5, 4}, POISSON))
                .busiest()
                .copula()
                .inUse()
                .correlations());
    }

    @Test
    void thePapersModelGivesThemBackToo() {
        String table = center(6_000, day -> new double[] {0.3, 0.5, 4}, POISSON).past().stream()
                .map(day -> WallTime.date(day.start()) + ","
                        + Ints.join(
                                ",",
                                Arrays.stream(day.actual())
                                        .mapToInt(calls -> (int) calls)
                                        .toArray()))
                .collect(Collectors.joining("\n", "Date,Area A,Area B,Area C\n", "\n"));
        FitSettings ranks = new FitSettings(
                Interval.DAY,
                FitSettings.DEFAULT.seasons(),
                FitSettings.Margins.EMPIRICAL,
                FitSettings.Dependence.GAUSSIAN,
                FitSettings.Method.CML,
                false);

        assertRecovered(PeakModel.fit(Selection.all(Imports.text(table)), ranks, Progress.NONE)
                .blocks()
                .get(0)
                .copula()
                .correlations());
    }

    @Test
    void aGroupWithCallsOnTwoNightsHasNoCorrelation() {
        List<GroupPeriods.Period> nights =
                center(120, day -> new double[] {0.02, 30, 20}, POISSON).past();
        IntStream.range(0, 120).forEach(night -> nights.get(night).actual()[0] = night % 60 == 7 ? 1 : 0);
        double[][] found = new ErrorModel(nights, false, Progress.NONE)
                .busiest()
                .copula()
                .inUse()
                .correlations();

        assertThat(found[0]).containsExactly(1, 0, 0);
        assertThat(found[1][2]).isCloseTo(0.5, within(0.2));
    }

    @Test
    void theBacktestKeepsItsPromiseWhereIndependenceDoesNot() {
        PeakBacktest.Tally tally = PeakBacktest.of(
                        center(1_000, ComingPeaksTest::weekly, LOGNORMAL), false, 95, 1, Progress.NONE)
                .tally(95);

        // Of 800 days 40 are due, with a standard deviation of 6.2.
        assertThat(tally.periods()).isEqualTo(800);
        assertThat(tally.exceeded()).isBetween(28, 52);
        assertThat(tally.exceededIfIndependent()).isGreaterThan(60);
        assertThat(tally.loss()).isLessThan(tally.lossIfIndependent());
    }

    @Test
    void theBacktestDoesNotSeeTheDaysThatItJudges() {
        GroupPeriods center = center(100, ComingPeaksTest::weekly, LOGNORMAL);
        PeakBacktest before = PeakBacktest.of(center, false, 95, 1, Progress.NONE);
        center.past().subList(60, 100).forEach(day -> MathArrays.scaleInPlace(2, day.actual()));
        PeakBacktest after = PeakBacktest.of(center, false, 95, 1, Progress.NONE);

        assertThat(after.trials().get(40).period()).isEqualTo(center.past().get(60));
        assertThat(after.trials().get(40).copula())
                .isEqualTo(before.trials().get(40).copula());
        assertThat(after.trials().get(79).copula())
                .isNotEqualTo(before.trials().get(79).copula());
    }

    @Test
    void wildErrorsInNearlyClosedPeriodsDoNotReachTheBusyOnes() {
        GroupPeriods center =
                center(600, day -> day % 3 == 2 ? new double[] {0.05, 0.05, 0.05} : new double[] {30, 20, 10}, POISSON);
        double calm = ComingPeaks.of(center, model(center), PeakQuestion.DEFAULT, NO_SIZES, Progress.NONE)
                .peaks()
                .get(0)
                .copula();
        IntStream.range(0, 20).forEach(i -> center.past().get(30 * i + 2).actual()[0] = 25);

        assertThat(ComingPeaks.of(center, model(center), PeakQuestion.DEFAULT, NO_SIZES, Progress.NONE)
                        .peaks()
                        .get(0)
                        .copula())
                .isCloseTo(calm, within(2.0));
    }

    @Test
    void unitsThatDoubleEveryGroupDoubleThePeakUnlessTheyMoveApart() {
        GroupPeriods center = center(200, ComingPeaksTest::weekly, LOGNORMAL);
        DoubleFunction<Peaks.Expansion> all = correlation -> ComingPeaks.of(
                        center,
                        model(center),
                        new PeakQuestion(99, Map.of("A", 1.0, "B", 1.0, "C", 1.0), correlation, 1),
                        new double[] {3, 2, 1},
                        Progress.NONE)
                .expansions()
                .get(3);
        Peaks.Expansion alike = all.apply(1);

        assertThat(alike.after()).isEqualTo(2 * alike.before());
        assertThat(alike.perCustomerAfter()).isEqualTo(alike.perCustomerBefore());
        assertThat(all.apply(0).after()).isBetween(12_000.0, alike.after() - 500);
    }

    @Test
    void aPairsJointExtremesAreCountedAndPredicted() {
        CopulaCheck.Pair pair = model(center(2_000, ComingPeaksTest::weekly, LOGNORMAL))
                .busiest()
                .copula()
                .pair(0, 2, Progress.NONE);
        CopulaCheck.Together tenth = pair.extremes().get(1);

        // Normals with a correlation of 0.7 are both in their top tenth 4.68% of the time.
        assertThat(tenth.gaussian()).isCloseTo(93.6, withinPercentage(6));
        assertThat(tenth.independent()).isCloseTo(20, within(0.5));
        assertThat((double) tenth.seen())
                .isCloseTo(93.6, within(20.0))
                .isCloseTo(
                        (double) Stream.of(pair.ranks())
                                .filter(ranks -> ranks[0] > 0.9 && ranks[1] > 0.9)
                                .count(),
                        within(2.0));
    }
}
