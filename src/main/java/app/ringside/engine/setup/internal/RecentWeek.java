package app.ringside.engine.setup.internal;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.plan.internal.StaffedHours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The mean calls of the last weeks by weekday and time, which opening hours are judged against.
 *
 * @param seconds the length of each interval
 * @param calls by weekday, for each interval of the day; a weekday that the data lacks is left out
 * @param hours those that the data shows, which may be unknown
 */
public record RecentWeek(int seconds, Map<DayOfWeek, List<Double>> calls, OpenHours hours) {
    public static final RecentWeek NONE = new RecentWeek(WallTime.DAY, Map.of(), OpenHours.UNKNOWN);

    private static final int DAYS = 56;

    /** Data with no times of day gives {@link #NONE}. */
    public static RecentWeek of(Selection selection, Set<LocalDate> leftOut) {
        Interval resolution = selection.data().resolution();
        if (!resolution.isWithinDay() || WallTime.DAY % resolution.seconds() != 0) {
            return NONE;
        }
        Interval every = Interval.HALF_HOUR.isMultipleOf(resolution) ? Interval.HALF_HOUR : resolution;
        DayGrid grid = DayGrid.of(selection, History.Daily.of(selection), every, leftOut);
        Map<DayOfWeek, List<Double>> calls = new EnumMap<>(DayOfWeek.class);
        IntStream.range(Math.max(0, grid.days() - DAYS), grid.days())
                .filter(day -> !Double.isNaN(grid.calls()[day][0]))
                .boxed()
                .collect(Collectors.groupingBy(day -> grid.date(day).getDayOfWeek()))
                .forEach((weekday, days) -> calls.put(weekday, meansOver(days, grid)));
        return new RecentWeek(grid.seconds(), calls, StaffedHours.seenIn(selection, leftOut));
    }

    /** In the interval that holds this time; 0 if it is not known. */
    public double at(DayOfWeek weekday, int second) {
        List<Double> day = calls.get(weekday);
        return day == null ? 0 : day.get(second / seconds);
    }

    public double busiest() {
        return calls.values().stream().flatMap(List::stream).reduce(0.0, Math::max);
    }

    /** The share of calls that come while the usual week is closed, if they come evenly within an interval. NaN with no calls. */
    public double shareOutside(OpenHours open) {
        OpenHours usual = open.usualWeek();
        double all = 0;
        double outside = 0;
        for (LocalDate date :
                LocalDate.EPOCH.datesUntil(LocalDate.EPOCH.plusWeeks(1)).toList()) {
            for (int second = 0; second < WallTime.DAY; second += WallTime.MINUTE) {
                double rate = at(date.getDayOfWeek(), second);
                all += rate;
                outside += usual.isOpen(date, second) ? 0 : rate;
            }
        }
        return outside / all;
    }

    private static List<Double> meansOver(List<Integer> days, DayGrid grid) {
        return IntStream.range(0, grid.slots())
                .mapToObj(slot -> days.stream()
                                .mapToDouble(day -> grid.calls()[day][slot])
                                .sum()
                        / days.size())
                .toList();
    }
}
