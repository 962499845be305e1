package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.numerics.LeastSquares;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How holidays, the days around them and the analyst's events move log calls. A holiday may make a day like the week's
 * quietest, so its effect has a part that grows with how far above the quietest its weekday is.
 */
public final class SpecialDays {
    /** A weekday within this of the busiest is a working day. */
    private static final double WORKING_DAY = 0.4;

    private static final double SHARED_PENALTY = 0.05;
    private static final double OWN_PENALTY = 1;
    private static final double NEAR_PENALTY = 1;

    private final OpenDays past;
    private final double[] weekdays;
    private final double[] misses;
    private final NamedDays named;
    private final Map<String, Double> effects = new HashMap<>();

    /** {@code misses} are log calls less their weekday's effect and their surroundings. */
    SpecialDays(OpenDays past, double[] weekdays, double[] misses) {
        this.past = past;
        this.weekdays = weekdays;
        this.misses = misses;
        named = new NamedDays(past, misses, this::isWorking);
        estimateEffects();
    }

    public NamedDays named() {
        return named;
    }

    public double effect(int day) {
        double sum = 0;
        for (Map.Entry<String, Double> term : terms(day).entrySet()) {
            sum += term.getValue() * effects.getOrDefault(term.getKey(), 0.0);
        }
        return sum;
    }

    /** How far a past day lay from its surroundings. */
    public double miss(int day) {
        return misses[day];
    }

    public boolean knowsEvent(String name) {
        return effects.containsKey("event " + name);
    }

    /** The working day after a day off, when the history has had none to learn from. */
    public boolean isUnlearntDayAfter(int day) {
        return !effects.containsKey("near after") && terms(day).containsKey("near after");
    }

    /** A holiday, an event, or another day that comes round. */
    public boolean isSpecial(int day) {
        return named.nameOf(day).isPresent() || past.marked().events().containsKey(past.date(day));
    }

    private void estimateEffects() {
        List<Map<String, Double>> rows = IntStream.range(0, past.size())
                .mapToObj(day -> Double.isNaN(misses[day]) ? Map.<String, Double>of() : terms(day))
                .toList();
        List<String> terms = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        if (terms.isEmpty()) {
            return;
        }
        LeastSquares regression = new LeastSquares(terms.size());
        for (int day = 0; day < rows.size(); day++) {
            Map<String, Double> row = rows.get(day);
            if (!row.isEmpty()) {
                double[] values = new double[terms.size()];
                row.forEach((term, value) -> values[Collections.binarySearch(terms, term)] = value);
                regression.add(values, misses[day], 1);
            }
        }
        double[] fitted = regression
                .solve(term -> terms.get(term).startsWith("own")
                        ? OWN_PENALTY
                        : terms.get(term).startsWith("near") ? NEAR_PENALTY : SHARED_PENALTY)
                .coefficients();
        IntStream.range(0, fitted.length).forEach(term -> effects.put(terms.get(term), fitted[term]));
    }

    private Map<String, Double> terms(int day) {
        Map<String, Double> terms = new HashMap<>();
        double height = weekdays[Math.floorMod(day, past.week())] - Doubles.min(weekdays);
        Optional.ofNullable(past.marked().events().get(past.date(day)))
                .ifPresent(event -> terms.put("event " + event, 1.0));
        named.nameOf(day).ifPresent(name -> terms.putAll(Map.of("own " + name, 1.0, "own height " + name, height)));
        if (named.isHoliday(day)) {
            terms.putAll(Map.of("holiday", 1.0, "holiday height", height));
        } else if (named.nameOf(day).isEmpty() && isWorking(day)) {
            int before = workingDayBefore(day);
            if (isOff(before)) {
                // A holiday that falls on a day off is often made up on the next working day.
                terms.put(isWorking(before) ? "near after" : "near in lieu", 1.0);
            } else if (isOff(workingDayBefore(before))) {
                terms.put("near second", 1.0);
            }
            if (isOff(day + 1)) {
                terms.put("near before", 1.0);
            }
        }
        return terms;
    }

    private int workingDayBefore(int day) {
        int before = day - 1;
        while (before > day - 3 && !isWorking(before) && !isOff(before)) {
            before--;
        }
        return before;
    }

    private boolean isOff(int day) {
        return named.isHoliday(day)
                || past.marked().closed().contains(past.date(day))
                || (day >= 0 && day < past.size() && past.wasClosed(day));
    }

    private boolean isWorking(int day) {
        return weekdays[Math.floorMod(day, past.week())] > Doubles.max(weekdays) - WORKING_DAY;
    }
}
