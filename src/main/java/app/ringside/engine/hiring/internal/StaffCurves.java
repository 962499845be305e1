package app.ringside.engine.hiring.internal;

import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The agent-hours of each weekday against its calls. Some days are staffed as Plan would, and the rest lie on straight
 * lines between them; days are added wherever a line is found to be off.
 */
public final class StaffCurves {
    private static final double TOLERANCE = 0.003;
    /** Of the quietest day forecast, and of the busiest: the years that might come reach beyond both. */
    private static final double[] BELOW = {0.4, 0.75};

    private static final double[] ABOVE = {1.3, 2};

    private final List<NavigableMap<Double, Pools>> weekdays;

    private record Pools(List<StaffedDay> each, double hours) {
        static Pools of(List<StaffedDay> each) {
            return new Pools(each, each.stream().mapToDouble(pool -> pool.hours).sum());
        }

        LevelCount count(double shareOfNeed) {
            double calls = each.stream().mapToDouble(StaffedDay::calls).sum();
            return calls > 0
                    ? LevelCount.sum(each.stream().map(pool -> pool.count(shareOfNeed)))
                            .times(1 / calls)
                    : LevelCount.ONE_IN_TIME;
        }
    }

    /** {@code staffing} staffs each pool of agents on a date, for so many calls in all. */
    public StaffCurves(
            List<Forecast.Day> days, BiFunction<LocalDate, Double, List<StaffedDay>> staffing, Progress progress) {
        weekdays = Parallel.map(7, "Staffing the year", progress, weekday -> {
            List<Forecast.Day> own = days.stream()
                    .filter(day -> day.date().getDayOfWeek().ordinal() == weekday)
                    .toList();
            double[] calls = own.stream()
                    .mapToDouble(Forecast.Day::calls)
                    .filter(count -> count > 0)
                    .distinct()
                    .sorted()
                    .toArray();
            NavigableMap<Double, Pools> staffed = new TreeMap<>();
            DoubleFunction<Pools> staff =
                    count -> Pools.of(staffing.apply(own.get(0).date(), count));
            if (calls.length > 0) {
                refine(calls, 0, calls.length - 1, count -> staffed.computeIfAbsent(count, staff::apply).hours);
                DoubleStream.concat(
                                Arrays.stream(BELOW).map(share -> share * calls[0]),
                                Arrays.stream(ABOVE).map(share -> share * calls[calls.length - 1]))
                        .forEach(count -> staffed.put(count, staff.apply(count)));
            }
            return staffed;
        });
    }

    double hours(LocalDate date, double calls) {
        NavigableMap<Double, Pools> staffed = weekdays.get(date.getDayOfWeek().ordinal());
        if (calls <= 0 || staffed.isEmpty()) {
            return 0;
        }
        Map.Entry<Double, Pools> upper = Objects.requireNonNullElse(staffed.ceilingEntry(calls), staffed.lastEntry());
        Map.Entry<Double, Pools> lower = staffed.lowerEntry(upper.getKey());
        return lower == null
                ? upper.getValue().hours
                : lower.getValue().hours
                        + (upper.getValue().hours - lower.getValue().hours)
                                * (calls - lower.getKey())
                                / (upper.getKey() - lower.getKey());
    }

    /** For each call of the staffed day nearest in calls. */
    LevelCount count(LocalDate date, double calls, double shareOfNeed) {
        return weekdays.get(date.getDayOfWeek().ordinal()).entrySet().stream()
                .min(Comparator.comparingDouble(day -> Math.abs(day.getKey() - calls)))
                .map(day -> day.getValue().count(shareOfNeed))
                .orElse(LevelCount.ONE_IN_TIME);
    }

    private static void refine(double[] calls, int from, int to, DoubleUnaryOperator hours) {
        double least = hours.applyAsDouble(calls[from]);
        double most = hours.applyAsDouble(calls[to]);
        if (to - from < 2 || most - least <= TOLERANCE * most) {
            return;
        }
        // The middle by calls, not by rank: a holiday lies far from all the other days.
        int middle = IntStream.range(from + 1, to)
                .boxed()
                .min(Comparator.comparingDouble(day -> Math.abs(2 * calls[day] - calls[from] - calls[to])))
                .orElseThrow();
        double share = (calls[middle] - calls[from]) / (calls[to] - calls[from]);
        if (Math.abs(hours.applyAsDouble(calls[middle]) - least - share * (most - least)) > TOLERANCE * most
                || Math.abs(share - 0.5) > 0.3) {
            refine(calls, from, middle, hours);
            refine(calls, middle, to, hours);
        }
    }
}
