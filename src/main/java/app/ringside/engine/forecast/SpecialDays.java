package app.ringside.engine.forecast;

import app.ringside.engine.numerics.LeastSquares;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * How holidays, the days around them and the analyst's events move log calls. Besides the calendar's holidays it learns
 * any day that has stood out the same way in two or more years. A holiday may make a day like the week's quietest, so
 * its effect has a part that grows with how far above the quietest its weekday is.
 */
final class SpecialDays {
    private static final int NEIGHBOURS = 10;
    private static final double STANDS_OUT = 2.5;
    private static final double LEAST_CHANGE = 0.08;

    /** A weekday within this of the busiest is a working day. */
    private static final double WORKING_DAY = 0.4;

    private static final double SHARED_PENALTY = 0.05;
    private static final double OWN_PENALTY = 0.5;

    private final History past;
    private final double[] weekdays;
    private final double[] misses;
    private final Map<String, Boolean> learntIsLow = new HashMap<>();
    private final Set<String> closedRules = new HashSet<>();
    private final Map<Integer, Optional<String>> names = new ConcurrentHashMap<>();
    private final Map<String, Double> effects = new HashMap<>();
    private final double[] adjusted;

    SpecialDays(History past) {
        this.past = past;
        int week = past.week();
        double[] logs = IntStream.range(0, past.size())
                .mapToDouble(day -> Double.isNaN(past.observed(day)) ? Double.NaN : past.logs()[day])
                .toArray();
        weekdays = Robust.weekdayEffects(logs, past.logs(), week);
        double[] level = IntStream.range(0, logs.length)
                .mapToDouble(day -> logs[day] - weekdays[day % week])
                .toArray();
        misses = MathArrays.ebeSubtract(level, Robust.runningMedian(level, NEIGHBOURS));
        learnRecurringDays();
        estimateEffects();
        adjusted = IntStream.range(0, logs.length)
                .mapToDouble(day -> logs[day] - effect(day))
                .toArray();
    }

    /** Log calls with these effects taken out; NaN where not observed. Not to be written to. */
    double[] adjusted() {
        return adjusted;
    }

    double[] weekdayEffects() {
        return weekdays.clone();
    }

    double effect(int day) {
        return terms(day).entrySet().stream()
                .mapToDouble(term -> term.getValue() * effects.getOrDefault(term.getKey(), 0.0))
                .sum();
    }

    /** Whether the center was closed on this day, or on this holiday, every time so far. */
    boolean isUsuallyClosed(LocalDate date) {
        return rulesOf(date).anyMatch(closedRules::contains);
    }

    boolean knowsEvent(String name) {
        return effects.containsKey("event " + name);
    }

    /** The calls to expect from forecasts of the adjusted series. */
    double[] toCalls(double[] logMeans, double[] variances) {
        return Prediction.toCalls(
                IntStream.range(0, logMeans.length)
                        .mapToDouble(step -> logMeans[step] + effect(past.size() + step))
                        .toArray(),
                variances);
    }

    private Stream<String> rulesOf(LocalDate date) {
        return Stream.concat(Stream.ofNullable(past.holidays().get(date)), RecurringDays.rulesOf(date).stream());
    }

    private void learnRecurringDays() {
        Map<String, List<Integer>> daysByRule = new TreeMap<>();
        IntStream.range(0, past.size())
                .forEach(day -> rulesOf(past.date(day))
                        .forEach(rule -> daysByRule
                                .computeIfAbsent(rule, unused -> new ArrayList<>())
                                .add(day)));
        double bar = Math.max(LEAST_CHANGE, STANDS_OUT * Robust.spread(misses));
        Map<String, Double> strengths = new TreeMap<>();
        daysByRule.forEach((rule, days) -> {
            if (days.stream().allMatch(past::wasClosed)
                    && (days.size() >= 2 || past.holidays().containsValue(rule))) {
                closedRules.add(rule);
            }
            // A quiet weekday has little to lose, so it neither proves nor disproves a holiday.
            double[] seen = days.stream()
                    .filter(day -> !Double.isNaN(misses[day]) && (isWorking(day) || Math.abs(misses[day]) > bar))
                    .mapToDouble(day -> misses[day])
                    .toArray();
            double sign = Math.signum(Statistics.mean(seen));
            long clear = Arrays.stream(seen).filter(miss -> sign * miss > bar).count();
            if (clear >= 2 && clear >= 0.75 * seen.length && !past.holidays().containsValue(rule)) {
                strengths.put(rule, sign * (clear + Math.min(0.9, Math.abs(Statistics.mean(seen)))));
            }
        });
        // Two rules can name the same days for a year or two; the one that explains more keeps them.
        Set<Integer> explained = IntStream.range(0, past.size())
                .filter(day -> past.holidays().containsKey(past.date(day)))
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        strengths.entrySet().stream()
                .sorted(Comparator.comparingDouble(rule -> -Math.abs(rule.getValue())))
                .forEach(rule -> {
                    List<Integer> days = daysByRule.getOrDefault(rule.getKey(), List.of());
                    if (days.stream()
                                    .filter(day -> !explained.contains(day) && Math.abs(misses[day]) > bar)
                                    .count()
                            >= 2) {
                        learntIsLow.put(rule.getKey(), rule.getValue() < 0);
                        explained.addAll(days);
                    }
                });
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
                regression.add(
                        terms.stream()
                                .mapToDouble(term -> row.getOrDefault(term, 0.0))
                                .toArray(),
                        misses[day],
                        1);
            }
        }
        double[] fitted = regression
                .solve(term -> terms.get(term).startsWith("own")
                        ? OWN_PENALTY
                        : terms.get(term).startsWith("near") ? 4 * OWN_PENALTY : SHARED_PENALTY)
                .coefficients();
        IntStream.range(0, fitted.length).forEach(term -> effects.put(terms.get(term), fitted[term]));
    }

    private Map<String, Double> terms(int day) {
        Map<String, Double> terms = new HashMap<>();
        double height = weekdays[Math.floorMod(day, past.week())] - Doubles.min(weekdays);
        Optional.ofNullable(past.marked().events().get(past.date(day)))
                .ifPresent(event -> terms.put("event " + event, 1.0));
        nameOf(day).ifPresent(name -> terms.putAll(Map.of("own " + name, 1.0, "own height " + name, height)));
        if (isHoliday(day)) {
            terms.putAll(Map.of("holiday", 1.0, "holiday height", height));
        } else if (nameOf(day).isEmpty() && isWorking(day)) {
            int before = day - 1;
            while (before > day - 3 && !isWorking(before) && !isHoliday(before)) {
                before--;
            }
            if (isHoliday(before)) {
                // A holiday that falls on a day off is often made up on the next working day.
                terms.put(isWorking(before) ? "near after" : "near in lieu", 1.0);
            }
            if (isHoliday(day + 1)) {
                terms.put("near before", 1.0);
            }
        }
        return terms;
    }

    private Optional<String> nameOf(int day) {
        return names.computeIfAbsent(
                day,
                unused -> Optional.ofNullable(past.holidays().get(past.date(day)))
                        .or(() -> learntIsLow.isEmpty()
                                ? Optional.empty()
                                : RecurringDays.rulesOf(past.date(day)).stream()
                                        .filter(learntIsLow::containsKey)
                                        .findFirst()));
    }

    private boolean isHoliday(int day) {
        return nameOf(day).map(name -> learntIsLow.getOrDefault(name, true)).orElse(false);
    }

    private boolean isWorking(int day) {
        return weekdays[Math.floorMod(day, past.week())] > Doubles.max(weekdays) - WORKING_DAY;
    }
}
