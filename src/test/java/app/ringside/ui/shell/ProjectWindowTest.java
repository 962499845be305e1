package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.Table;
import app.ringside.report.export.TableText;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProjectWindowTest extends WindowFixture {
    private String tablesOf(AnalysisViewModel screen, String navigation) {
        press(navigation);
        StringWriter text = new StringWriter();
        for (Table table : onFx(() -> screen.sectionProperty().get()).tables()) {
            try {
                TableText.writeCsv(table, text, Progress.NONE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.toString();
    }

    private List<String> numbers() {
        return List.of(
                tablesOf(model.forecast(), "#nav-forecast"),
                tablesOf(model.staffing(), "#nav-staffing"),
                tablesOf(model.peaks(), "#nav-peaks"));
    }

    @Test
    void aReopenedProjectGivesIdenticalNumbers() throws IOException {
        Random random = new Random(1);
        open(file(
                "calls.csv",
                "date,north,south\n"
                        + IntStream.range(0, 90)
                                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ","
                                        + (900 + random.nextInt(200)) + "," + (400 + random.nextInt(99)))
                                .collect(Collectors.joining("\n"))));
        interact(() -> model.filter().fromProperty().set(LocalDate.of(2024, 1, 15)));
        press("#nav-forecast");
        enter("#horizon", "10");
        enter("#marks", "2024-04-02 5000");
        press("#nav-peaks");
        enter("#unit-0", "20");
        press("#nav-staffing");
        choose("#weekday", Optional.of(DayOfWeek.SUNDAY));
        enter("#patience", "1:30");
        interact(() -> lookup("#pin").queryButton().fire());
        enter("#shrinkage", "30");
        List<String> before = numbers();
        assertThat(before.get(0)).contains("2024-04-02,5000");
        assertThat(before.get(1)).contains("Pinned 1");
        press("#save-project");

        press("#nav-staffing");
        enter("#shrinkage", "10");
        press("#nav-forecast");
        enter("#marks", "");
        answer = OptionalInt.of(1);
        interact(model.data()::close);
        assertThat(questions).containsExactly("Save your work first?");
        open(folder.resolve("project.ringside"));
        assertThat(numbers()).isEqualTo(before);
        interact(() -> model.project().quit(() -> questions.add("closed")));
        assertThat(questions).containsExactly("Save your work first?", "closed");
    }

    @Test
    void unsavedWorkIsRecovered() {
        press("#nav-staffing");
        enter("#calls-per-hour", "2000");
        interact(model.project()::keepCopy);
        settle();
        enter("#calls-per-hour", "5");
        assertThat(onFx(model.project()::offerRecovery)).isTrue();
        settle();
        assertThat(headline()).startsWith("107 agents");
    }

    @Test
    void aReportTakesInEveryScreenThatTheDataSupports() throws IOException {
        Random random = new Random(2);
        open(file(
                "hours.csv",
                "start,calls\n"
                        + IntStream.range(0, 28 * 4)
                                .mapToObj(i ->
                                        LocalDate.of(2024, 1, 1).plusDays(i / 4).atTime(9 + i % 4, 0) + ","
                                                + (30 + random.nextInt(20)))
                                .collect(Collectors.joining("\n"))));
        press("#export-report");
        settle();
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(">Seasonality</h2>", ">Arrivals</h2>", ">Plan</h2>", "Cost against confidence")
                .doesNotContain(">Patience</h2>");
    }

    @Test
    void everyScreenHasHelp() {
        assertThat(ScreenId.values())
                .allSatisfy(screen ->
                        assertThat(Help.about(screen)).hasSizeGreaterThan(80).doesNotContain("](", "**"));
    }
}
