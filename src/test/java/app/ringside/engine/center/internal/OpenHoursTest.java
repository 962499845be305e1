package app.ringside.engine.center.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenHoursTest {
    private static final LocalDate FRIDAY = LocalDate.of(2024, 12, 20);

    private static List<Integer> openHoursOf(OpenHours hours, LocalDate date) {
        return IntStream.range(0, 24)
                .filter(hour -> hours.isOpen(date, hour * WallTime.HOUR))
                .boxed()
                .toList();
    }

    @Test
    void weekdaysAndDatesHaveTheirOwnHours() {
        OpenHours hours =
                OpenHours.parse("Sunday to Thu 8-12, 13:00-15:00; fri 22:00-02:00\n2024-12-24 9-10; 2024-12-25 Closed");
        assertThat(openHoursOf(hours, FRIDAY)).containsExactly(22, 23);
        assertThat(openHoursOf(hours, FRIDAY.plusDays(1))).containsExactly(0, 1);
        assertThat(openHoursOf(hours, FRIDAY.plusDays(2))).containsExactly(8, 9, 10, 11, 13, 14);
        assertThat(openHoursOf(hours, FRIDAY.plusDays(4))).containsExactly(9);
        assertThat(openHoursOf(hours, FRIDAY.plusDays(5))).isEmpty();
        assertThat(hours.hoursAWeek()).isEqualTo(5 * 6 + 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "08:00-18:00",
                "Mon-Thu, Sun 07:00-24:00; Fri 07:00-14:00; Sat 20:00-24:00",
                "2024-12-24 08:00-12:00",
                "Mon 08:00-12:00, 13:00-17:00; 2024-12-25 closed"
            })
    void itIsWrittenAsItIsRead(String text) {
        assertThat(OpenHours.parse(text).write()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mon-fry 8-18|not a weekday",
                "mon-fri|days and their hours",
                "mon 8-8|two different times",
                "2024-02-30 8-12|not a date",
                "closed|open on some weekday"
            })
    void aSlipIsNamed(String text, String cause) {
        assertThatThrownBy(() -> OpenHours.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
