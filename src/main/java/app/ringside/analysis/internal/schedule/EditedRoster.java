package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.Document;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.schedule.internal.Assignment;
import app.ringside.engine.schedule.internal.RosterEdit;
import app.ringside.engine.schedule.internal.ShiftGrid;
import app.ringside.report.internal.schedule.RosterShift;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A roster once these moves by hand have been made. */
public record EditedRoster(ShiftGrid grid, List<Assignment> roster, List<RosterEdit> moves)
        implements Document<EditedRoster> {
    /** The people needed in one step of time, and those on the phones. */
    public record Cover(LocalDateTime start, int needed, int present) {}

    public static EditedRoster of(ScheduleResult result, Inputs asked) {
        // The moves are made only once the search has ended.
        return new EditedRoster(
                result.found().grid(),
                result.found().roster(),
                result.isSearching() ? List.of() : asked.get(SchedulePanel.MOVES));
    }

    /** A move cannot be worked backwards, so any that were dropped stay in view until the next answer. */
    @Override
    public EditedRoster under(Inputs now) {
        List<RosterEdit> wanted = now.get(SchedulePanel.MOVES);
        int shared = 0;
        while (shared < Math.min(moves.size(), wanted.size())
                && moves.get(shared).equals(wanted.get(shared))) {
            shared++;
        }
        return new EditedRoster(grid, after(wanted.subList(shared, wanted.size())), wanted);
    }

    /**
     * The edit that moves a shift, or its pause number {@code part}, and locks its tour. It stores nothing if that would
     * change nothing, as at the edge of the day.
     */
    public UnaryOperator<SettingValues> moving(RosterShift shift, int part, int minutes) {
        RosterEdit move = new RosterEdit(shift.start(), part, minutes, shift.person());
        return after(List.of(move)).equals(roster)
                ? UnaryOperator.identity()
                : values -> values.with(
                        SchedulePanel.MOVES, (values.text(SchedulePanel.MOVES, Defaults.WINDOW) + "\n" + move).strip());
    }

    public List<RosterShift> shifts() {
        return RosterShift.allIn(grid, roster);
    }

    public List<Cover> cover() {
        int[] present = grid.cover(roster.stream().map(Assignment::tour).toList());
        return IntStream.range(0, present.length)
                .mapToObj(slot -> new Cover(grid.need().at(slot * step()), grid.wanted(slot), present[slot]))
                .toList();
    }

    /** The minutes of the smallest move. */
    public int step() {
        return grid.step();
    }

    private List<Assignment> after(List<RosterEdit> further) {
        List<Assignment> moved = new ArrayList<>(roster);
        further.forEach(move -> move.applyTo(moved, grid));
        return List.copyOf(moved);
    }
}
