package app.ringside.samples;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Three years of daily calls with growth, weekly and yearly cycles, spells of busy days, and four holidays. */
final class SyntheticDailyVolume {
    private static final double[] WEEKDAYS = {1.25, 1.12, 1.05, 1.02, 0.98, 0.5, 0.35};

    private SyntheticDailyVolume() {}

    static SampleSheet generate(long seed) {
        Random random = new Random(seed);
        List<List<Object>> rows = new ArrayList<>();
        double spell = 0;
        for (LocalDate day = LocalDate.of(2022, 1, 1); day.getYear() < 2025; day = day.plusDays(1)) {
            spell = 0.8 * spell + 0.03 * random.nextGaussian();
            double year = 1 + 0.18 * Math.cos(2 * Math.PI * (day.getDayOfYear() - 20) / 365.25);
            double weekday = isHoliday(day)
                    ? 0.3
                    : WEEKDAYS[day.getDayOfWeek().ordinal()] * (isHoliday(day.minusDays(1)) ? 1.15 : 1);
            long offered = Math.round(1_400
                    * (1 + rows.size() / 6_000.0)
                    * year
                    * weekday
                    * Math.exp(spell + 0.04 * random.nextGaussian()));
            long abandoned = Math.round(offered * 0.05 * Math.exp(5 * spell + 0.2 * random.nextGaussian()));
            rows.add(List.of(day, offered, offered - abandoned, abandoned));
        }
        return new SampleSheet(
                "synthetic-daily-volume.xlsx",
                "The center is invented.",
                List.of("Date", "Calls offered", "Calls answered", "Calls abandoned"),
                rows);
    }

    private static boolean isHoliday(LocalDate day) {
        return Set.of(MonthDay.of(1, 1), MonthDay.of(7, 4), MonthDay.of(12, 25)).contains(MonthDay.from(day))
                || (day.getMonth() == Month.SEPTEMBER
                        && day.equals(day.with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY))));
    }
}
