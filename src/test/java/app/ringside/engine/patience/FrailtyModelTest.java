package app.ringside.engine.patience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Selection;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.testing.RealData;
import app.ringside.testing.Reference;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrailtyModelTest {
    @Test
    void agreesWithTheReferenceOnTheBankLog() {
        FrailtyModel model = FrailtyModel.fit(
                Selection.all(RealData.read(RealData.BANK_MONTHS)),
                FrailtySettings.DEFAULT.withCovariates(List.of("priority")),
                Progress.NONE);
        Map<String, Double> found =
                new HashMap<>(Map.of("series", (double) model.seriesCount(), "theta", model.theta()));
        model.effects().forEach(effect -> found.put(effect.name(), effect.estimate()));
        for (int call = 1; call <= 5; call++) {
            found.put("calls_" + call, (double) model.calls(call - 1));
            found.put("abandoned_" + call, (double) model.abandonments(call - 1));
            for (int seconds : new int[] {10, 60, 250}) {
                found.put("baseline_" + call + "_at_" + seconds, model.baseline(call - 1, seconds));
            }
        }
        for (BaselineTests.Pair pair :
                BaselineTests.of(model, 250, BaselineTests.Settings.DEFAULT).pairs()) {
            found.put("s_" + (pair.first() + 1) + "_" + (pair.second() + 1) + "_at_250", pair.statistic());
            found.put("sigma_ii_" + (pair.first() + 1) + "_" + (pair.second() + 1) + "_at_250", pair.sigmaII());
        }
        Reference.values("frailty-bank-1999.csv")
                .forEach(
                        (name, value) -> assertThat(found.get(name)).as(name).isCloseTo(value, withinPercentage(0.01)));
    }

    @Test
    void hazardRatiosDoNotDependOnTheReferenceLevel() {
        SimulatedSeries drawn = SimulatedSeries.withGamma(1, 0, 600, 1, 1, 1);
        double[][] z = drawn.covariates();
        double[] third = IntStream.range(0, z[0].length)
                .mapToDouble(call -> 1 - z[0][call] - z[1][call])
                .toArray();
        FrailtyModel one = drawn.fit(FrailtyFamily.GAMMA);
        FrailtyModel other = new SimulatedSeries(
                        drawn.series(), drawn.places(), drawn.waits(), drawn.abandoned(), new double[][] {third, z[0]})
                .fit(FrailtyFamily.GAMMA);
        assertThat(other.theta()).isCloseTo(one.theta(), within(1e-5));
        assertThat(-other.effects().get(0).estimate())
                .isCloseTo(one.effects().get(1).estimate(), within(1e-5));
        assertThat(other.effects().get(1).estimate() - other.effects().get(0).estimate())
                .isCloseTo(one.effects().get(0).estimate(), within(1e-5));
    }

    private static ContinuousDistribution distribution(FrailtyFamily family, double theta) {
        return family == FrailtyFamily.GAMMA
                ? GammaDistribution.of(1 / theta, theta)
                : LogNormalDistribution.of(-Math.log1p(theta) / 2, Math.sqrt(Math.log1p(theta)));
    }

    private static double density(FrailtyFamily family, double theta, double w) {
        return family == FrailtyFamily.INVERSE_GAUSSIAN
                ? Math.exp(-(w - 1) * (w - 1) / (2 * theta * w)) / Math.sqrt(2 * Math.PI * theta * w * w * w)
                : distribution(family, theta).density(w);
    }

    @ParameterizedTest
    @EnumSource
    void eachLawMatchesItsIntegrals(FrailtyFamily family) {
        for (double theta : new double[] {0.1, 0.9}) {
            FrailtyLaw law = family.withVariance(theta);
            for (double hazard : new double[] {0, 0.013, 0.7, 40}) {
                IntToDoubleFunction moment = power -> IntStream.range(-3_000, 1_000)
                        .mapToDouble(step -> Math.exp(step / 100.0))
                        .map(w -> Math.pow(w, power + 1) * Math.exp(-w * hazard) * density(family, theta, w) / 100)
                        .sum();
                for (int count : new int[] {0, 1, 3}) {
                    double mean = moment.applyAsDouble(count + 1) / moment.applyAsDouble(count);
                    assertThat(law.mean(count, hazard)).isCloseTo(mean, withinPercentage(1e-3));
                    assertThat(law.logMoment(count, hazard))
                            .isCloseTo(Math.log(moment.applyAsDouble(count)), within(1e-5));
                    assertThat(law.variance(count, hazard))
                            .isCloseTo(
                                    moment.applyAsDouble(count + 2) / moment.applyAsDouble(count) - mean * mean,
                                    withinPercentage(1e-2));
                }
            }
        }
    }

    /** At this size θ has a standard error of about 0.1, and each effect of about 0.06. */
    @ParameterizedTest
    @EnumSource
    void eachLawGivesBackItsParameters(FrailtyFamily family) {
        UniformRandomProvider random = RandomStreams.stream(4, 0);
        DoubleSupplier frailty = family != FrailtyFamily.INVERSE_GAUSSIAN
                ? distribution(family, 0.8).createSampler(random)::sample
                : () -> {
                    double square = 0.8 * Math.pow(Normal.quantile(random.nextDouble()), 2);
                    double root = 1 + square / 2 - Math.sqrt(square + square * square / 4);
                    return random.nextDouble() < 1 / (1 + root) ? root : 1 / root;
                };
        SimulatedSeries drawn = SimulatedSeries.draw(random, 3_000, frailty, 2, 2, 2);
        Arrays.setAll(drawn.waits(), call -> Math.ceil(drawn.waits()[call] * 3_000));
        FrailtyModel model = drawn.fit(family);
        assertThat(model.theta()).isCloseTo(0.8, within(0.25));
        assertThat(model.effects().get(0).estimate()).isCloseTo(1, within(0.18));
        assertThat(model.effects().get(1).estimate()).isCloseTo(2, within(0.18));
    }

    /** Each bound is three standard errors of its figure over 250 samples. */
    @Test
    void theThesisSimulationShowsLittleBiasAndKeepsItsSize() {
        List<ThesisSimulation.Trial> trials = ThesisSimulation.underTheNull(250, 250, 1);
        assertThat(ThesisSimulation.mean(trials, trial -> trial.model().theta()))
                .isCloseTo(1, within(0.1));
        assertThat(ThesisSimulation.mean(
                        trials, trial -> trial.model().effects().get(1).estimate()))
                .isCloseTo(2.02, within(0.07));
        assertThat(ThesisSimulation.mean(trials, trial -> trial.test().sigmaII()))
                .isCloseTo(0.361, within(0.008));
        assertThat(ThesisSimulation.rejections(trials, BaselineTests.Pair::sigmaII))
                .isBetween(0.009, 0.091);
    }

    @Test
    void theSampleSizeDeliversItsPower() {
        assertThat(ThesisSimulation.power(250, 1, 0.6).achieved()).isCloseTo(0.8, within(0.076));
    }

    @Test
    void theBootstrapMatchesTheScatterBetweenSamplesAndRepeats() {
        double scatter = Statistics.sd(ThesisSimulation.underTheNull(150, 500, 1).stream()
                .mapToDouble(trial -> trial.model().effects().get(1).estimate())
                .toArray());
        FrailtyModel model = SimulatedSeries.withGamma(2, 0, 500, 1, 1, 1).fit(FrailtyFamily.GAMMA);
        double error = FrailtyBootstrap.of(model, 150, 1, Progress.NONE).effectError(1);
        assertThat(error)
                .isCloseTo(scatter, withinPercentage(30))
                .isEqualTo(FrailtyBootstrap.of(model, 150, 1, Progress.NONE).effectError(1));
    }

    @Test
    void thetaEndsAtZeroWhenNoCallerAbandonsTwice() {
        SimulatedSeries drawn = SimulatedSeries.withGamma(3, 0, 400, 1e-9, 1, 1);
        IntStream.range(0, 400).forEach(series -> drawn.abandoned()[2 * series + 1] &= !drawn.abandoned()[2 * series]);
        FrailtyModel model = drawn.fit(FrailtyFamily.GAMMA);
        assertThat(model.theta()).isZero();
        assertThat(FrailtyBootstrap.of(model, 20, 1, Progress.NONE).effectError(0))
                .isBetween(0.1, 1.0);
    }
}
