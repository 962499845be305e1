package app.ringside.engine.forecast.internal.holidays;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which holidays give a working day in lieu. */
enum Lieu {
    NONE,
    SUNDAY,
    WEEKEND,
    /** The Friday for a Saturday, and the Monday for a Sunday. */
    NEAREST;

    /**
     * @param shared whether another holiday has the date already
     * @param taken the days off so far
     */
    Optional<LocalDate> of(LocalDate date, boolean shared, Set<LocalDate> taken) {
        boolean saturday = date.getDayOfWeek() == DayOfWeek.SATURDAY;
        if (this == NONE || !(shared || (isWeekend(date) && !(saturday && this == SUNDAY)))) {
            return Optional.empty();
        }
        int step = this == NEAREST && (saturday || !isWeekend(date)) ? -1 : 1;
        return Stream.iterate(date.plusDays(step), day -> day.plusDays(step))
                .filter(day -> !isWeekend(day) && !taken.contains(day))
                .findFirst();
    }

    static boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }
}
