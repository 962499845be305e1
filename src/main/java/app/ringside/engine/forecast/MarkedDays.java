package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.SpecialDay;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the analyst knows about particular days.
 *
 * @param holidays a code of {@link PublicHolidays}, or empty
 * @param closed forecast as 0, and not learnt from
 * @param excluded not learnt from
 * @param events by date, a name; days of one name share an effect, which is learnt from those in the past; the name "ordinary" switches a holiday off
 * @param overrides the analyst's own figures, which replace the forecast
 */
public record MarkedDays(
        String holidays,
        Set<LocalDate> closed,
        Set<LocalDate> excluded,
        Map<LocalDate, String> events,
        Map<LocalDate, Double> overrides) {
    public static final MarkedDays NONE = parse("", "");

    private static final int LONGEST_RANGE = 3_660;

    /**
     * Reads a line for each day or range of days: "2024-12-25 closed", "2024-03-01..2024-03-05 exclude", "2024-11-29
     * 3500" to override, or any other words to name an event.
     */
    public static MarkedDays parse(String holidays, String lines) {
        Set<LocalDate> closed = new HashSet<>();
        Set<LocalDate> excluded = new HashSet<>();
        Map<LocalDate, String> events = new HashMap<>();
        Map<LocalDate, Double> overrides = new HashMap<>();
        for (String line : Splitter.on('\n').trimResults().omitEmptyStrings().split(lines)) {
            List<String> parts = Splitter.onPattern("[\\s=,]+").limit(2).splitToList(line);
            InputException.unless(
                    parts.size() == 2 && !parts.get(1).isBlank(),
                    "After the date in \"" + line + "\", write closed, exclude, a number of calls or an event's name.");
            String mark = parts.get(1);
            Double calls = Doubles.tryParse(mark.replace(",", ""));
            InputException.unless(
                    calls == null || (calls >= 0 && calls < 1e12), "The calls in \"" + line + "\" must be 0 or more.");
            for (LocalDate day : days(parts.get(0))) {
                if (calls != null) {
                    overrides.put(day, calls);
                } else if (mark.equalsIgnoreCase("closed")) {
                    closed.add(day);
                } else if (mark.equalsIgnoreCase("exclude") || mark.equalsIgnoreCase("excluded")) {
                    excluded.add(day);
                } else {
                    events.put(day, mark.toLowerCase(Locale.ROOT));
                }
            }
        }
        return new MarkedDays(
                holidays, Set.copyOf(closed), Set.copyOf(excluded), Map.copyOf(events), Map.copyOf(overrides));
    }

    /** The days that nothing is learnt from. */
    public Set<LocalDate> leftOut() {
        return Set.copyOf(Sets.union(closed, excluded));
    }

    /** The holidays and named events from one date to another, both included. */
    public Set<LocalDate> specialBetween(LocalDate from, LocalDate to) {
        return Stream.concat(PublicHolidays.between(holidays, from, to).keySet().stream(), events.keySet().stream())
                .filter(day ->
                        !day.isBefore(from) && !day.isAfter(to) && !SpecialDay.SWITCH_OFF.equals(events.get(day)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** What bears on learning from the past. */
    public MarkedDays withoutOverrides() {
        return new MarkedDays(holidays, closed, excluded, events, Map.of());
    }

    private static List<LocalDate> days(String range) {
        try {
            List<LocalDate> ends = Splitter.on("..")
                    .limit(2)
                    .splitToStream(range)
                    .map(LocalDate::parse)
                    .toList();
            LocalDate last = ends.get(ends.size() - 1);
            InputException.unless(
                    !last.isBefore(ends.get(0)) && ChronoUnit.DAYS.between(ends.get(0), last) < LONGEST_RANGE,
                    "The range " + range + " runs backwards, or over ten years.");
            return ends.get(0).datesUntil(last.plusDays(1)).toList();
        } catch (DateTimeException e) {
            throw new InputException(
                    "\"" + range + "\" is not a date such as 2024-12-25, or a range such as 2024-12-24..2024-12-26.",
                    e);
        }
    }
}
