package app.ringside.analysis.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.forecast.DriverTable;
import app.ringside.analysis.internal.schedule.NeedTable;
import app.ringside.analysis.internal.schedule.PeopleTable;
import app.ringside.engine.forecast.internal.Driver;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.importing.internal.tables.TableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A need, a list of people and some drivers are read alike in every form in which call data is. */
class TableFormsTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 5, 13);
    private static final List<Subject> SUBJECTS = List.of(
            new Subject(
                    NeedTable.TABLE,
                    new Sheet(Stream.concat(
                                    Stream.of(List.<Object>of("start", "agents")),
                                    IntStream.range(0, 2 * 30)
                                            .mapToObj(i -> List.<Object>of(
                                                    MONDAY.plusDays(i / 30)
                                                            .atStartOfDay()
                                                            .plusMinutes(30L * (i % 30)),
                                                    i == 9 ? 1_200.0 : i == 4 ? 2.5 : 3.0 + i % 7)))
                            .toList()),
                    "Inicio,Agentes necesarios;Début,Besoin;Beginn,Bedarf;Início,Agentes;Interval Start,Required FTE;Wanneer,Bezetting",
                    value -> value),
            new Subject(
                    PeopleTable.TABLE,
                    Sheet.of(
                            row("name", "contract", "unavailable", "recent"),
                            row("Agent Ä", "full", "Sat; Mon 07:00-12:00", 2.0),
                            row("Agent B", "full", "", 0.0),
                            row("C, Agent", 37.5, MONDAY.plusDays(1), 1.5),
                            row("Agent D", "part", "Sat, Sun", 4.0),
                            row("Agent É", 20.0, MONDAY.plusDays(2), 0.0)),
                    "Nombre,Contrato,No disponible,Recientes;Nom,Contrat,Indisponibilités,Récents;Mitarbeiter,Vertrag,Nicht verfügbar,Zuletzt;"
                            + "Nome,Contrato,Indisponível,Recentes;Employee Name,Contract Type,Days off,Recent shifts;Wie,Dienstverband,Afwezig,Onlangs",
                    TableFormsTest::withoutSpelling),
            new Subject(
                    DriverTable.TABLE,
                    new Sheet(Stream.concat(
                                    Stream.of(List.<Object>of("date", "mailed", "price")),
                                    IntStream.range(0, 20)
                                            .mapToObj(i -> List.<Object>of(
                                                    MONDAY.plusDays(i - 5L),
                                                    i % 4 == 0 ? 950.0 + 100 * i : 0.0,
                                                    i == 3 ? "" : 1.125 + i / 8.0)))
                            .toList()),
                    "Fecha,Envíos,Precio;Jour,Courriers,Prix;Datum,Briefe,Preis;Data,Cartas,Preço;Day,Letters,Price;Wanneer,Brieven,Prijs",
                    value -> ((List<?>) value)
                            .stream().map(driver -> ((Driver) driver).values()).toList()));

    @TempDir
    Path folder;

    /** {@code meaning} leaves out of a value what a form may change, such as the names of drivers. */
    private record Subject(SideTable<?> table, Sheet clean, String otherHeaders, UnaryOperator<Object> meaning) {
        @Override
        public String toString() {
            return table.form().name();
        }
    }

    private interface Saver {
        byte[] save(Sheet sheet) throws IOException;
    }

    private static Object withoutSpelling(Object people) {
        return ((List<?>) people)
                .stream()
                        .map(Person.class::cast)
                        .map(person -> List.of(
                                person.name(),
                                person.contract().isFullTime(),
                                person.contract().isPartTime(),
                                person.contract().weeklyHours(),
                                person.unavailable(),
                                person.recent()))
                        .collect(Collectors.toSet());
    }

    private static Map<String, UnaryOperator<Sheet>> layouts() {
        Map<String, UnaryOperator<Sheet>> forms = new LinkedHashMap<>();
        forms.put("clean", sheet -> sheet);
        forms.put("a title", sheet -> sheet.above(row("Week 20 need"), row("")));
        forms.put(
                "labels above",
                sheet -> sheet.above(row("Report run 2024-05-27 14:03"), row("Date:", MONDAY), row("Site:", "North")));
        forms.put("no header", sheet -> sheet.edited(rows -> rows.remove(0)));
        forms.put(
                "a title and no header",
                sheet -> sheet.edited(rows -> rows.remove(0)).above(row("Week 20"), row("")));
        forms.put(
                "a blank first header",
                sheet -> sheet.edited(rows -> rows.get(0).set(0, "")));
        forms.put(
                "a blank second header",
                sheet -> sheet.edited(rows -> rows.get(0).set(1, "")));
        forms.put(
                "a blank last header", sheet -> sheet.edited(rows -> rows.get(0).set(sheet.width() - 1, "")));
        forms.put(
                "blank rows",
                sheet -> sheet.edited(rows -> rows.add(3, List.of("", ""))).below(row(""), row("", "")));
        forms.put("an index", sheet -> sheet.with(0, row -> row == 0 ? "" : row - 1));
        forms.put("a named index", sheet -> sheet.with(0, row -> row == 0 ? "No." : row));
        forms.put("an index and no header", sheet -> sheet.with(0, row -> row).edited(rows -> rows.remove(0)));
        forms.put("a margin", sheet -> sheet.with(0, row -> "").above(row("")));
        forms.put("notes beside", sheet -> sheet.with(sheet.width(), row -> row == 2 ? "checked, see mail" : ""));
        forms.put(
                "figures beside",
                sheet -> sheet.with(sheet.width(), row -> "")
                        .with(sheet.width() + 1, row -> row == 1 ? "Most" : row == 2 ? 17 : ""));
        forms.put("a column of remarks", sheet -> sheet.with(1, row -> row == 0 ? "Remarks" : "checked"));
        forms.put("a total row", sheet -> sheet.below(row("Total", 1_234.0)));
        forms.put("a total row first", sheet -> sheet.edited(rows -> rows.add(1, List.of("Gesamt", 1_234.0))));
        forms.put("a total column", sheet -> sheet.with(sheet.width(), row -> row == 0 ? "Total" : 7 * row));
        forms.put("a footnote", sheet -> sheet.below(row(""), row("Source: the planning team")));
        forms.put("a header on each page", sheet -> sheet.edited(rows -> rows.add(4, rows.get(0))));
        forms.put("a row of units", sheet -> sheet.edited(rows -> rows.add(1, List.of("", "-"))));
        forms.put("labels over the header", sheet -> sheet.above(row("Details", "Values")));
        forms.put(
                "rows in any order",
                sheet -> sheet.edited(rows -> Collections.shuffle(rows.subList(1, rows.size()), new Random(1))));
        forms.put(
                "the first column last",
                sheet -> sheet.edited(rows -> rows.forEach(row -> Collections.rotate(row, -1))));
        forms.put(
                "capitals",
                sheet -> sheet.edited(rows ->
                        rows.get(0).replaceAll(name -> " " + name.toString().toUpperCase(Locale.ROOT) + " ")));
        forms.put(
                "marks for what is missing", sheet -> sheet.each(String.class, cell -> cell.isEmpty() ? "#N/A" : cell));
        forms.put("dashes for what is missing", sheet -> sheet.each(String.class, cell -> cell.isEmpty() ? "-" : cell));
        return forms;
    }

    private static Map<String, UnaryOperator<Sheet>> spellings() {
        Map<String, UnaryOperator<Sheet>> forms = new LinkedHashMap<>();
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE)) {
            forms.put(
                    "numbers of " + locale,
                    sheet -> sheet.each(Double.class, NumberFormat.getInstance(locale)::format));
        }
        for (String date : List.of(
                "d/M/yyyy",
                "M/d/yyyy",
                "dd.MM.yyyy",
                "dd-MM-yy",
                "yyyy/MM/dd",
                "yyMMdd",
                "yyyyMMdd",
                "d MMM yyyy",
                "dd-MMM-yy",
                "MMMM d, yyyy")) {
            forms.put(date, sheet -> dated(sheet, date, " H:mm", Locale.US));
        }
        forms.put("German month names", sheet -> dated(sheet, "d. MMMM yyyy", " HH:mm", Locale.GERMANY));
        forms.put(
                "Spanish month names",
                sheet -> dated(sheet, "d 'de' MMMM 'de' yyyy", " HH:mm", Locale.forLanguageTag("es")));
        forms.put("AM and PM", sheet -> dated(sheet, "M/d/yy", " h:mm:ss a", Locale.US));
        forms.put("ISO", sheet -> dated(sheet, "yyyy-MM-dd", "'T'HH:mm:ss", Locale.US));
        forms.put(
                "serial numbers",
                sheet -> sheet.each(
                        Temporal.class, date -> Math.rint(1e5 * DateUtil.getExcelDate(Sheet.stamp(date))) / 1e5));
        forms.put(
                "epoch seconds",
                sheet -> sheet.each(Temporal.class, date -> Sheet.stamp(date).toEpochSecond(ZoneOffset.UTC)));
        return forms;
    }

    private static Sheet dated(Sheet sheet, String date, String time, Locale locale) {
        return sheet.each(LocalDate.class, DateTimeFormatter.ofPattern(date, locale)::format)
                .each(LocalDateTime.class, DateTimeFormatter.ofPattern(date + time, locale)::format);
    }

    private static Map<String, Saver> containers() {
        Map<String, Saver> forms = new LinkedHashMap<>();
        for (char separator : ",;\t|".toCharArray()) {
            forms.put("separator " + separator, sheet -> sheet.text(separator).getBytes(StandardCharsets.UTF_8));
        }
        forms.put("xlsx", sheet -> workbook(new XSSFWorkbook(), book -> sheet.fill(book, "Sheet1", false)));
        return forms;
    }

    private static Map<String, Saver> files() {
        Map<String, Saver> forms = new LinkedHashMap<>();
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            forms.put(encoding + " with a mark", sheet -> ("\uFEFF" + sheet.text('\t')).getBytes(encoding));
        }
        forms.put("UTF-16 with no mark", sheet -> sheet.text(',').getBytes(StandardCharsets.UTF_16LE));
        forms.put("a code page", sheet -> sheet.text(';').replace("\n", "\r\n").getBytes("windows-1252"));
        forms.put("old line ends", sheet -> sheet.text(',').replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
        forms.put("a sep line", sheet -> ("sep=;\n" + sheet.text(';')).getBytes(StandardCharsets.UTF_8));
        for (String spaces : List.of(" ", "    ")) {
            forms.put(
                    spaces.length() + " spaces for a tab",
                    sheet -> sheet.text('\t')
                            .replaceFirst("(\n.*?)\t", "$1" + spaces)
                            .getBytes(StandardCharsets.UTF_8));
        }
        forms.put("xls", sheet -> workbook(new HSSFWorkbook(), book -> sheet.fill(book, "Sheet1", false)));
        forms.put("merged cells", sheet -> workbook(new XSSFWorkbook(), book -> sheet.fill(book, "Sheet1", true)));
        forms.put(
                "formulas",
                sheet -> workbook(
                        new XSSFWorkbook(),
                        book -> sheet.each(Double.class, Sheet.Formula::new).fill(book, "Sheet1", false)));
        forms.put(
                "notes on the first sheet",
                sheet -> workbook(new XSSFWorkbook(), book -> {
                    Sheet.of(row("Notes"), row("Made on", MONDAY)).fill(book, "Read me", false);
                    sheet.fill(book, "Sheet2", false);
                }));
        forms.put("1904 dates", sheet -> from1904(sheet));
        forms.put(
                "1904 serial numbers",
                sheet -> from1904(sheet.each(Temporal.class, date -> DateUtil.getExcelDate(Sheet.stamp(date), true))));
        return forms;
    }

    private static byte[] from1904(Sheet sheet) throws IOException {
        XSSFWorkbook book = new XSSFWorkbook();
        book.getCTWorkbook().getWorkbookPr().setDate1904(true);
        return workbook(book, own -> sheet.fill(own, "Sheet1", false));
    }

    private static byte[] workbook(Workbook book, Consumer<Workbook> fill) throws IOException {
        try (book) {
            fill.accept(book);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static DynamicTest alike(Path folder, Subject subject, String name, Sheet sheet, Saver saver) {
        return DynamicTest.dynamicTest(subject + ": " + name, () -> {
            Path file = Files.write(Files.createTempFile(folder, "table", ".dat"), saver.save(sheet));

            assertThat(subject.meaning.apply(subject.table.parse(TableFile.textOf(file, subject.table.form()))))
                    .isEqualTo(subject.meaning.apply(subject.table.parse(subject.clean.text(','))));
        });
    }

    private Stream<DynamicTest> inEachContainer(Subject subject, String name, Sheet sheet) {
        return containers().entrySet().stream()
                .map(saver -> alike(folder, subject, name + ", " + saver.getKey(), sheet, saver.getValue()));
    }

    @Test
    void theCleanTablesSayWhatTheyHold() {
        Need need = NeedTable.TABLE.parse(SUBJECTS.get(0).clean.text(','));
        List<Person> people = PeopleTable.TABLE.parse(SUBJECTS.get(1).clean.text(','));
        List<Driver> drivers = DriverTable.TABLE.parse(SUBJECTS.get(2).clean.text(','));

        assertThat(need.first()).isEqualTo(MONDAY);
        assertThat(need.people()).hasSize(96).startsWith(3, 4, 5, 6, 3, 8, 9, 3, 4, 1_200);
        assertThat(people)
                .hasSize(5)
                .element(2)
                .isEqualTo(new Person(
                        "C, Agent",
                        new Person.Contract("37.5", false, false, 37.5),
                        List.of(new Person.Absence(null, MONDAY.plusDays(1), 0, Need.DAY)),
                        1.5));
        assertThat(drivers.get(0).values()).hasSize(20).containsEntry(MONDAY.minusDays(1), 1_350.0);
        assertThat(drivers.get(1).values()).hasSize(19).containsEntry(MONDAY.minusDays(5), 1.125);
    }

    @TestFactory
    Stream<DynamicTest> layoutsAndSpellings() {
        return SUBJECTS.stream()
                .flatMap(subject -> Stream.of(layouts(), spellings())
                        .flatMap(forms -> forms.entrySet().stream())
                        .flatMap(form -> inEachContainer(
                                subject, form.getKey(), form.getValue().apply(subject.clean))));
    }

    @TestFactory
    Stream<DynamicTest> kindsOfFile() {
        return SUBJECTS.stream()
                .flatMap(subject -> files().entrySet().stream()
                        .map(form -> alike(folder, subject, form.getKey(), subject.clean, form.getValue())));
    }

    @TestFactory
    Stream<DynamicTest> headersInOtherWords() {
        return SUBJECTS.stream()
                .flatMap(subject -> Stream.of(subject.otherHeaders.split(";"))
                        .flatMap(header -> inEachContainer(subject, header, subject.clean.headed(header.split(",")))));
    }

    @TestFactory
    Stream<DynamicTest> aDateAndATimeInTwoColumns() {
        Subject need = SUBJECTS.get(0);
        Sheet split = need.clean
                .with(
                        1,
                        row -> row == 0
                                ? "time"
                                : Sheet.stamp(need.clean.rows().get(row).get(0)).toLocalTime())
                .each(LocalDateTime.class, LocalDateTime::toLocalDate)
                .headed("date", "time", "agents");
        Map<String, Sheet> forms = new LinkedHashMap<>();
        forms.put("two columns", split);
        forms.put("a day and a start", split.headed("Tag", "Beginn", "Bedarf"));
        forms.put("no header", split.edited(rows -> rows.remove(0)));
        forms.put("ranges", split.each(LocalTime.class, time -> time + "-" + time.plusMinutes(30)));
        forms.put("AM and PM", split.each(LocalTime.class, DateTimeFormatter.ofPattern("h:mm a", Locale.US)::format));
        forms.put("hhmm", split.each(LocalTime.class, time -> 100 * time.getHour() + time.getMinute()));
        forms.put("parts of a day", split.each(LocalTime.class, time -> time.toSecondOfDay() / 86_400.0));
        forms.put(
                "an end",
                split.with(
                        2,
                        row -> row == 0
                                ? "end"
                                : ((LocalTime) split.rows().get(row).get(1)).plusMinutes(30)));
        forms.put("a weekday", split.with(0, row -> row == 0 ? "day" : row <= 30 ? "Mon" : "Tue"));
        forms.put(
                "a date once a day",
                split.edited(rows -> IntStream.range(1, rows.size())
                        .filter(row -> row % 30 != 1)
                        .forEach(row -> rows.get(row).set(0, ""))));
        forms.put("a total for each day", split.edited(rows -> rows.add(31, List.of(MONDAY, "Total", 1_400))));
        forms.put(
                "days across",
                new Sheet(IntStream.rangeClosed(0, 30)
                        .mapToObj(row -> row == 0
                                ? List.<Object>of("time", MONDAY, MONDAY.plusDays(1))
                                : List.of(
                                        split.rows().get(row).get(1),
                                        split.rows().get(row).get(2),
                                        split.rows().get(row + 30).get(2)))
                        .toList()));
        return Stream.concat(
                forms.entrySet().stream().flatMap(form -> inEachContainer(need, form.getKey(), form.getValue())),
                Stream.of(alike(folder, need, "merged dates", split, files().get("merged cells"))));
    }

    private static Object[] row(Object... cells) {
        return cells;
    }
}
