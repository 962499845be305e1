package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.holidays.HolidayCalendars;
import app.ringside.engine.forecast.internal.holidays.PublicHoliday;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Public holidays by country, or by country and region as in CA-BC. Commas separate several calendars. */
public final class PublicHolidays {
    private PublicHolidays() {}

    /** Names by code, in the order of the names. */
    public static Map<String, String> countries() {
        return new LinkedHashMap<>(HolidayCalendars.countries());
    }

    /** Names by full code. */
    public static Map<String, String> regionsOf(String country) {
        return HolidayCalendars.regionsOf(country);
    }

    /** Each day off and its name in English. An empty code has none. */
    public static Map<LocalDate, String> named(String code, LocalDate from, LocalDate to) {
        return daysOff(code, from, to, day -> day.name() + (day.inLieu() ? " (day in lieu)" : ""));
    }

    /** Each day off and a name that is the same every year. An empty code has none. */
    static Map<LocalDate, String> between(String code, LocalDate from, LocalDate to) {
        return daysOff(code, from, to, PublicHoliday::key);
    }

    private static Map<LocalDate, String> daysOff(
            String code, LocalDate from, LocalDate to, Function<PublicHoliday, String> label) {
        return HolidayCalendars.between(code, from, to).stream()
                .filter(PublicHoliday::dayOff)
                .collect(Collectors.toMap(PublicHoliday::date, label, (first, second) -> first, TreeMap::new));
    }
}
