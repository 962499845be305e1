package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script written against a release keeps working: its flags, tables, leading columns and charts remain. */
class ReleasedCommandsTest {
    static Stream<Arguments> flags() throws IOException {
        return ReleasedCommands.flags().entrySet().stream().map(own -> Arguments.of(own.getKey(), own.getValue()));
    }

    static Stream<Arguments> tables() throws IOException {
        return ReleasedCommands.tables().entrySet().stream().map(own -> Arguments.of(own.getKey(), own.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("flags")
    void everyFlagRemains(String command, Set<String> released) {
        assertThat(ReleasedCommands.flagsOf(command)).containsAll(released);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tables")
    void everyTableAndColumnRemains(String line, Map<String, List<String>> released) {
        Map<String, List<String>> present = ReleasedCommands.contentsOf(line);
        assertThat(present.keySet())
                .containsAll(released.keySet())
                .first()
                .as("the table that is printed by default")
                .isEqualTo(released.keySet().iterator().next());
        released.forEach((name, parts) -> {
            if (name.equals(ReleasedCommands.CHARTS)) {
                assertThat(present.get(name)).as(name).containsAll(parts);
            } else {
                assertThat(present.get(name)).as(name).startsWith(parts.toArray(String[]::new));
            }
        });
    }
}
