package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.report.HeatMap;
import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The week's first day, the time zone and the currency hold wherever they matter. */
class LocalSettingsTest {
    private static final String AMOUNT = "\\$\\d[\\d,.]*";

    @TempDir
    Path folder;

    /** From Monday 1 January 2024 to Sunday 4 February. */
    private Path log;

    @BeforeEach
    void writeTheLog() throws IOException {
        log = Files.writeString(folder.resolve("log.csv"), SmallCenter.log(35));
    }

    private Section section(String command) {
        return Commands.section(Stream.concat(Stream.of(command.split(" ")), Stream.of(log.toString()))
                .toArray(String[]::new));
    }

    private static String figure(Section section, String label) {
        return section.figures().stream()
                .filter(figure -> figure.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static String findings(Section section) {
        return section.pages().stream().map(Section.Page::finding).collect(Collectors.joining(" "));
    }

    private static double sum(List<String> numbers) {
        return numbers.stream().mapToDouble(Double::parseDouble).sum();
    }

    @Test
    void aForecastsWeeksStartOnTheCentersDay() {
        String weekly = "forecast --horizon 14 --every 1w --csv";
        assertThat(Run.of(weekly, log).column("date")).containsExactly("2024-02-05", "2024-02-12");

        Run fromSunday = Run.of(weekly, "--week-start sun", log);
        assertThat(fromSunday.column("date")).containsExactly("2024-02-05", "2024-02-11", "2024-02-18");
        assertThat(Double.parseDouble(fromSunday.column("calls").get(1)))
                .isCloseTo(
                        sum(Run.of("forecast --horizon 14 --csv", log)
                                .column("calls")
                                .subList(6, 13)),
                        Offset.offset(1e-6));
    }

    @Test
    void soDoHiringsAndSeasonalitys() {
        assertThat(Run.of("hiring --weeks 4 --staff 5 --week-start sun --table weeks", log)
                        .table()
                        .get(0))
                .containsValue("2024-02-11");

        Run weeks = Run.of("seasonality --every 1w --week-start sun --csv", log);
        assertThat(weeks.column("start").get(1)).isEqualTo("2024-01-07");
        assertThat(Double.parseDouble(weeks.column("calls").get(1)))
                .isEqualTo(sum(Run.of("seasonality --csv", log).column("calls").subList(6, 13)));
    }

    @Test
    void weekdaysAreListedFromItAndKeepTheirFigures() {
        List<Map<String, String>> usual =
                Run.of("seasonality --table weekday", log).table();
        assertThat(Run.of("seasonality --week-start sun --table weekday", log).table())
                .startsWith(usual.get(6), usual.get(0));

        HeatMap week = (HeatMap) section("seasonality --week-start sat").chart("heat_map");
        assertThat(week.y().names()).startsWith("Sat", "Sun", "Mon");
        assertThat(Run.of("center --week-start sun --table hours", log).column("day"))
                .startsWith("Sunday", "Monday");
    }

    @Test
    void calendarsHoldInstantsOnceThereIsAZone() throws IOException {
        // Berlin's clocks went forward between these two days.
        Path need = Files.writeString(
                folder.resolve("need.csv"),
                Stream.of("2024-03-30", "2024-03-31")
                        .flatMap(day -> IntStream.range(9, 13).mapToObj(hour -> day + " " + hour + ":00,1"))
                        .collect(Collectors.joining("\n", "start,agents\n", "\n")));
        List<LocalDateTime> onTheWall = starts(need, "--center-zone=", "");

        assertThat(onTheWall).hasSize(2);
        assertThat(starts(need, "--center-zone=Europe/Berlin", "Z"))
                .containsExactly(
                        onTheWall.get(0).minusHours(1), onTheWall.get(1).minusHours(2));
        Run.of("center --center-zone Mars/Base").assertRefused("not a time zone");
    }

    private List<LocalDateTime> starts(Path need, String flag, String suffix) throws IOException {
        Path zip = folder.resolve("calendars.zip");
        Run run = Run.of("schedule --tours none", flag, "--need", need, "--out", zip);
        assertThat(run.exitCode()).as(run.err()).isZero();
        StringBuilder text = new StringBuilder();
        try (ZipFile files = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : files.stream().toList()) {
                text.append(new String(files.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return Pattern.compile("DTSTART:(\\d+T\\d+)" + suffix + "\r")
                .matcher(text)
                .results()
                .map(start -> LocalDateTime.parse(start.group(1), DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss")))
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void todayIsTheCenters() {
        // These two are 25 hours apart, so they never share a date.
        Function<String, LocalDate> today =
                zone -> LocalSettings.today(SettingValues.NONE.with(LocalSettings.TIME_ZONE, zone));
        assertThat(today.apply("Pacific/Pago_Pago")).isBefore(today.apply("Pacific/Kiritimati"));
    }

    @Test
    void amountsHaveTheCurrencyAndCellsDoNot() {
        String costs = " --agent-cost 24.5 --currency $";
        Section plan = section("plan --horizon 7" + costs);
        assertThat(figure(plan, "Cost a week")).matches(AMOUNT);
        assertThat(Tables.of(plan)).isEqualTo(Tables.of(section("plan --horizon 7 --agent-cost 24.5")));
        assertThat(figure(section("hiring --weeks 4 --staff 5" + costs), "Cost"))
                .matches(AMOUNT);
        assertThat(findings(section("staffing" + costs))).containsPattern("at " + AMOUNT + " an hour");
        assertThat(figure(section("center --agent-cost 24.5 --currency EUR"), "An agent-hour"))
                .isEqualTo("24.50 EUR");
        Run.of("center --currency 25").assertRefused("such as EUR");
    }

    @Test
    void soDoesEveryAmountOfABrief() {
        Section brief = section("report --brief --sections schedule --agent-cost 24.5 --currency $");
        assertThat(brief.headline() + findings(brief) + brief.notes())
                .contains("A paid hour costs $24.50.")
                .containsPattern("plan costs " + AMOUNT)
                .containsPattern("shifts cost " + AMOUNT)
                .doesNotContainPattern("costs? \\d");
    }
}
