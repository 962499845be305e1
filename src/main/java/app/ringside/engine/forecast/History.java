package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.holidays.HolidayCalendars;
import app.ringside.engine.forecast.internal.holidays.PublicHoliday;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The calls that a forecast starts from. */
public final class History {
    private static final int FEWEST_DAYS = 7;
    /** Older days say little about today, and would only slow every refit. */
    private static final int MOST_DAYS = 1_827;

    private static final int DAYS_THAT_SET_THE_WEEK = 182;
    private static final double SELDOM = 0.1;
    private static final int WEEKS_THAT_CLOSE = 4;
    private static final double TOO_RARE_FOR_CHANCE = 1e-4;

    private History() {}

    /** Calls by calendar day from the first, NaN where unknown. */
    public record Daily(LocalDate first, double[] calls) {
        /** Part-filled days at the ends are cut off, and those between are unknown. */
        public static Daily of(Selection selection) {
            Interval resolution = selection.data().resolution();
            InputException.unless(
                    !resolution.isLongerThanDay(),
                    "Forecasts need daily or finer data; this is counted per " + resolution.label() + ".");
            VolumeSeries days = VolumeSeries.of(selection, Interval.DAY);
            int[] known =
                    IntStream.range(0, days.size()).filter(days::isComplete).toArray();
            InputException.unless(known.length > 0, "The selection has no whole day.");
            long start = WallTime.day(days.start(known[0]));
            double[] calls = new double[(int) (WallTime.day(days.start(known[known.length - 1])) - start) + 1];
            Arrays.fill(calls, Double.NaN);
            IntStream.of(known).forEach(day -> calls[(int) (WallTime.day(days.start(day)) - start)] = days.calls(day));
            return new Daily(LocalDate.ofEpochDay(start), calls);
        }

        public LocalDate last() {
            return first.plusDays(calls.length - 1L);
        }

        /** From one day up to another, both counted from the first. */
        public Daily between(int from, int to) {
            return new Daily(first.plusDays(from), Arrays.copyOfRange(calls, from, to));
        }
    }

    /** The weekdays that are open are judged from the half year before {@code knownDays}, so that no later day sways them. */
    static OpenDays openDays(Daily all, MarkedDays marked, int knownDays) {
        InputException.unless(
                knownDays >= FEWEST_DAYS || (knownDays == 5 && all.first.getDayOfWeek() == DayOfWeek.MONDAY),
                "A forecast needs at least a week of days; there are " + knownDays + ".");
        IntPredicate isOpenWeekday = day -> isOpen(all.calls, day, knownDays);
        boolean anyOpen = IntStream.range(0, 7).anyMatch(isOpenWeekday);
        int start = Math.max(0, knownDays - MOST_DAYS);
        int[] offsets = IntStream.range(0, 7)
                .filter(offset -> !anyOpen || isOpenWeekday.test(start + offset))
                .toArray();
        LocalDate first = all.first.plusDays(start);
        double[] recorded = IntStream.range(start, all.calls.length)
                .filter(day -> Ints.contains(offsets, (day - start) % 7))
                .mapToDouble(day -> marked.closed().contains(all.first.plusDays(day))
                                || marked.excluded().contains(all.first.plusDays(day))
                        ? Double.NaN
                        : all.calls[day])
                .toArray();
        return new OpenDays(
                first,
                offsets,
                recorded,
                holidays(marked.holidays(), first.minusDays(7), all.last().plusYears(3)),
                new OpenDays.Marks(marked.closed(), marked.excluded(), marked.events()),
                Assumptions.NONE);
    }

    static OpenDays openDays(Daily all, MarkedDays marked) {
        return openDays(all, marked, all.calls.length);
    }

    /** Where two fall on one date, a day off comes before an observance, and a holiday itself before a day in lieu. */
    private static Map<LocalDate, PublicHoliday> holidays(String codes, LocalDate from, LocalDate to) {
        return HolidayCalendars.between(codes, from, to).stream()
                .collect(Collectors.toMap(
                        PublicHoliday::date,
                        holiday -> holiday,
                        BinaryOperator.minBy(Comparator.comparing((PublicHoliday day) -> !day.dayOff())
                                .thenComparing(PublicHoliday::inLieu))));
    }

    /** A weekday is closed if it has seldom had calls, or if its last weeks with none are too many for chance. */
    private static boolean isOpen(double[] calls, int weekday, int knownDays) {
        int[] days = IntStream.range(Math.max(0, knownDays - DAYS_THAT_SET_THE_WEEK), knownDays)
                .filter(day -> (day - weekday) % 7 == 0)
                // A week with no calls at all is a hole in the export, and says nothing.
                .filter(day -> Arrays.stream(calls, Math.max(0, day - 3), Math.min(knownDays, day + 4))
                        .anyMatch(count -> count > 0))
                .toArray();
        double open = IntStream.of(days).filter(day -> calls[day] > 0).count();
        int silent = (int) Lists.reverse(Ints.asList(days)).stream()
                .takeWhile(day -> !(calls[day] > 0))
                .count();
        double chanceOfSilence = (days.length - silent - open + 1) / (days.length - silent + 2);
        return open > SELDOM * days.length
                && (silent < WEEKS_THAT_CLOSE || Math.pow(chanceOfSilence, silent) > TOO_RARE_FOR_CHANCE);
    }
}
