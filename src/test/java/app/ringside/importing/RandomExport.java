package app.ringside.importing;

import app.ringside.testing.Workbooks;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a fixed log or table in a random combination of the forms that exports come in. */
final class RandomExport {
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 9, 8, 0);
    private static final List<String> QUEUES = List.of("Büro", "Care", "Sales team");

    private final Random random;
    private final boolean isLog;
    private final boolean workbook;
    private final char separator;
    private final List<List<Object>> rows = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();
    private final List<Object> header = new ArrayList<>();
    private final int language;
    private final boolean twoColumns;
    private final String datePattern;
    private final String timePattern;

    RandomExport(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        isLog = random.nextBoolean();
        workbook = random.nextInt(5) == 0;
        separator = pick(',', ';', '\t', '|');
        language = random.nextInt(5);
        twoColumns = random.nextBoolean();
        datePattern = pick(
                "uuuu-MM-dd",
                "d/M/uuuu",
                "M/d/uuuu",
                "dd.MM.uuuu",
                "dd-MM-uu",
                "uuMMdd",
                "uuuuMMdd",
                "d-MMM-uu",
                "MMMM d, uuuu",
                "serial");
        timePattern = pick("HH:mm:ss", "H:mm:ss", "h:mm:ss a");
        header.add(word("Date", "Fecha", "Date", "Datum", "Data"));
        if (twoColumns) {
            header.add(word("Time", "Hora", "Heure", "Uhrzeit", "Hora"));
        }
        if (isLog) {
            addCalls();
        } else {
            addCounts();
        }
        decorate();
    }

    List<String> expected() {
        return expected;
    }

    Path write(Path folder) throws IOException {
        Path file = folder.resolve("export.dat");
        if (workbook) {
            Workbook book = random.nextBoolean() ? new XSSFWorkbook() : new HSSFWorkbook();
            Workbooks.fill(book, "Export", rows);
            return Workbooks.save(book, file);
        }
        StringWriter text = new StringWriter();
        String encoding = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        text.write(encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "");
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(pick(LineDelimiter.CRLF, LineDelimiter.LF, LineDelimiter.CR))
                .quoteStrategy(pick(QuoteStrategies.ALWAYS, QuoteStrategies.REQUIRED))
                .build(text)) {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(Object::toString).toList()));
        }
        return Files.write(file, text.toString().getBytes(encoding));
    }

    private void addCalls() {
        header.addAll(List.of(
                word("Outcome", "Resultado", "Statut", "Ergebnis", "Estado"),
                word("Wait time", "Tiempo de espera", "Temps d'attente", "Wartezeit", "Tempo de espera"),
                word(
                        "Handle time",
                        "Tiempo de conversación",
                        "Durée de traitement",
                        "Gesprächsdauer",
                        "Tempo de atendimento")));
        int style = random.nextInt(5);
        for (int call = 0; call < 60; call++) {
            LocalDateTime arrival = START.plusSeconds(7 + 9_973L * call);
            boolean answered = call % 5 > 0;
            int wait = 3 + call * 37 % 200;
            int handle = 20 + call * 271 % 4_000;
            List<Object> row = stamp(arrival);
            row.add(
                    answered
                            ? word("Answered", "Atendida", "Répondu", "Angenommen", "Atendida")
                            : word("Abandoned", "Abandonada", "Abandonné", "Abgebrochen", "Abandonada"));
            row.add(duration(wait, style));
            row.add(answered ? duration(handle, style) : pick("", "-", "N/A", "0"));
            rows.add(row);
            expected.add(
                    arrival + (answered ? " ANSWERED - " : " ABANDONED - ") + wait + " " + (answered ? handle : "-"));
        }
    }

    private void addCounts() {
        boolean wide = random.nextBoolean();
        header.addAll(
                wide
                        ? QUEUES
                        : List.of(
                                word("Queue", "Cola", "File", "Warteschlange", "Fila"),
                                word("Calls offered", "Llamadas", "Appels reçus", "Anrufe", "Chamadas")));
        DecimalFormat numbers = new DecimalFormat(
                pick("0", "#,##0", "#,##0.0"), new DecimalFormatSymbols(pick(Locale.US, Locale.GERMANY)));
        for (int slot = 0; slot < 24; slot++) {
            LocalDateTime start = START.plusDays(slot / 3).plusMinutes(30L * (slot % 3));
            List<Object> row = stamp(start);
            for (int queue = 0; queue < QUEUES.size(); queue++) {
                int calls = (slot * 577 + queue * 331) % 1_900;
                Object cell = workbook && numbers.toPattern().equals("#0") ? (Object) calls : numbers.format(calls);
                row.add(cell);
                if (!wide) {
                    rows.add(new ArrayList<>(Stream.concat(stamp(start).stream(), Stream.of(QUEUES.get(queue), cell))
                            .toList()));
                }
                expected.add(start + " " + QUEUES.get(queue) + " " + calls);
            }
            if (wide) {
                rows.add(row);
            }
        }
    }

    private void decorate() {
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        if (random.nextInt(3) == 0) {
            header.add(0, pick("", "#", "Row"));
            IntStream.range(0, rows.size()).forEach(i -> rows.get(i).add(0, i + 1));
        }
        if (random.nextInt(3) == 0) {
            rows.get(5).addAll(List.of("", "checked by the night shift"));
        }
        if (random.nextInt(3) == 0) {
            rows.add(new ArrayList<>(Collections.nCopies(header.size(), 99_999)));
            rows.get(rows.size() - 1).set(0, word("Total", "Total", "Total général", "Gesamt", "Total"));
        }
        IntStream.range(0, random.nextInt(3)).forEach(blank -> rows.add(random.nextInt(rows.size()), List.of("")));
        rows.add(
                0,
                random.nextBoolean()
                        ? header
                        : header.stream()
                                .<Object>map(name -> QUEUES.contains(name)
                                        ? name
                                        : name.toString()
                                                .toUpperCase(Locale.ROOT)
                                                .replace(' ', '_'))
                                .toList());
        if (random.nextBoolean()) {
            rows.addAll(
                    0,
                    List.of(List.of("Contact center export, March"), List.of("Printed:", "2024-04-01"), List.of("")));
        }
    }

    private List<Object> stamp(LocalDateTime time) {
        String clock = DateTimeFormatter.ofPattern(timePattern, Locale.US).format(time);
        if (datePattern.equals("serial")) {
            Object date = workbook ? time.toLocalDate() : (Object) (long) DateUtil.getExcelDate(time.toLocalDate());
            return new ArrayList<>(
                    twoColumns
                            ? List.of(date, workbook ? time.toLocalTime() : clock)
                            : List.of(workbook ? time : (Object) DateUtil.getExcelDate(time)));
        }
        String date = DateTimeFormatter.ofPattern(datePattern, Locale.US).format(time);
        return new ArrayList<>(twoColumns ? List.of(date, clock) : List.of(date + " " + clock));
    }

    private Object duration(int seconds, int style) {
        return switch (style == 4 ? random.nextInt(4) : style) {
            case 0 -> seconds;
            case 1 -> String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
            case 2 -> String.format(Locale.ROOT, "%s:%02d", seconds < 60 ? "" : seconds / 60, seconds % 60);
            default ->
                workbook
                        ? Duration.ofSeconds(seconds)
                        : String.format(separator == ';' ? Locale.GERMANY : Locale.US, "%.9f", seconds / 86_400.0);
        };
    }

    private String word(String... byLanguage) {
        return byLanguage[language];
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
