package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A table as people save or type it gives what the clean one gives. The list names the pairs, and why each is there. */
class TypedTablesTest {
    private static final Path FOLDER = Path.of("src/test/resources/tables");
    private static final Map<String, Run> CLEAN = new ConcurrentHashMap<>();

    static Stream<Arguments> cases() throws IOException {
        return Reference.parse(Files.readString(FOLDER.resolve("expected.csv"))).stream()
                .map(row -> Arguments.of(row.get("typed"), row));
    }

    private static Run run(String line) {
        return Run.of(Stream.of((line + " --csv").split(" "))
                .map(word -> Files.isRegularFile(FOLDER.resolve(word)) ? FOLDER.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesWhatTheCleanTableGives(String typed, Map<String, String> row) {
        Run run = run(row.get("command").replace("{}", typed));

        if (run.exitCode() != 0 && !row.get("may_ask_about").isEmpty()) {
            run.assertRefused(row.get("may_ask_about"));
        } else {
            Run clean = CLEAN.computeIfAbsent(row.get("command").replace("{}", row.get("clean")), TypedTablesTest::run);
            assertThat(run.table()).as(row.get("why")).isNotEmpty().isEqualTo(clean.table());
        }
    }

    @Test
    void whatIsNotUsedIsNamed() {
        assertThat(run("plan intervals.csv --horizon 3 --table today --today today-queue-number.csv")
                        .err())
                .containsOnlyOnce("Calls so far: The column \"queue\" is not used.");
        assertThat(run("skills --calls 2000 --queues queues.csv --teams teams-total.csv")
                        .err())
                .containsOnlyOnce("Teams: Row 4 (\"Total\") is left out");
    }

    @Test
    void theCallsSettleDatesThatCouldBeReadBothWays(@TempDir Path folder) throws IOException {
        String counts = Files.readString(FOLDER.resolve("today.csv"));
        String plan = "plan intervals.csv --to 2024-05-06 --horizon 1 --table today --today ";
        for (String date : List.of("05/07/2024", "07/05/2024")) {
            Path dated = Files.writeString(folder.resolve("today.csv"), counts.replaceAll("(?m)^(?=\\d)", date + " "));

            assertThat(run(plan + dated).table())
                    .isEqualTo(run(plan + "today.csv").table());
        }
    }

    @Test
    void aFileThatIsNoTableIsRefusedByName(@TempDir Path folder) throws IOException {
        Run.of("schedule --need", folder.resolve("lost.csv")).assertRefused("lost.csv: There is no such file");
        Run.of("schedule --need", Files.writeString(folder.resolve("empty.csv"), ""))
                .assertRefused("empty.csv: The file is empty");
        Run.of("schedule --need", Files.writeString(folder.resolve("a.csv"), "%PDF-1.4"))
                .assertRefused("a PDF document");
    }

    @Test
    void theHelpNamesTheColumns() {
        assertThat(Run.of("schedule --help").out().replaceAll("\\s+", " "))
                .contains("The columns are start and agents", "The columns are name, contract, unavailable and recent");
    }
}
