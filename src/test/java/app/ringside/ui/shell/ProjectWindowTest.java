package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.ui.common.internal.Edits;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class ProjectWindowTest extends WindowFixture {
    private List<String> numbers() {
        return Stream.of("forecast", "staffing", "peaks")
                .map(screen -> {
                    press("#nav-" + screen);
                    return Tables.of(onFx(
                                    () -> model.screen(screen).sectionProperty().get()))
                            .toString();
                })
                .toList();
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
        choose("#weekday", "sunday");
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
        dialogs.answer = OptionalInt.of(1);
        interact(model.data()::close);
        assertThat(dialogs.questions).containsExactly("Save your work first?");
        open(folder.resolve("project.ringside"));
        assertThat(numbers()).isEqualTo(before);
        interact(() -> model.project().quit(() -> dialogs.questions.add("closed")));
        assertThat(dialogs.questions).containsExactly("Save your work first?", "closed");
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
        assertThat(text("#report-message")).isEqualTo("2 pages.");
        dialogs.toOpen = List.of(file("logo.png", "no picture"));
        press("#choose-logo");
        assertThat(text("#report-message")).contains("is not a PNG");
        interact(model.services().workspace().edits()::undo);
        enter("#report-title", "Week five");
        assertThat(lookup("#report-pages").queryParent().getChildrenUnmodifiable())
                .hasSize(2);
        press("#save-pdf");
        try (PDDocument brief = Loader.loadPDF(folder.resolve("brief.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(brief))
                    .startsWith("Week five")
                    .contains("What to do", "180 seconds is assumed");
        }
        press("#full-report");
        press("#save-html");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(">Seasonality</h2>", ">Arrivals</h2>", ">Plan</h2>", "Cost against confidence")
                .doesNotContain(">Patience</h2>");
    }

    @Test
    void theKeyboardUndoesAndALinkGivesAScreenItsOwnValue() {
        press("#nav-staffing");
        clickOn("#shrinkage").write("30");
        settle();
        assertThat(text(".figure-value")).contains("20 (20.0)");
        press("#shrinkage-scope");
        enter("#shrinkage", "50");
        assertThat(text("#shrinkage-scope")).isEqualTo("only here; others 30%");

        clickOn("#shrinkage").push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(text("#shrinkage-scope")).isEqualTo("all screens");
        push(KeyCode.SHORTCUT, KeyCode.Y).push(KeyCode.SHORTCUT, KeyCode.Y);
        settle();
        assertThat(text(".figure-value")).contains("28 (28.0)");
    }

    @Test
    void listsAndTicksSetTheirSettingsAndFollowUndo() throws IOException {
        open(file("log.csv", SmallCenter.log(14)));
        Edits edits = model.services().workspace().edits();
        press("#nav-forecast");
        choose("#country", "CA");
        choose("#region", "CA-BC");
        press("#nav-patience");
        enter("#bootstrap", "0");
        press("#covariates-1");
        assertThat(edits.values().texts())
                .containsEntry("center.holidays", "CA-BC")
                .containsEntry("patience.covariates", "priority");

        interact(() -> IntStream.range(0, 3).forEach(step -> edits.undo()));
        assertThat(onFx(() -> lookup("#covariates-1").queryAs(CheckBox.class).isSelected()))
                .isFalse();
        press("#nav-forecast");
        assertThat(onFx(() -> lookup("#region").queryComboBox().getValue())).isEqualTo("CA");
    }

    @Test
    void aSecondCalendarIsAddedAndOutlivesTheFirst() throws IOException {
        open(file("log.csv", SmallCenter.log(14)));
        Edits edits = model.services().workspace().edits();
        press("#nav-forecast");
        choose("#country", "US");
        choose("#country-2", "CA");
        choose("#region-2", "CA-BC");
        assertThat(edits.values().texts()).containsEntry("center.holidays", "US,CA-BC");

        choose("#country", "");
        assertThat(edits.values().texts()).containsEntry("center.holidays", "CA-BC");
        assertThat(onFx(() -> lookup("#country").queryComboBox().getValue())).isEqualTo("CA");
    }
}
