package app.ringside.data;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of the data that every screen and command looks at. Both dates are included.
 *
 * @param only the groups to keep; if empty, all but those that total the others
 */
public record Filter(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Set<DayOfWeek> weekdays,
        HourRange hours,
        Set<String> only,
        Set<String> except) {
    public static final Filter NONE =
            new Filter(null, null, EnumSet.allOf(DayOfWeek.class), HourRange.ALL_DAY, Set.of(), Set.of());

    public Filter {
        if (from != null && to != null && from.isAfter(to)) {
            throw new InputException("The first date, " + from + ", is after the last, " + to + ".");
        }
        weekdays = Set.copyOf(weekdays);
        only = Set.copyOf(only);
        except = Set.copyOf(except);
    }

    public boolean limitsWeekdays() {
        return weekdays.size() < 7;
    }

    public boolean limitsHours() {
        return !hours.equals(HourRange.ALL_DAY);
    }
}
