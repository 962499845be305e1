package app.ringside.engine.forecast.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurringDaysTest {
    @ParameterizedTest
    @CsvSource({
        "2024-04-10, The first day of Eid al-Fitr",
        "2024-06-16, The first day of Eid al-Adha",
        "2024-10-12, Yom Kippur",
        "2024-11-29, The day after Thanksgiving",
        "2025-05-26, The last Monday of May",
        "2025-04-18, Good Friday"
    })
    void aDateIsKnownByItsPublishedOccasion(LocalDate date, String name) {
        assertThat(RecurringDays.on(date))
                .filteredOn(Occasion::isWidelyKept)
                .extracting(Occasion::name)
                .contains(name);
    }
}
