package app.ringside.engine.schedule.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone to give a tour.
 *
 * @param recent the late and weekend shifts that they have lately worked
 */
public record Person(String name, Contract contract, List<Absence> unavailable, double recent) {
    /**
     * The shifts that someone may work.
     *
     * @param name as it was written, which may be a shift's; empty for any shift
     * @param weeklyHours NaN unless it is given in hours
     */
    public record Contract(String name, boolean isFullTime, boolean isPartTime, double weeklyHours) {}

    /** Minutes of the days that pass the test; {@code to} may lie in the next day. */
    public record Absence(
            @Nullable DayOfWeek weekday, @Nullable LocalDate date, int from, int to) {
        boolean overlaps(LocalDateTime start, LocalDateTime end) {
            return start.toLocalDate()
                    .minusDays(1)
                    .datesUntil(end.toLocalDate().plusDays(1))
                    .filter(day ->
                            (weekday == null || day.getDayOfWeek() == weekday) && (date == null || day.equals(date)))
                    .anyMatch(day -> day.atStartOfDay().plusMinutes(from).isBefore(end)
                            && day.atStartOfDay().plusMinutes(to).isAfter(start));
        }
    }

    boolean mayWork(ShiftType type) {
        return contract.name.isEmpty()
                || contract.name.equalsIgnoreCase(type.name())
                || (type.partTime() ? contract.isPartTime : contract.isFullTime)
                || Math.abs(contract.weeklyHours - Rules.DAYS_ON * type.paidHours()) < 1e-6;
    }

    boolean isFree(LocalDateTime start, int minutes) {
        return unavailable.stream().noneMatch(absence -> absence.overlaps(start, start.plusMinutes(minutes)));
    }
}
