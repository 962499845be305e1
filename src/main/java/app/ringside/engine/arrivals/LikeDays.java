package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts weekdays into sets of like volume. Pooled together, unlike weekdays pass for randomness. */
public final class LikeDays {
    private static final double TELLING_DIFFERENCE = 0.05;
    private static final double TELLING_DEVIATIONS = 3;

    private LikeDays() {}

    /** One set if the weekdays are all alike. The two nearest sets are joined until all that remain differ clearly. */
    public static List<Set<DayOfWeek>> of(DayCounts days) {
        double[] totals = days.sums(0, days.periods());
        Function<Set<DayOfWeek>, double[]> logTotals = set -> IntStream.range(0, days.days())
                .filter(day -> set.contains(days.dates().get(day).getDayOfWeek()))
                .mapToDouble(day -> Math.log(totals[day] + 1))
                .toArray();
        List<Set<DayOfWeek>> sets = days.dates().stream()
                .map(LocalDate::getDayOfWeek)
                .distinct()
                .<Set<DayOfWeek>>map(EnumSet::of)
                .sorted(Comparator.comparingDouble(set -> Statistics.mean(logTotals.apply(set))))
                .collect(Collectors.toCollection(ArrayList::new));
        double variance = sets.stream()
                        .map(logTotals)
                        .filter(own -> own.length > 1)
                        .mapToDouble(own -> (own.length - 1) * Statistics.variance(own))
                        .sum()
                / Math.max(1, days.days() - sets.size());
        while (sets.size() > 1) {
            double[] clearness = IntStream.range(1, sets.size())
                    .mapToDouble(i -> {
                        double[] lower = logTotals.apply(sets.get(i - 1));
                        double[] higher = logTotals.apply(sets.get(i));
                        double error = Math.sqrt(variance * (1.0 / lower.length + 1.0 / higher.length));
                        return (Statistics.mean(higher) - Statistics.mean(lower))
                                / Math.max(TELLING_DIFFERENCE, TELLING_DEVIATIONS * error);
                    })
                    .toArray();
            int nearest = Doubles.indexOf(clearness, Doubles.min(clearness));
            if (clearness[nearest] >= 1) {
                break;
            }
            sets.get(nearest).addAll(sets.remove(nearest + 1));
        }
        return sets.stream().sorted(Comparator.comparing(Collections::min)).toList();
    }
}
