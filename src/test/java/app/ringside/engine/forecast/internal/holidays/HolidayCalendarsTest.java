package app.ringside.engine.forecast.internal.holidays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.PublicHolidays;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class HolidayCalendarsTest {
    private static List<PublicHoliday> between(String codes, String from, String to) {
        return HolidayCalendars.between(codes, LocalDate.parse(from), LocalDate.parse(to));
    }

    @Test
    void aHolidayOnAWeekendIsListedWithItsDayInLieuThoughThatIsInAnotherYear() {
        List<PublicHoliday> days = between("US", "2021-12-31", "2022-01-01");

        assertThat(days)
                .extracting(day -> day.date().toString(), PublicHoliday::inLieu)
                .containsExactly(tuple("2021-12-31", true), tuple("2022-01-01", false));
        assertThat(days.get(0).key()).isEqualTo(days.get(1).key());
        assertThat(between("US", "2021-12-31", "2021-12-31")).hasSize(1);
        assertThat(between(" ", "2021-01-01", "2021-12-31")).isEmpty();
    }

    @Test
    void twoCalendarsShareAHolidayOnlyIfItFallsOnOneDate() {
        List<PublicHoliday> days = between("US, FR", "2024-01-01", "2024-12-31");

        assertThat(days).filteredOn(day -> day.date().getDayOfYear() == 1).hasSize(1);
        assertThat(days).extracting(PublicHoliday::key).doesNotHaveDuplicates();
        assertThat(days).extracting(day -> day.date().toString()).contains("2024-05-01", "2024-09-02");
    }

    private static List<String> datesOf(String codes, String name, int firstYear) {
        return between(codes, firstYear + "-01-01", "2030-12-31").stream()
                .filter(day -> day.name().equals(name) && !day.inLieu())
                .map(day -> day.date().toString().substring(5))
                .toList();
    }

    /** The dates are those of the Python package holidays 0.105. A few are "announced" in our own list too. */
    @ParameterizedTest
    @CsvFileSource(resources = "/holidays/published.csv", numLinesToSkip = 1)
    void movingFeastsFallOnTheirPublishedDates(String code, String name, int firstYear, String dates) {
        assertThat(datesOf(code, name, firstYear)).startsWith(dates.split(" ", -1));
    }

    @Test
    void turkeyHasEveryDayOfItsFeastsAndTheirEvesAreWorked() {
        assertThat(between("TR", "2024-06-01", "2024-06-30"))
                .extracting(day -> day.date().getDayOfMonth(), PublicHoliday::dayOff)
                .containsExactly(tuple(15, false), tuple(16, true), tuple(17, true), tuple(18, true), tuple(19, true));
        assertThat(between("TR", "2024-01-01", "2024-12-31"))
                .extracting(PublicHoliday::key)
                .doesNotHaveDuplicates();
    }

    @Test
    void aDayInLieuPassesOverTheRestOfItsFeast() {
        assertThat(between("HK", "2023-01-20", "2023-01-31"))
                .extracting(day -> day.date().getDayOfMonth(), PublicHoliday::name, PublicHoliday::inLieu)
                .containsExactly(
                        tuple(22, "Chinese New Year", false),
                        tuple(23, "Chinese New Year, day 2", false),
                        tuple(24, "Chinese New Year, day 3", false),
                        tuple(25, "Chinese New Year", true));
    }

    @Test
    void aHolidayMovedOffAWorkingDayLeavesThatDayOrdinary() {
        assertThat(between("CO", "2021-01-02", "2021-01-31"))
                .extracting(day -> day.date().getDayOfMonth(), PublicHoliday::inLieu)
                .containsExactly(tuple(11, false));
    }

    @Test
    void aSharedHolidayKeepsItsKeyOnTheOtherCalendarsDayInLieuAndOthersNameTheirCountry() {
        assertThat(between("PH,US", "2022-12-25", "2022-12-26"))
                .extracting(PublicHoliday::key)
                .containsExactly("PH:Christmas Day", "PH:Christmas Day");
        assertThat(between("US,PH", "2024-06-01", "2024-07-31"))
                .extracting(PublicHoliday::name)
                .contains("Independence Day", "Independence Day (Philippines)");
    }

    @ParameterizedTest
    @CsvSource({"MX, 2024-02-24", "IT, 2024-05-20", "GR, 2024-01-30", "IS, 2024-03-01", "IL, 2024-10-11"})
    void anObservanceIsListedButIsNoDayOff(String code, LocalDate date) {
        assertThat(HolidayCalendars.between(code, date, date)).isNotEmpty().noneMatch(PublicHoliday::dayOff);
        assertThat(PublicHolidays.named(code, date, date)).isEmpty();
    }

    @Test
    void lunarFeastsNeedNoCountry() {
        assertThat(HolidayCalendars.lunarFeasts(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31)))
                .extracting(day -> day.date() + " " + day.name())
                .contains("2025-01-29 Chinese New Year", "2025-03-14 Holi", "2025-10-20 Diwali");
    }

    @Test
    void everyCountryHasNamedHolidaysWithAKeyEach() {
        for (String code : HolidayCalendars.countries().keySet()) {
            assertThat(between(code, "2026-01-01", "2026-12-31"))
                    .as(code)
                    .filteredOn(day -> !day.inLieu())
                    .hasSizeGreaterThan(3)
                    .noneMatch(day -> day.name().matches("|undefined|.*[=_].*"))
                    .extracting(PublicHoliday::key)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void anUnknownCalendarAmongSeveralIsNamed() {
        assertThatThrownBy(() -> between("US,XX", "2024-01-01", "2024-01-02"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"XX\"");
    }
}
