package app.ringside.benchmark;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Times whole commands, each in a new JVM, with this build and an earlier one in turn. Arguments: this build's jar, the
 * earlier one's, and optionally a pattern for the commands' names.
 */
public final class ColdCommands {
    private static final int RUNS = Integer.getInteger("runs", 3);

    private record Command(String name, double timesFaster, String line) {}

    private static final List<Command> COMMANDS = List.of(
            new Command("inspect", 1.5, "inspect bank-1999"),
            new Command("forecast", 4, "forecast vancouver-311-daily.csv"),
            new Command("compare", 4, "forecast vancouver-311-daily.csv --table ranking"),
            new Command("arrivals", 4, "arrivals bank-1999"),
            new Command("plan, bank log", 5, "plan bank-1999 --horizon 7 --confidence 0.9"),
            new Command("plan, US bank", 5, "plan us-bank-5min.csv --aht 240 --horizon 7 --confidence 0.9"),
            new Command("report", 4, "report bank-1999 --out report.pdf"));

    private ColdCommands() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| Command | Now, s | Before, s | Times faster | Target |\n|---|---|---|---|---|");
        for (Command command : COMMANDS) {
            if (arguments.length < 3 || command.name.matches(arguments[2])) {
                double[] now = new double[RUNS];
                double[] before = new double[RUNS];
                for (int run = 0; run < RUNS; run++) {
                    now[run] = seconds(arguments[0], command.line);
                    before[run] = seconds(arguments[1], command.line);
                }
                double own = Statistics.quantile(now, 0.5);
                double earlier = Statistics.quantile(before, 0.5);
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %.1f | %.1f | %.1f | %s |%n",
                        command.line,
                        own,
                        earlier,
                        earlier / own,
                        command.timesFaster);
            }
        }
        if (arguments.length < 3 || "queues".matches(arguments[2])) {
            scaleByQueues(arguments[0]);
        }
    }

    /** A year of quarter hours in so many queues, each with 5 to 40 calls in the busiest. */
    private static Path queues(int count) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "benchmark-data")).resolve("queues-" + count + ".csv");
        UniformRandomProvider random = RandomStreams.stream(1, 0);
        Iterable<String> rows = () -> Stream.concat(
                        Stream.of("start,queue,calls,aht"),
                        IntStream.range(0, 365 * 96 * count).mapToObj(row -> {
                            int quarter = row / count;
                            double mean = (5 + row % count * 13 % 36)
                                    * (0.55 - 0.45 * Math.cos(2 * Math.PI * quarter / 96))
                                    * (quarter / 96 % 7 >= 5 ? 0.5 : 1);
                            return LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(15L * quarter) + ",Queue "
                                    + row % count + "," + RandomStreams.poisson(random, mean) + ","
                                    + (200 + random.nextInt(80));
                        }))
                .iterator();
        return Files.write(file, rows).toAbsolutePath();
    }

    private static void scaleByQueues(String jar) throws IOException, InterruptedException {
        Path few = queues(5);
        Path many = queues(50);
        for (String line : List.of("forecast %s --table groups", "plan %s --every 15m --horizon 7 --apart")) {
            double five = seconds(jar, line.formatted(few), "-Xmx2g");
            double fifty = seconds(jar, line.formatted(many), "-Xmx2g");
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f s for 5 queues, %.1f s for 50, %.1f times%n",
                    line.formatted("FILE"),
                    five,
                    fifty,
                    fifty / five);
        }
    }

    private static double seconds(String jar, String command, String... javaOptions)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("ringside");
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Path.of(jar).toAbsolutePath().toString()));
        line.addAll(1, List.of(javaOptions));
        for (String word : command.split(" ")) {
            Path data = Path.of(System.getProperty("ringside.data"), word).toAbsolutePath();
            if (Files.isDirectory(data)) {
                try (Stream<Path> files = Files.list(data)) {
                    files.map(Path::toString).sorted().forEach(line::add);
                }
            } else {
                line.add(Files.exists(data) ? data.toString() : word);
            }
        }
        Path said = folder.resolve("said.txt");
        ProcessBuilder process = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(said.toFile());
        process.environment().put("RINGSIDE_HOME", folder.toString());
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(line + " failed: " + Files.readString(said));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        return seconds;
    }
}
