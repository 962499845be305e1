package app.ringside.report.internal.schedule;

import app.ringside.engine.schedule.internal.Assignment;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.schedule.internal.ShiftGrid;
import app.ringside.engine.schedule.internal.ShiftType;
import app.ringside.engine.schedule.internal.Tour;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One person's shift on one day. */
public record RosterShift(
        String person, String shift, LocalDateTime start, LocalDateTime end, List<Pause> pauses, boolean isLocked) {
    /** The name of the table that lists them. */
    public static final String TABLE = "shifts";

    /** Its start and end are in minutes from the shift's start. */
    public record Pause(int from, int to) {}

    /** Person by person, as the roster has them. */
    public static List<RosterShift> allIn(ScheduleFindings found) {
        return allIn(found.grid(), found.roster());
    }

    public static List<RosterShift> allIn(ShiftGrid grid, List<Assignment> roster) {
        return roster.stream()
                .flatMap(own -> own.tour().duties().stream().map(duty -> of(grid, own, duty)))
                .toList();
    }

    static RosterShift of(ShiftGrid grid, Assignment own, Tour.Duty duty) {
        ShiftType type = grid.rules().shifts().get(own.tour().type());
        return new RosterShift(
                own.person(),
                type.name(),
                grid.need().at(duty.start()),
                grid.need().at(duty.start() + type.minutes()),
                IntStream.range(0, duty.pauses().size())
                        .mapToObj(i -> new Pause(
                                duty.pauses().get(i),
                                duty.pauses().get(i) + type.pauses().get(i).minutes()))
                        .toList(),
                own.isLocked());
    }

    public int minutes() {
        return (int) ChronoUnit.MINUTES.between(start, end);
    }

    /** As "08:00-16:30". */
    public String hours() {
        return span(0, minutes());
    }

    /** As "10:00-10:15 12:00-12:30". */
    public String pauseTimes() {
        return pauses.stream().map(pause -> span(pause.from, pause.to)).collect(Collectors.joining(" "));
    }

    private String span(int from, int to) {
        return start.plusMinutes(from).toLocalTime() + "-"
                + start.plusMinutes(to).toLocalTime();
    }
}
