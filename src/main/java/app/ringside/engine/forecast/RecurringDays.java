package app.ringside.engine.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The ways in which a day can come round each year: by its date, as the first Monday of a month, or from Easter. */
final class RecurringDays {
    private RecurringDays() {}

    static List<String> rulesOf(LocalDate date) {
        List<String> rules = new ArrayList<>();
        long fromEaster = ChronoUnit.DAYS.between(easter(date.getYear()), date);
        if (LongStream.of(-3, -2, -1, 0, 1, 39, 50).anyMatch(offset -> offset == fromEaster)) {
            rules.add("easter" + fromEaster);
        }
        rules.add("date" + (100 * date.getMonthValue() + date.getDayOfMonth()));
        int weekdayOfMonth = 10 * date.getMonthValue() + date.getDayOfWeek().getValue();
        rules.add("nth" + (10 * weekdayOfMonth + (date.getDayOfMonth() - 1) / 7));
        int fromEnd = (date.lengthOfMonth() - date.getDayOfMonth()) / 7;
        if (fromEnd < 2) {
            rules.add("last" + (10 * weekdayOfMonth + fromEnd));
        }
        return rules;
    }

    /** The Gregorian computus. */
    static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int moon = (century - century / 4 - (8 * century + 13) / 25 + 19 * golden + 15) % 30;
        int fullMoon = moon - (moon == 29 || (moon == 28 && golden > 10) ? 1 : 0);
        return LocalDate.of(year, 3, 21).plusDays(fullMoon).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
