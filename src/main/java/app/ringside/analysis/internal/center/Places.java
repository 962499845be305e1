package app.ringside.analysis.internal.center;

import app.ringside.engine.forecast.internal.holidays.HolidayCalendars;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The countries and regions that have a holiday calendar, by code. Commas separate several. */
public final class Places {
    private Places() {}

    public static List<String> countries() {
        return List.copyOf(HolidayCalendars.countries().keySet());
    }

    public static List<String> each(String places) {
        return HolidayCalendars.split(places);
    }

    /** Blank past the last. */
    public static String at(String places, int index) {
        return index < each(places).size() ? each(places).get(index) : "";
    }

    /** The list with one place changed, added or, if it is blank, removed. */
    public static String with(String places, int index, String place) {
        List<String> all = new ArrayList<>(each(places));
        if (index < all.size()) {
            all.set(index, place);
        } else {
            all.add(place);
        }
        return all.stream().filter(own -> !own.isEmpty()).collect(Collectors.joining(","));
    }

    /** The country of the first place. */
    public static String countryOf(String places) {
        return places.replaceFirst("[-,].*", "");
    }

    public static List<String> regionsOf(String country) {
        return List.copyOf(HolidayCalendars.regionsOf(country).keySet());
    }

    /** A code that is not known stands for itself. */
    public static String nameOf(String places) {
        return each(places).stream()
                .map(place -> namesBeside(place).getOrDefault(place, place))
                .collect(Collectors.joining(" and "));
    }

    private static Map<String, String> namesBeside(String place) {
        return place.contains("-") ? HolidayCalendars.regionsOf(countryOf(place)) : HolidayCalendars.countries();
    }
}
