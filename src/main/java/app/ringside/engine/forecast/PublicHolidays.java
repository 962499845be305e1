package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Public holidays by country, or by country and region as in CA-BC. */
public final class PublicHolidays {
    private PublicHolidays() {}

    /** Names by code, in the order of the names. */
    public static Map<String, String> countries() {
        return Stream.of(HolidayCalendar.values())
                .map(calendar -> new Locale("", calendar.getId()))
                .filter(locale -> locale.getCountry().length() == 2)
                .sorted(Comparator.comparing(locale -> locale.getDisplayCountry(Locale.ENGLISH)))
                .collect(Collectors.toMap(
                        Locale::getCountry,
                        locale -> locale.getDisplayCountry(Locale.ENGLISH),
                        (first, second) -> first,
                        LinkedHashMap::new));
    }

    /** Names by full code. */
    public static Map<String, String> regionsOf(String country) {
        Map<String, String> regions = new TreeMap<>();
        manager(country)
                .getCalendarHierarchy()
                .getChildren()
                .forEach((code, region) -> regions.put(
                        country + "-" + code.toUpperCase(Locale.ROOT), region.getDescription(Locale.ENGLISH)));
        return regions;
    }

    /** Each holiday's date and its name in English. An empty code has none. */
    public static Map<LocalDate, String> named(String code, LocalDate from, LocalDate to) {
        Map<LocalDate, String> names = new TreeMap<>();
        between(code, from, to)
                .forEach((date, key) -> names.put(
                        date, new Holiday(date, key, HolidayType.PUBLIC_HOLIDAY).getDescription(Locale.ENGLISH)));
        return names;
    }

    /** Each holiday's date and a name that is the same every year. An empty code has none. */
    static Map<LocalDate, String> between(String code, LocalDate from, LocalDate to) {
        if (code.isBlank()) {
            return Map.of();
        }
        String upper = code.strip().toUpperCase(Locale.ROOT).replace('_', '-').replaceFirst("^UK", "GB");
        List<String> parts = Splitter.on('-').splitToList(upper);
        String country = countries().entrySet().stream()
                .filter(known ->
                        known.getKey().equals(parts.get(0)) || known.getValue().equalsIgnoreCase(parts.get(0)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new InputException("There is no holiday calendar for \"" + code
                        + "\". Give a country's code, such as US, GB or CA-BC."));
        Set<String> regions = regionsOf(country).keySet();
        InputException.unless(
                parts.size() == 1 || regions.contains(country + "-" + parts.get(1)),
                country + " has no region \"" + code + "\". It has: " + String.join(", ", regions) + ".");
        String[] region = parts.stream()
                .skip(1)
                .map(part -> part.toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        Map<LocalDate, String> own = holidays(country, from, to, region);
        if (region.length == 0) {
            // A country's own list has only what every one of its regions keeps.
            Multiset<Map.Entry<LocalDate, String>> kept = HashMultiset.create();
            regions.forEach(other ->
                    kept.addAll(holidays(country, from, to, other.substring(3).toLowerCase(Locale.ROOT))
                            .entrySet()));
            kept.forEachEntry((holiday, count) -> {
                if (2 * count > regions.size()) {
                    own.putIfAbsent(holiday.getKey(), holiday.getValue());
                }
            });
        }
        return own;
    }

    private static Map<LocalDate, String> holidays(String country, LocalDate from, LocalDate to, String... region) {
        return manager(country).getHolidays(from, to, region).stream()
                .collect(Collectors.toMap(
                        Holiday::getDate,
                        Holiday::getPropertiesKey,
                        BinaryOperator.minBy(Comparator.naturalOrder()),
                        TreeMap::new));
    }

    private static HolidayManager manager(String country) {
        return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
    }
}
