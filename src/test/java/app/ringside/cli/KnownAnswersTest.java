package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.RealData;
import app.ringside.testing.Reference;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulated centers in ordinary trouble, each with the answer that its making implies. */
class KnownAnswersTest {
    private static final Path FOLDER = Path.of("src/test/resources/answers");

    static Stream<Arguments> cases() throws IOException {
        return Reference.parse(Files.readString(FOLDER.resolve("expected.csv"))).stream()
                .map(row -> Arguments.of(row.get("why"), row));
    }

    private static Path file(String name) {
        return name.startsWith("real/") ? RealData.file(name.substring("real/".length())) : FOLDER.resolve(name);
    }

    /** A case sums a column over the rows that start alike, or else looks for one of some words. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theAnswerIsRightOrTheDoubtIsSaid(String why, Map<String, String> known) {
        List<Object> arguments = new ArrayList<>();
        Splitter.on(' ')
                .split(known.get("command"))
                .forEach(word -> arguments.add(word.endsWith(".csv") ? file(word) : word));
        if (known.get("column").isEmpty()) {
            Run run = Run.of(arguments.toArray());
            assertThat((run.out() + run.err()).replaceAll("\\S+\\.csv", ""))
                    .as(why)
                    .containsPattern("(?i)" + known.get("right"));
            return;
        }
        arguments.add("--csv");
        double[] values = Run.of(arguments.toArray()).table().stream()
                .filter(row -> row.values().iterator().next().startsWith(known.get("rows")))
                .mapToDouble(row -> Double.parseDouble(row.get(known.get("column"))))
                .toArray();
        List<String> ends = Splitter.on("..").splitToList(known.get("right"));
        String most = ends.get(ends.size() - 1);
        assertThat(values).isNotEmpty();
        assertThat(Arrays.stream(values).sum())
                .as(why)
                .isBetween(
                        ends.get(0).isEmpty() ? 0 : Double.parseDouble(ends.get(0)),
                        most.isEmpty() ? Double.MAX_VALUE : Double.parseDouble(most));
    }
}
