package app.ringside.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.outlook.PeriodHistory;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeriodsTest {
    private static Forecast forecast(
            SimulatedCenter center,
            Interval period,
            LocalDate first,
            int count,
            int horizon,
            ToDoubleFunction<LocalDate> truth) {
        List<LocalDate> starts = Stream.iterate(first, start -> start.plusDays(Periods.daysIn(start, period)))
                .limit(count + 1L)
                .toList();
        History.Daily daily = center.endingOn(starts.get(count).minusDays(1))
                .daily((int) ChronoUnit.DAYS.between(first, starts.get(count)), truth);
        IntUnaryOperator day = index -> (int) ChronoUnit.DAYS.between(first, starts.get(index));
        String table = IntStream.range(0, count)
                .mapToObj(index -> starts.get(index) + ","
                        + (long) Arrays.stream(daily.calls(), day.applyAsInt(index), day.applyAsInt(index + 1))
                                .sum())
                .collect(Collectors.joining("\n", "date,calls\n", "\n"));
        return ForecastEngine.forecast(
                PeriodHistory.of(Selection.all(Imports.text(table))),
                period,
                new ForecastSettings(horizon, Method.AUTOMATIC, MarkedDays.NONE, false),
                Assumptions.NONE,
                Progress.NONE);
    }

    private static double expected(SimulatedCenter center, Forecast.Total total, ToDoubleFunction<LocalDate> truth) {
        return total.start()
                .datesUntil(total.start().plusDays(total.days()))
                .mapToDouble(date -> center.usual(date) * truth.applyAsDouble(date))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("app.ringside.engine.forecast.SimulatedCenter#some")
    void monthsFollowTheSeasonAndTheTrendForTwoYears(SimulatedCenter center) {
        ToDoubleFunction<LocalDate> truth = date -> Math.exp(0.06 * center.years(date))
                * (date.getMonthValue() == 1 ? 1.4 : date.getMonthValue() == 8 ? 0.75 : 1);
        List<Forecast.Total> months = forecast(
                        center, Interval.MONTH, center.last().withDayOfMonth(1).minusMonths(50), 50, 731, truth)
                .totals(Interval.MONTH);

        assertThat(months).hasSize(24).allSatisfy(month -> {
            assertThat(month.calls()).isCloseTo(expected(center, month, truth), withinPercentage(8));
            assertThat(expected(center, month, truth)).isBetween(month.lower95(), month.upper95());
        });
    }

    @ParameterizedTest
    @MethodSource("app.ringside.engine.forecast.SimulatedCenter#some")
    void weeksKeepTheirOwnFirstDayAndAPartFilledLastOneIsLeftOut(SimulatedCenter center) {
        LocalDate first = center.last().with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
        Forecast forecast =
                forecast(center, Interval.WEEK, first, 70, 91, date -> date.isBefore(first.plusWeeks(69)) ? 1 : 0.3);

        assertThat(forecast.warnings()).anyMatch(warning -> warning.contains("part-filled"));
        assertThat(forecast.totals(Interval.WEEK)).hasSize(13).allSatisfy(week -> {
            assertThat(week.start().getDayOfWeek()).isEqualTo(DayOfWeek.SUNDAY);
            assertThat(week.calls()).isCloseTo(expected(center, week, date -> 1), withinPercentage(7));
        });
    }
}
