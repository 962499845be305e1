package app.ringside.engine.forecast.internal.holidays;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One day of a holiday in one year.
 *
 * @param lieu how a day in lieu is found, where it has none yet
 */
record Feast(
        LocalDate date,
        String name,
        boolean dayOff,
        Lieu lieu,
        @Nullable LocalDate dayInLieu) {
    Feast named(String other) {
        return new Feast(date, other, dayOff, lieu, dayInLieu);
    }

    Feast givenOn(@Nullable LocalDate day) {
        return new Feast(date, name, dayOff, Lieu.NONE, day);
    }

    static String dayOf(String name, int day) {
        return day == 1 ? name : name + ", day " + day;
    }
}
