package app.ringside.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.data.Appending;
import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.DateOrder;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.internal.Account;
import app.ringside.data.internal.Corrections;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
    private static final String LOG = "start,queue,outcome,wait_seconds,talk_seconds,agent,caller_id,priority\n"
            + "2024-01-01 09:00:05,Ελλάδα,answered,4,100,A1,555001,1\n2024-01-01 09:00:05,Sales,abandoned,30,0,,555002,2\n2024-01-02 10:00:00,Sales,answered,0,61,A2,555001,2\nnonsense,Sales,answered,0,1,A2,555003,1\n";

    @TempDir
    Path folder;

    private Path saved(Dataset dataset) {
        Path file = folder.resolve("work.ringside");
        ProjectFile.save(new Project(dataset, Filter.NONE, ImportChoices.AUTOMATIC, "", Map.of()), file, Progress.NONE);
        return file;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOG,
                "month,region,customers,calls\n2024-01-01,North,900,10\n2024-01-01,South,700,\n2024-02-01,North,900,12\n2024-02-01,South,700,7\n2024-03-01,South,700,8\n"
            })
    void dataComesBackWhole(String table) {
        Dataset before = Imports.text(table);
        Dataset after = ProjectFile.open(saved(before), Progress.NONE).dataset();
        assertThat(after)
                .usingRecursiveComparison()
                .withEqualsForType(Arrays::equals, double[].class)
                .isEqualTo(before);
    }

    @Test
    void versionOneOpens() throws Exception {
        Project project = ProjectFile.open(
                Path.of(getClass().getResource("/stored/project-1.ringside").toURI()), Progress.NONE);
        assertThat(Imports.rows(project.dataset())).isEqualTo(Imports.rows(Imports.text(LOG)));
        assertThat(Imports.problems(project.dataset())).contains("REJECTED");
        assertThat(project.filter())
                .isEqualTo(new Filter(
                        LocalDate.of(2024, 1, 1),
                        null,
                        Set.of(DayOfWeek.MONDAY),
                        HourRange.parse("08:00-12:00"),
                        Set.of("Sales"),
                        Set.of()));
        assertThat(project.mapping().dateOrder()).isEqualTo(DateOrder.YMD);
        assertThat(project.settings())
                .containsEntry("forecast.marks", "2024-01-05 900")
                .containsEntry("staffing.shrinkage", "30");
    }

    @Test
    void damageIsNoticedOrHarmless() throws IOException {
        Dataset data = Imports.text(LOG);
        Path file = saved(data);
        byte[] whole = Files.readAllBytes(file);
        int refused = 0;
        for (int at = 0; at < whole.length; at += 7) {
            byte[] bytes = at % 5 == 0 ? Arrays.copyOf(whole, at) : whole.clone();
            if (at < bytes.length) {
                bytes[at] ^= 0x55;
            }
            Files.write(file, bytes);
            try {
                assertThat(Imports.rows(ProjectFile.open(file, Progress.NONE).dataset()))
                        .isEqualTo(Imports.rows(data));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 35);
    }

    @Test
    void aNewerFileSaysSo() throws IOException {
        Path file = saved(null);
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("project.json"), "{\"version\": 99}");
        }
        assertThatThrownBy(() -> ProjectFile.open(file, Progress.NONE)).hasMessageContaining("newer Ringside");
    }

    @Test
    void appendingEqualsReadingTogether() {
        String later = LOG.lines().limit(1).findFirst().orElseThrow()
                + "\n2024-01-02 10:00:00,Sales,answered,0,61,A2,555001,2\n2024-01-02 10:00:00,New,answered,3,9,A3,555009,3\n2024-01-03 08:00:00,Sales,abandoned,8,0,,555002,1\n";
        assertThat(Imports.rows(Appending.of(Imports.text(LOG), Imports.text(later), Progress.NONE)))
                .containsExactlyInAnyOrderElementsOf(Imports.rows(Imports.text(LOG, later)));
        Dataset days = Imports.daily(LocalDate.of(2024, 1, 1), new double[] {5, 6, 2});
        CallData joined = Appending.of(
                        days, Imports.daily(LocalDate.of(2024, 1, 3), new double[] {7, 8, 9}), Progress.NONE)
                .data();
        assertThat(IntStream.range(0, joined.size()).mapToDouble(joined::calls).toArray())
                .containsExactly(5, 6, 7, 8, 9);
        assertThatThrownBy(() -> Appending.of(days, Imports.text(LOG), Progress.NONE))
                .hasMessageContaining("cannot be joined");
    }

    @Test
    void versionFourKeepsTheServiceLevelTheCorrectionsAndTheConfirmation() throws Exception {
        Project project = ProjectFile.open(
                Path.of(getClass().getResource("/stored/project-4.ringside").toURI()), Progress.NONE);

        assertThat(CallTotals.of(Selection.all(project.dataset())).reportedServiceLevel())
                .isEqualTo(0.5625);
        assertThat(project.dataset().origin().account().standing()).isEqualTo(Account.Standing.BY_WORD);
        assertThat(project.dataset().origin().account().unread())
                .containsExactly(new Account.Unread("Xq", Account.Unread.Kind.COUNT, 8));
        assertThat(project.mapping().corrections())
                .isEqualTo(Corrections.NONE
                        .withOnly("Queue", Set.of("Care"))
                        .withTotal("Handle time", true)
                        .withConfirmed(true));
    }
}
