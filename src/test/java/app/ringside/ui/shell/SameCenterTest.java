package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.project.ProjectFile;
import app.ringside.work.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing of one center turns up in another's work, and nothing is lost unasked. */
class SameCenterTest {
    private static final String QUESTION = "Is this the same center?";
    private static final String DAYS = "Date,Calls\n2024-01-15,50\n2024-01-16,70\n";
    private static final Path PLANNED = Path.of("src/test/resources/stored/project-2-planned.ringside");

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private void openOther(int answer) {
        desk.dialogs.answer = answer < 0 ? OptionalInt.empty() : OptionalInt.of(answer);
        desk.open("other.csv", DAYS + "2024-01-17,90\n");
    }

    private int rows() {
        return desk.services.workspace().dataset().orElseThrow().data().size();
    }

    @Test
    void noLeavesNothingOfAPlannedProjectEvenToUndo() {
        desk.open(PLANNED);
        openOther(1);

        assertThat(desk.dialogs.questions).containsExactly(QUESTION);
        assertThat(desk.dialogs.lastOptions).containsExactly("Yes", "No");
        assertThat(rows()).isEqualTo(3);
        assertThat(desk.edits().values()).isEqualTo(SettingValues.NONE);
        assertThat(desk.edits().canUndoProperty().get()).isFalse();
        assertThat(desk.asksOnQuit()).isFalse();
    }

    @Test
    void yesKeepsTheCenterAndThePeopleAndCancelChangesNothing() {
        SettingValues before = desk.open(PLANNED).edits().values();
        int rows = rows();
        openOther(-1);
        assertThat(desk.edits().values()).isEqualTo(before);
        assertThat(rows()).isEqualTo(rows);

        openOther(0);
        assertThat(rows()).isEqualTo(3);
        assertThat(desk.edits().values().texts())
                .isEqualTo(before.without(Analyses.settingsOfTheData()).texts())
                .containsKeys("schedule.people", "center.marks");
    }

    @Test
    void oneQuestionAlsoOffersToSaveWhatNoWouldLose() {
        desk.open("a.csv", DAYS).set("center.service-level", "90");
        openOther(1);

        assertThat(desk.dialogs.questions).containsExactly(QUESTION);
        assertThat(desk.dialogs.lastOptions).containsExactly("Yes", "No, save first", "No, don't save");
        assertThat(ProjectFile.open(desk.folder.resolve("project.ringside"), Progress.NONE)
                        .settings())
                .containsEntry("center.service-level", "90");
        assertThat(desk.edits().values()).isEqualTo(SettingValues.NONE);
    }

    @Test
    void aProjectsChangesAreOfferedForSavingWithEitherAnswer() {
        Path project = desk.open("a.csv", DAYS).save("work.ringside");
        desk.set("center.service-level", "90");
        openOther(0);

        assertThat(desk.dialogs.questions).containsExactly(QUESTION);
        assertThat(desk.dialogs.lastOptions)
                .containsExactly("Yes, save first", "Yes, don't save", "No, save first", "No, don't save");
        assertThat(ProjectFile.open(project, Progress.NONE).settings()).containsEntry("center.service-level", "90");
        assertThat(desk.text("center.service-level")).isEqualTo("90");
    }

    @Test
    void aFileThatCannotBeReadTakesNothingAway() {
        desk.open("a.csv", DAYS).set("center.service-level", "90");
        desk.dialogs.answer = OptionalInt.of(2);
        desk.open(desk.folder.resolve("absent.csv"));
        assertThat(desk.dialogs.errors).hasSize(1);
        assertThat(desk.text("center.service-level")).isEqualTo("90");

        desk.model.data().close();
        assertThat(desk.text("center.service-level")).isEqualTo("90");
    }

    @Test
    void closingTheDataDoesNotGetRoundTheQuestion() {
        desk.open("a.csv", DAYS).set("center.service-level", "90").model.data().close();
        assertThat(desk.dialogs.questions).isEmpty();

        openOther(2);
        assertThat(desk.dialogs.questions).containsExactly(QUESTION);
        assertThat(desk.edits().values()).isEqualTo(SettingValues.NONE);
    }

    @Test
    void theFirstDataAnAddedExportAndAMereChoiceAskNothing() {
        desk.set("center.service-level", "90").open("a.csv", DAYS);
        desk.dialogs.toOpen = List.of(desk.file("b.csv", "Date,Calls\n2024-01-17,50\n2024-01-18,70\n"));
        desk.model.data().append();
        assertThat(rows()).isEqualTo(4);
        assertThat(desk.text("center.service-level")).isEqualTo("90");
        assertThat(desk.dialogs.questions).isEmpty();

        desk = new Desk(desk.folder).open("a.csv", DAYS).set("staffing.qed", "true");
        openOther(-1);
        assertThat(rows()).isEqualTo(3);
    }
}
