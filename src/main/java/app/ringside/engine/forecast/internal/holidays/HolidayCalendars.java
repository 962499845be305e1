package app.ringside.engine.forecast.internal.holidays;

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
import java.time.Year;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The holidays of one or several calendars, each a country or a region, as in "US,CA-BC". */
public final class HolidayCalendars {
    private record YearOf(String codes, int year) {}

    private static final Map<YearOf, List<PublicHoliday>> YEARS = new ConcurrentHashMap<>();

    private HolidayCalendars() {}

    /** The holidays from one date to another, both included, in the order of their dates. Blank codes have none. */
    public static List<PublicHoliday> between(String codes, LocalDate from, LocalDate to) {
        // A day in lieu may lie in the year before its holiday, or the year after.
        return IntStream.rangeClosed(from.getYear() - 1, to.getYear() + 1)
                .mapToObj(year -> YEARS.computeIfAbsent(new YearOf(codes, year), HolidayCalendars::merged))
                .flatMap(List::stream)
                .filter(day -> !day.date().isBefore(from) && !day.date().isAfter(to))
                .sorted(Comparator.comparing(PublicHoliday::date))
                .toList();
    }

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

    private static List<PublicHoliday> merged(YearOf asked) {
        List<PublicHoliday> days = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (String code : Splitter.on(',').trimResults().omitEmptyStrings().split(asked.codes())) {
            for (PublicHoliday day : yearOf(code, asked.year())) {
                if (listed.add(day.date() + day.name())) {
                    days.add(day);
                }
            }
        }
        return List.copyOf(days);
    }

    private static List<PublicHoliday> yearOf(String code, int year) {
        String upper = code.toUpperCase(Locale.ROOT).replace('_', '-').replaceFirst("^UK\\b", "GB");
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
        Set<Holiday> own = new HashSet<>(manager(country).getHolidays(Year.of(year), region));
        if (region.length == 0) {
            // A country's own list has only what every one of its regions keeps.
            Multiset<Holiday> kept = HashMultiset.create();
            regions.forEach(other -> kept.addAll(manager(country)
                    .getHolidays(Year.of(year), other.substring(3).toLowerCase(Locale.ROOT))));
            kept.elementSet().stream()
                    .filter(holiday -> 2 * kept.count(holiday) > regions.size())
                    .forEach(own::add);
        }
        List<PublicHoliday> days = new ArrayList<>();
        Multiset<String> seen = HashMultiset.create();
        for (Holiday holiday : own.stream()
                .sorted(Comparator.comparing(Holiday::getActualDate).thenComparing(Holiday::getPropertiesKey))
                .toList()) {
            int before = seen.add(holiday.getPropertiesKey(), 1);
            String key = country + ":" + holiday.getPropertiesKey() + (before == 0 ? "" : "_" + (before + 1));
            String name = holiday.getDescription(Locale.ENGLISH);
            boolean dayOff = holiday.getType() != HolidayType.OBSERVANCE;
            days.add(new PublicHoliday(holiday.getActualDate(), key, name, false, dayOff));
            if (!holiday.getDate().equals(holiday.getActualDate())) {
                days.add(new PublicHoliday(holiday.getDate(), key, name, true, dayOff));
            }
        }
        return days;
    }

    private static HolidayManager manager(String country) {
        return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
    }
}
