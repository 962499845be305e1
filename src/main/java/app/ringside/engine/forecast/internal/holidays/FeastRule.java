package app.ringside.engine.forecast.internal.holidays;

import com.google.common.base.Splitter;
import de.focus_shift.jollyday.core.parser.functions.CalculateGregorianEasterSunday;
import de.focus_shift.jollyday.core.parser.functions.CalculateJulianEasterSunday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One holiday's line in {@code holidays.txt}, which describes the format. */
final class FeastRule {
    /** An announced date stands for the rule's within a month and a little, since some governments take another moon. */
    private static final int FARTHEST_ANNOUNCED = 35;

    /** The years for which the lunar calendars are known. */
    private static final int FIRST_YEAR = 1900;

    private static final int LAST_YEAR = 2170;

    private final String name;
    private final List<String> date;
    private final Map<String, List<String>> clauses = new HashMap<>();

    FeastRule(String name, String text) {
        this.name = name;
        List<List<String>> parts = Splitter.on(", ")
                .splitToStream(text)
                .map(Splitter.on(' ')::splitToList)
                .toList();
        date = parts.get(0);
        parts.stream().skip(1).forEach(words -> clauses.put(words.get(0), words.subList(1, words.size())));
    }

    List<Feast> in(int year, Lieu usual, int crescentHours) {
        List<Feast> days = new ArrayList<>();
        if (year < number("from", FIRST_YEAR) || year > number("until", LAST_YEAR)) {
            return days;
        }
        Lieu lieu =
                clauses.containsKey("lieu") ? Lieu.valueOf(upper(clause("lieu").get(0))) : usual;
        for (LocalDate byRule : dates(year, crescentHours)) {
            LocalDate first = announced(moved(byRule.plusDays(number("plus", 0))));
            for (String eve : clause("eve")) {
                days.add(new Feast(first.minusDays(1), "Eve of " + name, eve.equals("off"), lieu, null));
            }
            for (int day = 0; day < number("days", 1); day++) {
                days.add(new Feast(
                        first.plusDays(day), Feast.dayOf(name, day + 1), !clauses.containsKey("observed"), lieu, null));
            }
        }
        return days;
    }

    private List<LocalDate> dates(int year, int crescentHours) {
        if (date.get(0).equals("islamic")) {
            return LunarDates.islamic(year, part(0), part(1), crescentHours);
        }
        return List.of(
                switch (date.get(0)) {
                    case "first" -> monthIn(year).with(TemporalAdjusters.firstInMonth(weekday()));
                    case "last" -> monthIn(year).with(TemporalAdjusters.lastInMonth(weekday()));
                    case "easter" ->
                        new CalculateGregorianEasterSunday()
                                .apply(Year.of(year))
                                .plusDays(word(1));
                    case "orthodox" ->
                        new CalculateJulianEasterSunday().apply(Year.of(year)).plusDays(word(1));
                    case "passover" -> LunarDates.passover(year).plusDays(word(1));
                    case "chinese" -> LunarDates.chinese(year, part(0), part(1));
                    case "korean" -> LunarDates.korean(year, part(0), part(1));
                    case "vietnamese" -> LunarDates.vietnamese(year, part(0), part(1));
                    case "hindu" -> LunarDates.hindu(year, part(0), part(1), word(2));
                    case "sun" -> LunarDates.sunReaches(year, word(1), ZoneOffset.ofHours(word(2)));
                    default -> MonthDay.parse("--" + date.get(0)).atYear(year);
                });
    }

    private LocalDate moved(LocalDate day) {
        int at = clause("moved").indexOf(day.getDayOfWeek().name().toLowerCase(Locale.ROOT));
        return at < 0 ? day : day.plusDays(Integer.parseInt(clause("moved").get(at + 1)));
    }

    private LocalDate announced(LocalDate day) {
        return clause("announced").stream()
                .map(LocalDate::parse)
                .filter(other -> Math.abs(ChronoUnit.DAYS.between(day, other)) <= FARTHEST_ANNOUNCED)
                .findFirst()
                .orElse(day);
    }

    private List<String> clause(String word) {
        return clauses.getOrDefault(word, List.of());
    }

    private int number(String word, int otherwise) {
        return clause(word).isEmpty()
                ? otherwise
                : Integer.parseInt(clause(word).get(0));
    }

    private LocalDate monthIn(int year) {
        return LocalDate.of(year, word(2), 1);
    }

    private DayOfWeek weekday() {
        return DayOfWeek.valueOf(upper(date.get(1)));
    }

    private int word(int index) {
        return Integer.parseInt(date.get(index));
    }

    /** The month or the day of M-D. */
    private int part(int index) {
        return Integer.parseInt(Splitter.on('-').splitToList(date.get(1)).get(index));
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }
}
