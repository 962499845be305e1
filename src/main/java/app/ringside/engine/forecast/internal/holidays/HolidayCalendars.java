package app.ringside.engine.forecast.internal.holidays;

import app.ringside.data.InputException;
import com.google.common.base.Splitter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The holidays of one or several calendars, each a country or a region, as in "US,CA-BC". */
public final class HolidayCalendars {
    private record Place(String country, List<String> region) {}

    private record YearOf(String codes, int year) {}

    private static final Map<String, String> COUNTRIES = Collections.unmodifiableMap(CountryCalendar.codes()
            .map(code -> Map.entry(code, new Locale("", code).getDisplayCountry(Locale.ENGLISH)))
            .sorted(Map.Entry.comparingByValue())
            .collect(Collectors.toMap(
                    Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, LinkedHashMap::new)));

    private static final Place LUNAR = new Place("lunar", List.of());
    private static final Map<YearOf, List<PublicHoliday>> YEARS = new ConcurrentHashMap<>();
    private static final Map<Integer, List<PublicHoliday>> LUNAR_YEARS = new ConcurrentHashMap<>();

    private HolidayCalendars() {}

    /**
     * The holidays from one date to another, both included, in the order of their dates. Blank codes have none. A
     * holiday that only a later country keeps has that country in its name.
     */
    public static List<PublicHoliday> between(String codes, LocalDate from, LocalDate to) {
        if (codes.isBlank()) {
            return List.of();
        }
        return within(
                from,
                to,
                year -> YEARS.computeIfAbsent(new YearOf(codes, year), unused -> merged(places(codes), year)));
    }

    /** The main feasts of the Chinese and Hindu calendars, which a center may keep though it has named no country. */
    public static List<PublicHoliday> lunarFeasts(LocalDate from, LocalDate to) {
        return within(from, to, year -> LUNAR_YEARS.computeIfAbsent(year, unused -> merged(List.of(LUNAR), year)));
    }

    /** Names by code, in the order of the names. */
    public static Map<String, String> countries() {
        return COUNTRIES;
    }

    /** Names by full code. */
    public static Map<String, String> regionsOf(String country) {
        return new CountryCalendar(country.toUpperCase(Locale.ROOT)).regions();
    }

    /** The calendars that a list names, as they were written. */
    public static List<String> split(String codes) {
        return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(codes);
    }

    private static List<PublicHoliday> within(LocalDate from, LocalDate to, IntFunction<List<PublicHoliday>> ofYear) {
        // A day in lieu may lie in the year before its holiday, or the year after.
        return IntStream.rangeClosed(from.getYear() - 1, to.getYear() + 1)
                .mapToObj(ofYear)
                .flatMap(List::stream)
                .filter(day -> !day.date().isBefore(from) && !day.date().isAfter(to))
                .sorted(Comparator.comparing(PublicHoliday::date).thenComparing(PublicHoliday::inLieu))
                .toList();
    }

    private static List<PublicHoliday> merged(List<Place> places, int year) {
        Map<String, PublicHoliday> days = new LinkedHashMap<>();
        Map<String, Place> firstToKeep = new HashMap<>();
        for (Place place : places) {
            for (Feast feast : new CountryCalendar(place.country()).in(year, place.region())) {
                String country = firstToKeep
                        .computeIfAbsent(feast.date() + feast.name(), unused -> place)
                        .country();
                String key = country + ":" + feast.name();
                String name = feast.name()
                        + (country.equals(places.get(0).country()) ? "" : " (" + COUNTRIES.get(country) + ")");
                List<LocalDate> dates = new ArrayList<>(List.of(feast.date()));
                if (feast.dayInLieu() != null) {
                    dates.add(feast.dayInLieu());
                }
                for (LocalDate date : dates) {
                    days.merge(
                            date + key,
                            new PublicHoliday(date, key, name, !date.equals(feast.date()), feast.dayOff()),
                            (first, second) -> first.dayOff() ? first : second);
                }
            }
        }
        return List.copyOf(days.values());
    }

    private static List<Place> places(String codes) {
        return split(codes).stream().map(HolidayCalendars::place).toList();
    }

    private static Place place(String code) {
        String upper = code.toUpperCase(Locale.ROOT).replace('_', '-').replaceFirst("^UK\\b", "GB");
        List<String> parts = Splitter.on('-').splitToList(upper);
        String country = COUNTRIES.entrySet().stream()
                .filter(known ->
                        known.getKey().equals(parts.get(0)) || known.getValue().equalsIgnoreCase(parts.get(0)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new InputException("There is no holiday calendar for \"" + code
                        + "\". Give a country's code, such as US, GB or CA-BC, or several, such as US,PH."));
        if (parts.size() > 1) {
            Set<String> regions = regionsOf(country).keySet();
            InputException.unless(
                    regions.contains(country + "-" + parts.get(1)),
                    country + " has no region \"" + code + "\". "
                            + (regions.isEmpty()
                                    ? "Give " + country + " alone"
                                    : "It has: " + String.join(", ", regions))
                            + ".");
        }
        return new Place(country, parts.subList(1, parts.size()));
    }
}
