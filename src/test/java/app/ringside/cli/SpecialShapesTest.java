package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.IntervalForecast;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A center open from 08:00 to 18:00 on every day. It closes at 13:00 on Labor Day, and its callers come late on Columbus Day.
 * Veterans Day is quiet, with the usual shape.
 */
class SpecialShapesTest {
    private static final LocalDate LAST = LocalDate.of(2024, 8, 25);
    private static final LocalDate LABOR_DAY = LocalDate.of(2024, 9, 2);
    private static final LocalDate COLUMBUS_DAY = LocalDate.of(2024, 10, 14);
    private static final LocalDate VETERANS_DAY = LocalDate.of(2024, 11, 11);

    private static double truth(LocalDateTime time) {
        LocalDate date = time.toLocalDate();
        double usual = time.getHour() == 10 ? 150 : 100;
        if (date.getMonth() == Month.SEPTEMBER
                && date.equals(date.with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY)))) {
            return time.getHour() < 13 ? usual : 0;
        }
        if (date.getMonth() == Month.OCTOBER
                && date.equals(date.with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.MONDAY)))) {
            return usual * (0.3 + 0.08 * (time.getHour() - 8));
        }
        return MonthDay.from(date).equals(MonthDay.from(VETERANS_DAY)) ? 0.6 * usual : usual;
    }

    private static Stream<LocalDateTime> hours(LocalDate date) {
        return IntStream.range(8, 18).mapToObj(hour -> date.atTime(hour, 0));
    }

    private static String export(int years) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create((long) years);
        return LAST.minusYears(years)
                .minusMonths(1)
                .datesUntil(LAST.plusDays(1))
                .flatMap(SpecialShapesTest::hours)
                .map(time -> time + ","
                        + (truth(time) == 0
                                ? 0
                                : PoissonSampler.of(random, truth(time) * RandomStreams.unitGamma(random, 400))
                                        .sample()))
                .collect(Collectors.joining("\n", "Start,Calls\n", "\n"));
    }

    private static IntervalForecast intervals(int years) {
        Selection selection = Selection.all(Imports.text(export(years)));
        Forecast forecast = ForecastEngine.forecast(
                History.Daily.of(selection),
                new ForecastSettings(84, Method.AUTOMATIC, MarkedDays.parse("US", ""), false),
                Progress.NONE);
        return new IntervalForecast(
                forecast,
                DayGrid.of(selection, forecast.history(), Interval.HOUR, Set.of()),
                SpecialShapes.of(selection, forecast, Interval.HOUR),
                null);
    }

    /** The share of a date's calls that these shares, by hour, put in the wrong hour. */
    private static double misplaced(double[] shares, LocalDate date) {
        double total = hours(date).mapToDouble(SpecialShapesTest::truth).sum();
        return hours(date)
                        .mapToDouble(time -> Math.abs(shares[time.getHour()] - truth(time) / total))
                        .sum()
                / 2;
    }

    @Test
    void aHolidayTakesTheShapeThatItHadAndNoOther() {
        IntervalForecast intervals = intervals(3);
        double[] monday = intervals.shares().of(DayOfWeek.MONDAY);

        assertThat(intervals.special().days()).extracting(SpecialDay::date).containsExactly(LABOR_DAY, COLUMBUS_DAY);
        assertThat(List.of(LABOR_DAY, COLUMBUS_DAY))
                .allSatisfy(date -> assertThat(misplaced(intervals.special().on(date, monday), date))
                        .isLessThan(misplaced(monday, date) / 3));
        assertThat(intervals.rows())
                .filteredOn(row -> row.start().toLocalDate().equals(LABOR_DAY))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row.calls()).isCloseTo(truth(row.start()), withinPercentage(15)));
    }

    @Test
    void anEarlyClosingSeenOnceLeavesSomeCallsInTheAfternoon() {
        IntervalForecast intervals = intervals(1);
        double[] monday = intervals.shares().of(DayOfWeek.MONDAY);

        assertThat(intervals.special().on(LABOR_DAY, monday)[16] / monday[16]).isBetween(0.1, 0.3);
    }

    @Test
    void thePlanStaffsTheHolidaysOwnHoursUnlessTheDayIsSwitchedOff(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("calls.csv"), export(2));
        Function<String, List<String>> staffed = marks -> Run.of(
                        "plan", file, "--holidays US --aht 200 --every 1h --start 2024-09-02 --horizon 1 --csv" + marks)
                .table()
                .stream()
                .filter(row -> Double.parseDouble(row.get("agents")) > 0)
                .map(row -> row.get("start"))
                .toList();

        assertThat(staffed.apply("")).hasSize(5);
        assertThat(staffed.apply(" --mark 2024-09-02=ordinary")).hasSize(10);
    }
}
