package app.ringside.engine.forecast;

import static app.ringside.engine.forecast.SimulatedCenter.forecast;
import static app.ringside.engine.forecast.SimulatedCenter.on;
import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.engine.forecast.internal.calendar.RecurringDays;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HolidaysTest {
    private static final String CENTERS = "app.ringside.engine.forecast.SimulatedCenter#some";

    private static Set<LocalDate> holidays(String country) {
        return PublicHolidays.between(country, LocalDate.of(2012, 1, 1), LocalDate.of(2028, 1, 1))
                .keySet();
    }

    @ParameterizedTest
    @MethodSource(CENTERS)
    void holidaysWithNoRowAreClosedWithOrWithoutACalendarAndTheDayAfterIsBusy(SimulatedCenter any) {
        LocalDate mayDay = LocalDate.of(any.last().getYear(), 5, 1);
        SimulatedCenter center = any.endingOn(mayDay.minusDays(9));
        Set<LocalDate> closed = holidays("FR");
        History.Daily daily = center.daily(
                1_150, date -> closed.contains(date) ? Double.NaN : closed.contains(date.minusDays(1)) ? 1.3 : 1);
        for (String calendar : List.of("FR", "")) {
            Forecast forecast = forecast(daily, 28, calendar);
            assertThat(on(forecast, mayDay).calls()).isZero();
            assertThat(on(forecast, mayDay.plusDays(1)).calls() / center.usual(mayDay.plusDays(1)))
                    .isBetween(1.15, 1.42);
            assertThat(forecast.days())
                    .filteredOn(day -> day.calls() == 0)
                    .allMatch(day -> closed.contains(day.date()));
        }
    }

    @ParameterizedTest
    @MethodSource(CENTERS)
    void aHolidayNeverSeenGoesAsTheOthersAndIsNamed(SimulatedCenter any) {
        LocalDate christmas = LocalDate.of(any.last().getYear(), 12, 25);
        Set<LocalDate> closed = holidays("DE");
        History.Daily daily = any.endingOn(christmas.minusDays(12)).daily(280, date -> closed.contains(date) ? 0 : 1);

        Forecast forecast = forecast(daily, 14, "DE");
        assertThat(on(forecast, christmas).calls()).isZero();
        assertThat(forecast.warnings())
                .anyMatch(warning -> warning.contains("never seen") && warning.contains("25 Dec"));
        assertThat(forecast(daily, 14, "").warnings()).anyMatch(warning -> warning.contains("never seen 25 December"));
    }

    @ParameterizedTest
    @MethodSource(CENTERS)
    void theBandOfAHolidaySeenOnceReachesThatDay(SimulatedCenter any) {
        LocalDate memorial =
                LocalDate.of(any.last().getYear(), 5, 1).with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY));
        SimulatedCenter center = any.endingOn(memorial.minusDays(10));
        Set<LocalDate> holidays = holidays("US");
        Forecast.Total day = on(
                forecast(
                        center.daily(
                                420, date -> !holidays.contains(date) ? 1 : date.getMonthValue() == 5 ? 0.25 : 0.9),
                        14,
                        "US"),
                memorial);

        assertThat(0.25 * center.usual(memorial)).isBetween(day.lower95(), day.upper95());
    }

    @ParameterizedTest
    @MethodSource(CENTERS)
    void aCountryAloneKeepsWhatMostOfItsRegionsDo(SimulatedCenter any) {
        LocalDate monday = RecurringDays.easter(any.last().getYear()).plusDays(1);
        SimulatedCenter center = any.endingOn(monday.minusDays(17));
        Set<LocalDate> england = holidays("GB-ENG");
        Forecast forecast = forecast(center.daily(330, date -> england.contains(date) ? 0.3 : 1), 21, "GB");

        assertThat(on(forecast, monday).calls() / center.usual(monday)).isBetween(0.2, 0.42);
    }

    @ParameterizedTest
    @MethodSource(CENTERS)
    void anEidIsLearntThoughItMovesThroughTheYear(SimulatedCenter any) {
        Predicate<LocalDate> eid = date -> HijrahDate.from(date).get(ChronoField.MONTH_OF_YEAR) == 12
                && HijrahDate.from(date).get(ChronoField.DAY_OF_MONTH) / 2 == 5;
        LocalDate next = any.last()
                .datesUntil(any.last().plusYears(1))
                .filter(eid)
                .findFirst()
                .orElseThrow();
        SimulatedCenter center = any.endingOn(next.minusDays(6));
        Forecast forecast = forecast(center.daily(1_150, date -> eid.test(date) ? 0.35 : 1), 28, "");

        assertThat(on(forecast, next).calls() / center.usual(next)).isBetween(0.25, 0.55);
        assertThat(center.ratio(forecast, 14, 21, date -> 1)).isBetween(0.93, 1.07);
    }

    @Test
    void aCenterThatClosedOnItsOtherHolidaysIsForecastInFullOnANewOneWithAWarning() {
        SimulatedCenter center = new SimulatedCenter(3_000, LocalDate.of(2023, 9, 29), 4);
        Set<LocalDate> closed = Set.of(
                LocalDate.of(2023, 5, 29),
                LocalDate.of(2023, 6, 19),
                LocalDate.of(2023, 7, 4),
                LocalDate.of(2023, 9, 4));
        LocalDate columbusDay = LocalDate.of(2023, 10, 9);
        Forecast forecast = forecast(center.daily(200, date -> closed.contains(date) ? 0 : 1), 14, "US");

        assertThat(on(forecast, columbusDay).calls() / center.usual(columbusDay))
                .isBetween(0.9, 1.1);
        assertThat(on(forecast, columbusDay).lower80()).isLessThan(1);
        assertThat(forecast.warnings()).anyMatch(warning -> warning.contains("though other holidays were closed"));
    }

    @Test
    void aCountrysHolidayThatWasSeenOnceIsBelievedIfTheCenterKeepsItsOthers() {
        SimulatedCenter center = new SimulatedCenter(3_000, LocalDate.of(2025, 7, 4), 5);
        Set<String> kept = Set.of("--04-23", "--05-19", "--07-15", "--08-30", "--10-29");
        LocalDate seenOnce = LocalDate.of(2025, 7, 15);
        Forecast forecast = forecast(
                center.daily(700, date -> kept.contains(MonthDay.from(date).toString()) ? 0.6 : 1), 14, "");

        assertThat(on(forecast, seenOnce).calls() / center.usual(seenOnce)).isBetween(0.5, 0.75);
    }

    @Test
    void oneSpikeOnAHolidayIsNotForecastAgain() {
        SimulatedCenter center = new SimulatedCenter(400, LocalDate.of(2025, 9, 30), 6);
        Set<LocalDate> holidays = PublicHolidays.between("US", LocalDate.of(2024, 1, 1), center.last())
                .keySet();
        LocalDate spike = LocalDate.of(2024, 10, 14);
        LocalDate next = LocalDate.of(2025, 10, 13);
        Forecast forecast = forecast(
                center.daily(500, date -> date.equals(spike) ? 5 : holidays.contains(date) ? 0.4 : 1), 14, "US");

        assertThat(on(forecast, next).calls()).isLessThan(center.usual(next));
    }

    @Test
    void theDaysAroundChristmasProveNoWeekdayOfDecemberSpecial() {
        SimulatedCenter center = new SimulatedCenter(3_000, LocalDate.of(2025, 12, 15), 7);
        Set<LocalDate> fourthTuesdays = Set.of(LocalDate.of(2023, 12, 26), LocalDate.of(2024, 12, 24));
        LocalDate next = LocalDate.of(2025, 12, 23);
        Forecast forecast = forecast(
                center.daily(
                        800,
                        date -> MonthDay.from(date).equals(MonthDay.of(12, 25)) || fourthTuesdays.contains(date)
                                ? 0.2
                                : 1),
                14,
                "US");

        assertThat(on(forecast, next).calls() / center.usual(next)).isBetween(0.85, 1.15);
        assertThat(on(forecast, next.plusDays(1)).upper95()).isLessThan(1.25 * center.usual(next.plusDays(1)));
        assertThat(on(forecast, next.plusDays(2)).upper95()).isLessThan(0.5 * center.usual(next.plusDays(2)));
    }

    @Test
    void movingFeastsFallOnTheirPublishedDates() {
        assertThat(IntStream.of(1999, 2005, 2016, 2024, 2025, 2028)
                        .mapToObj(year -> RecurringDays.passover(year).toString()))
                .containsExactly("1999-04-01", "2005-04-24", "2016-04-23", "2024-04-23", "2025-04-13", "2028-04-11");
        assertThat(IntStream.of(2021, 2023, 2024, 2025)
                        .mapToObj(year -> RecurringDays.orthodoxEaster(year).toString()))
                .containsExactly("2021-05-02", "2023-04-16", "2024-05-05", "2025-04-20");
    }
}
