package app.ringside.analysis.internal.center;

import app.ringside.engine.forecast.PublicHolidays;
import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The countries and regions that have a holiday calendar, by code. */
public final class Places {
    private static final Supplier<Map<String, String>> COUNTRIES = Suppliers.memoize(PublicHolidays::countries);

    private Places() {}

    public static List<String> countries() {
        return List.copyOf(COUNTRIES.get().keySet());
    }

    public static String countryOf(String place) {
        return place.replaceFirst("-.*", "");
    }

    public static List<String> regionsOf(String country) {
        return List.copyOf(regions(country).keySet());
    }

    /** A code that is not known stands for itself. */
    public static String nameOf(String place) {
        return (place.contains("-") ? regions(countryOf(place)) : COUNTRIES.get()).getOrDefault(place, place);
    }

    private static Map<String, String> regions(String country) {
        return COUNTRIES.get().containsKey(country) ? PublicHolidays.regionsOf(country) : Map.of();
    }
}
