package app.ringside.ui.internal.schedule;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.schedule.EditedRoster;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.report.Section;
import app.ringside.report.export.ReportFile;
import app.ringside.report.internal.schedule.RosterFiles;
import app.ringside.report.internal.schedule.RosterShift;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.export.ExportCommands;
import app.ringside.ui.internal.screen.LiveDocument;
import app.ringside.ui.internal.screen.ScreenViewModel;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The roster as the analyst changes it: the day in view, the shift or pause that is picked, and its moves. */
public final class RosterViewModel {
    /**
     * All that the board draws.
     *
     * @param shifts those that start on the date
     * @param cover that of every day, since a shift may run past midnight
     * @param step the minutes of the smallest move
     * @param kinds the names of the roster's shifts, the longest first
     */
    public record Day(
            LocalDate date, List<RosterShift> shifts, List<EditedRoster.Cover> cover, int step, List<String> kinds) {}

    /** {@code part} is 0 for the person's shift, or the number of a pause. */
    public record Pick(String person, int part) {}

    private final ScreenViewModel screen;
    private final ExportCommands exports;
    private final LiveDocument<ScheduleResult, EditedRoster> roster;
    private final ObjectProperty<List<LocalDate>> dates = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable Day> day = new SimpleObjectProperty<>();
    private final ObjectProperty<Pick> pick = new SimpleObjectProperty<>(new Pick("", 0));
    private @Nullable LocalDate chosen;

    public RosterViewModel(ScreenViewModel screen, Services services) {
        this.screen = screen;
        exports = new ExportCommands(services);
        roster = new LiveDocument<>(screen, services.workspace(), ScheduleResult.class, EditedRoster::of);
        roster.value().subscribe(this::show);
    }

    public ObservableValue<List<LocalDate>> dates() {
        return dates;
    }

    /** Null while there is no roster. */
    public ObservableValue<@Nullable Day> day() {
        return day;
    }

    public void turnTo(LocalDate date) {
        chosen = date;
        show(roster.value().getValue());
    }

    public ObservableValue<Pick> picked() {
        return pick;
    }

    /** It is a person who is picked, so the pick outlasts a move, a new answer and a change of day. */
    public void pick(String person, int part) {
        pick.set(new Pick(person, part));
    }

    /** Empty if the picked person starts no shift on the day in view. */
    public Optional<RosterShift> pickedShift() {
        return Stream.ofNullable(day.get())
                .flatMap(own -> own.shifts.stream())
                .filter(shift -> shift.person().equals(pick.get().person))
                .findFirst();
    }

    /** A shift with fewer pauses than the one picked before has its last picked. */
    public int pickedPart() {
        return pickedShift()
                .map(shift -> Math.min(pick.get().part, shift.pauses().size()))
                .orElse(0);
    }

    /** From the shift through its pauses, and round again. */
    public void pickNextPart() {
        pickedShift()
                .ifPresent(shift -> pick(
                        shift.person(), (pickedPart() + 1) % (shift.pauses().size() + 1)));
    }

    /** Moves what is picked later, or below 0 earlier, as far as it can go. */
    public void move(int steps) {
        pickedShift()
                .ifPresent(
                        shift -> roster.edit(present -> present.moving(shift, pickedPart(), steps * present.step())));
    }

    public void lock() {
        move(0);
    }

    public ObservableValue<Boolean> canSave() {
        return roster.answered();
    }

    public void saveWorkbook() {
        ScheduleResult result = roster.result().orElseThrow();
        Section shown = requireNonNull(screen.sectionProperty().get());
        exports.save(
                "roster.xlsx",
                List.of("xlsx"),
                (file, progress) -> ReportFile.save(RosterFiles.workbook(result.found(), shown), file, progress));
    }

    public void saveCalendars() {
        ScheduleResult result = roster.result().orElseThrow();
        exports.save(
                "calendars.zip",
                List.of("zip"),
                (file, progress) -> RosterFiles.saveCalendars(result.found(), result.zone(), file));
    }

    private void show(@Nullable EditedRoster present) {
        if (present == null) {
            day.set(null);
            return;
        }
        List<EditedRoster.Cover> cover = present.cover();
        List<LocalDate> all = cover.stream()
                .map(slot -> slot.start().toLocalDate())
                .distinct()
                .toList();
        LocalDate date = chosen != null && all.contains(chosen)
                ? chosen
                : Collections.max(cover, Comparator.comparingInt(EditedRoster.Cover::needed))
                        .start()
                        .toLocalDate();
        chosen = date;
        List<RosterShift> shifts = present.shifts();
        dates.set(all);
        day.set(new Day(
                date,
                shifts.stream()
                        .filter(shift -> shift.start().toLocalDate().equals(date))
                        .toList(),
                cover,
                present.step(),
                shifts.stream()
                        .sorted(Comparator.comparingInt(shift -> -shift.minutes()))
                        .map(RosterShift::shift)
                        .distinct()
                        .toList()));
    }
}
