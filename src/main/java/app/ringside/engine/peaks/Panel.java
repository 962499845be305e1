package app.ringside.engine.peaks;

import app.ringside.data.CallData;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.VolumeTable;
import app.ringside.data.WallTime;
import app.ringside.engine.peaks.internal.PeakPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Each group's calls in the periods that all of them have. A stratum is a season, or a time of day.
 *
 * @param calls by period and group
 */
record Panel(
        List<String> groups, List<String> strata, Interval interval, long[] starts, int[] stratumOf, double[][] calls) {
    private static final int MOST_GROUPS = 200;
    private static final int FEWEST_PERIODS = 8;
    private static final double LEAST_COVERAGE = 0.8;
    private static final double NEGLIGIBLE = 0.001;
    private static final double MARKED_SHARE_TOLD = 0.05;

    /** What had to be left out is added to {@code warnings}. */
    static Panel of(Selection selection, FitSettings settings, List<String> warnings) {
        Interval interval = PeakPeriod.of(selection, settings.every());
        VolumeSeries total = interval.isWithinDay()
                ? VolumeSeries.ofWholeDays(selection, interval)
                : VolumeSeries.of(selection, interval);
        List<String> names = selection.dataset().groupNames();
        int[] chosen = IntStream.range(0, names.size())
                .filter(selection::includesGroup)
                .toArray();
        InputException.unless(
                chosen.length <= MOST_GROUPS,
                "There are " + chosen.length + " groups; select at most " + MOST_GROUPS + ".");
        double[][] calls = countByGroup(selection, total, chosen);
        int[] whole = IntStream.range(0, total.size()).filter(total::isComplete).toArray();
        warnOfMarkedPeriods(selection, interval, whole.length, warnings);
        List<Integer> kept = new ArrayList<>();
        List<Integer> sparse = new ArrayList<>();
        List<String> gappy = new ArrayList<>();
        for (int group = 0; group < chosen.length; group++) {
            double[] own = calls[group];
            long known = IntStream.of(whole)
                    .filter(period -> !Double.isNaN(own[period]))
                    .count();
            if (known < LEAST_COVERAGE * whole.length) {
                sparse.add(group);
            } else {
                kept.add(group);
                gappy.addAll(known < whole.length ? List.of(names.get(chosen[group])) : List.of());
            }
        }
        List<String> labels =
                IntStream.of(chosen).mapToObj(names::get).collect(Collectors.toCollection(ArrayList::new));
        if (!sparse.isEmpty() && fold(sparse, calls, labels, total.total(), warnings)) {
            kept.add(sparse.get(0));
        }
        int[] periods = IntStream.of(whole)
                .filter(period -> kept.stream().noneMatch(group -> Double.isNaN(calls[group][period])))
                .toArray();

        if (!gappy.isEmpty()) {
            warnings.add((whole.length - periods.length) + " of " + whole.length + " periods are left out for gaps in "
                    + String.join(", ", gappy) + ".");
        }
        long[] starts = IntStream.of(periods).mapToLong(total::start).toArray();
        LongToIntFunction key = interval.isWithinDay() ? WallTime::secondOfDay : settings.seasons()::of;
        int[] keys = Arrays.stream(starts).mapToInt(key).distinct().sorted().toArray();
        InputException.unless(
                !kept.isEmpty()
                        && periods.length >= FEWEST_PERIODS * (interval.isWithinDay() ? Math.max(1, keys.length) : 1),
                "Peaks needs at least " + FEWEST_PERIODS
                        + (interval.isWithinDay()
                                ? " whole days"
                                : " whole periods; per " + interval.label() + " there are " + periods.length)
                        + ". Widen the filter or choose a shorter period. " + String.join(" ", warnings));
        return new Panel(
                kept.stream().map(labels::get).toList(),
                IntStream.of(keys)
                        .mapToObj(at -> interval.isWithinDay()
                                ? WallTime.clock(at)
                                : settings.seasons().names().get(at))
                        .toList(),
                interval,
                starts,
                Arrays.stream(starts)
                        .mapToInt(start -> Arrays.binarySearch(keys, key.applyAsInt(start)))
                        .toArray(),
                IntStream.of(periods)
                        .mapToObj(period -> kept.stream()
                                .mapToDouble(group -> calls[group][period])
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** One marked day takes a whole week or month with it, which may be the very season of the peak. */
    private static void warnOfMarkedPeriods(Selection selection, Interval interval, int whole, List<String> warnings) {
        if (interval.isLongerThanDay()) {
            VolumeSeries all = VolumeSeries.of(selection.withEveryDay(), interval);
            long before = IntStream.range(0, all.size()).filter(all::isComplete).count();
            if (whole < (1 - MARKED_SHARE_TOLD) * before) {
                warnings.add(
                        (before - whole) + " of " + before
                                + " periods are left out, since each holds a closed or excluded day. A shorter period loses less.");
            }
        }
    }

    /** Adds the part-time groups up in the place of the first, and says whether they are worth keeping. */
    private static boolean fold(
            List<Integer> groups, double[][] calls, List<String> labels, double allCalls, List<String> warnings) {
        List<String> names = groups.stream().map(labels::get).toList();
        int first = groups.get(0);
        calls[first] = IntStream.range(0, calls[first].length)
                .mapToDouble(period -> groups.stream()
                        .mapToDouble(group -> calls[group][period])
                        .filter(Double::isFinite)
                        .sum())
                .toArray();
        labels.set(first, names.size() > 2 ? "Part-time groups" : String.join(" + ", names));
        boolean matters = Arrays.stream(calls[first]).sum() >= NEGLIGIBLE * allCalls;
        warnings.add((matters
                        ? "With rows for only part of the time, as after a change of name, these count as one group, with no calls where they have no row: "
                        : "Left out of the total for having too many gaps, and under 0.1% of the calls: ")
                + String.join(", ", names) + ".");
        return matters;
    }

    int size() {
        return starts.length;
    }

    LocalDate date(int period) {
        return WallTime.date(starts[period]);
    }

    double total(int period) {
        return Arrays.stream(calls[period]).sum();
    }

    /** Less any stratum that is left empty. */
    Panel only(IntPredicate period) {
        int[] kept = IntStream.range(0, size()).filter(period).toArray();
        int[] left = IntStream.of(kept)
                .map(own -> stratumOf[own])
                .distinct()
                .sorted()
                .toArray();
        return with(
                kept,
                IntStream.of(left).mapToObj(strata::get).toList(),
                own -> Arrays.binarySearch(left, stratumOf[own]));
    }

    int[] periodsIn(int stratum) {
        return IntStream.range(0, size())
                .filter(period -> stratumOf[period] == stratum)
                .toArray();
    }

    double[] callsIn(int stratum, int group) {
        return IntStream.of(periodsIn(stratum))
                .mapToDouble(period -> calls[period][group])
                .toArray();
    }

    double[] totalsIn(int stratum) {
        return IntStream.of(periodsIn(stratum)).mapToDouble(this::total).toArray();
    }

    /** The parts that each have a copula of their own: every time of day, or the whole year. */
    List<Panel> blocks() {
        return interval.isWithinDay()
                ? IntStream.range(0, strata.size())
                        .mapToObj(stratum -> with(periodsIn(stratum), List.of(strata.get(stratum)), period -> 0))
                        .toList()
                : List.of(this);
    }

    /** Periods drawn with replacement within each stratum. */
    Panel resample(UniformRandomProvider random) {
        int[] periods = IntStream.range(0, strata.size())
                .mapToObj(this::periodsIn)
                .flatMapToInt(own -> IntStream.of(own).map(unused -> own[random.nextInt(own.length)]))
                .toArray();
        return with(periods, strata, period -> stratumOf[period]);
    }

    private Panel with(int[] periods, List<String> names, IntUnaryOperator stratum) {
        return new Panel(
                groups,
                names,
                interval,
                IntStream.of(periods).mapToLong(period -> starts[period]).toArray(),
                IntStream.of(periods).map(stratum).toArray(),
                IntStream.of(periods).mapToObj(period -> calls[period]).toArray(double[][]::new));
    }

    /** By group and period. In a table, a group that lacks over a tenth of a period's rows is unknown for that period. */
    private static double[][] countByGroup(Selection selection, VolumeSeries total, int[] chosen) {
        CallData data = selection.data();
        double[][] calls = new double[chosen.length][total.size()];
        int[][] rows = new int[chosen.length][total.size()];
        int[] period = {0};
        selection.forEachRow(row -> {
            while (period[0] + 1 < total.size() && total.start(period[0] + 1) <= data.time(row)) {
                period[0]++;
            }
            if (!Double.isNaN(data.calls(row))) {
                int group = Arrays.binarySearch(chosen, data.groups().code(row));
                calls[group][period[0]] += data.calls(row);
                rows[group][period[0]]++;
            }
        });
        // Interval exports leave out a queue's empty intervals, so only rows of a day or more count as gaps.
        for (int at = 0;
                at < total.size()
                        && data instanceof VolumeTable
                        && !data.resolution().isWithinDay();
                at++) {
            int column = at;
            int fullest = Stream.of(rows).mapToInt(own -> own[column]).max().orElse(0);
            for (int group = 0; group < chosen.length; group++) {
                calls[group][at] = rows[group][at] < 0.9 * fullest ? Double.NaN : calls[group][at];
            }
        }
        return calls;
    }
}
