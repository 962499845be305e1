package app.ringside.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.data.Origin;
import app.ringside.data.Role;
import app.ringside.testing.Imports;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    private static final List<String> GROUPED =
            List.of("2024-01-13 North 5", "2024-01-13 South 17", "2024-01-14 North 9", "2024-01-14 South 12");
    private static final List<String> HALF_HOURS =
            List.of("2024-01-13T08:00 5", "2024-01-13T08:30 17", "2024-01-14T08:00 9", "2024-01-14T08:30 12");

    private static List<String> rows(String lines) {
        return Imports.rows(Imports.text(lines.replace(';', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Region,Calls;2024-01-13,North,5;2024-01-13,South,17;2024-01-14,north,9;2024-01-14,South,12;2024-01-15,North,N/A",
                "Dt,Xyz,Weekday,Abc;2024-01-13,5,Sat,North;2024-01-14,9,Sun,North;2024-01-13,17,Sat,South;2024-01-14,12,Sun,South",
                "Date,Region,Calls;2024-01-13,North,5;,South,17;2024-01-14,North,9;,South,12",
                "Region,Date,Calls;North,2024-01-13,5;,2024-01-14,9;North total,,14;South,2024-01-13,17;,2024-01-14,12",
                "Date,North,South;2024-01-13,5,17;2024-01-14,9,12",
                "Date,North,South,Total;2024-01-13,5,17,22;2024-01-14,9,12,21;Total,14,29,43",
                "Date,North,South,Total calls;2024-01-13,5,17,22;2024-01-14,9,12,21",
                "Region,2024-01-13,2024-01-14,Total;North,5,9,14;South,17,12,29"
            })
    void readsGroupsLongWideOrAcross(String lines) {
        assertThat(rows(lines).subList(0, 4)).isEqualTo(GROUPED);
    }

    @Test
    void readsQueuesSideBySideUnderTwoHeaderRows() {
        assertThat(
                        rows(
                                ",North,,South,;Date,Offered,Answered,Offered,Answered;2024-01-13,5,4,17,15;2024-01-14,9,8,12,10"))
                .isEqualTo(GROUPED.stream()
                        .map(row -> row.replace("th ", "th Offered "))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,08:00,08:30,Total;2024-01-13,5,17,22;2024-01-14,9,12,21",
                "Calls by half hour;,08:00-08:30,08:30-09:00;13/01/2024,5,17;14/01/2024,9,12",
                "Time,13/01/2024,14/01/2024;8:00 AM,5,9;8:30 AM,17,12;Total,22,21",
                "Date,Time,Calls;2024-01-13,08:00,5;,08:30,17;2024-01-14,08:00,9;,08:30,12",
                "Date: 13/01/2024;Time,Calls;08:00,5;08:30,17;;Date: 14/01/2024;Time,Calls;08:00,9;08:30,12"
            })
    void readsIntervalGrids(String lines) {
        assertThat(rows(lines)).isEqualTo(HALF_HOURS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Jan,Feb,Mar,Total;2023,5,17,3,25;2024,9,12,,21",
                "Month,2023,2024;January,5,9;February,17,12;March,3,",
                "Year,Month,Calls;2023,Jan,5;2023,Feb,17;2023,Mar,3;2024,Jan,9;2024,Feb,12"
            })
    void readsYearsByMonths(String lines) {
        assertThat(rows(lines))
                .containsExactly("2023-01-01 5", "2023-02-01 17", "2023-03-01 3", "2024-01-01 9", "2024-02-01 12");
    }

    @Test
    void readsHoursWeekdaysAndFinancialYearsAcross() {
        assertThat(rows("Date,8,9,10,11;2024-01-13,5,17,3,8")).startsWith("2024-01-13T08:00 5", "2024-01-13T09:00 17");
        assertThat(rows("Week of,Mon,Tue,Wed;2024-01-15,5,17,3"))
                .containsExactly("2024-01-15 5", "2024-01-16 17", "2024-01-17 3");
        assertThat(rows("Year,Nov,Dec,Jan;2023-24,5,17,3"))
                .containsExactly("2023-11-01 5", "2023-12-01 17", "2024-01-01 3");
    }

    @Test
    void joinsFilesAndCountsTheirOverlapOnce() {
        Dataset table =
                Imports.text("Date,Calls\n2024-01-13,5\n2024-01-14,4", "Calls,Date\n9,2024-01-14\n7,2024-01-15");
        assertThat(Imports.rows(table)).containsExactly("2024-01-13 5", "2024-01-14 9", "2024-01-15 7");
        assertThat(Imports.problems(table)).contains("IGNORED [3] Also in another file");

        String twins = "Timestamp,Outcome\n2024-01-13 08:00:07,answered\n2024-01-13 08:00:07,answered\n";
        Dataset log = Imports.text(twins, twins + "2024-01-13 08:00:07,abandoned\n");
        assertThat(log.data().size()).isEqualTo(3);
        assertThat(Imports.problems(log)).contains("IGNORED [2, 3] Also in another file");
    }

    @Test
    void filesThatCoverTheSameDaysDifferentlyAreGroups() {
        IntFunction<String> file = scale -> "Date,Calls\n"
                + IntStream.range(10, 20)
                        .mapToObj(day -> "2024-01-" + day + "," + scale * day)
                        .collect(Collectors.joining("\n"));
        assertThat(Imports.text(file.apply(2), file.apply(3)).groupNames()).containsExactly("file1", "file2");
    }

    @Test
    void findsAGroupThatShowsOnlyBeyondTheSample() {
        String text = "Date,Xyz,Calls\n"
                + Stream.of("North", "South")
                        .flatMap(region -> LocalDate.of(2010, 1, 1)
                                .datesUntil(LocalDate.of(2020, 1, 1))
                                .map(day -> day + "," + region + "," + day.getDayOfYear() % 17))
                        .collect(Collectors.joining("\n"));
        assertThat(Imports.text(text).groupNames()).containsExactly("North", "South");
    }

    @Test
    void judgesALogWithNoHeaderByItsValues() {
        Random random = new Random(3);
        String text = IntStream.range(0, 60)
                .mapToObj(call ->
                        LocalDateTime.of(2024, 1, 13, 8, 0, 1).plusSeconds(67L * call) + "," + (1 + random.nextInt(90))
                                + (call % 4 == 0 ? ",abandoned,0" : ",answered," + (100 + random.nextInt(200))))
                .collect(Collectors.joining("\n"));
        assertThat(Imports.text(text).origin().sources().get(0).columns())
                .extracting(Origin.Column::role)
                .containsExactly(Role.DATE, Role.WAIT, Role.OUTCOME, Role.HANDLE);
    }

    @Test
    void takesTheStartThatEveryCallHasAsItsArrival() {
        assertThat(rows("ser_start,outcome,vru_entry,date;0:00:00,HANG,8:01:07,240113;8:03:30,AGENT,8:02:09,240113")
                        .get(0))
                .startsWith("2024-01-13T08:01:07");
    }

    @Test
    void asksWhichOfSeveralUnnamedColumnsIsTheVolume() {
        String text =
                "Date,Region,Foo,Bar\n2024-01-13,North,5,70\n2024-01-13,South,17,31\n2024-01-14,North,9,44\n2024-01-14,South,12,12";
        assertThatThrownBy(() -> Imports.text(text))
                .isInstanceOf(ImportQuestion.class)
                .hasMessageContaining("\"Foo\", \"Bar\"");
        assertThat(Imports.rows(Imports.text(
                        ImportChoices.AUTOMATIC.edit().role("foo", Role.CALLS).build(), text)))
                .isEqualTo(GROUPED);
    }

    @Test
    void takesEachGroupsLatestSize() {
        assertThat(Imports.text(
                                "Date,Region,Customers,Calls\n2024-01-14,North,110,9\n2024-01-13,North,100,5\n2024-01-13,South,300,17")
                        .groupSizes())
                .isEqualTo(Map.of("North", 110.0, "South", 300.0));
    }
}
