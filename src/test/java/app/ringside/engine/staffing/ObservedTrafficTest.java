package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.data.HourRange;
import app.ringside.data.Selection;
import app.ringside.testing.Imports;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObservedTrafficTest {
    @Test
    void measuresTheBusiestHalfHourOfALog() {
        StringBuilder log = new StringBuilder("Timestamp,Outcome,IVR time,Wait,Handle time\n");
        for (String monday : List.of("2024-01-01", "2024-01-08")) {
            log.append(monday).append(" 08:10:01,answered,5,0,900\n");
            for (int call = 0; call < 100; call++) {
                String fate = call < 70 ? "answered,10,20,200" : call < 90 ? "abandoned,10,50," : "left in IVR,10,,";
                log.append(LocalDate.parse(monday).atTime(10, 0).plusSeconds(17L * call))
                        .append(',')
                        .append(fate)
                        .append('\n');
            }
        }
        ObservedTraffic seen = ObservedTraffic.of(Selection.all(Imports.text(log.toString())), null, null);
        assertThat(seen)
                .isEqualTo(new ObservedTraffic(
                        DayOfWeek.MONDAY,
                        HourRange.parse("10:00-10:30"),
                        2,
                        200,
                        200,
                        (70 * 20 + 20 * 50) / 20.0,
                        10,
                        0.9,
                        false));
    }

    @Test
    void assumesABusyHourForDailyData() {
        Selection days = Selection.all(Imports.daily(LocalDate.of(2024, 1, 1), new double[] {500, 900, 400}));
        assertThat(ObservedTraffic.of(days, null, null).callsPerHour()).isEqualTo(90);
        assertThat(ObservedTraffic.of(days, DayOfWeek.MONDAY, null).callsPerHour())
                .isEqualTo(50);
        assertThatThrownBy(() -> ObservedTraffic.of(days, DayOfWeek.SUNDAY, null))
                .hasMessageContaining("no calls at that weekday");
    }
}
