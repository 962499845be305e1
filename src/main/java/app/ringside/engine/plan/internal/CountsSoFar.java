package app.ringside.engine.plan.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Today's calls so far.
 *
 * @param date null if they are not dated
 * @param byStart by the second of the day at which each count begins; empty if there are only {@code plain} numbers
 * @param plain a count for each interval from opening
 * @param until the second of the day up to which {@code byStart} runs; 0 if one row leaves that open
 */
public record CountsSoFar(
        @Nullable LocalDate date, NavigableMap<Integer, Double> byStart, List<Double> plain, int until) {
    public double total() {
        return Stream.concat(byStart.values().stream(), plain.stream())
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    public boolean isEmpty() {
        return byStart.isEmpty() && plain.isEmpty();
    }
}
