package app.ringside.cli;

import app.ringside.project.UserFolder;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.Table;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * The released flags, tables and charts. Run in the project's folder with a release's jar on the class path, it adds that
 * release's to the lists, and removes nothing. To list a new table, first add a command line that gives it to
 * {@code tables.txt}.
 */
public final class ReleasedCommands {
    static final String CHARTS = "charts";

    private static final Path FLAGS = Path.of("src/test/resources/released/flags.txt");
    private static final Path TABLES = FLAGS.resolveSibling("tables.txt");

    private ReleasedCommands() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Set<String>> flags = flags();
        for (String command : Terminal.commands(UserFolder.standard()).keySet()) {
            flags.computeIfAbsent(command, added -> new TreeSet<>()).addAll(flagsOf(command));
        }
        StringBuilder flagLines = new StringBuilder();
        flags.forEach((command, own) -> flagLines.append(command + " " + String.join(" ", own) + "\n"));

        StringBuilder blocks = new StringBuilder();
        tables().forEach((line, contents) -> {
            contentsOf(line).forEach((name, parts) -> contents.merge(name, parts, ReleasedCommands::union));
            blocks.append(line + "\n");
            contents.keySet().stream()
                    .sorted(Comparator.comparing(CHARTS::equals))
                    .forEach(name -> blocks.append("  " + name + ": " + String.join(",", contents.get(name)) + "\n"));
        });
        Files.writeString(FLAGS, flagLines);
        Files.writeString(TABLES, blocks);
    }

    /** The file has a line for each command: its name, then its flags. */
    static Map<String, Set<String>> flags() throws IOException {
        Map<String, Set<String>> flags = new LinkedHashMap<>();
        for (String line : Files.readAllLines(FLAGS)) {
            List<String> words = Splitter.on(' ').splitToList(line);
            flags.put(words.get(0), new TreeSet<>(words.subList(1, words.size())));
        }
        return flags;
    }

    /** The file has each command line, then an indented line for each table's columns, and one of charts. */
    static Map<String, Map<String, List<String>>> tables() throws IOException {
        Map<String, Map<String, List<String>>> blocks = new LinkedHashMap<>();
        Map<String, List<String>> contents = new LinkedHashMap<>();
        for (String line : Files.readAllLines(TABLES)) {
            if (line.startsWith(" ")) {
                List<String> halves = Splitter.on(": ").limit(2).trimResults().splitToList(line);
                contents.put(halves.get(0), Splitter.on(',').splitToList(halves.get(1)));
            } else {
                contents = new LinkedHashMap<>();
                blocks.put(line, contents);
            }
        }
        return blocks;
    }

    /** This build's flags, with those that turn a switch off. */
    static SortedSet<String> flagsOf(String command) {
        CommandLine.Model.CommandSpec spec =
                Terminal.commands(UserFolder.standard()).get(command).get().spec();
        SortedSet<String> flags = new TreeSet<>(spec.optionsMap().keySet());
        flags.addAll(spec.negatedOptionsMap().keySet());
        return flags;
    }

    /** This build's columns by table, and its charts, for a command line whose second word may name a sample. */
    static Map<String, List<String>> contentsOf(String line) {
        Section section =
                Commands.section(line.replaceFirst("^(\\w+) (\\w[\\w-]+)", "$1 sample-workbooks/synthetic-$2.xlsx")
                        .split(" "));
        Map<String, List<String>> contents = new LinkedHashMap<>();
        for (Table table : section.tables()) {
            // The other columns of horizons come in the order of the methods' ranks, which no release promises.
            int fixed = table.name().equals("horizons") ? 1 : table.columns().size();
            contents.putIfAbsent(
                    table.name(),
                    table.columns().stream()
                            .limit(fixed)
                            .map(Table.Column::name)
                            .toList());
        }
        if (!section.charts().isEmpty()) {
            contents.put(
                    CHARTS,
                    section.charts().stream().map(Chart::name).distinct().toList());
        }
        return contents;
    }

    private static List<String> union(List<String> earlier, List<String> later) {
        return Stream.concat(earlier.stream(), later.stream().filter(name -> !earlier.contains(name)))
                .toList();
    }
}
