package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.CallData;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.History;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The last whole days of a selection, interval by interval. Data with no times of day has one interval a day.
 *
 * @param calls by day and interval; NaN throughout a day that is unknown, excluded or left out of the selection
 * @param answered all the calls, where the data does not say
 * @param handled the calls whose handle time is known
 * @param work their seconds
 */
public record DayGrid(
        LocalDate first, int seconds, double[][] calls, double[][] answered, double[][] handled, double[][] work) {
    /** Sixty weeks: a year, and the weeks around its first days. */
    private static final int MOST_DAYS = 420;

    public static DayGrid of(Selection selection, History.Daily daily, Interval every, Set<LocalDate> excluded) {
        return since(daily.last().minusDays(MOST_DAYS - 1L), selection, daily, every, excluded);
    }

    /** From a date, or from the start of the history if that is later. */
    static DayGrid since(
            LocalDate from, Selection selection, History.Daily daily, Interval every, Set<LocalDate> excluded) {
        DayGrid grid = empty((int) ChronoUnit.DAYS.between(from, daily.last()) + 1, daily, every, excluded);
        IntStream.range(0, grid.days())
                .filter(day -> selection.leavesOut(WallTime.of(grid.date(day))))
                .forEach(day -> Arrays.fill(grid.calls[day], Double.NaN));
        selection.forEachRow(row -> grid.add(selection.data(), row));
        return grid;
    }

    static DayGrid empty(History.Daily daily, Interval every, Set<LocalDate> excluded) {
        return empty(MOST_DAYS, daily, every, excluded);
    }

    private static DayGrid empty(int mostDays, History.Daily daily, Interval every, Set<LocalDate> excluded) {
        int days = Math.min(mostDays, daily.calls().length);
        int seconds = every.isWithinDay() ? every.seconds() : WallTime.DAY;
        int slots = WallTime.DAY / seconds;
        DayGrid grid = new DayGrid(
                daily.last().minusDays(days - 1L),
                seconds,
                new double[days][slots],
                new double[days][slots],
                new double[days][slots],
                new double[days][slots]);
        for (int day = 0; day < days; day++) {
            if (Double.isNaN(daily.calls()[daily.calls().length - days + day]) || excluded.contains(grid.date(day))) {
                Arrays.fill(grid.calls[day], Double.NaN);
            }
        }
        return grid;
    }

    void add(CallData data, int row) {
        long day = WallTime.day(data.time(row)) - first.toEpochDay();
        int slot = WallTime.secondOfDay(data.time(row)) / seconds;
        if (day < 0 || day >= calls.length || Double.isNaN(calls[(int) day][slot])) {
            return;
        }
        calls[(int) day][slot] += Double.isNaN(data.calls(row)) ? 0 : data.calls(row);
        double taken = Double.isNaN(data.answered(row)) ? data.calls(row) : data.answered(row);
        answered[(int) day][slot] += taken > 0 ? taken : 0;
        if (taken > 0 && data.handleSeconds(row) >= 0) {
            handled[(int) day][slot] += taken;
            work[(int) day][slot] += taken * data.handleSeconds(row);
        }
    }

    public int days() {
        return calls.length;
    }

    public int slots() {
        return WallTime.DAY / seconds;
    }

    public LocalDate date(int day) {
        return first.plusDays(day);
    }

    int weekday(int day) {
        return date(day).getDayOfWeek().ordinal();
    }

    /** The days before {@code end}. */
    public DayGrid upTo(int end) {
        return new DayGrid(
                first,
                seconds,
                Arrays.copyOf(calls, end),
                Arrays.copyOf(answered, end),
                Arrays.copyOf(handled, end),
                Arrays.copyOf(work, end));
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
