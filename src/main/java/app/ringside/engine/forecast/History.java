package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The calls that a forecast starts from. */
public final class History {
    private static final int FEWEST_DAYS = 7;
    /** Older days say little about today, and would only slow every refit. */
    private static final int MOST_DAYS = 1_827;

    private static final int DAYS_THAT_SET_THE_WEEK = 182;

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
        IntPredicate isOpenWeekday = day -> {
            double[] own = IntStream.range(Math.max(0, knownDays - DAYS_THAT_SET_THE_WEEK), knownDays)
                    .filter(other -> (other - day) % 7 == 0)
                    .mapToDouble(other -> all.calls[other])
                    .toArray();
            return Arrays.stream(own).filter(calls -> calls > 0).count() > 0.1 * own.length;
        };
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
                PublicHolidays.between(
                        marked.holidays(), first.minusDays(7), all.last().plusYears(3)),
                new OpenDays.Marks(marked.closed(), marked.excluded(), marked.events()),
                Assumptions.NONE);
    }

    static OpenDays openDays(Daily all, MarkedDays marked) {
        return openDays(all, marked, all.calls.length);
    }
}
