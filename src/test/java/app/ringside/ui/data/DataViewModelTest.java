package app.ringside.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.DateOrder;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Role;
import app.ringside.data.Selection;
import app.ringside.data.internal.Account;
import app.ringside.importing.ImportQuestion;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.matching.Expectation;
import app.ringside.project.Preferences;
import app.ringside.project.UserFolder;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataViewModelTest {
    private static final String TABLE =
            "Date,Queue,Offered,Handled\n2024-01-15,Care,50,41\n2024-01-15,Sales,9,8\n2024-01-16,Care,70,62\n2024-01-16,Sales,7,7\n";

    private final Workspace workspace = new Workspace();
    private final List<String> events = new ArrayList<>();
    private final StringProperty status = new SimpleStringProperty("");
    private DataViewModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        UserFolder home = new UserFolder(folder);
        Jobs jobs = Jobs.onCallersThread(defect -> events.add(defect.toString()));
        model = new DataViewModel(
                new Services(workspace, jobs, null, new SimpleObjectProperty<>(), status),
                home,
                new Preferences(home),
                arrival -> {},
                new DataViewModel.Projects() {
                    @Override
                    public void open(Path project) {}

                    @Override
                    public void beforeNewData(Runnable action) {
                        action.run();
                    }

                    @Override
                    public void dataReplaced() {
                        events.add("replaced");
                    }

                    @Override
                    public void dataReread(Dataset before, Dataset now) {
                        events.add("reread");
                    }
                });
        model.paste(TABLE);
    }

    private static Filter from16th(String... groups) {
        return new Filter(
                LocalDate.of(2024, 1, 16), null, Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(groups), Set.of());
    }

    @Test
    void importingAgainKeepsTheFilterTheTypedSizesAndTheProject() {
        workspace.setFilter(from16th("Care"));
        workspace.revise(workspace.dataset().orElseThrow().withGroupSize("Care", 2_500.0));
        model.setRole("Handled", Role.CALLS);
        assertThat(model.pending().getValue()).isTrue();
        model.apply();

        assertThat(model.summaryProperty().get().headline()).startsWith("118 calls");
        assertThat(workspace.scope().filter()).isEqualTo(from16th("Care"));
        assertThat(workspace.dataset().orElseThrow().groupSizes()).isEqualTo(Map.of("Care", 2_500.0));
        assertThat(events).containsExactly("replaced", "reread");
    }

    @Test
    void aGroupThatIsNoLongerThereLeavesTheFilterWithAWord() {
        workspace.setFilter(from16th("Care"));
        model.setRole("Queue", Role.IGNORE);
        model.apply();
        assertThat(workspace.scope().filter()).isEqualTo(from16th());
        assertThat(status.get()).contains("Part of the filter");
    }

    @Test
    void aQuestionShowsItsCandidatesWithTotalsAndOneClickSettlesIt() {
        model.paste("""
        Start,Direction,Talk time
        2024-01-15 08:00:07,Inbound,120
        2024-01-15 08:04:31,Zeta,200
        2024-01-15 08:09:13,Inbound,90
        2024-01-15 08:11:52,Zeta,310
        2024-01-15 08:17:26,Inbound,75
        """);
        List<Question.Candidate> candidates =
                ((ImportQuestion) model.refusalProperty().get()).candidates();
        assertThat(candidates)
                .extracting(candidate -> candidate.totals().substring(0, 7))
                .containsExactly("3 calls", "5 calls");

        model.answer(candidates.get(0).option().edit());

        assertThat(model.summaryProperty().get().headline()).startsWith("3 calls");
    }

    @Test
    void anAnswerAboutAnotherFileOpensThatFile() {
        workspace.setFilter(from16th());
        model.paste("Date,Calls\n01/02/2024,5\n02/02/2024,9\n");
        model.answerDateOrder(DateOrder.DMY);
        assertThat(workspace.scope().filter()).isEqualTo(Filter.NONE);
        assertThat(events).containsExactly("replaced", "replaced");
    }

    @Test
    void aTotalCorrectsTheReadingAndIsRememberedForTheNextExport() {
        IntFunction<String> export = month -> IntStream.range(0, 300)
                .mapToObj(i -> LocalDateTime.of(2024, month, 15, 8, 0, 7).plusSeconds(97L * i)
                        + (i % (month + 2) == 0 ? ",K7," : ",K2,")
                        + (60 + i))
                .collect(Collectors.joining("\n", "Start,Kind,Talk time\n", ""));
        model.paste(export.apply(1));
        assertThat(isConfirmed()).isFalse();

        model.expect(() -> new Expectation(222, Double.NaN, Double.NaN, null));
        assertThat(model.mismatchProperty().get()).hasMessageContaining("No reading gives 222 calls");
        assertThat(model.summaryProperty().get().headline()).startsWith("300 calls");

        model.expect(() -> new Expectation(200, Double.NaN, Double.NaN, null));
        assertThat(model.summaryProperty().get().headline()).startsWith("200 calls");
        assertThat(isConfirmed()).isTrue();

        model.paste(export.apply(2));
        assertThat(model.summaryProperty().get().headline()).startsWith("225 calls");
        assertThat(isConfirmed()).isTrue();

        model.answer(edit -> edit.correct(was -> was.withOnly("Kind", Set.of("K7"))));
        assertThat(isConfirmed()).isFalse();
    }

    @Test
    void anUnreadColumnTakesARoleInOneClickAndAWordConfirms() {
        model.paste("Date,Calls,Xq\n2024-01-15,50,200\n2024-01-16,50,300\n");
        model.readAs("Xq", Role.HANDLE);
        assertThat(CallTotals.of(Selection.all(workspace.dataset().orElseThrow()))
                        .meanHandle())
                .isEqualTo(250);

        model.paste("Date,Revenue\n2024-01-15,50\n2024-01-16,70\n");
        model.confirm(Account.Standing.BY_WORD);
        assertThat(isConfirmed()).isTrue();
        assertThat(model.pending().getValue()).isFalse();
    }

    private boolean isConfirmed() {
        return workspace.dataset().orElseThrow().origin().account().standing().isConfirmed();
    }
}
