package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HiringCommandTest {
    private static final String STAFF =
            "--aht 300 --shrinkage 0.3 --weeks 16 --staff 11 --attrition 0.05 --training-weeks 3 --ramp 0.6,0.8 --class-size 2..6 --overtime 0.05 --wage 20 --hire-cost 900";

    @TempDir
    Path folder;

    private Path calls() throws IOException {
        return Files.writeString(folder.resolve("calls.csv"), SmallCenter.halfHours(0, 56));
    }

    private static double[] numbers(Run run, String column) {
        return run.column(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void theNeedIsPlansHoursWithShrinkageAndShifts() throws IOException {
        double hours = Arrays.stream(numbers(Run.of("plan", calls(), "--aht 300 --horizon 7 --csv"), "agents"))
                        .sum()
                / 2;
        Run run = Run.of(
                "hiring",
                calls(),
                "--aht 300 --weeks 6 --shrinkage 0.2 --monthly-shrinkage Apr=50 --shift-extra 0.1 --weekly-hours 35 --csv");
        assertThat(run.out()).startsWith("week,calls,needed_fte,available_fte,hires,");
        assertThat(run.column("week")).startsWith("2024-02-26").endsWith("2024-04-01");
        double[] needed = numbers(run, "needed_fte");
        assertThat(needed[5]).isCloseTo(hours / 0.5 * 1.1 / 35, withinPercentage(1));
        assertThat(needed[1]).isCloseTo(hours / 0.8 * 1.1 / 35, withinPercentage(1));
    }

    @Test
    void queuesStaffedApartNeedTheHoursOfPlansQueues() throws IOException {
        Path file = Files.writeString(
                folder.resolve("queues.csv"),
                IntStream.range(0, 56 * 8)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 9, 0)
                                .plusDays(i / 8)
                                .plusMinutes(30L * (i % 8)))
                        .map(start -> start + ",Sales,41,200\n" + start + ",Help,13,500\n" + start + ",Bills,7,300")
                        .collect(Collectors.joining("\n", "start,queue,calls,aht\n", "\n")));
        ToDoubleFunction<String> needed = flags -> {
            double[] agents = numbers(Run.of("plan", file, flags, "--horizon 7 --csv"), "agents");
            double[] weeks =
                    numbers(Run.of("hiring", file, flags, "--horizon 15 --weekly-hours 40 --csv"), "needed_fte");
            assertThat(weeks).hasSize(3);
            assertThat(weeks[0]).isCloseTo(Arrays.stream(agents).sum() / 2 / 40, withinPercentage(1));
            return weeks[0];
        };

        assertThat(needed.applyAsDouble("--apart"))
                .isGreaterThan(1.1 * needed.applyAsDouble("--no-apart"))
                .isLessThan(needed.applyAsDouble("--apart --queue-target Help=98/5"));
    }

    @Test
    void theHeadlineAndTheWarningNameOneFirstWeek() throws IOException {
        assertThat(Run.of("hiring", calls(), STAFF.replace("staff 11", "staff 9"))
                        .out())
                .contains(
                        "you are short from 26 February, before they can take calls",
                        "No hire can reach the weeks of 26 February")
                .doesNotContain("without them");
        assertThat(Run.of(
                                "hiring",
                                calls(),
                                STAFF.replace("staff 11", "staff 9").replace("overtime 0.05", "overtime 0.3"))
                        .out())
                .contains("you need overtime from 26 February, and without them you are short from ");
    }

    @Test
    void weeksOutOfReachAreNamedAndRemovingTheClassesCostsService() throws IOException {
        Run planned = Run.of("hiring", calls(), STAFF.replace("staff 11", "staff 9"), "--csv");
        assertThat(planned.err())
                .contains(
                        "No hire can reach the weeks of 26 February, 4 March and 11 March",
                        "overtime; without it the service level");
        assertThat(numbers(planned, "short_fte")).endsWith(new double[13]);
        assertThat(numbers(planned, "service_level")[15]).isGreaterThanOrEqualTo(0.8);

        Run removed = Run.of("hiring", calls(), STAFF, "--class 2024-03-06=1 --only-own-classes --csv");
        assertThat(numbers(removed, "hires")).startsWith(0, 1).endsWith(new double[14]);
        assertThat(numbers(removed, "service_level")[15]).isLessThan(0.8);
        assertThat(removed.err()).contains("Your classes leave you short", "This counts on overtime in");
    }

    @Test
    void scenariosRaiseTheNeedAsTheirCallsDo() throws IOException {
        double plain = numbers(Run.of("hiring", calls(), STAFF, "--csv"), "calls")[15];
        // South has 19 of every 68.5 calls.
        assertThat(numbers(Run.of("hiring", calls(), STAFF, "--add south=50% --new-units --csv"), "calls")[15])
                .isCloseTo(plain * (1 + 0.5 * 19 / 68.5), withinPercentage(0.5));
        double[] needs = numbers(
                Run.of(
                        "hiring",
                        calls(),
                        STAFF,
                        "--scenario 0.2;0;0;0.05;0; --scenario 0;0;0.2;0.05;0; --table scenarios"),
                "mean_fte");
        assertThat(needs[1] / needs[0]).isBetween(1.1, 1.2);
        assertThat(needs[2]).isCloseTo(needs[1], withinPercentage(2));
    }

    @Test
    void monthlyCallsAreStaffedOnTheStatedDaysForTwoYears() throws IOException {
        Path months = Files.writeString(
                folder.resolve("months.csv"),
                IntStream.range(0, 36)
                        .mapToObj(month -> YearMonth.of(2021, 1).plusMonths(month))
                        .map(month -> month + "," + 1_000 * month.lengthOfMonth())
                        .collect(Collectors.joining("\n", "month,calls\n", "\n")));
        Run run = Run.of("hiring", months, "--aht 180 --weeks 104 --open 09:00-17:00 --profile 1 --csv");
        assertThat(run.err()).contains("5 days a week");
        int agents = Integer.parseInt(Run.of("staffing --calls-per-hour 175 --aht 180 --table required")
                .column("agents")
                .get(0));
        assertThat(numbers(run, "needed_fte")).hasSize(104);
        assertThat(numbers(run, "needed_fte")[50]).isCloseTo(agents, within(0.1));
        Run.of("hiring", months, "--aht 180 --weeks 105").assertRefused("from 1 to 104");
        Run.of("hiring", months, "--aht 180 --hire-cost 500").assertRefused("cost of an agent-hour");
    }

    /** Needs LibreOffice, and is skipped without it. */
    @Test
    void theWorkbooksFormulasFollowAChangedInput() throws IOException, InterruptedException {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/usr/bin/soffice")));
        String classes = "--class 2024-02-12=2 --class 2024-03-11=3 --class 2024-04-22=2 --only-own-classes";
        Path file = folder.resolve("hiring.xlsx");
        assertThat(Run.of("hiring", calls(), STAFF, classes, "--out", file).exitCode())
                .isZero();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file));
                OutputStream out = Files.newOutputStream(folder.resolve("changed.xlsx"))) {
            XSSFSheet sheet = book.getSheet("Hiring model");
            sheet.getRow(2).getCell(12).setCellValue(0.12);
            sheet.getRow(3).getCell(12).setCellValue(1);
            sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA) {
                    ((XSSFCell) cell).getCTCell().unsetV();
                }
            }));
            book.write(out);
        }
        assertThat(new ProcessBuilder(
                                "soffice",
                                "-env:UserInstallation="
                                        + folder.resolve("profile").toUri(),
                                "--headless",
                                "--convert-to",
                                "xlsx",
                                "--outdir",
                                folder.resolve("again").toString(),
                                folder.resolve("changed.xlsx").toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        Run screen = Run.of(
                "hiring",
                calls(),
                STAFF.replace("attrition 0.05", "attrition 0.12").replace("training-weeks 3", "training-weeks 1"),
                classes,
                "--csv");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("again/changed.xlsx")))) {
            XSSFSheet sheet = book.getSheet("Hiring model");
            Map.of("on_payroll", 3, "available_fte", 5, "overtime_fte", 6, "short_fte", 7, "cost", 9)
                    .forEach((name, column) -> assertThat(IntStream.range(2, 18)
                                    .mapToDouble(row ->
                                            sheet.getRow(row).getCell(column).getNumericCellValue())
                                    .toArray())
                            .as(name)
                            .containsExactly(numbers(screen, name), within(1e-6)));
            assertThat(sheet.getRow(sheet.getLastRowNum()).getCell(14).getNumericCellValue())
                    .isCloseTo(Arrays.stream(numbers(screen, "cost")).sum(), within(1e-5));
        }
    }
}
