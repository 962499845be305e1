package app.ringside.engine.forecast.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;

/** One of the analyst's own dated series, such as mailings or customers, that may move the calls. */
public record Driver(String name, NavigableMap<LocalDate, Double> values) {
    /** Straight between two dates, and level beyond the ends. */
    public double between(LocalDate date) {
        Map.Entry<LocalDate, Double> before = Objects.requireNonNullElse(values.floorEntry(date), values.firstEntry());
        Map.Entry<LocalDate, Double> after = Objects.requireNonNullElse(values.ceilingEntry(date), values.lastEntry());
        long span = ChronoUnit.DAYS.between(before.getKey(), after.getKey());
        return span == 0
                ? before.getValue()
                : before.getValue()
                        + (after.getValue() - before.getValue())
                                * ChronoUnit.DAYS.between(before.getKey(), date)
                                / span;
    }
}
