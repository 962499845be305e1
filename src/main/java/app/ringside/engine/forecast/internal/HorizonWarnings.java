package app.ringside.engine.forecast.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The warnings that depend on how far ahead a forecast is read. */
public final class HorizonWarnings {
    private HorizonWarnings() {}

    public static List<String> of(LocalDate lastKnown, int daysKnown, Set<LocalDate> overridden, int days) {
        List<String> warnings = new ArrayList<>();
        if (overridden.stream().anyMatch(date -> !date.isAfter(lastKnown) || date.isAfter(lastKnown.plusDays(days)))) {
            warnings.add("An override lies outside the days being forecast, and changes nothing.");
        }
        if (days > 90 && daysKnown < 730) {
            warnings.add(
                    "With under two years of history the time of year is poorly known, so the later months are less sure than their bands say.");
        }
        return warnings;
    }
}
