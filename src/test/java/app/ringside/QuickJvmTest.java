package app.ringside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickJvmTest {
    @TempDir
    Path folder;

    @Test
    void onlyCommandsOnModestOrdinaryFilesAreHandedOn() throws IOException {
        String small =
                Files.write(folder.resolve("small.csv"), new byte[3 << 20]).toString();
        String packed =
                Files.write(folder.resolve("packed.xlsx"), new byte[3 << 20]).toString();

        assertThat(QuickJvm.suits(new String[] {"plan", small, "--horizon", "7"}))
                .isTrue();
        assertThat(Stream.of(
                        List.of("plan", packed),
                        List.of("simulate", small),
                        List.of(small, small),
                        List.of("staffing", "--aht", "180"),
                        List.of("plan", small, "--today", "/dev/fd/63"),
                        List.of("plan", small, "--only", "Zürich")))
                .noneMatch(line -> QuickJvm.suits(line.toArray(String[]::new)));
    }
}
