package app.ringside.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VolumeSeriesTest {
    private static List<String> series(Dataset dataset, Filter filter, String every) {
        VolumeSeries series = VolumeSeries.of(new Selection(dataset, filter, Progress.NONE), Interval.parse(every));
        return IntStream.range(0, series.size())
                .mapToObj(i -> WallTime.dateTime(series.start(i)).toString().substring(5) + " " + series.calls(i)
                        + (series.isPartFilled(i) ? " part" : ""))
                .toList();
    }

    private static Filter filter(Set<DayOfWeek> weekdays, String hours) {
        return new Filter(null, null, weekdays, HourRange.parse(hours), Set.of(), Set.of());
    }

    @Test
    void aQuietIntervalOfALogIsZeroButOfATableIsMissing() {
        assertThat(series(
                        Imports.text("Timestamp\n2024-01-01 08:01:07\n2024-01-01 09:12:31\n2024-01-01 09:13:02"),
                        Filter.NONE,
                        "30m"))
                .containsExactly("01-01T08:00 1.0", "01-01T08:30 0.0", "01-01T09:00 2.0");
        assertThat(series(Imports.text("Date,Calls\n2024-01-01,5\n2024-01-02,0\n2024-01-04,7"), Filter.NONE, "1d"))
                .containsExactly("01-01T00:00 5.0", "01-02T00:00 0.0", "01-03T00:00 NaN", "01-04T00:00 7.0");
    }

    @Test
    void aQuietHolidayThatLacksItsEmptyRowsIsWholeButABusyDayThatLacksThemIsNot() {
        StringBuilder text = new StringBuilder("Start,Calls\n");
        for (int day = 1; day <= 28; day++) {
            for (int hour = 8; hour < 18; hour++) {
                if ((day != 15 && day != 17) || hour % 2 == 0) {
                    text.append("2024-01-%02d %02d:00,%d\n".formatted(day, hour, day == 15 ? 1 : 60 + hour));
                }
            }
        }

        assertThat(series(Imports.text(text.toString()), Filter.NONE, "1d"))
                .contains("01-15T00:00 5.0", "01-17T00:00 360.0 part");
    }

    @Test
    void aMissingExportInALogIsMissing() {
        List<String> months =
                series(Imports.text("Timestamp\n2024-01-31 08:01:07\n2024-03-01 09:12:31"), Filter.NONE, "1mo");
        assertThat(months.get(1)).isEqualTo("02-01T00:00 NaN");
    }

    @Test
    void weeksStartOnMondayAndSayWhenTheyAreCutOff() {
        double[] calls = new double[17];
        Arrays.fill(calls, 10);
        assertThat(series(Imports.daily(LocalDate.of(2024, 1, 5), calls), Filter.NONE, "1w"))
                .containsExactly("01-01T00:00 30.0 part", "01-08T00:00 70.0", "01-15T00:00 70.0");
    }

    @Test
    void aGroupWhoseCountIsMissingIsNotTakenAsZero() {
        assertThat(series(
                        Imports.text("Date,North,South\n2024-01-01,5,16\n2024-01-02,8,N/A\n2024-01-03,7,11"),
                        Filter.NONE,
                        "1d"))
                .containsExactly("01-01T00:00 21.0", "01-02T00:00 NaN", "01-03T00:00 18.0");
    }

    @Test
    void theFilterDropsIntervalsAndMayRunThroughMidnight() {
        Dataset log = Imports.text(
                "Timestamp\n2024-01-01 00:30:07\n2024-01-01 01:00:00\n2024-01-01 23:10:09\n2024-01-02 00:10:03");
        assertThat(series(log, filter(Set.of(DayOfWeek.MONDAY), "23:00-01:00"), "1h"))
                .containsExactly("01-01T00:00 1.0", "01-01T23:00 1.0");
    }

    @Test
    void refusesWhatTheRowsCannotTell() {
        Dataset daily = Imports.daily(LocalDate.of(2024, 1, 1), new double[] {5, 9, 7});
        assertThatThrownBy(() -> series(daily, Filter.NONE, "1h")).hasMessageContaining("per day");
        assertThatThrownBy(() -> series(daily, filter(Filter.NONE.weekdays(), "08:00-12:00"), "1d"))
                .hasMessageContaining("hours");
        assertThatThrownBy(() -> series(daily, filter(Set.of(DayOfWeek.SUNDAY), "00:00-24:00"), "1d"))
                .hasMessageContaining("leaves no calls");
    }
}
