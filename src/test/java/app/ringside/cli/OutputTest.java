package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that is lost, or that would destroy something, is never a success. */
class OutputTest {
    @TempDir
    Path folder;

    private ProcessBuilder command(String line) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dringside.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "app.ringside.Launcher"));
        words.addAll(Splitter.on(' ').splitToList(line));
        return new ProcessBuilder(words);
    }

    @Test
    void aFullDiskFailsTheCommand() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists());
        Process process = command("staffing --calls-per-hour 200 --aht 180 --csv")
                .redirectOutput(full)
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("could not be written");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void aReaderThatStopsEarlyIsNoFailure() throws Exception {
        Process process =
                command("staffing --calls-per-hour 200 --aht 180 --csv").start();
        process.getInputStream().close();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void anExportNeverReplacesTheFileBeingRead() throws IOException {
        String table = "date,calls\n2024-01-01,5\n2024-01-02,6\n";
        Path file = Files.writeString(folder.resolve("calls.csv"), table);
        Run.of("seasonality", file, "--out", folder.resolve("./calls.csv")).assertRefused("write over");
        assertThat(file).hasContent(table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "schedule --need",
                "schedule --people",
                "schedule --shifts",
                "skills --queues",
                "skills --teams",
                "forecast --drivers",
                "forecast --own-forecasts",
                "plan --today",
                "peaks --parameters"
            })
    void aTableGivenToAFlagIsNeverWrittenOver(String flag, @TempDir Path own) throws IOException {
        Path table = Files.writeString(own.resolve("table.csv"), "the analyst's own");
        Run.of(flag, table, "--out", own.resolve(".").resolve("table.csv")).assertRefused("would write over");
        assertThat(table).hasContent("the analyst's own");
    }
}
