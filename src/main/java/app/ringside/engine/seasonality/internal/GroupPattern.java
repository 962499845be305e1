package app.ringside.engine.seasonality.internal;

import app.ringside.data.CallData;
import app.ringside.data.Filter;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.GroupSummary;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.internal.fit.Decomposer;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When one group's calls come, in terms that do not depend on its size. What the data cannot tell is empty.
 *
 * @param weekdays each weekday's mean over the mean of them all
 * @param times the share of its calls in each interval of the day, keyed by the second of the day
 */
public record GroupPattern(
        GroupSummary summary,
        SortedMap<DayOfWeek, Double> weekdays,
        SortedMap<Integer, Double> times,
        Indices indices) {
    /** As many as the charts have colours. */
    private static final int MOST_GROUPS = 8;

    /** The pattern of a smaller group is mostly noise, and would set the charts' scale. */
    private static final double SMALLEST_SHARE = 0.01;

    /** The largest groups of {@code recent}, which describes the span; empty if there is only one. */
    static List<GroupPattern> allOf(
            Selection selection, Span span, SeasonalityResult recent, Set<LocalDate> closed, Progress progress) {
        List<GroupSummary> largest = recent.groups().stream()
                .limit(recent.groups().size() > 1 ? MOST_GROUPS : 0)
                .filter(group -> group.share() >= SMALLEST_SHARE)
                .toList();
        Filter own = selection.filter();
        return largest.stream()
                .map(group -> {
                    Selection alone = selection.under(
                            new Filter(
                                    own.from(), own.to(), own.weekdays(), own.hours(), Set.of(group.group()), Set.of()),
                            progress);
                    VolumeSeries series = VolumeSeries.of(alone, recent.period());
                    return new GroupPattern(
                            group,
                            weekdays(series, span, closed, recent.byWeekday().keySet()),
                            times(
                                    span.narrow(alone, progress),
                                    recent.byTimeOfDay().keySet()),
                            Indices.of(
                                    Decomposer.decompose(series, Decomposition::new, progress)
                                            .orElse(null),
                                    closed));
                })
                .toList();
    }

    private static SortedMap<DayOfWeek, Double> weekdays(
            VolumeSeries days, Span span, Set<LocalDate> closed, Set<DayOfWeek> open) {
        Function<Integer, LocalDate> date = i -> WallTime.date(days.start(i));
        SortedMap<DayOfWeek, Double> means = IntStream.range(0, days.size())
                .filter(days::isComplete)
                .boxed()
                .filter(i -> !date.apply(i).isBefore(span.from()) && !closed.contains(date.apply(i)))
                .collect(Collectors.groupingBy(
                        date.andThen(LocalDate::getDayOfWeek), TreeMap::new, Collectors.averagingDouble(days::calls)));
        means.keySet().retainAll(open);
        double mean = means.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(1);
        means.replaceAll((day, calls) -> calls / mean);
        return means;
    }

    private static SortedMap<Integer, Double> times(Selection group, Set<Integer> slots) {
        SortedMap<Integer, Double> shares = new TreeMap<>();
        int[] starts = Ints.toArray(slots);
        if (starts.length > 0) {
            double[] calls = new double[starts.length];
            CallData data = group.data();
            group.forEachRow(row -> {
                int found = Arrays.binarySearch(starts, WallTime.secondOfDay(data.time(row)));
                calls[found >= 0 ? found : Math.max(0, -found - 2)] +=
                        Double.isNaN(data.calls(row)) ? 0 : data.calls(row);
            });
            double total = Arrays.stream(calls).sum();
            IntStream.range(0, starts.length).forEach(i -> shares.put(starts[i], calls[i] / total));
        }
        return shares;
    }
}
