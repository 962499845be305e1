package app.ringside.engine.forecast.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The ways in which a day can come round each year: by its date, as the first Monday of a month, from either Easter, or
 * by the Islamic or the Hebrew calendar.
 */
public final class RecurringDays {
    private static final Set<Long> FROM_EASTER = Set.of(-48L, -47L, -3L, -2L, -1L, 0L, 1L, 39L, 50L, 60L);
    private static final Set<Long> FROM_ORTHODOX_EASTER = Set.of(-48L, -2L, 0L, 1L, 50L);

    /** Passover, Shavuot, the New Year, Yom Kippur and Sukkot, each with its eve. */
    private static final Set<Long> FROM_PASSOVER =
            Set.of(-1L, 0L, 5L, 6L, 49L, 50L, 162L, 163L, 164L, 171L, 172L, 176L, 177L, 183L, 184L);

    /** Days that so many countries keep that one quiet instance is more likely a holiday than an outage. */
    private static final Pattern WIDELY_KEPT = Pattern.compile(
            "date(101|102|106|501|619|701|704|714|815|1003|1101|1111|1208|1224|1225|1226|1231)"
                    + "|easter(-2|0|1|39|50)|nth(112|212|510|810|910|1011|1143)|last(510|810)|thanksgiving|(fitr|adha|passover).*");

    private static final Map<LocalDate, List<String>> RULES = new ConcurrentHashMap<>();

    private RecurringDays() {}

    /** Of rules that explain the same days, the earlier is preferred. */
    public static List<String> rulesOf(LocalDate date) {
        return RULES.computeIfAbsent(date, RecurringDays::findRules);
    }

    public static boolean isWidelyKept(String rule) {
        return WIDELY_KEPT.matcher(rule).matches();
    }

    private static List<String> findRules(LocalDate date) {
        List<String> rules = new ArrayList<>();
        rules.add("date" + (100 * date.getMonthValue() + date.getDayOfMonth()));
        addFeast(rules, "easter", easter(date.getYear()), date, FROM_EASTER);
        int weekdayOfMonth = 10 * date.getMonthValue() + date.getDayOfWeek().getValue();
        rules.add("nth" + (10 * weekdayOfMonth + (date.getDayOfMonth() - 1) / 7));
        int fromEnd = (date.lengthOfMonth() - date.getDayOfMonth()) / 7;
        if (fromEnd < 2) {
            rules.add("last" + (10 * weekdayOfMonth + fromEnd));
        }
        LocalDate thanksgiving =
                LocalDate.of(date.getYear(), 11, 1).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY));
        if (date.equals(thanksgiving.plusDays(1))) {
            rules.add("thanksgiving");
        }
        addFeast(rules, "orthodox", orthodoxEaster(date.getYear()), date, FROM_ORTHODOX_EASTER);
        addFeast(rules, "passover", passover(date.getYear()), date, FROM_PASSOVER);
        addEids(rules, date);
        return List.copyOf(rules);
    }

    private static void addFeast(List<String> rules, String name, LocalDate feast, LocalDate date, Set<Long> kept) {
        long offset = ChronoUnit.DAYS.between(feast, date);
        if (kept.contains(offset)) {
            rules.add(name + offset);
        }
    }

    /** Each Eid from its eve, by the Umm al-Qura calendar. */
    private static void addEids(List<String> rules, LocalDate date) {
        HijrahDate hijri = HijrahDate.from(date.plusDays(1));
        int month = hijri.get(ChronoField.MONTH_OF_YEAR);
        int day = hijri.get(ChronoField.DAY_OF_MONTH);
        if (month == 10 && day <= 4) {
            rules.add("fitr" + (day - 2));
        } else if (month == 12 && day >= 10 && day <= 14) {
            rules.add("adha" + (day - 11));
        }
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
