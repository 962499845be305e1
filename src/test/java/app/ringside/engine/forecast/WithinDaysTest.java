package app.ringside.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.forecast.internal.outlook.IntervalForecast;
import app.ringside.engine.forecast.internal.outlook.OpeningHours;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.testing.Imports;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals, handle time and groups, from simulated tables of half hours. */
class WithinDaysTest {
    private static final LocalDate LAST = LocalDate.of(2022, 6, 15);

    /** {@code mean} is NaN where the export has no row. */
    private static String rows(
            String queue,
            int days,
            boolean writesZeros,
            ToDoubleFunction<LocalDateTime> mean,
            ToDoubleFunction<LocalDateTime> handleTime) {
        UniformRandomProvider counts = RandomSource.XO_RO_SHI_RO_128_PP.create((long) days + queue.length());
        Random random = new Random(days);
        StringBuilder text = new StringBuilder();
        for (LocalDateTime time = LAST.minusDays(days - 1L).atStartOfDay();
                !time.toLocalDate().isAfter(LAST);
                time = time.plusMinutes(30)) {
            int calls = mean.applyAsDouble(time) > 0
                    ? PoissonSampler.of(counts, mean.applyAsDouble(time)).sample()
                    : -1;
            if (calls > 0 || (calls == 0 && writesZeros)) {
                long seconds = Math.round(
                        handleTime.applyAsDouble(time) * Math.exp(0.5 * random.nextGaussian() / Math.sqrt(calls + 1)));
                text.append(time)
                        .append(',')
                        .append(queue)
                        .append(',')
                        .append(calls)
                        .append(',')
                        .append(seconds)
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static Selection selection(String rows) {
        return Selection.all(Imports.text("Start,Queue,Calls,AHT\n" + rows));
    }

    private static IntervalForecast intervals(Selection selection) {
        History.Daily daily = History.Daily.of(selection);
        Forecast forecast = SimulatedCenter.forecast(
                daily, 7, "", OpeningHours.addedTo(Assumptions.NONE, selection, daily, MarkedDays.NONE));
        DayGrid grid = DayGrid.of(selection, forecast.history(), Interval.HALF_HOUR, Set.of());
        return new IntervalForecast(
                forecast,
                grid,
                SpecialShapes.of(selection, forecast, Interval.HALF_HOUR),
                HandleTimes.of(grid).orElseThrow());
    }

    private static double open(LocalDateTime time, int opens, int closes) {
        return time.getHour() >= opens && time.getHour() < closes ? 1 : Double.NaN;
    }

    @ParameterizedTest
    @CsvSource({"12, 9, 16", "90, 7, 16", "40, 20, 21"})
    void intervalsFollowNewHoursAndNoSpikeRepeats(double size, int daysSince, int closesNow) {
        ToDoubleFunction<LocalDateTime> truth = time -> size
                * (time.getHour() == 10 ? 1.6 : 1)
                * open(time, 7, time.toLocalDate().isAfter(LAST.minusDays(daysSince)) ? closesNow : 19);
        IntervalForecast intervals = intervals(selection(rows(
                "A",
                120,
                true,
                time -> truth.applyAsDouble(time)
                        * (time.equals(LAST.minusDays(12).atTime(13, 0)) ? 9 : 1),
                time -> 200)));

        assertThat(intervals.shares().hoursChanged()).contains(LAST.minusDays(daysSince - 1L));
        assertThat(intervals.rows())
                .hasSize(7 * 2 * (closesNow - 7))
                .allSatisfy(row ->
                        assertThat(row.calls()).isCloseTo(truth.applyAsDouble(row.start()), withinPercentage(20)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.5})
    void anExportThatOmitsEmptyRowsIsReadAsZeros(double mean) {
        Selection selection = selection(rows("A", 140, false, time -> mean * open(time, 6, 22), time -> 200));
        List<IntervalForecast.Row> rows = intervals(selection).rows();

        assertThat(Arrays.stream(History.Daily.of(selection).calls())
                        .filter(Double::isNaN)
                        .count())
                .isLessThan(4);
        assertThat(rows).hasSize(7 * 32);
        assertThat(rows.stream().mapToDouble(IntervalForecast.Row::calls).sum())
                .isCloseTo(7 * 32 * mean, withinPercentage(12));
    }

    @Test
    void aDayCutShortInsideTheHistoryOrAtItsEndIsUnknown() {
        Set<LocalDate> cut = Set.of(LAST, LAST.minusDays(10));
        History.Daily daily = History.Daily.of(selection(rows(
                "A", 60, true, time -> 20 * open(time, 8, cut.contains(time.toLocalDate()) ? 12 : 18), time -> 200)));

        assertThat(daily.last()).isEqualTo(LAST.minusDays(1));
        assertThat(IntStream.range(0, 59).filter(day -> Double.isNaN(daily.calls()[day])))
                .containsExactly(49);
    }

    @ParameterizedTest
    @CsvSource({"8, 40", "60, 16"})
    void handleTimeFollowsAStepTheWeekdayAndTheTimeOfDay(double size, int daysSince) {
        ToDoubleFunction<LocalDateTime> truth =
                time -> (time.toLocalDate().isAfter(LAST.minusDays(daysSince)) ? 400 : 280)
                        * (time.getDayOfWeek() == DayOfWeek.SATURDAY ? 0.6 : 1)
                        * (time.getHour() >= 16 ? 1.3 : 1);
        IntervalForecast intervals =
                intervals(selection(rows("A", 200, true, time -> size * open(time, 8, 20), truth)));

        assertThat(intervals.rows())
                .allSatisfy(row ->
                        assertThat(row.handleTime()).isCloseTo(truth.applyAsDouble(row.start()), withinPercentage(10)));
    }

    /**
     * Bursts triple the Poisson variance, each interval's rate strays by 5%, and the intervals of a day differ fiftyfold in size.
     */
    @Test
    void intervalBandsHoldForQuietAndBusyIntervalsWhenCallsComeInBursts() {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
        ToIntFunction<LocalDateTime> calls = time -> {
            double mean = (time.getHour() < 14 ? 1_200 : 24) * RandomStreams.unitGamma(random, 400);
            return PoissonSampler.of(random, mean * RandomStreams.unitGamma(random, mean / 2))
                    .sample();
        };
        List<IntervalForecast.Row> rows = intervals(selection(Stream.iterate(
                                LAST.minusDays(139).atStartOfDay(),
                                time -> !time.toLocalDate().isAfter(LAST),
                                time -> time.plusMinutes(30))
                        .filter(time -> open(time, 8, 20) == 1)
                        .map(time -> time + ",A," + calls.applyAsInt(time) + ",200\n")
                        .collect(Collectors.joining())))
                .rows();

        Map<Boolean, Double> covered = Collections.nCopies(10, rows).stream()
                .flatMap(List::stream)
                .collect(Collectors.partitioningBy(
                        row -> row.start().getHour() < 14, Collectors.averagingDouble(row -> {
                            int came = calls.applyAsInt(row.start());
                            return came >= row.lower80() && came <= row.upper80() ? 1 : 0;
                        })));
        assertThat(covered.values()).allSatisfy(share -> assertThat(share).isCloseTo(0.8, within(0.05)));
    }

    /** The true mean wanders from day to day, so each week's misses lean to one side. */
    @Test
    void theHandleTimeBandHoldsWhileTheLevelWanders() {
        Random random = new Random(1);
        int covered = 0;
        for (int center = 0; center < 100; center++) {
            double[][] calls = Collections.nCopies(91, new double[] {1_000}).toArray(double[][]::new);
            double[][] work = new double[91][1];
            double level = 0;
            for (double[] day : work) {
                level += 0.015 * random.nextGaussian();
                day[0] = 1_000 * 300 * Math.exp(level + 0.04 * random.nextGaussian());
            }
            DayGrid grid = new DayGrid(LAST, 86_400, calls, calls, calls, work);
            HandleTimes times = HandleTimes.of(grid.upTo(84)).orElseThrow();
            for (int day = 84; day < 91; day++) {
                double came = work[day][0] / 1_000;
                covered += came >= times.quantile(grid.date(day), 0.1) && came <= times.quantile(grid.date(day), 0.9)
                        ? 1
                        : 0;
            }
        }
        assertThat(covered / 700.0).isBetween(0.75, 0.85);
    }

    @Test
    void groupsKeepTheirOwnPatternsAndAddUpToTheTotal() {
        Selection selection = selection(rows(
                        "Weekdays",
                        150,
                        true,
                        time -> (time.getDayOfWeek().getValue() > 5 ? Double.NaN : 30) * open(time, 8, 18),
                        time -> 180)
                + rows("Always", 150, true, time -> 10 * open(time, 8, 18), time -> 420)
                + rows(
                        "Ended",
                        150,
                        true,
                        time -> (time.toLocalDate().isBefore(LAST.minusDays(110)) ? 5 : Double.NaN) * open(time, 8, 18),
                        time -> 90));
        Forecast total = SimulatedCenter.forecast(History.Daily.of(selection), 28, "");
        List<GroupForecasts.Group> groups =
                GroupForecasts.of(selection, total, ForecastSettings.DEFAULT, Assumptions.NONE, Progress.NONE);

        assertThat(groups).extracting(GroupForecasts.Group::name).containsExactly("Weekdays", "Always", "Ended");
        for (int index = 0; index < 28; index++) {
            int day = index;
            double[] calls = groups.stream()
                    .mapToDouble(group -> group.forecast().days().get(day).calls())
                    .toArray();
            assertThat(Arrays.stream(calls).sum())
                    .isCloseTo(total.days().get(day).calls(), within(1e-6));
            assertThat(calls[0])
                    .isCloseTo(total.days().get(day).date().getDayOfWeek().getValue() > 5 ? 0 : 600, within(40.0));
            assertThat(calls[1]).isCloseTo(200, within(20.0));
            assertThat(calls[2]).isZero();
        }
        assertThat(groups.get(1).handleTimes().on(LAST.plusDays(1))).isCloseTo(420, withinPercentage(4));
    }

    @Test
    void onTheBankLogItBeatsTheLastEightLikeDays() {
        IntervalStudy.Score score = IntervalStudy.score(RealData.read(RealData.BANK_MONTHS), Interval.HALF_HOUR, 0, 99);

        assertThat(score.intervals()).isLessThan(score.medianOfLikeDays());
        assertThat(score.handleTime()).isLessThan(score.meanOfLikeDays());
        assertThat(List.of(score.covered(), score.handleTimeCovered()))
                .allSatisfy(share -> assertThat(share).isBetween(0.75, 0.85));
    }
}
