package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.report.internal.schedule.RosterShift;
import app.ringside.testing.SmallCenter;
import app.ringside.ui.internal.schedule.RosterViewModel;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterViewModelTest {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);

    @TempDir
    Path folder;

    private HeldDesk held;
    private RosterViewModel model;

    /** Two people are needed from 08:00 to 12:00 on two days, in shifts of four hours with one pause. */
    private static void twoMornings(Desk desk) {
        desk.set("schedule.shifts", "shift,length,pauses\nFour,4:00,15@1:00-2:30")
                .set(
                        "schedule.need",
                        IntStream.range(0, 8)
                                .mapToObj(i -> MONDAY.plusDays(i / 4).plusHours(8 + i % 4) + ",2")
                                .collect(Collectors.joining("\n", "start,agents\n", "")));
    }

    private void open() {
        held = new HeldDesk(folder, "schedule", RosterViewModelTest::twoMornings);
        model = held.read(() -> new RosterViewModel(held.screen, held.desk.services));
    }

    private RosterShift shift(int row) {
        return model.day().getValue().shifts().get(row);
    }

    private void press(int row, int part, int... steps) {
        model.pick(shift(row).person(), part);
        IntStream.of(steps).forEach(model::move);
    }

    private List<RosterShift> answered() {
        held.answer();
        return RosterShift.allIn(((ScheduleResult) held.screen.result().orElseThrow()).found());
    }

    private int presentAt(int hour) {
        return model.day().getValue().cover().get(4 * hour).present();
    }

    @Test
    void fourQuickPressesMoveAShiftFourStepsAndItsCoverWithIt() {
        open();
        int present = presentAt(8);
        int pause = shift(1).pauses().get(0).from();

        held.act(() -> {
            press(0, 0, 1, 1);
            press(1, 1, -1, -1, -1);
            press(0, 0, 1, 1);
        });

        assertThat(shift(0).start()).isEqualTo(MONDAY.plusHours(9));
        assertThat(shift(1).pauses().get(0).from()).isEqualTo(pause - 45);
        assertThat(presentAt(8)).isEqualTo(present - 1);
        assertThat(model.canSave().getValue()).isFalse();
        List<RosterShift> shown = List.of(shift(0), shift(1));
        assertThat(answered()).filteredOn(RosterShift::isLocked).isEqualTo(shown);
        assertThat(model.canSave().getValue()).isTrue();
    }

    @Test
    void pressesAtTheEdgeOfTheDayAreNeitherKeptNorMadeUpFor() {
        open();

        held.act(() -> press(0, 0, -31, -1, -1, -1, 1));

        assertThat(shift(0).start()).isEqualTo(MONDAY.plusMinutes(15));
        assertThat(held.desk.text("schedule.moves").lines()).hasSize(3);
        assertThat(answered()).contains(shift(0));
    }

    @Test
    void aMoveAfterUndoStartsFromWhereTheShiftWasPutBack() {
        open();
        held.act(() -> press(0, 0, 1, 1, 1));
        held.answer();

        held.act(() -> {
            held.desk.edits().undo();
            held.desk.edits().undo();
            press(0, 0, -1, -1);
        });

        assertThat(shift(0).start()).isEqualTo(MONDAY.plusHours(8).minusMinutes(15));
        assertThat(answered()).contains(shift(0));
        held.act(held.screen::reset);
        held.answer();
        assertThat(model.day().getValue())
                .as("the need went with the screen's settings")
                .isNull();
    }

    @Test
    void aShiftStaysWhereItWasMovedWhileTheRestIsSolved() {
        open();
        held.act(() -> press(0, 0, 2));
        held.answer();

        held.act(() -> {
            held.desk.press("schedule", "solve-rest");
            model.move(1);
        });

        assertThat(model.pickedShift().orElseThrow().start())
                .isEqualTo(MONDAY.plusHours(8).plusMinutes(45));
        assertThat(answered())
                .filteredOn(RosterShift::isLocked)
                .extracting(RosterShift::start)
                .containsExactly(MONDAY.plusHours(8).plusMinutes(45));
    }

    @Test
    void movesMadeDuringASearchOutlastItsDrafts() {
        open();
        held.act(() -> held.desk.set("schedule.shifts", "shift,length,pauses\nFour,4:00,15@1:00-2:45"));
        List<Boolean> searching = new ArrayList<>();
        List<Boolean> savable = new ArrayList<>();
        Runnable press = () -> {
            searching.add(held.screen.result().orElseThrow().isProvisional());
            savable.add(model.canSave().getValue());
            press(0, 0, 1);
        };

        held.actOnTheFirstDraft(press);
        held.actOnTheFirstDraft(press);

        assertThat(searching).containsExactly(true, true);
        assertThat(savable).as("the second draft lacks the first move").containsExactly(true, false);
        assertThat(shift(0).start()).isEqualTo(MONDAY.plusHours(8).plusMinutes(30));
        assertThat(answered()).contains(shift(0));
    }

    @Test
    void waitingMakesNoDifferenceToAWeekOfTours() {
        HeldDesk.assertWaitingMakesNoDifference(
                folder,
                "schedule",
                desk -> desk.set("schedule.shifts", "shift,length,pauses\nShort,2:00,15@0:30-1:15")
                        .open("calls.csv", SmallCenter.halfHours(0, 28)),
                RosterViewModel::new,
                (roster, random) -> {
                    roster.turnTo(roster.dates().getValue().get(random.nextInt(3)));
                    List<RosterShift> shifts = roster.day().getValue().shifts();
                    roster.pick(shifts.get(random.nextInt(2)).person(), random.nextInt(2));
                    roster.move(List.of(-40, -1, 0, 1, 1, 3).get(random.nextInt(6)));
                },
                roster -> roster.day().getValue());
    }
}
