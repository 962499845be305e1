package app.ringside.engine.arrivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Selection;
import app.ringside.engine.numerics.Statistics;
import app.ringside.testing.Imports;
import app.ringside.testing.RealData;
import app.ringside.testing.Reference;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArrivalsTest {
    private static final Set<ModelKind> ALL = EnumSet.allOf(ModelKind.class);

    @Test
    void agreesWithTheReferenceOnTheUsBank() {
        DayCounts days = DayCounts.of(Selection.all(RealData.read("us-bank-5min.csv")), null);
        Map<String, Double> reference = Reference.values("arrivals-us-bank.csv");
        ArrivalModel twoLevel = ModelKind.PG2.fit(days, Progress.NONE);
        assertThat(List.of(days.days(), days.periods())).containsExactly(164, 28);
        assertThat(twoLevel.logLikelihood(days)).isCloseTo(reference.get("pg2_log_likelihood"), within(0.1));
        assertThat(ModelKind.PG2POW.fit(days, Progress.NONE).logLikelihood(days))
                .isCloseTo(reference.get("pg2pow_log_likelihood"), within(0.1));
        for (ArrivalModel.Parameter found : twoLevel.parameters()) {
            String name = "pg2_" + found.name() + (found.period() < 0 ? "" : "_" + (found.period() + 1));
            assertThat(found.value())
                    .as(name)
                    .isCloseTo(
                            reference.get(name), withinPercentage(found.name().equals("rate") ? 0.1 : 3));
        }
    }

    @Test
    void allModelsFitTheSparseBankLogWithItsClosedHours() {
        DayCounts days = DayCounts.of(Selection.all(RealData.read("bank-1999/january.txt")), null);
        Ranking ranking = Ranking.of(days, ALL, 1, Progress.NONE);
        assertThat(days.periods()).isEqualTo(48);
        assertThat(ranking.entries()).hasSize(9).allSatisfy(entry -> {
            assertThat(entry.model().converged()).as(entry.kind().key()).isTrue();
            assertThat(entry.score().coverageError()).isBetween(0.0, 1.0);
            assertThat(Arrays.stream(entry.model().rates()).sum())
                    .as(entry.kind().key())
                    .isCloseTo(Statistics.mean(days.sums(0, 48)), withinPercentage(5));
        });
        assertThat(LikeDays.of(days)).contains(Set.of(DayOfWeek.SATURDAY), Set.of(DayOfWeek.FRIDAY));
    }

    @ParameterizedTest
    @EnumSource(names = {"PG2", "PG2SP", "PG2POW"})
    void gradientsMatchFiniteDifferences(ModelKind kind) {
        FactorModel truth = (FactorModel) ArrivalModelContractTest.truth(ModelKind.PG2POW);
        FactorSearch search =
                new FactorSearch(ArrivalModelContractTest.draw(truth, 30, 1), kind, kind == ModelKind.PG2SP ? 3 : 0);
        double[] point = search.pointOf(truth);
        Arrays.setAll(point, i -> point[i] * (1 + 0.02 * Math.sin(i)));
        double[] gradient = new double[point.length];
        search.evaluate(point, gradient);
        for (int i = 0; i < point.length; i++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[i] += 1e-5;
            down[i] -= 1e-5;
            double slope =
                    (search.evaluate(up, new double[point.length]) - search.evaluate(down, new double[point.length]))
                            / 2e-5;
            assertThat(gradient[i]).as("parameter " + i).isCloseTo(slope, within(1e-3 + 1e-4 * Math.abs(slope)));
        }
    }

    @Test
    void theLikelihoodOfOneBusyFactorIsTheNegativeMultinomials() {
        ArrivalModel model = ArrivalModelContractTest.truth(ModelKind.PGSINGLE);
        DayCounts day = ArrivalModelContractTest.draw(model, 1, 1);
        double rate = Arrays.stream(model.rates()).sum();
        double expected = LogGamma.value(25 + day.sums(0, 8)[0])
                - LogGamma.value(25)
                + 25 * Math.log(25 / (25 + rate))
                + IntStream.range(0, 8)
                        .filter(period -> period != 2)
                        .mapToDouble(period -> day.counts()[0][period] * Math.log(model.rates()[period] / (25 + rate))
                                - LogGamma.value(day.counts()[0][period] + 1.0))
                        .sum();
        assertThat(model.logLikelihood(day)).isCloseTo(expected, within(1e-8));
    }

    @Test
    void nortaMeetsTheRankCorrelationsOfSparseCounts() {
        FactorModel sparse =
                FactorModel.plain(ModelKind.PG2, new double[] {0.4, 2, 9, 30}, new double[] {2, 3, 5, 8}, 3, 0);
        DayCounts data = ArrivalModelContractTest.draw(sparse, 3_000, 1);
        DayCounts simulated = ArrivalModelContractTest.draw(ModelKind.PGNORTA.fit(data, Progress.NONE), 60_000, 2);
        for (int pair = 0; pair < 16; pair++) {
            int first = pair / 4;
            int second = pair % 4;
            ToDoubleFunction<DayCounts> spearman = days -> Statistics.correlation(
                    Statistics.midRanks(days.period(first)), Statistics.midRanks(days.period(second)));
            assertThat(spearman.applyAsDouble(simulated)).isCloseTo(spearman.applyAsDouble(data), within(0.015));
        }
    }

    @Test
    void theRankingTellsPureChanceFromABusyDay() {
        Ranking chance = Ranking.of(
                ArrivalModelContractTest.draw(ArrivalModelContractTest.truth(ModelKind.POISSON), 100, 1),
                ALL,
                1,
                Progress.NONE);
        assertThat(chance.hasExtraVariation()).isFalse();
        assertThat(chance.best().kind()).isEqualTo(ModelKind.POISSON);
        Ranking busy = Ranking.of(
                ArrivalModelContractTest.draw(ArrivalModelContractTest.truth(ModelKind.PG2), 300, 1),
                ALL,
                1,
                Progress.NONE);
        assertThat(busy.entries().get(8).kind()).isEqualTo(ModelKind.POISSON);
        assertThat(busy.best().kind()).isNotIn(ModelKind.PGINDEP, ModelKind.PGSINGLE);
        assertThat(busy.best().score().coverage()).containsExactly(new double[] {0.5, 0.75, 0.9}, within(0.05));
    }

    @Test
    void saysWhenThereAreTooFewDays() {
        Selection twoDays = Selection.all(Imports.text(
                "Start,Calls\n2024-01-15 08:00,5\n2024-01-15 08:30,9\n2024-01-16 08:00,7\n2024-01-16 08:30,4"));
        assertThatThrownBy(() -> DayCounts.of(twoDays, null))
                .hasMessageContaining("at least 10 whole days")
                .hasMessageContaining("has 2");
    }
}
