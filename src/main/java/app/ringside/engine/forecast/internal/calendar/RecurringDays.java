package app.ringside.engine.forecast.internal.calendar;

import static java.time.DayOfWeek.THURSDAY;

import app.ringside.engine.forecast.internal.calendar.Occasion.Family;
import com.google.common.base.Ascii;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.chrono.HijrahDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * The ways in which a day can come round each year: by its date, as the first Monday of a month, from either Easter, or
 * by the Islamic or the Hebrew calendar.
 */
public final class RecurringDays {
    private static final Map<Integer, String> FROM_EASTER = Map.of(
            -48,
            "Carnival Monday",
            -47,
            "Shrove Tuesday",
            -3,
            "Maundy Thursday",
            -2,
            "Good Friday",
            -1,
            "Easter Saturday",
            0,
            "Easter Sunday",
            1,
            "Easter Monday",
            39,
            "Ascension Day",
            50,
            "Whit Monday",
            60,
            "Corpus Christi");
    private static final Map<Integer, String> FROM_ORTHODOX_EASTER = Map.of(
            -48,
            "Clean Monday",
            -2,
            "Orthodox Good Friday",
            0,
            "Orthodox Easter",
            1,
            "Orthodox Easter Monday",
            50,
            "Orthodox Whit Monday");
    /** Each of these has an eve too. */
    private static final Map<Integer, String> FROM_PASSOVER = Map.of(
            0,
            "Passover",
            6,
            "the last day of Passover",
            50,
            "Shavuot",
            163,
            "Rosh Hashanah",
            164,
            "the second day of Rosh Hashanah",
            172,
            "Yom Kippur",
            177,
            "Sukkot",
            184,
            "Simchat Torah");

    private static final Map<Family, String> DATES = new EnumMap<>(Map.of(
            Family.MAJOR, "12-25 01-01",
            Family.YEAR_END, "12-24 12-26 12-27 12-28 12-29 12-30 12-31 01-02",
            Family.AMERICAN, "06-19 07-04 11-11",
            Family.INDIAN, "01-26 10-02",
            Family.PHILIPPINE, "04-09 06-12 08-21 11-30",
            Family.TURKISH, "04-23 05-19 07-15 08-30 10-29",
            Family.NATIONAL, "01-06 05-01 07-01 07-14 08-15 10-03 11-01 12-08"));
    private static final Set<String> AMERICAN_WEEKDAYS = Set.of(
            "The third Monday of January",
            "The third Monday of February",
            "The last Monday of May",
            "The first Monday of September",
            "The second Monday of October",
            "The fourth Thursday of November");
    private static final Set<String> NATIONAL_WEEKDAYS =
            Set.of("The first Monday of May", "The first Monday of August", "The last Monday of August");
    private static final List<String> FROM_START = List.of("first", "second", "third", "fourth", "fifth");
    private static final List<String> FROM_END = List.of("last", "last but one");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEEE 'of' MMMM", Locale.ENGLISH);
    private static final Map<LocalDate, List<Occasion>> OCCASIONS = new ConcurrentHashMap<>();

    private RecurringDays() {}

    /** Of occasions that explain the same days equally well, the earlier is preferred. */
    static List<Occasion> on(LocalDate date) {
        return OCCASIONS.computeIfAbsent(date, RecurringDays::find);
    }

    /** Whether many countries keep this date as a day off. */
    public static boolean isWidelyKeptDate(LocalDate date) {
        return on(date).get(0).isWidelyKept();
    }

    static boolean isMajor(LocalDate date) {
        return on(date).get(0).family() == Family.MAJOR;
    }

    static boolean isDayAfterThanksgiving(LocalDate date) {
        return date.getMonth() == Month.NOVEMBER
                && date.minusDays(1).equals(date.with(TemporalAdjusters.dayOfWeekInMonth(4, THURSDAY)));
    }

    private static List<Occasion> find(LocalDate date) {
        List<Occasion> all = new ArrayList<>();
        BiConsumer<String, Family> add = (name, family) ->
                all.add(new Occasion(name, Ascii.toUpperCase(name.charAt(0)) + name.substring(1), family));
        add.accept(DATE.format(date), familyOf(MonthDay.from(date)));
        Optional.ofNullable(FROM_EASTER.get(daysFrom(easter(date.getYear()), date)))
                .ifPresent(name -> add.accept(name, Family.EASTER));
        for (String place : placesInMonth(date)) {
            String name = "The " + place + " " + WEEKDAY.format(date);
            add.accept(
                    name,
                    AMERICAN_WEEKDAYS.contains(name)
                            ? Family.AMERICAN
                            : NATIONAL_WEEKDAYS.contains(name) ? Family.NATIONAL : Family.ANY);
        }
        if (isDayAfterThanksgiving(date)) {
            add.accept("The day after Thanksgiving", Family.AMERICAN);
        }
        Optional.ofNullable(FROM_ORTHODOX_EASTER.get(daysFrom(orthodoxEaster(date.getYear()), date)))
                .ifPresent(name -> add.accept(name, Family.ORTHODOX));
        int fromPassover = daysFrom(passover(date.getYear()), date);
        Optional.ofNullable(FROM_PASSOVER.get(fromPassover))
                .or(() ->
                        Optional.ofNullable(FROM_PASSOVER.get(fromPassover + 1)).map(name -> "The eve of " + name))
                .ifPresent(name -> add.accept(name, Family.HEBREW));
        eidOn(date).ifPresent(name -> add.accept(name, Family.ISLAMIC));
        return List.copyOf(all);
    }

    private static Family familyOf(MonthDay date) {
        String monthAndDay = date.toString().substring("--".length());
        return DATES.entrySet().stream()
                .filter(dates -> dates.getValue().contains(monthAndDay))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Family.ANY);
    }

    private static List<String> placesInMonth(LocalDate date) {
        String fromStart = FROM_START.get((date.getDayOfMonth() - 1) / 7);
        int fromEnd = (date.lengthOfMonth() - date.getDayOfMonth()) / 7;
        return fromEnd < FROM_END.size() ? List.of(fromStart, FROM_END.get(fromEnd)) : List.of(fromStart);
    }

    private static int daysFrom(LocalDate feast, LocalDate date) {
        return (int) ChronoUnit.DAYS.between(feast, date);
    }

    /** Each Eid from its eve, by the Umm al-Qura calendar. */
    private static Optional<String> eidOn(LocalDate date) {
        HijrahDate next = HijrahDate.from(date.plusDays(1));
        int month = next.get(ChronoField.MONTH_OF_YEAR);
        boolean isFitr = month == 10;
        int day = next.get(ChronoField.DAY_OF_MONTH) - (isFitr ? 1 : 10);
        if ((!isFitr && month != 12) || day < 0 || day > (isFitr ? 3 : 4)) {
            return Optional.empty();
        }
        return Optional.of((day == 0 ? "The eve" : "The " + FROM_START.get(day - 1) + " day") + " of Eid "
                + (isFitr ? "al-Fitr" : "al-Adha"));
    }

    /** The Gregorian computus. */
    public static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int moon = (century - century / 4 - (8 * century + 13) / 25 + 19 * golden + 15) % 30;
        int fullMoon = moon - (moon == 29 || (moon == 28 && golden > 10) ? 1 : 0);
        return LocalDate.of(year, 3, 21).plusDays(fullMoon).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }

    /** The Julian computus, whose 21 March is 3 April until 2099. */
    public static LocalDate orthodoxEaster(int year) {
        return LocalDate.of(year, 4, 3)
                .plusDays((19 * (year % 19) + 15) % 30)
                .with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }

    /** By Gauss's formula. */
    public static LocalDate passover(int year) {
        int cycle = (12 * year + 12) % 19;
        int leap = year % 4;
        double march = 20.0955877 + 1.5542418 * cycle + 0.25 * leap - 0.003177794 * year;
        int day = (int) march;
        double part = march - day;
        int weekday = (day + 3 * year + 5 * leap + 1) % 7;
        boolean putOff =
                weekday == 2 || weekday == 4 || weekday == 6 || (weekday == 0 && cycle > 11 && part >= 0.89772376);
        int delay = putOff ? 1 : weekday == 1 && cycle > 6 && part >= 0.63287037 ? 2 : 0;
        return LocalDate.of(year, 3, 13).plusDays(day + (long) delay);
    }
}
