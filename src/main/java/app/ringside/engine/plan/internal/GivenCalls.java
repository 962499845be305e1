package app.ringside.engine.plan.internal;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Periods;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Someone else's forecast. A period that it leaves out has no calls.
 *
 * @param every the length of a period, from a few minutes to a month
 * @param calls by the start of each period
 * @param handleTimes of those periods that have one
 */
public record GivenCalls(
        Interval every, NavigableMap<LocalDateTime, Double> calls, Map<LocalDateTime, Double> handleTimes) {
    /** The same calls in every month from one date's to another's. */
    public static GivenCalls monthly(double calls, LocalDate from, LocalDate to) {
        NavigableMap<LocalDateTime, Double> months = new TreeMap<>();
        from.withDayOfMonth(1)
                .datesUntil(to.plusDays(1), Period.ofMonths(1))
                .forEach(month -> months.put(month.atStartOfDay(), calls));
        return new GivenCalls(Interval.MONTH, months, Map.of());
    }

    public LocalDate first() {
        return calls.firstKey().toLocalDate();
    }

    public LocalDate last() {
        LocalDate start = calls.lastKey().toLocalDate();
        return start.plusDays(Periods.daysIn(start, every) - 1L);
    }

    /** A week's or a month's calls are shared among its days by their weights. */
    public double on(LocalDate date, ToDoubleFunction<LocalDate> weight) {
        if (every.isWithinDay()) {
            return between(date.atStartOfDay(), WallTime.DAY);
        }
        return periodOf(date.atStartOfDay())
                .map(start -> {
                    LocalDate first = start.toLocalDate();
                    double all = first.datesUntil(first.plusDays(Periods.daysIn(first, every)))
                            .mapToDouble(weight)
                            .sum();
                    double share = every.isLongerThanDay() && all > 0
                            ? weight.applyAsDouble(date) / all
                            : 1.0 / Periods.daysIn(first, every);
                    return share * calls.getOrDefault(start, 0.0);
                })
                .orElse(0.0);
    }

    /** In so many seconds from a time, if it is given within days. Calls come evenly through a period. */
    public double between(LocalDateTime from, int seconds) {
        return overlaps(from, seconds, start -> 1);
    }

    /** The mean over those same calls; NaN if none of them has a handle time. */
    public double handleTime(LocalDateTime from, int seconds) {
        return !every.isWithinDay()
                ? periodOf(from).map(handleTimes::get).orElse(Double.NaN)
                : overlaps(from, seconds, start -> handleTimes.getOrDefault(start, 0.0))
                        / overlaps(from, seconds, start -> handleTimes.containsKey(start) ? 1 : 0);
    }

    /** Over all the calls that have one; NaN if none has. */
    public double meanHandleTime() {
        return handleTimes.entrySet().stream()
                        .mapToDouble(own -> own.getValue() * calls.getOrDefault(own.getKey(), 0.0))
                        .sum()
                / handleTimes.keySet().stream()
                        .mapToDouble(start -> calls.getOrDefault(start, 0.0))
                        .sum();
    }

    private double overlaps(LocalDateTime from, int seconds, ToDoubleFunction<LocalDateTime> factor) {
        return calls
                .subMap(from.minusSeconds(every.seconds()), false, from.plusSeconds(seconds), false)
                .entrySet()
                .stream()
                .mapToDouble(period -> {
                    long offset = ChronoUnit.SECONDS.between(from, period.getKey());
                    long shared = Math.min(seconds, offset + every.seconds()) - Math.max(0, offset);
                    return period.getValue() * factor.applyAsDouble(period.getKey()) * shared / every.seconds();
                })
                .sum();
    }

    private Optional<LocalDateTime> periodOf(LocalDateTime time) {
        return Optional.ofNullable(calls.floorKey(time))
                .filter(start -> time.isBefore(start.plusDays(Periods.daysIn(start.toLocalDate(), every))));
    }
}
