package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.project.UserFolder;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** In the manual, an indented line that starts with "$ ringside" is a command, and the indented lines after it are printed by it. */
class ManualExamplesTest {
    private static final String PROMPT = "    $ ringside ";

    @TempDir
    Path folder;

    static Stream<Arguments> examples() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("docs/examples.md")));
        lines.addAll(Files.readAllLines(Path.of("docs/tutorial.md")));
        return IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).startsWith(PROMPT))
                .mapToObj(line -> Arguments.of(
                        lines.get(line).substring(PROMPT.length()),
                        lines.stream()
                                .skip(line + 1L)
                                .takeWhile(next -> next.startsWith("    ") && !next.startsWith(PROMPT))
                                .map(ManualExamplesTest::words)
                                .toList()));
    }

    private static String words(String text) {
        return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void itPrintsWhatTheManualShows(String command, List<String> shown) {
        Run run = Run.of(Stream.of(command.split(" "))
                .map(word -> word.startsWith("synthetic-")
                        ? Path.of("sample-workbooks", word)
                        : word.endsWith(".pdf") ? folder.resolve(word) : word)
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(shown).isNotEmpty();
        assertThat(words(run.out())).contains(shown);
    }

    @Test
    void everyCommandHasOne() throws IOException {
        assertThat(examples().map(example -> example.get()[0].toString().split(" ")[0]))
                .containsAll(Terminal.commands(UserFolder.standard()).keySet());
    }
}
