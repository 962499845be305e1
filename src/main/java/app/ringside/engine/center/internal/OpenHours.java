package app.ringside.engine.center.internal;

import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When a center takes calls. Hours that end before they start run on into the next day.
 *
 * @param week every weekday's hours, none if it is closed; an empty map leaves the usual week to the data
 * @param dates the days whose hours are not their weekday's
 */
public record OpenHours(Map<DayOfWeek, List<HourRange>> week, Map<LocalDate, List<HourRange>> dates) {
    public static final OpenHours UNKNOWN = new OpenHours(Map.of(), Map.of());

    private static final String CLOSED = "closed";
    private static final Pattern PART =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d|[\\p{L},\\s–-]*?)[\\s:=]*((?i:closed)|\\d.*)");

    public OpenHours {
        week = week.isEmpty() ? Map.of() : wholeWeek(week);
        dates = ImmutableSortedMap.copyOf(dates);
        InputException.unless(
                week.isEmpty() || week.values().stream().anyMatch(hours -> !hours.isEmpty()),
                "The center must be open on some weekday.");
    }

    public static OpenHours everyDay(HourRange hours) {
        return new OpenHours(Maps.toMap(EnumSet.allOf(DayOfWeek.class), day -> List.of(hours)), Map.of());
    }

    /**
     * Reads "mon-fri 08:00-12:00, 13:00-18:00; sat 09:00-13:00; 2024-12-24 closed". Hours with no day are every day's, a later
     * part replaces an earlier one, and a weekday that no part names is closed.
     */
    public static OpenHours parse(String text) {
        Map<DayOfWeek, List<HourRange>> week = new EnumMap<>(DayOfWeek.class);
        Map<LocalDate, List<HourRange>> dates = new TreeMap<>();
        for (String part :
                Splitter.onPattern("[;\\n]").trimResults().omitEmptyStrings().split(text)) {
            Matcher halves = PART.matcher(part);
            InputException.unless(
                    halves.matches(),
                    "Write \"" + part
                            + "\" as days and their hours, such as Mon-Fri 08:00-18:00 or 2024-12-24 closed.");
            String days = halves.group(1).strip();
            List<HourRange> hours = hoursIn(halves.group(2));
            if (!days.isEmpty() && Character.isDigit(days.charAt(0))) {
                dates.put(dateIn(days), hours);
            } else {
                (days.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : NamedSpans.weekdays(days))
                        .forEach(day -> week.put(day, hours));
            }
        }
        return new OpenHours(week, dates);
    }

    /** One day's hours: "closed", or ranges with commas between. */
    public static List<HourRange> hoursIn(String text) {
        return text.strip().equalsIgnoreCase(CLOSED)
                ? List.of()
                : Splitter.on(',')
                        .trimResults()
                        .omitEmptyStrings()
                        .splitToStream(text)
                        .map(HourRange::parse)
                        .sorted(Comparator.comparingInt(HourRange::start))
                        .toList();
    }

    /** As {@link #hoursIn} reads them. */
    public static String write(List<HourRange> hours) {
        return hours.isEmpty()
                ? CLOSED
                : hours.stream().map(range -> range.label().replace('–', '-')).collect(Collectors.joining(", "));
    }

    /** As {@link #parse} reads it, with weekdays of the same hours together. */
    public String write() {
        Map<List<HourRange>, Set<DayOfWeek>> alike = new LinkedHashMap<>();
        week.forEach((day, hours) -> alike.computeIfAbsent(hours, unused -> EnumSet.noneOf(DayOfWeek.class))
                .add(day));
        alike.remove(List.<HourRange>of());
        return Stream.concat(
                        alike.entrySet().stream()
                                .map(days -> (days.getValue().size() == week.size()
                                                ? ""
                                                : NamedSpans.write(days.getValue()) + " ")
                                        + write(days.getKey())),
                        dates.entrySet().stream().map(day -> day.getKey() + " " + write(day.getValue())))
                .collect(Collectors.joining("; "));
    }

    public boolean hasWeek() {
        return !week.isEmpty();
    }

    /** Whether it says when the center is open on that date. */
    public boolean knows(LocalDate date) {
        return hasWeek() || dates.containsKey(date);
    }

    /** With no date of its own. */
    public OpenHours usualWeek() {
        return new OpenHours(week, Map.of());
    }

    /** Those that start on the date. */
    public List<HourRange> on(LocalDate date) {
        return dates.getOrDefault(date, week.getOrDefault(date.getDayOfWeek(), List.of()));
    }

    public boolean isOpen(LocalDate date, int second) {
        return !Double.isNaN(shareOfTheDayGone(date, second));
    }

    /** How far a moment is through the hours of the day on which they began, from 0 up to 1; NaN if the center is closed. */
    public double shareOfTheDayGone(LocalDate date, int second) {
        double today = shareGone(on(date), second);
        return Double.isNaN(today) ? shareGone(on(date.minusDays(1)), second + WallTime.DAY) : today;
    }

    /** From the date's midnight to the next. */
    public double hoursOn(LocalDate date) {
        return IntStream.range(0, WallTime.DAY / WallTime.MINUTE)
                        .filter(minute -> isOpen(date, minute * WallTime.MINUTE))
                        .count()
                / 60.0;
    }

    /** Of the usual week. */
    public double hoursAWeek() {
        OpenHours usual = usualWeek();
        return IntStream.range(0, 7)
                .mapToDouble(day -> usual.hoursOn(LocalDate.EPOCH.plusDays(day)))
                .sum();
    }

    /** Of the usual week, the days on which it opens. */
    public int daysAWeek() {
        return (int) week.values().stream().filter(hours -> !hours.isEmpty()).count();
    }

    /** The hours in a usual day, week or month on which it is open. */
    public double hoursIn(Interval period) {
        return period.isLongerThanDay()
                ? hoursAWeek() * period.meanSeconds() / WallTime.WEEK
                : hoursAWeek() / daysAWeek();
    }

    private static double shareGone(List<HourRange> hours, int second) {
        int before = 0;
        for (HourRange range : hours) {
            if (second >= range.start() && second < range.start() + lengthOf(range)) {
                return (before + second - range.start())
                        / (double) hours.stream().mapToInt(OpenHours::lengthOf).sum();
            }
            before += lengthOf(range);
        }
        return Double.NaN;
    }

    private static int lengthOf(HourRange range) {
        return Math.floorMod(range.end() - range.start() - 1, WallTime.DAY) + 1;
    }

    private static Map<DayOfWeek, List<HourRange>> wholeWeek(Map<DayOfWeek, List<HourRange>> some) {
        return Maps.toMap(EnumSet.allOf(DayOfWeek.class), day -> List.copyOf(some.getOrDefault(day, List.of())));
    }

    private static LocalDate dateIn(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a date.", e);
        }
    }
}
