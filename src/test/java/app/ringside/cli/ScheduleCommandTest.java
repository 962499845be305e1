package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleCommandTest {
    @TempDir
    Path folder;

    private Path need() throws IOException {
        return Files.writeString(
                folder.resolve("need.csv"),
                IntStream.range(0, 5 * 16)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 9, 0)
                                        .plusDays(i / 16)
                                        .plusMinutes(30L * (i % 16)) + ",2")
                        .collect(Collectors.joining("\n", "start,agents\n", "\n")));
    }

    private Run schedule(String flags) throws IOException {
        return Run.of(
                "schedule --need",
                need(),
                "--shifts",
                Files.writeString(
                        folder.resolve("shifts.csv"), "shift,length,paid_hours,pauses\nDay,8:00,7.5,30@3:00-4:00\n"),
                flags);
    }

    @Test
    void aNeedOfOnesOwnIsCoveredThroughLunch() throws IOException {
        assertThat(schedule("--tours fixed --table summary").pairs())
                .containsEntry("people", "3")
                .containsEntry("paid_hours", "112.5")
                .containsEntry("lower_bound", "112.5");
        assertThat(schedule("--csv").table())
                .hasSize(15)
                .allSatisfy(row -> assertThat(row.get("pauses")).matches("1[23]:[03]0-1[23]:[03]0"));
        assertThat(schedule("--table cover").table())
                .allSatisfy(row -> assertThat(Integer.parseInt(row.get("on_phones")))
                        .isGreaterThanOrEqualTo(Integer.parseInt(row.get("needed"))));
    }

    @Test
    void tooFewPeopleAreSaidInTheHeadline() throws IOException {
        assertThat(schedule("--headcount 2").out())
                .startsWith("2 people, 75 paid hours. It is short of the need for 5 hours.");
        assertThat(schedule("--people "
                                + Files.writeString(folder.resolve("people.csv"), "name,unavailable\nA,\nB,\nC,Tue\n"))
                        .out())
                .contains("1 tour that nobody on your list can fill", "Nothing is left that suits C");
    }

    @Test
    void aHeadcountThatIsTooSmallIsSpreadOverTheOpenHours() throws IOException {
        Run run = Run.of(
                "schedule",
                Files.writeString(folder.resolve("calls.csv"), SmallCenter.halfHours(0, 28)),
                "--aht 600 --horizon 1 --headcount 45 --table cover --shifts",
                Files.writeString(folder.resolve("short.csv"), "shift,length\nShort,1:30\n"));

        assertThat(run.err()).contains("The worst shortage");
        assertThat(run.table())
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("on_phones")))
                        .isGreaterThanOrEqualTo(0.65 * Integer.parseInt(row.get("needed"))));
    }

    @Test
    void eachPersonHasACalendar() throws IOException {
        Path file = folder.resolve("calendars.zip");
        schedule("--tours fixed --out " + file);

        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.size()).isEqualTo(3);
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("Person 2.ics")).readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("BEGIN:VCALENDAR\r\n")
                    .contains("DTSTART:20240105T090000\r\nDTEND:20240105T170000");
        }
    }

    @Test
    void badTablesAreRefusedByCause() throws IOException {
        Run.of(
                        "schedule --need",
                        need(),
                        "--shifts",
                        Files.writeString(folder.resolve("a.csv"), "shift,length,most_people\nDay,8:00,few\n"))
                .assertRefused("In row 2, column \"most_people\", \"few\" is not a number");
        Run.of("schedule --need", Files.writeString(folder.resolve("b.csv"), "start,agents\n2024-01-01 09:10,2\n"))
                .assertRefused("per 15, 30 or 60 minutes");
    }
}
