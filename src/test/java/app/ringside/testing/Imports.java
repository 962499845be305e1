package app.ringside.testing;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.data.WallTime;
import app.ringside.importing.CallerKey;
import app.ringside.importing.ImportSource;
import app.ringside.importing.Importer;
import app.ringside.work.Progress;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways for a test to get a data set and look at it. */
public final class Imports {
    public static final Importer IMPORTER = new Importer(new CallerKey(new byte[CallerKey.BYTES]));

    private Imports() {}

    public static Dataset text(String... texts) {
        return text(ImportChoices.AUTOMATIC, texts);
    }

    public static Dataset text(ImportChoices choices, String... texts) {
        List<ImportSource> sources = IntStream.range(0, texts.length)
                .mapToObj(i -> ImportSource.ofText("file" + (i + 1) + ".csv", texts[i]))
                .toList();
        return IMPORTER.read(sources, choices, Progress.NONE);
    }

    public static Dataset files(Path... files) {
        return IMPORTER.read(Stream.of(files).map(ImportSource::of).toList(), ImportChoices.AUTOMATIC, Progress.NONE);
    }

    /** A daily table; NaN leaves the day out. */
    public static Dataset daily(LocalDate first, double[] calls) {
        StringBuilder text = new StringBuilder("Date,Calls\n");
        for (int day = 0; day < calls.length; day++) {
            if (!Double.isNaN(calls[day])) {
                text.append(first.plusDays(day))
                        .append(',')
                        .append(Math.round(calls[day]))
                        .append('\n');
            }
        }
        return text(text.toString());
    }

    /** Each row of a table as "start group calls", or of a log as "arrival outcome ivr wait handle". */
    public static List<String> rows(Dataset dataset) {
        CallData data = dataset.data();
        return IntStream.range(0, data.size())
                .mapToObj(row -> {
                    String time = WallTime.dateTime(data.time(row)).toString().replaceFirst("T00:00$", "");
                    if (data instanceof CallLog log) {
                        return time + " " + log.outcome(row) + " " + number(log.ivrSeconds(row)) + " "
                                + number(log.waitSeconds(row)) + " " + number(log.handleSeconds(row));
                    }
                    return time
                            + (dataset.groupNames().size() > 1
                                    ? " " + data.groups().label(row)
                                    : "") + " " + number(data.calls(row));
                })
                .toList();
    }

    /** Each problem as "KIND [rows] cause". */
    public static String problems(Dataset dataset) {
        return dataset.origin().problems().stream()
                .map(problem -> problem.kind() + " "
                        + IntStream.range(0, problem.rowCount())
                                .mapToObj(problem::row)
                                .toList() + " " + problem.cause())
                .collect(Collectors.joining("\n"));
    }

    private static String number(double value) {
        return Double.isNaN(value)
                ? "-"
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
