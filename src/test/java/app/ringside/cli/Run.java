package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.project.UserFolder;
import app.ringside.testing.Reference;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One command line's outcome. */
record Run(int exitCode, String out, String err) {
    /** Each string is split at its spaces; anything else, such as a path, stays whole. */
    static Run of(Object... parts) {
        String[] arguments = Stream.of(parts)
                .flatMap(
                        part -> part instanceof String words ? Stream.of(words.split(" ")) : Stream.of(part.toString()))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Terminal.run(arguments, UserFolder.standard(), new PrintWriter(out), new PrintWriter(err));
        return new Run(exitCode, out.toString(), err.toString());
    }

    List<Map<String, String>> table() {
        assertThat(exitCode).as(err).isZero();
        return Reference.parse(out);
    }

    List<String> column(String name) {
        return table().stream().map(row -> row.get(name)).toList();
    }

    /** The second column by the first. */
    Map<String, String> pairs() {
        Map<String, String> pairs = new LinkedHashMap<>();
        table().stream().map(row -> List.copyOf(row.values())).forEach(cells -> pairs.put(cells.get(0), cells.get(1)));
        return pairs;
    }

    void assertRefused(String cause) {
        assertThat(exitCode).as(out + err).isEqualTo(2);
        assertThat(err).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
    }
}
