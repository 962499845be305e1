package app.ringside.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.forecast.internal.calendar.RecurringDays;
import app.ringside.engine.forecast.internal.models.LagChoice;
import app.ringside.engine.forecast.internal.models.ModelId;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.testing.Reference;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelsTest {
    private static final History.Daily ORDINARY = Series.ordinary(500, 1);

    /** Noise is 1% a day, and neighbouring weekdays differ by 5% or more, so a day out of step fails. */
    @ParameterizedTest
    @EnumSource
    void everyModelFindsAKnownWeek(ModelId model) {
        Random random = new Random(7);
        double[] calls = Series.fit(
                        model, Series.of(500, day -> Math.exp(Series.LOG_WEEK[day % 7] + 0.01 * random.nextGaussian())))
                .calls();
        IntStream.range(0, 28)
                .forEach(step -> assertThat(calls[step])
                        .isCloseTo(Math.exp(Series.LOG_WEEK[(500 + step) % 7]), withinPercentage(3)));
    }

    @ParameterizedTest
    @EnumSource
    void aWarmStartChangesLittle(ModelId model) {
        Prediction cold = Series.fit(model, ORDINARY);
        Prediction warm = model.predict(
                History.openDays(ORDINARY, MarkedDays.NONE),
                LagChoice.thePapers(7),
                28,
                Series.fit(model, ORDINARY.between(0, 499)).solution());
        IntStream.range(0, 28)
                .forEach(step -> assertThat(warm.calls()[step]).isCloseTo(cold.calls()[step], withinPercentage(2)));
    }

    @Test
    void noModelIsAnAliasOfAnother() {
        double[] usual = Series.ordinary(800, 2).calls();
        History.Daily yearly = Series.of(800, day -> usual[day] * (1 + 0.3 * Math.sin(2 * Math.PI * day / 365.25)));
        assertThat(Stream.of(ModelId.values())
                        .map(model -> Arrays.toString(Series.fit(model, yearly).calls())))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void awkwardSeriesGiveFiniteForecastsWhateverIsAskedFor(ModelId model) {
        double[] usual = ORDINARY.calls();
        List<IntToDoubleFunction> shapes = List.of(
                day -> 500,
                day -> 0,
                day -> day % 3 == 0 ? 1 : 0,
                day -> day > 90 && day < 120 ? 0 : usual[day],
                day -> day % 7 >= 5 ? Double.NaN : usual[day],
                day -> day % 11 == 4 ? Double.NaN : usual[day],
                day -> usual[day] * (day > 125 ? 8 : 1));
        for (IntToDoubleFunction shape : shapes) {
            Forecast forecast = ForecastEngine.forecast(
                    Series.of(140, shape),
                    new ForecastSettings(28, model.key(), MarkedDays.NONE, false),
                    Progress.NONE);
            assertThat(forecast.totals(Interval.DAY))
                    .as("shape " + shapes.indexOf(shape))
                    .hasSize(28)
                    .allSatisfy(day -> assertThat(List.of(
                                    0.0, day.lower95(), day.lower80(), day.calls(), day.upper80(), day.upper95(), 1e9))
                            .isSorted());
        }
    }

    @Test
    void agreesWithROnVancouver() {
        History.Daily all = ForecastStudy.series("vancouver-311-daily.csv", Set.of(), LocalDate.of(2018, 12, 31));
        History.Daily years = all.between(all.calls().length - 730, all.calls().length);
        Reference.values("forecast-vancouver.csv").forEach((name, expected) -> {
            String[] parts = name.split(" ");
            double found = Series.fit(ModelId.valueOf(parts[0].toUpperCase(Locale.ROOT)), years)
                    .estimates()
                    .get(Map.of("sar1", "sar7", "sma1", "sma7", "sma4", "sma28").getOrDefault(parts[1], parts[1]));
            if (parts[1].equals("log_likelihood")) {
                assertThat(found).as(name).isCloseTo(expected, within(0.05));
            } else if (parts[1].startsWith("log_forecast") || parts[1].matches("s?(ar|ma)\\d")) {
                assertThat(found).as(name).isCloseTo(expected, within(0.005));
            } else {
                assertThat(found).as(name).isCloseTo(expected, withinPercentage(0.5));
            }
        });
    }

    /** In these tests each bound is about three standard errors at 1,800 days. */
    @ParameterizedTest
    @EnumSource(names = {"ARMAX_GARCH", "SARMAX_GARCH"})
    void garchGivesBackItsParameters(ModelId model) {
        Random random = new Random(2);
        double[] state = {0, 0, 0.01};
        Map<String, Double> found = Series.fit(model, Series.of(1_800, day -> {
                    state[2] = 0.001 + 0.2 * state[1] * state[1] + 0.7 * state[2];
                    double shock = Math.sqrt(state[2]) * random.nextGaussian();
                    state[0] = 0.8 * state[0] + shock - 0.3 * state[1];
                    state[1] = shock;
                    return Math.exp(Series.LOG_WEEK[day % 7] + state[0]);
                }))
                .estimates();
        assertThat(Stream.of("ar1", "ma1", "alpha", "beta")
                        .mapToDouble(found::get)
                        .toArray())
                .containsExactly(new double[] {0.8, -0.3, 0.2, 0.7}, within(0.1));
    }

    /** A holiday is a fall of 3 in the logarithm, beside a usual noise of 0.06. */
    @ParameterizedTest
    @EnumSource(names = {"ARMAX_GARCH", "SARMAX_GARCH"})
    void holidaysDoNotInflateAGarchForecast(ModelId model) {
        double[] usual = ORDINARY.calls();
        for (int since : new int[] {1, 3, 10}) {
            double[] calls = Series.fit(model, Series.of(500, day -> usual[day] * ((day + since) % 50 == 0 ? 0.05 : 1)))
                    .calls();

            assertThat(Arrays.stream(calls, 14, 28).sum())
                    .as("%d days after", since)
                    .isCloseTo(2 * Arrays.stream(Series.LOG_WEEK).map(Math::exp).sum(), withinPercentage(10));
            assertThat(Doubles.max(calls)).isLessThan(Doubles.max(usual));
        }
    }

    /** The history ends just after Yom Kippur, and 31,174 calls came. */
    @Test
    void garchIsNearTheBanksCallsAfterAHoliday() {
        Forecast forecast = ForecastEngine.forecast(
                ForecastStudy.series("bank-1999-daily.csv", Set.of(), LocalDate.of(1999, 9, 21)),
                new ForecastSettings(28, "armax_garch", MarkedDays.NONE, false),
                Progress.NONE);

        assertThat(forecast.whole().calls()).isBetween(26_000.0, 40_000.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"POISSON", "NEGBIN", "EXPONENTIAL"})
    void aCountRegressionDoesNotRunAwayAfterASurge(ModelId model) {
        double[] usual = ORDINARY.calls();
        History.Daily surges = Series.of(500, day -> usual[day] * (day % 250 > 240 ? 10 : 1));

        assertThat(Doubles.max(Series.fit(model, surges).calls())).isLessThanOrEqualTo(Doubles.max(surges.calls()));
    }

    /** Over 24 series a standard error is at most 0.013, and the weekdays' coefficients are 0.1 apart. */
    @Test
    void thePeriodicAutoregressionGivesBackItsParameters() {
        Random random = new Random(3);
        double[] last = new double[2];
        Map<String, Double> found = Stream.generate(() -> Series.of(1_799, day -> {
                    double now = (0.1 * (day % 7) + 0.1) * last[0]
                            + (day % 7 == 0 ? 0.5 : 0) * last[1]
                            + 0.1 * random.nextGaussian();
                    last[1] = last[0];
                    last[0] = now;
                    return Math.exp(Series.LOG_WEEK[day % 7] + now);
                }))
                .limit(24)
                .flatMap(series -> Series.fit(ModelId.PAR, series).estimates().entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
        for (DayOfWeek day : DayOfWeek.values()) {
            assertThat(found.get("ar1_" + day.name().toLowerCase(Locale.ROOT)))
                    .isCloseTo(0.1 * day.getValue(), within(0.04));
            assertThat(found.get("ar2_" + day.name().toLowerCase(Locale.ROOT)))
                    .isCloseTo(day == DayOfWeek.MONDAY ? 0.5 : 0, within(0.04));
        }
    }

    @Test
    void theMultiplicativeErrorModelGivesBackItsParameters() {
        UniformRandomProvider random = RandomStreams.stream(4, 0);
        double[] ratio = {1};
        Map<String, Double> found = Series.fit(ModelId.MEM, Series.of(1_800, day -> {
                    ratio[0] = (0.4 + 0.6 * ratio[0]) * RandomStreams.unitGamma(random, 2_500);
                    return Math.exp(Series.LOG_WEEK[day % 7] * ratio[0]);
                }))
                .estimates();
        assertThat(found.get("lag")).isCloseTo(0.6, within(0.06));
        assertThat(found.get("error_variance")).isCloseTo(1 / 2_500.0, withinPercentage(10));
    }

    @Test
    void theTimeVaryingModelGivesBackItsTransition() {
        Random random = new Random(5);
        double[] last = {7};
        Map<String, Double> found = Series.fit(ModelId.TVD_AR, Series.of(1_800, day -> {
                    last[0] = 0.5 * Series.LOG_WEEK[day % 7]
                            + (day % 7 == 5 ? 0.5 : 0) / (1 + Math.exp((1_100 - day) / 40.0))
                            + 0.5 * last[0]
                            + 0.05 * random.nextGaussian();
                    return Math.exp(last[0]);
                }))
                .estimates();
        assertThat(found.get("midpoint_day")).isCloseTo(1_100, within(15.0));
        assertThat(found.get("width_days")).isCloseTo(40, within(13.0));
        assertThat(Stream.of("change_saturday", "change_monday", "ar1")
                        .mapToDouble(found::get)
                        .toArray())
                .containsExactly(new double[] {0.5, 0, 0.5}, within(0.06));
    }

    @Test
    void theLagProcedureFindsAPlantedLag() {
        Random random = new Random(6);
        double[] errors = new double[803];
        LagChoice lags = LagChoice.chosenOn(
                History.openDays(
                        Series.of(800, day -> {
                            errors[day + 3] = 0.4 * errors[day + 2] + 0.35 * errors[day] + 0.05 * random.nextGaussian();
                            return Math.exp(Series.LOG_WEEK[day % 7] + errors[day + 3]);
                        }),
                        MarkedDays.NONE),
                Progress.NONE);
        assertThat(lags.armax().names()).containsExactly("ar1", "ar3");
    }

    @Test
    void findsEaster() {
        assertThat(Stream.of(1999, 2019, 2024, 2038, 2049)
                        .map(year -> RecurringDays.easter(year).toString()))
                .containsExactly("1999-04-04", "2019-04-21", "2024-03-31", "2038-04-25", "2049-04-18");
    }
}
