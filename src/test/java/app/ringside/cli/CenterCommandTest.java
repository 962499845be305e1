package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CenterCommandTest {
    private static final Path SAVED = Path.of("src/test/resources/stored/center-1.ringside-center");
    private static final String CALLS = "staffing --calls-per-hour 600 --aht 240 --table required";

    @TempDir
    Path folder;

    @Test
    void theFirstVersionOfTheFileStillOpens() {
        assertThat(Run.of("center --table summary --center", SAVED).pairs())
                .containsAllEntriesOf(Map.of(
                        "open_hours_a_week",
                        "54",
                        "service_level",
                        "0.9",
                        "agent_cost",
                        "24.5",
                        "weekly_hours",
                        "37.5"));
        assertThat(Run.of("center --table hours --center", SAVED).pairs())
                .containsAllEntriesOf(
                        Map.of("Saturday", "09:00-13:00", "Sunday", "closed", "2024-12-24", "08:00-12:00"));
        assertThat(Run.of("center --table shrinkage --center", SAVED).column("months"))
                .containsExactly("Jan-Dec", "Jul-Aug");
    }

    @Test
    void aSavedCenterStandsForItsFlagsAndOtherFlagsOverrideIt() {
        Path file = folder.resolve("main.ringside-center");
        assertThat(Run.of("center --target 0.95 --answer-within 10 --out", file).exitCode())
                .isZero();

        Run withCenter = Run.of(CALLS, "--center", file);
        assertThat(withCenter.table())
                .isEqualTo(Run.of(CALLS, "--target 0.95 --answer-within 10").table())
                .isNotEqualTo(Run.of(CALLS).table());
        assertThat(withCenter.err()).doesNotContain("--target");
        assertThat(Run.of(CALLS, "--target 0.6 --center", file).table())
                .isEqualTo(Run.of(CALLS, "--target 0.6 --answer-within 10").table());
    }

    @Test
    void aFlagForShrinkageOverridesTheCentersCategories() {
        assertThat(Run.of(CALLS, "--shrinkage 0.4 --center", SAVED).table())
                .isEqualTo(Run.of(CALLS, "--shrinkage 0.4 --target 0.9 --answer-within 30")
                        .table());
    }

    @Test
    void aReportTakesItToo() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), SmallCenter.log(14));
        assertThat(Run.of("report --sections staffing --center", SAVED, log).out())
                .contains("within 30 seconds");
    }

    @Test
    void aProjectsCenterIsPrintedAndCanBeNamed() {
        Path project = Path.of("src/test/resources/stored/project-2-planned.ringside");
        assertThat(Run.of("center --table calendar", project).column("mark"))
                .isNotEmpty()
                .isEqualTo(Run.of("center --table calendar --center", project, project)
                        .column("mark"));
    }

    @Test
    void aFileThatCannotBeUsedIsRefusedWithItsCause() throws IOException {
        Path file = folder.resolve("bad.ringside-center");
        String good = Files.readString(SAVED);
        Run.of(CALLS, "--center", file).assertRefused("no such file");
        Map<String, String> causes = Map.of(
                "",
                "damaged",
                "date,calls\n",
                "damaged",
                good.substring(0, 200),
                "damaged",
                good.replace("\"version\" : 1", "\"version\" : 2"),
                "newer Ringside",
                good.replace("\"90\"", "\"190\""),
                "bad.ringside-center cannot be used. Service level");
        for (Map.Entry<String, String> bad : causes.entrySet()) {
            Run.of(CALLS, "--center", Files.writeString(file, bad.getKey())).assertRefused(bad.getValue());
        }
        Run.of("center --holidays Atlantis").assertRefused("(--holidays)");
        Run.of(CALLS, "--out", file).assertRefused("Only the center command");
    }
}
