package app.ringside.engine.center.internal;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.HourRange;
import app.ringside.data.WallTime;
import com.google.common.collect.Range;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WeekPainterTest {
    private static String painted(String before, String days, String hours, boolean open) {
        HourRange block = HourRange.parse(hours);
        return WeekPainter.paint(
                        OpenHours.parse(before),
                        NamedSpans.weekdays(days),
                        Range.closedOpen(block.start(), block.end()),
                        open)
                .write();
    }

    @Test
    void minutesAndDatesOutsideTheBlockStay() {
        assertThat(painted("Mon-Fri 08:15-17:45; 2024-12-24 closed", "Fri", "12:00-13:00", false))
                .isEqualTo("Mon-Thu 08:15-17:45; Fri 08:15-12:00, 13:00-17:45; 2024-12-24 closed");
    }

    @Test
    void aNightStaysWithItsEveningUntilItIsCutOff() {
        assertThat(painted("Sun 22:00-06:00", "Sun", "20:00-22:00", true)).isEqualTo("Sun 20:00-06:00");
        assertThat(painted("Sun 22:00-06:00", "Mon", "04:00-06:00", false)).isEqualTo("Sun 22:00-04:00");
        assertThat(painted("Sun 22:00-06:00", "Sun", "23:00-24:00", false))
                .isEqualTo("Mon 00:00-06:00; Sun 22:00-23:00");
        assertThat(painted("Sun 22:00-06:00", "Sun", "00:00-24:00", true))
                .isEqualTo("Mon 00:00-06:00; Sun 00:00-24:00");
    }

    @Test
    void anyEditChangesItsBlockAndNothingElse() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            OpenHours hours = OpenHours.parse(round % 2 == 0 ? "20:00-07:00" : "Mon-Sat 09:00-12:00, 22:00-08:00");
            for (int step = 0; step < 6; step++) {
                DayOfWeek day = DayOfWeek.of(1 + random.nextInt(7));
                int from = random.nextInt(24);
                Range<Integer> block =
                        Range.closedOpen(from * WallTime.HOUR, (from + 1 + random.nextInt(24 - from)) * WallTime.HOUR);
                boolean open = random.nextBoolean();
                OpenHours after = OpenHours.parse(
                        WeekPainter.paint(hours, Set.of(day), block, open).write());
                for (int hour = 0; hour < 7 * 24; hour++) {
                    LocalDate date = LocalDate.EPOCH.plusDays(hour / 24);
                    int second = hour % 24 * WallTime.HOUR;
                    assertThat(after.isOpen(date, second))
                            .isEqualTo(
                                    date.getDayOfWeek() == day && block.contains(second)
                                            ? open
                                            : hours.isOpen(date, second))
                            .isEqualTo(WeekPainter.openOn(after, date.getDayOfWeek())
                                    .contains(second));
                }
                hours = after;
            }
        }
    }
}
