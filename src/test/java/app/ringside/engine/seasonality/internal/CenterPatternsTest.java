package app.ringside.engine.seasonality.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.UnusualDay;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated centers, whose level, seasons and days of the month are known. */
class CenterPatternsTest {
    private static final LocalDate FIRST = LocalDate.of(2018, 1, 1);
    private static final double[] WEEK = {1.3, 1.2, 1.1, 1.0, 1.0, 0.8, 0.6};
    private static final double[] MONTHS = {1.2, 1.1, 1.0, 0.95, 0.9, 0.9, 0.9, 0.9, 0.95, 1.0, 1.05, 1.15};
    private static final double DAILY_NOISE = 0.05;

    private static double years(LocalDate date) {
        return ChronoUnit.DAYS.between(FIRST, date) / 365.25;
    }

    private static double season(LocalDate date) {
        return MONTHS[date.getMonthValue() - 1];
    }

    private static CenterPatterns of(Dataset dataset) {
        return CenterPatterns.of(Selection.all(dataset), null, Progress.NONE);
    }

    /** 1,000 calls a day, times the weekday's factor and {@code factor}. */
    private static Dataset days(int months, int seed, ToDoubleFunction<LocalDate> factor) {
        Random random = new Random(seed);
        return Imports.daily(
                FIRST,
                FIRST.datesUntil(FIRST.plusMonths(months))
                        .mapToDouble(date -> 1000
                                * WEEK[date.getDayOfWeek().ordinal()]
                                * factor.applyAsDouble(date)
                                * (1 + DAILY_NOISE * random.nextGaussian()))
                        .toArray());
    }

    private static void assertMonths(Indices indices, double[] truth, double tolerance) {
        assertThat(indices.months())
                .hasSize(12)
                .allSatisfy((month, own) ->
                        assertThat(own.index()).as("%s", month).isCloseTo(truth[month.ordinal()], within(tolerance)));
    }

    /** A month's mean has an error of 1%, and one year alone has no other to check it. */
    @ParameterizedTest
    @CsvSource({"15, 0.04", "20, 0.04", "24, 0.03", "60, 0.025"})
    void growthAndDeclineStayOutOfTheMonths(int months, double tolerance) {
        for (double growth : new double[] {1.4, 1, 0.75}) {
            assertMonths(
                    of(days(months, months, date -> season(date) * Math.pow(growth, years(date))))
                            .indices(),
                    MONTHS,
                    tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"16, 2018-08-15", "20, 2018-10-10", "36, 2019-05-20", "48, 2021-06-01"})
    void aStepInTheLevelIsNotASeason(int months, LocalDate step) {
        assertMonths(
                of(days(months, months, date -> season(date) * (date.isBefore(step) ? 1 : 1.5)))
                        .indices(),
                MONTHS,
                0.04);
    }

    @Test
    void growthAloneNamesNoBusiestMonth() {
        for (int months : new int[] {12, 18, 30}) {
            assertThat(of(days(months, months, date -> Math.pow(1.5, years(date))))
                            .indices()
                            .busiestMonth())
                    .isEmpty();
        }
    }

    @Test
    void theBusiestMonthAndTheMeansAreThoseOfRecentYears() {
        LocalDate change = FIRST.plusYears(6);
        CenterPatterns patterns =
                of(days(9 * 12, 1, date -> date.isBefore(change) ? 2 * season(date.minusMonths(5)) : season(date)));

        assertThat(patterns.indices().busiestMonth()).contains(Month.JANUARY);
        assertMonths(patterns.indices(), MONTHS, 0.03);
        assertThat(patterns.span().from()).isEqualTo(FIRST.plusYears(8));
        assertThat(patterns.recent().byWeekday().get(DayOfWeek.MONDAY).mean()).isCloseTo(1300, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"12, 0.5", "18, 1.6", "36, 1.6", "36, 0.6"})
    void afterALateStepTheMeansAreOfTheNewLevel(int months, double factor) {
        LocalDate step = FIRST.plusMonths(months).minusWeeks(10);
        CenterPatterns patterns = of(days(months, 2, date -> date.isBefore(step) ? 1 : factor));

        assertThat(patterns.span().from()).isAfterOrEqualTo(step);
        assertThat(patterns.recent().perPeriod().mean()).isCloseTo(1000 * factor, withinPercentage(3));
        assertThat(patterns.span().move()).isCloseTo(factor / (1 + (factor - 1) * 10 / 52) - 1, within(0.05));
    }

    @Test
    void aBusySeasonThatCameLastYearTooIsNoChangeOfLevel() {
        for (int months : new int[] {14, 38}) {
            assertThat(of(days(months, 3, date -> date.getMonthValue() <= 2 ? 1.6 : 1))
                            .span()
                            .kind())
                    .isEqualTo(Span.Kind.LAST_YEAR);
        }
    }

    @Test
    void aFirstDateInTheFilterSetsTheDatesAveraged() {
        Selection all = Selection.all(days(36, 4, date -> date.getYear() == 2020 ? 2 : 1));
        Filter own = all.filter();
        CenterPatterns patterns = CenterPatterns.of(
                all.under(
                        new Filter(FIRST.plusYears(1), null, own.weekdays(), own.hours(), own.only(), own.except()),
                        Progress.NONE),
                null,
                Progress.NONE);

        assertThat(patterns.recent().perPeriod().mean()).isCloseTo(1500, withinPercentage(1));
    }

    @Test
    void billingDaysAreFoundUnderGrowthAndSeasons() {
        Map<Integer, Double> planted = Map.of(1, 1.6, 2, 1.3, 15, 1.2, 28, 0.85);
        CenterPatterns patterns = of(days(
                30,
                5,
                date -> planted.getOrDefault(date.getDayOfMonth(), 1.0) * season(date) * Math.pow(1.3, years(date))));

        assertThat(patterns.indices().daysOfMonth()).hasSize(31).allSatisfy((day, own) -> {
            assertThat(own.index()).as("day %d", day).isCloseTo(planted.getOrDefault(day, 1.0), withinPercentage(4));
            assertThat(own.standsOut()).as("day %d", day).isEqualTo(planted.containsKey(day));
        });
        assertThat(patterns.unusualDays())
                .as("what comes every month is not unusual")
                .isEmpty();
    }

    @Test
    void theRangeOfChanceHoldsNineteenOrdinaryDaysInTwenty() {
        List<DayOfMonth> days = IntStream.range(0, 30)
                .mapToObj(seed ->
                        of(days(8, seed, date -> 1)).indices().daysOfMonth().values())
                .flatMap(Collection::stream)
                .toList();

        assertThat(days.stream()
                                .filter(day -> Math.abs(day.index() - 1) < 1.96 * day.error())
                                .count()
                        / (double) days.size())
                .isBetween(0.93, 0.98);
        assertThat(days.stream().filter(DayOfMonth::standsOut).count()).isLessThanOrEqualTo(2);
    }

    @Test
    void fixedHolidaysAreNotADayOfTheMonth() {
        Set<MonthDay> holidays = Set.of(MonthDay.of(1, 1), MonthDay.of(5, 1), MonthDay.of(12, 25));
        assertThat(of(days(36, 6, date -> holidays.contains(MonthDay.from(date)) ? 0.2 : 1))
                        .indices()
                        .daysOfMonth()
                        .values())
                .noneMatch(DayOfMonth::standsOut);
    }

    @Test
    void aWeekdayThatWasGivenUpIsNotListedEveryWeek() {
        LocalDate holiday = LocalDate.of(2018, 3, 11);
        CenterPatterns patterns = of(days(
                24,
                7,
                date -> date.equals(holiday) || (date.getDayOfWeek() == DayOfWeek.SUNDAY && years(date) > 1.5)
                        ? 0
                        : 1));

        assertThat(patterns.unusualDays())
                .filteredOn(day -> day.kind() == UnusualDay.Kind.CLOSED)
                .extracting(UnusualDay::date)
                .contains(holiday)
                .hasSizeLessThanOrEqualTo(2);
        assertThat(patterns.weekdaysGivenUp()).containsExactly(Map.entry(DayOfWeek.SUNDAY, LocalDate.of(2019, 6, 30)));
    }

    @Test
    void eachGroupKeepsItsOwnWeekAndSeasonsWhateverItsTrend() {
        Random random = new Random(8);
        CenterPatterns patterns = of(Imports.text(FIRST.datesUntil(FIRST.plusYears(3))
                .map(date -> date + ","
                        + Math.round(2000
                                * WEEK[date.getDayOfWeek().ordinal()]
                                * season(date)
                                * Math.pow(0.85, years(date))
                                * (1 + DAILY_NOISE * random.nextGaussian()))
                        + ","
                        + Math.round(300
                                * WEEK[6 - date.getDayOfWeek().ordinal()]
                                * season(date.minusMonths(6))
                                * Math.pow(1.4, years(date))
                                * (1 + DAILY_NOISE * random.nextGaussian())))
                .collect(Collectors.joining("\n", "Date,Billing,Travel\n", "\n"))));

        assertThat(patterns.groups())
                .extracting(group -> group.summary().group())
                .containsExactly("Billing", "Travel");
        GroupPattern billing = patterns.groups().get(0);
        GroupPattern travel = patterns.groups().get(1);
        assertMonths(billing.indices(), MONTHS, 0.03);
        assertMonths(
                travel.indices(),
                IntStream.range(0, 12)
                        .mapToDouble(month -> MONTHS[(month + 6) % 12])
                        .toArray(),
                0.03);
        for (DayOfWeek day : DayOfWeek.values()) {
            assertThat(billing.weekdays().get(day)).isCloseTo(WEEK[day.ordinal()], within(0.03));
            assertThat(travel.weekdays().get(day)).isCloseTo(WEEK[6 - day.ordinal()], within(0.03));
        }
    }

    @Test
    void monthlyRowsHaveTheirGrowthTakenOutToo() {
        for (int months : new int[] {18, 40}) {
            assertMonths(
                    of(Imports.text(IntStream.range(0, months)
                                    .mapToObj(FIRST::plusMonths)
                                    .map(date -> YearMonth.from(date) + ","
                                            + Math.round(30_000 * season(date) * Math.pow(1.3, years(date))))
                                    .collect(Collectors.joining("\n", "Month,Calls\n", "\n"))))
                            .indices(),
                    MONTHS,
                    0.005);
        }
    }

    @Test
    void shortDaysStayOutOfTheFullDaysProfileAndGroupsHaveTheirOwnHours() {
        StringBuilder text = new StringBuilder("Interval,Queue,Calls\n");
        FIRST.datesUntil(FIRST.plusWeeks(6))
                .forEach(date -> IntStream.range(8, 12).forEach(hour -> {
                    int scale = date.getDayOfWeek().getValue() > 5 ? 1 : 5;
                    text.append(date.atTime(hour, 0) + ",Billing," + scale * (hour == 8 ? 70 : 10) + "\n");
                    text.append(date.atTime(hour, 0) + ",Travel," + scale * (hour == 11 ? 20 : 10) + "\n");
                }));
        CenterPatterns patterns = of(Imports.text(text.toString()));

        assertThat(patterns.fullDayTimes().get(8 * WallTime.HOUR).p10()).isEqualTo(400);
        assertThat(patterns.groups().get(0).times().values()).containsExactly(0.7, 0.1, 0.1, 0.1);
        assertThat(patterns.groups().get(1).times().values()).containsExactly(0.2, 0.2, 0.2, 0.4);
    }

    @Test
    void aQuietHourWithNoRowCountsAsNoCalls() {
        StringBuilder text = new StringBuilder("Interval,Calls\n");
        FIRST.datesUntil(FIRST.plusWeeks(8))
                .forEach(date -> IntStream.range(ChronoUnit.WEEKS.between(FIRST, date) % 4 == 0 ? 7 : 8, 17)
                        .forEach(hour -> text.append(date.atTime(hour, 0)).append(hour == 7 ? ",2\n" : ",80\n")));

        assertThat(of(Imports.text(text.toString()))
                        .recent()
                        .byTimeOfDay()
                        .get(7 * WallTime.HOUR)
                        .mean())
                .isCloseTo(0.5, within(1e-9));
    }
}
