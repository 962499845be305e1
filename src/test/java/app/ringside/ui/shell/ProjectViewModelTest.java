package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.Filter;
import app.ringside.data.ImportChoices;
import app.ringside.project.Project;
import app.ringside.project.ProjectFile;
import app.ringside.project.Recovery;
import app.ringside.project.UserFolder;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Work is never lost without a question or a word. */
class ProjectViewModelTest {
    private static final String DAYS = "Date,Calls\n2024-01-15,50\n2024-01-16,70\n";

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private Path copy() {
        return new Recovery(new UserFolder(desk.folder.resolve("home"))).own();
    }

    @Test
    void aNameWithoutItsExtensionAsksBeforeReplacingAProject() {
        Path earlier = desk.file("work.ringside", "earlier");
        desk.dialogs.answer = OptionalInt.empty();
        desk.save("work");
        assertThat(desk.dialogs.questions).containsExactly("Replace work.ringside?");
        assertThat(earlier).hasContent("earlier");

        desk.dialogs.answer = OptionalInt.of(0);
        desk.save("work");
        assertThat(ProjectFile.open(earlier, Progress.NONE).dataset()).isNull();
    }

    @Test
    void soDoesAnExport() {
        Path earlier = desk.file("week.2.html", "earlier");
        desk.model.report().briefProperty().set(false);
        desk.dialogs.typedName = "week.2";
        desk.dialogs.answer = OptionalInt.empty();
        desk.model.report().save("html");
        assertThat(earlier).hasContent("earlier");

        desk.dialogs.answer = OptionalInt.of(0);
        desk.model.report().save("html");
        assertThat(earlier).content().contains("14 agents");
        assertThat(desk.dialogs.notices).singleElement().asString().contains("A plan needs", "Patience needs");
    }

    @Test
    void addingExportsKeepsEverySetting() {
        desk.open("a.csv", SmallCenter.log(7));
        Map<String, String> typed = Map.of(
                "staffing.handle-time",
                "61",
                "staffing.patience",
                "90",
                "staffing.weekday",
                "tuesday",
                "patience.covariates",
                "priority",
                "peaks.every",
                "1d",
                "peaks.units",
                "Care=20%");
        typed.forEach(desk::set);
        int calls = desk.services.workspace().dataset().orElseThrow().data().size();
        desk.dialogs.toOpen = List.of(desk.file("b.csv", SmallCenter.log(14)));
        desk.model.data().append();

        assertThat(desk.services.workspace().dataset().orElseThrow().data().size())
                .isGreaterThan(calls);
        assertThat(Tables.column(desk.show("staffing"), "inputs", "aht")).containsExactly("61");
        typed.forEach((key, text) -> assertThat(desk.text(key)).isEqualTo(text));
    }

    @Test
    void aDroppedFileWithTheSameColumnsCanBeAdded() {
        desk.open("a.csv", "date,calls\n2024-01-01,10\n2024-01-02,20\n");
        List<Path> next = List.of(desk.file("b.csv", "date,calls\n2024-01-03,30\n2024-01-04,40\n"));
        IntSupplier rows =
                () -> desk.services.workspace().dataset().orElseThrow().data().size();
        desk.dialogs.answer = OptionalInt.empty();
        desk.model.data().drop(next);
        assertThat(rows.getAsInt()).isEqualTo(2);

        desk.dialogs.answer = OptionalInt.of(0);
        desk.model.data().drop(next);
        assertThat(rows.getAsInt()).isEqualTo(4);

        desk.dialogs.answer = OptionalInt.of(1);
        desk.model.data().drop(next);
        assertThat(rows.getAsInt()).isEqualTo(2);

        desk.dialogs.questions.clear();
        desk.model.data().drop(List.of(desk.file("c.csv", "day,offered\n2024-01-05,1\n2024-01-06,2\n2024-01-07,3\n")));
        assertThat(desk.dialogs.questions).isEmpty();
        assertThat(rows.getAsInt()).isEqualTo(3);
    }

    @Test
    void settingsThatCarryOverToOtherDataAreStillUnsaved() {
        desk.open("a.csv", DAYS).set("forecast.marks", "2024-01-20 closed");
        desk.model.project().keepCopy();
        desk.open("b.csv", DAYS.replace("70", "80"));

        assertThat(desk.dialogs.questions).containsExactly("Is this the same center?");
        assertThat(ProjectFile.open(copy(), Progress.NONE).settings())
                .containsEntry("center.marks", "2024-01-20 closed");
        assertThat(desk.asksOnQuit()).isTrue();
    }

    @Test
    void otherDataAsksBeforeItDropsTypedFigures() {
        desk.open("a.csv", DAYS).set("staffing.handle-time", "61");
        desk.dialogs.answer = OptionalInt.empty();
        desk.open("b.csv", DAYS);
        assertThat(desk.text("staffing.handle-time")).isEqualTo("61");

        desk.dialogs.answer = OptionalInt.of(1);
        desk.open("b.csv", DAYS);
        assertThat(desk.text("staffing.handle-time")).isEqualTo("180");
        assertThat(desk.asksOnQuit()).isFalse();
    }

    @Test
    void dataThatWasOnlyLookedAtIsNotWork() {
        desk.open("a.csv", DAYS).show("staffing");
        desk.open("b.csv", DAYS);
        assertThat(desk.asksOnQuit()).isFalse();
    }

    @Test
    void aFailedRecoveryCopyIsSaidOnceAndTriedAgain() throws IOException {
        Files.createDirectories(desk.folder.resolve("home"));
        Path inTheWay = desk.file("home/recovery", "");
        desk.set("staffing.calls-per-hour", "2000");
        desk.model.project().keepCopy();
        desk.model.project().keepCopy();
        assertThat(desk.dialogs.errors).singleElement().asString().contains("save your project now");

        Files.delete(inTheWay);
        desk.model.project().keepCopy();
        assertThat(copy()).exists();
    }

    @Test
    void aCopyIsOfferedThoughItsProcessIdIsInUseAgain() throws IOException {
        Path saved = desk.set("staffing.calls-per-hour", "2000").save("work.ringside");
        Files.createDirectories(copy().getParent());
        long running = ProcessHandle.current().parent().orElseThrow().pid();
        Path left = Files.move(saved, copy().resolveSibling(running + ".ringside"));

        Desk later = new Desk(desk.folder);
        assertThat(later.model.project().offerRecovery()).isTrue();
        assertThat(later.show("staffing").headline()).startsWith("107 agents");
        assertThat(left).doesNotExist();
        assertThat(later.asksOnQuit()).isTrue();
    }

    @Test
    void theCopyOfAWindowThatIsStillOpenIsNotOffered() throws IOException {
        Files.createDirectories(copy().getParent());
        desk.file("home/recovery/other.ringside", "");
        try (FileChannel lock = FileChannel.open(desk.file("home/recovery/other.lock", ""), StandardOpenOption.WRITE)) {
            lock.lock();
            assertThat(desk.model.project().offerRecovery()).isFalse();
            assertThat(desk.dialogs.questions).isEmpty();
        }
    }

    @Test
    void aCancelledSaveSaysSoAndTheWorkStaysUnsaved() {
        desk.open("a.csv", DAYS).set("forecast.marks", "2024-01-20 closed");
        desk.services.jobs().busy().subscribe(busy -> desk.services.jobs().cancelAll());
        assertThat(desk.save("work.ringside")).doesNotExist();
        assertThat(desk.dialogs.errors).singleElement().asString().contains("cancelled");
        assertThat(desk.asksOnQuit()).isTrue();
    }

    @Test
    void settingsOfALaterReleaseAreCarriedAlong() {
        Path file = desk.folder.resolve("later.ringside");
        ProjectFile.save(
                new Project(
                        null,
                        Filter.NONE,
                        ImportChoices.AUTOMATIC,
                        "",
                        Map.of("hiring.weeks", "40", "plan.novel", "1")),
                file,
                Progress.NONE);
        desk.open(file).set("staffing.lines", "30").model.project().save();
        assertThat(ProjectFile.open(file, Progress.NONE).settings())
                .containsAllEntriesOf(Map.of("hiring.weeks", "40", "plan.novel", "1", "staffing.lines", "30"));
    }
}
