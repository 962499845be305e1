package app.ringside.benchmark;

import app.ringside.data.WallTime;
import app.ringside.testing.Workbooks;
import app.ringside.work.SafeFile;
import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Synthetic 17-column call logs, kept under {@code target/} between runs. They are sorted by line, not by time. */
public final class LargeLogs {
    private static final List<String> HEADER = List.of(
            "line",
            "call_id",
            "customer_id",
            "priority",
            "type",
            "date",
            "ivr_entry",
            "ivr_exit",
            "ivr_time",
            "queue_start",
            "queue_exit",
            "queue_time",
            "outcome",
            "service_start",
            "service_exit",
            "service_time",
            "agent");
    private static final int LINES = 30;
    private static final LocalDate FIRST_DAY = LocalDate.of(2021, 1, 1);

    private LargeLogs() {}

    /** Prints the path of a CSV log with so many calls. */
    public static void main(String[] arguments) throws IOException {
        System.out.println(csv(Integer.parseInt(arguments[0])));
    }

    static Path csv(int calls) throws IOException {
        return cached("calls-" + calls + ".csv", out -> {
            CsvWriter csv = CsvWriter.builder().build(out);
            generate(calls, csv::writeRecord);
            csv.flush();
        });
    }

    static Path xlsx(int calls) throws IOException {
        return cached("calls-" + calls + ".xlsx", out -> {
            try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true)) {
                List<List<String>> rows = new ArrayList<>();
                generate(calls, rows::add);
                Workbooks.fill(
                        workbook,
                        "Calls",
                        Lists.transform(
                                rows,
                                row -> row.stream().map(Workbooks::asExcelReads).toList()));
                workbook.write(out);
            }
        });
    }

    private static Path cached(String name, SafeFile.Contents contents) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "benchmark-data")).resolve(name);
        if (!Files.exists(file)) {
            SafeFile.write(file, contents);
        }
        return file;
    }

    private static void generate(int calls, Consumer<List<String>> sink) {
        SplittableRandom random = new SplittableRandom(1);
        sink.accept(HEADER);
        int perLine = calls / LINES + 1;
        for (int call = 0; call < calls; call++) {
            LocalDate day = FIRST_DAY.plusDays(1_000L * (call % perLine) / perLine);
            int entry = 6 * 3600 + random.nextInt(8 * 3600) + random.nextInt(8 * 3600);
            int ivr = 5 + random.nextInt(20);
            int wait = random.nextBoolean() ? 0 : 1 + (int) (80 * random.nextExponential());
            boolean answered = random.nextInt(7) > 0;
            int handle = answered ? 1 + (int) (180 * random.nextExponential()) : 0;
            sink.accept(List.of(
                    "AA" + (100 + call / perLine),
                    String.valueOf(100_000 + call),
                    String.valueOf(random.nextBoolean() ? 0 : 10_000_000 + random.nextInt(calls / 4)),
                    String.valueOf(random.nextInt(3)),
                    List.of("PS", "PS", "NW", "NE", "TT", "IN").get(random.nextInt(6)),
                    day.toString(),
                    clock(entry),
                    clock(entry + ivr),
                    String.valueOf(ivr),
                    clock(entry + ivr),
                    clock(entry + ivr + wait),
                    String.valueOf(wait),
                    answered ? "AGENT" : "HANG",
                    clock(answered ? entry + ivr + wait : 0),
                    clock(answered ? entry + ivr + wait + handle : 0),
                    String.valueOf(handle),
                    answered ? "AGENT" + random.nextInt(400) : "NO_SERVER"));
        }
    }

    private static String clock(int second) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(second % WallTime.DAY));
    }
}
