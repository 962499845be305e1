package app.ringside.engine.arrivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every model must do, checked on days drawn from a known model of its own kind. */
class ArrivalModelContractTest {
    private static final double[] RATES = {40, 90, 0, 200, 320, 260, 150, 60};
    private static final double[] SHAPES = {12, 18, 20, 30, 40, 35, 25, 15};
    private static final double ABSENT = Double.POSITIVE_INFINITY;
    private static final int[] NOTHING_YET = {};
    private static final int[] OPEN = {0, 1, 3, 4, 5, 6, 7};

    static DayCounts days(int[][] counts) {
        return new DayCounts(
                Interval.HOUR,
                IntStream.range(8, 8 + counts[0].length)
                        .map(hour -> hour * WallTime.HOUR)
                        .toArray(),
                List.of(),
                counts);
    }

    static ArrivalModel truth(ModelKind kind) {
        double[] none = FactorModel.filled(8, ABSENT);
        double[] shapes = IntStream.range(0, 8)
                .mapToDouble(period -> RATES[period] == 0 ? ABSENT : SHAPES[period])
                .toArray();
        Function<double[], ArrivalModel> norta = parts -> new NortaModel(
                RATES,
                shapes,
                Arrays.stream(shapes).mapToObj(RankMatching::busynessTable).toArray(Tabulated[]::new),
                RankMatching.fading(8, parts),
                List.of());
        return switch (kind) {
            case POISSON -> FactorModel.plain(kind, RATES, none, ABSENT, 0);
            case PGINDEP -> FactorModel.plain(kind, RATES, shapes, ABSENT, 0);
            case PGSINGLE -> FactorModel.plain(kind, RATES, none, 25, 0);
            case PG2, PG2SP -> FactorModel.plain(kind, RATES, shapes, 25, 0);
            case PG2POW ->
                new FactorModel(
                        kind, RATES, shapes, 25, new double[] {1.8, 1.5, 1, 1.2, 1, 0.8, 0.6, 0.5}, 0, true, false);
            case PGNORTA, PGNORTA_ARM -> norta.apply(new double[] {0.6, 0.6, 0.3});
            case PGNORTA_AR1 -> norta.apply(new double[] {0.75, 1, 0});
        };
    }

    static DayCounts draw(ArrivalModel model, int count, long seed) {
        return days(model.drawDays(count, NOTHING_YET, RandomStreams.stream(seed, 0)));
    }

    /** Over 40,000 days a variance has a standard error under 1%, and a correlation under 0.005. */
    @ParameterizedTest
    @EnumSource
    void simulatedDaysHaveTheTheoreticalMoments(ModelKind kind) {
        ArrivalModel model = truth(kind);
        DayCounts days = draw(model, 40_000, 1);
        IntToDoubleFunction variance =
                period -> RATES[period] + RATES[period] * RATES[period] * model.busynessCovariance(period, period);
        assertThat(days.period(2)).containsOnly(0);
        for (int period : OPEN) {
            assertThat(Statistics.mean(days.period(period))).isCloseTo(RATES[period], withinPercentage(1));
            assertThat(Statistics.variance(days.period(period)))
                    .isCloseTo(variance.applyAsDouble(period), withinPercentage(4));
            if (period != 4) {
                assertThat(Statistics.correlation(days.period(period), days.period(4)))
                        .isCloseTo(
                                RATES[period]
                                        * RATES[4]
                                        * model.busynessCovariance(period, 4)
                                        / Math.sqrt(variance.applyAsDouble(period) * variance.applyAsDouble(4)),
                                within(0.02));
            }
        }
    }

    /** Over 2,000 days a rate has a standard error under 1.2%, and a shape under 7%. */
    @ParameterizedTest
    @EnumSource
    void refittingGivesBackTheParameters(ModelKind kind) {
        ArrivalModel model = truth(kind);
        ArrivalModel refit = kind.fit(draw(model, 2_000, 2), Progress.NONE);
        Map<String, Double> known = new HashMap<>(
                kind == ModelKind.PGNORTA_AR1 ? Map.of("rho-1", 0.75) : Map.of("rho-1", 0.6, "a-1", 0.6, "c-1", 0.3));
        model.parameters().forEach(parameter -> known.put(parameter.name() + parameter.period(), parameter.value()));
        assertThat(refit.converged()).isTrue();
        for (ArrivalModel.Parameter found : refit.parameters()) {
            String name = found.name();
            double expected = known.get(name + found.period());
            boolean unidentified = kind == ModelKind.PG2POW && (name.equals("beta") || name.equals("power"));
            boolean closed = found.period() == 2 || (found.period() == 1 && name.equals("rho_with_next"));
            if (!unidentified && !closed) {
                double bound = name.equals("rate")
                        ? 0.04 * expected
                        : name.equals("alpha") || name.equals("beta")
                                ? 0.22 * expected
                                : name.startsWith("power") ? 0.03 : 0.07;
                assertThat(found.value()).as(name + found.period()).isCloseTo(expected, within(bound));
            }
        }
        assertThat(refit.rates()[2]).isZero();
    }

    /** If the update is the true conditional law, a real afternoon is equally likely to fall anywhere in it. */
    @ParameterizedTest
    @EnumSource
    void theUpdateIsCalibratedAndHelpsWhereItCan(ModelKind kind) {
        ArrivalModel model = truth(kind);
        DayCounts days = draw(model, 400, 3);
        double[] afternoons = days.sums(4, 8);
        double inside = 0;
        double squaredMisses = 0;
        for (int day = 0; day < days.days(); day++) {
            int[] morning = Arrays.copyOf(days.counts()[day], 4);
            DayCounts rest = days.with(model.drawDays(200, morning, RandomStreams.stream(4, day)));
            assertThat(rest.counts()[0]).startsWith(morning);
            double[] drawn = rest.sums(4, 8);
            inside += afternoons[day] >= Statistics.quantile(drawn, 0.1)
                            && afternoons[day] <= Statistics.quantile(drawn, 0.9)
                    ? 1
                    : 0;
            squaredMisses += Math.pow(afternoons[day] - Statistics.mean(drawn), 2);
        }
        assertThat(inside / 400).isCloseTo(0.8, within(0.06));
        assertThat(squaredMisses / 400 / Statistics.variance(afternoons))
                .isLessThan(kind == ModelKind.POISSON || kind == ModelKind.PGINDEP ? 1.05 : 0.8);
    }

    @ParameterizedTest
    @EnumSource
    void fitsPurePoissonDataWithoutInventingVariation(ModelKind kind) {
        ArrivalModel model = kind.fit(draw(truth(ModelKind.POISSON), 300, 5), Progress.NONE);
        assertThat(model.converged()).isTrue();
        IntStream.of(OPEN)
                .forEach(period -> assertThat(RATES[period] * model.busynessCovariance(period, period))
                        .isCloseTo(0, within(0.3)));
    }
}
