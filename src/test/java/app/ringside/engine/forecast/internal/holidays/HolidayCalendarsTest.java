package app.ringside.engine.forecast.internal.holidays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
