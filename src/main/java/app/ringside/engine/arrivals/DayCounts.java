package app.ringside.engine.arrivals;

import app.ringside.data.CallData;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.VolumeTable;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;

/**
 * Calls by day and period, on the days that were open and are complete.
 *
 * @param starts each period's second of the day
 */
public record DayCounts(Interval interval, int[] starts, List<LocalDate> dates, int[][] counts) {
    public static final int FEWEST_DAYS = 10;

    private static final int MOST_PERIODS = 300;

    /** A null interval is the half hour, or the nearest that the data allows. */
    public static DayCounts of(Selection selection, @Nullable Interval every) {
        Interval resolution = selection.data().resolution();
        InputException.unless(
                resolution.isWithinDay(),
                "Arrival models need times of day; this data is counted per " + resolution.label() + ".");
        Interval interval = every != null
                ? every
                : Stream.of(Interval.HALF_HOUR, Interval.HOUR, resolution)
                        .filter(usual -> usual.isMultipleOf(resolution))
                        .findFirst()
                        .orElseThrow();
        InputException.unless(interval.isWithinDay(), "Arrival models need periods shorter than a day.");
        VolumeSeries series = VolumeSeries.ofWholeDays(selection, interval);
        SortedMap<LocalDate, Map<Integer, Integer>> days = new TreeMap<>();
        for (int i = 0; i < series.size(); i++) {
            if (!Double.isNaN(series.calls(i))) {
                days.computeIfAbsent(WallTime.date(series.start(i)), unused -> new HashMap<>())
                        .put(WallTime.secondOfDay(series.start(i)), (int) Math.round(series.calls(i)));
            }
        }
        days.values().removeIf(day -> day.values().stream().allMatch(calls -> calls == 0));
        // A table that omits its empty intervals still has whole days, so a day is dropped only if much of it is
        // unknown.
        VolumeSeries totals = VolumeSeries.of(selection, Interval.DAY);
        IntStream.range(0, totals.size())
                .filter(totals::isPartFilled)
                .forEach(day -> days.remove(WallTime.date(totals.start(day))));
        int[] starts = days.values().stream()
                .flatMap(day -> day.keySet().stream())
                .distinct()
                .mapToInt(Integer::intValue)
                .sorted()
                .filter(isWhole(selection, interval))
                .toArray();
        for (int start : starts) {
            double usual = days.values().stream()
                    .filter(day -> day.containsKey(start))
                    .mapToInt(day -> day.getOrDefault(start, 0))
                    .average()
                    .orElse(0);
            boolean mostlyThere =
                    days.values().stream().filter(day -> day.containsKey(start)).count() > 0.9 * days.size();
            days.values().removeIf(day -> mostlyThere && usual > 5 && !day.containsKey(start));
        }
        InputException.unless(
                days.size() >= FEWEST_DAYS,
                "Arrival models need at least " + FEWEST_DAYS + " whole days with calls; the selection has "
                        + days.size() + ".");
        InputException.unless(
                starts.length >= 2 && starts.length <= MOST_PERIODS,
                "Arrival models need from 2 to " + MOST_PERIODS + " periods a day; per " + interval.label()
                        + " there are " + starts.length + ".");
        return new DayCounts(
                interval,
                starts,
                List.copyOf(days.keySet()),
                days.values().stream()
                        .map(day -> IntStream.of(starts)
                                .map(start -> day.getOrDefault(start, 0))
                                .toArray())
                        .toArray(int[][]::new));
    }

    public int days() {
        return counts.length;
    }

    public int periods() {
        return starts.length;
    }

    public double[] period(int period) {
        return sums(period, period + 1);
    }

    public double[] means() {
        return IntStream.range(0, periods())
                .mapToDouble(period -> Statistics.mean(period(period)))
                .toArray();
    }

    /** Each day's calls from one period up to another. */
    public double[] sums(int from, int to) {
        double[] sums = new double[counts.length];
        for (int day = 0; day < sums.length; day++) {
            for (int period = from; period < to; period++) {
                sums[day] += counts[day][period];
            }
        }
        return sums;
    }

    /** The same periods with other counts, which belong to no dates. */
    public DayCounts with(int[][] others) {
        return new DayCounts(interval, starts, List.of(), others);
    }

    public DayCounts only(IntPredicate day) {
        int[] kept = IntStream.range(0, days()).filter(day).toArray();
        return new DayCounts(
                interval,
                starts,
                dates.isEmpty()
                        ? dates
                        : IntStream.of(kept).mapToObj(dates::get).toList(),
                IntStream.of(kept).mapToObj(i -> counts[i]).toArray(int[][]::new));
    }

    /** Two halves, dealt at random: alternate days would split some weeks by weekday. */
    List<DayCounts> halves() {
        int[] order = IntStream.range(0, days()).toArray();
        ArraySampler.shuffle(RandomStreams.stream(0, 0), order);
        return List.of(only(day -> order[day] % 2 == 0), only(day -> order[day] % 2 == 1));
    }

    /** A table that ends at 21:05 has only a sliver of the half hour from 21:00, which would pass for a quiet one. */
    private static IntPredicate isWhole(Selection selection, Interval interval) {
        CallData data = selection.data();
        BitSet reported = new BitSet();
        if (data instanceof VolumeTable) {
            selection.forEachRow(row -> reported.set(WallTime.secondOfDay(data.time(row))));
        }
        return start -> reported.isEmpty()
                || reported.get(start, start + interval.seconds()).cardinality()
                                * data.resolution().seconds()
                        >= interval.seconds();
    }
}
