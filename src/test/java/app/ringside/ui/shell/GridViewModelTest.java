package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.plan.EditedGrid.Cell;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.internal.plan.GridViewModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridViewModelTest {
    private static final List<Cell> FIRST = List.of(new Cell(0, 0));
    private static final List<Cell> OTHER = List.of(new Cell(1, 2));

    @TempDir
    Path folder;

    private HeldDesk held;
    private GridViewModel model;

    private static void withShrinkage(Desk desk) {
        desk.set("plan.plan-shrinkage", "30").open("log.csv", SmallCenter.log(21));
    }

    private void open() {
        held = new HeldDesk(folder, "plan", GridViewModelTest::withShrinkage);
        model = held.read(() -> new GridViewModel(held.screen, held.desk.services));
    }

    private int agents(List<Cell> cell) {
        return model.grid().getValue().agents(cell.get(0).row(), cell.get(0).column());
    }

    private int scheduledFirst() {
        return (Integer)
                model.tables().getValue().get(1).columns().get(1).values().apply(0);
    }

    /** The first and the other cell, as the analysis has them. */
    private List<Integer> answered() {
        held.answer();
        Section plan = held.screen.sectionProperty().get();
        return Stream.of(
                        Tables.column(plan, "grid", "09:00").get(0),
                        Tables.column(plan, "grid", "10:00").get(1))
                .map(Integer::valueOf)
                .toList();
    }

    @Test
    void fourQuickPressesAddFourAgentsAndACellStopsAtNone() {
        open();
        int planned = agents(FIRST);

        held.act(() -> {
            model.setOnPhones(OTHER, 1);
            for (int press = 0; press < 4; press++) {
                model.add(FIRST, 1);
                model.add(OTHER, -1);
            }
            model.add(OTHER, 1);
        });

        assertThat(List.of(agents(FIRST), agents(OTHER))).containsExactly(planned + 4, 1);
        assertThat(answered()).containsExactly(planned + 4, 1);
    }

    @Test
    void everyPressAddsToTheStaffToSchedule() {
        open();
        List<Integer> scheduled = new ArrayList<>();

        held.act(() -> {
            model.setScheduled(FIRST, 10);
            for (int press = 0; press < 4; press++) {
                scheduled.add(scheduledFirst());
                model.add(FIRST, 1);
            }
        });

        assertThat(scheduled).as("7, 8, 9 and 10 agents over 70%, rounded up").containsExactly(10, 12, 13, 15);
        assertThat(answered()).startsWith(11);
    }

    @Test
    void aCellThatIsRestoredCountsOnFromThePlansOwn() {
        open();
        List<Integer> planned = answered();
        held.act(() -> model.setOnPhones(List.of(FIRST.get(0), OTHER.get(0)), 40));
        held.answer();

        held.act(() -> {
            model.restore(FIRST);
            model.add(FIRST, 1);
        });

        assertThat(agents(FIRST)).isEqualTo(planned.get(0) + 1);
        assertThat(answered()).containsExactly(planned.get(0) + 1, 40);
        held.act(() -> held.desk.press("plan", "restore-grid"));
        assertThat(List.of(agents(FIRST), agents(OTHER))).isEqualTo(planned);
    }

    @Test
    void aMistypedSettingLeavesTheGridAsItWas() {
        open();
        int scheduled = scheduledFirst();

        held.act(() -> held.desk.set("plan.plan-shrinkage", "thirty"));

        assertThat(held.screen.obstacleProperty().get().remedy()).isEqualTo(AnalysisViewModel.Remedy.FIX_INPUT);
        assertThat(scheduledFirst()).isEqualTo(scheduled);
    }

    @Test
    void theSumsOfQueuesThatAreStaffedApartTakeNoEdits() {
        open();
        held.act(() -> held.desk.set("plan.apart", "true"));
        held.answer();
        SettingValues before = held.desk.edits().values();

        held.act(() -> model.add(FIRST, 1));

        assertThat(model.tables().getValue()).isEmpty();
        assertThat(held.desk.edits().values()).isEqualTo(before);
    }

    @Test
    void waitingMakesNoDifference() {
        HeldDesk.assertWaitingMakesNoDifference(
                folder,
                "plan",
                GridViewModelTest::withShrinkage,
                GridViewModel::new,
                (grid, random) -> {
                    List<Cell> cells = Stream.generate(() -> new Cell(random.nextInt(3), random.nextInt(2)))
                            .limit(2)
                            .toList();
                    switch (random.nextInt(5)) {
                        case 0 -> grid.restore(cells);
                        case 1 -> grid.setScheduled(cells, random.nextInt(4));
                        case 2 -> grid.add(cells, -1);
                        default -> grid.add(cells, 1);
                    }
                },
                grid -> grid.grid().getValue());
    }
}
