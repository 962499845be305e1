package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.ui.internal.hiring.ClassesViewModel;
import app.ringside.ui.internal.tables.RowsViewModel;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassesViewModelTest {
    @TempDir
    Path folder;

    private HeldDesk held;
    private RowsViewModel classes;

    /** The data ends on Sunday 11 February 2024, so the weeks ahead start on Mondays. */
    private static void losingStaff(Desk desk) {
        desk.set("hiring.attrition", "10").set("hiring.weeks", "26").open("calls.csv", SmallCenter.halfHours(0, 42));
    }

    private void open() {
        held = new HeldDesk(folder, "hiring", ClassesViewModelTest::losingStaff);
        classes = held.read(() -> new ClassesViewModel(held.screen, held.desk.services).classes());
    }

    private List<List<String>> rows() {
        return classes.rows().getValue().rows();
    }

    private List<List<String>> answered() {
        held.answer();
        Section hiring = held.screen.sectionProperty().get();
        return Streams.zip(
                        Tables.column(hiring, "classes", "start").stream(),
                        Tables.column(hiring, "classes", "people").stream(),
                        (start, people) -> List.of(start, people))
                .toList();
    }

    @Test
    void quickEditsOfSeveralClassesAllCount() {
        open();

        held.act(() -> {
            while (rows().size() > 1) {
                classes.remove(0);
            }
            classes.set(0, 0, "2024-03-06");
            classes.set(0, 1, "7");
            classes.add();
            classes.add();
            classes.set(1, 1, "2");
        });

        assertThat(rows())
                .containsExactly(List.of("2024-02-12", "7"), List.of("2024-02-19", "2"), List.of("2024-03-04", "7"));
        assertThat(answered()).isEqualTo(rows());
    }

    @Test
    void undoBringsBackTheClassesThatWereFoundBeforeAnyAnswerDoes() {
        open();
        List<List<String>> found = rows();
        held.act(() -> classes.remove(0));
        held.answer();

        held.act(() -> {
            held.desk.edits().undo();
            classes.remove(found.size() - 1);
        });

        assertThat(answered()).isNotEmpty().isEqualTo(found.subList(0, found.size() - 1));
    }

    @Test
    void aSizeThatIsNoNumberIsRefusedAndADateOutOfRangeStaysToBeMended() {
        open();
        List<List<String>> found = rows();

        held.act(() -> classes.set(0, 1, "many"));
        assertThat(classes.fault().getValue()).contains("many");
        assertThat(rows()).isEqualTo(found);

        held.act(() -> classes.set(0, 0, "2042-01-06"));
        assertThat(answered()).hasSize(found.size() - 1);
        assertThat(rows()).last().isEqualTo(List.of("2042-01-06", found.get(0).get(1)));
        assertThat(classes.fault().getValue()).isEmpty();
    }

    @Test
    void waitingMakesNoDifference() {
        HeldDesk.assertWaitingMakesNoDifference(
                folder,
                "hiring",
                ClassesViewModelTest::losingStaff,
                (screen, services) -> new ClassesViewModel(screen, services).classes(),
                (own, random) -> {
                    int count = own.rows().getValue().rows().size();
                    switch (count == 0 ? 0 : random.nextInt(5)) {
                        case 0 -> own.add();
                        case 1 -> own.remove(random.nextInt(count));
                        case 2 -> own.set(random.nextInt(count), 0, "2024-03-1" + random.nextInt(10));
                        default -> own.set(random.nextInt(count), 1, String.valueOf(random.nextInt(5)));
                    }
                },
                own -> own.rows().getValue());
    }
}
