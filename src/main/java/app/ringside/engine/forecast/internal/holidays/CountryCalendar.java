package app.ringside.engine.forecast.internal.holidays;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.io.Resources;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Year;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One country's holidays: Jollyday's, with the additions and corrections of {@code holidays.txt}. */
final class CountryCalendar {
    private static final Map<String, List<Map.Entry<String, String>>> BLOCKS = load();
    private static final Set<String> SETTINGS = Set.of("without", "observed", "lieu", "crescent");
    private static final Set<String> IN_JOLLYDAY =
            Stream.of(HolidayCalendar.values()).map(HolidayCalendar::getId).collect(Collectors.toSet());

    /** Days of one name that are this close are one feast, though a weekend parts them. */
    private static final int WIDEST_GAP_IN_A_FEAST = 3;

    /** Jollyday's English is in its root bundle. Asked for English, it answers in the computer's language. */
    private static final Locale ENGLISH = Locale.ROOT;

    private final String code;

    CountryCalendar(String code) {
        this.code = code;
    }

    static Stream<String> codes() {
        return Stream.concat(IN_JOLLYDAY.stream(), BLOCKS.keySet().stream()).filter(code -> code.length() == 2);
    }

    /** Names by full code. */
    Map<String, String> regions() {
        Map<String, String> regions = new TreeMap<>();
        if (IN_JOLLYDAY.contains(code)) {
            manager()
                    .getCalendarHierarchy()
                    .getChildren()
                    .forEach((own, region) ->
                            regions.put(code + "-" + own.toUpperCase(Locale.ROOT), region.getDescription(ENGLISH)));
        }
        return regions;
    }

    /** In the order of their dates. */
    List<Feast> in(int year, List<String> region) {
        Lieu lieu = Lieu.valueOf(setting(code, "lieu", "none").toUpperCase(Locale.ROOT));
        int crescent = Integer.parseInt(setting(code, "crescent", "0"));
        List<Feast> feasts = fromJollyday(year, region, lieu);
        BLOCKS.getOrDefault(code, List.of()).stream()
                .filter(line -> !SETTINGS.contains(line.getKey()))
                .flatMap(line -> new FeastRule(line.getKey(), line.getValue()).in(year, lieu, crescent).stream())
                .filter(own -> feasts.stream()
                        .noneMatch(other ->
                                other.date().equals(own.date()) && other.name().equals(own.name())))
                .toList()
                .forEach(feasts::add);
        feasts.sort(Comparator.comparing(Feast::date));
        return withDaysInLieu(feasts);
    }

    private static List<Feast> withDaysInLieu(List<Feast> feasts) {
        Set<LocalDate> taken =
                feasts.stream().filter(Feast::dayOff).map(Feast::date).collect(Collectors.toCollection(HashSet::new));
        Set<LocalDate> passed = new HashSet<>();
        List<Feast> given = new ArrayList<>();
        for (Feast feast : feasts) {
            LocalDate day = feast.dayInLieu();
            if (feast.dayOff() && day == null) {
                day = feast.lieu()
                        .of(feast.date(), !passed.add(feast.date()), taken)
                        .orElse(null);
            }
            if (day != null) {
                taken.add(day);
            }
            given.add(feast.givenOn(day));
        }
        return given;
    }

    private List<Feast> fromJollyday(int year, List<String> region, Lieu lieu) {
        List<Holiday> listed = listed(year, region).stream()
                .filter(holiday -> !isAmong("without", holiday))
                .sorted(Comparator.comparing(Holiday::getActualDate)
                        .thenComparing(Holiday::getPropertiesKey)
                        .thenComparing(Holiday::getDate, Comparator.reverseOrder()))
                .toList();
        Set<LocalDate> kept = listed.stream().map(Holiday::getDate).collect(Collectors.toSet());
        Map<String, LocalDate> latest = new HashMap<>();
        Multiset<String> daysSoFar = HashMultiset.create();
        List<Feast> feasts = new ArrayList<>();
        for (Holiday holiday : listed) {
            LocalDate actual = holiday.getActualDate();
            String name = nameOf(holiday);
            LocalDate before = latest.put(name, actual);
            if (actual.equals(before)) {
                continue;
            }
            // Some countries move a holiday off a working day, which then is one like any other.
            LocalDate date = Lieu.isWeekend(actual) || kept.contains(actual) ? actual : holiday.getDate();
            Feast feast = new Feast(
                    date,
                    name,
                    holiday.getType() != HolidayType.OBSERVANCE && !isAmong("observed", holiday),
                    lieu,
                    date.equals(holiday.getDate()) ? null : holiday.getDate());
            if (before == null || holiday.getPropertiesKey().startsWith("islamic")) {
                feasts.add(feast);
            } else if (ChronoUnit.DAYS.between(before, actual) <= WIDEST_GAP_IN_A_FEAST) {
                feasts.add(feast.named(Feast.dayOf(name, daysSoFar.add(name, 1) + 2)));
            } else {
                feasts.add(
                        feast.named(name + " in " + actual.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
            }
        }
        return feasts;
    }

    private Set<Holiday> listed(int year, List<String> region) {
        if (!IN_JOLLYDAY.contains(code) || setting(code, "without", "").equals("*")) {
            return Set.of();
        }
        Set<Holiday> own = new HashSet<>(manager()
                .getHolidays(
                        Year.of(year),
                        region.stream()
                                .map(part -> part.toLowerCase(Locale.ROOT))
                                .toArray(String[]::new)));
        if (region.isEmpty()) {
            // A country's own list has only what every one of its regions keeps.
            Set<String> regions = manager().getCalendarHierarchy().getChildren().keySet();
            Multiset<Holiday> kept = HashMultiset.create();
            regions.forEach(other -> kept.addAll(listed(year, List.of(other))));
            kept.elementSet().stream()
                    .filter(holiday -> 2 * kept.count(holiday) > regions.size())
                    .forEach(own::add);
        }
        return own;
    }

    /** Jollyday's own English, where it is sound. */
    private static String nameOf(Holiday holiday) {
        String name = holiday.getDescription(ENGLISH).replaceFirst("\\s+=.*", "");
        return setting("names", name, name);
    }

    private boolean isAmong(String list, Holiday holiday) {
        return Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(setting(code, list, ""))
                .anyMatch(word -> holiday.getPropertiesKey().startsWith(word)
                        || holiday.getActualDate().toString().endsWith(word));
    }

    private HolidayManager manager() {
        return HolidayManager.getInstance(ManagerParameters.create(code.toLowerCase(Locale.ROOT)));
    }

    private static String setting(String block, String name, String otherwise) {
        return BLOCKS.getOrDefault(block, List.of()).stream()
                .filter(line -> line.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(otherwise);
    }

    private static Map<String, List<Map.Entry<String, String>>> load() {
        Map<String, List<Map.Entry<String, String>>> blocks = new HashMap<>();
        List<Map.Entry<String, String>> block = new ArrayList<>();
        try {
            for (String line : Resources.readLines(
                    Resources.getResource(CountryCalendar.class, "/app/ringside/holidays.txt"),
                    StandardCharsets.UTF_8)) {
                int sign = line.indexOf(" = ");
                if (line.startsWith("[")) {
                    block = new ArrayList<>();
                    blocks.put(line.substring(1, line.length() - 1), block);
                } else if (sign > 0 && !line.startsWith("#")) {
                    block.add(Map.entry(line.substring(0, sign), line.substring(sign + 3)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return blocks;
    }
}
