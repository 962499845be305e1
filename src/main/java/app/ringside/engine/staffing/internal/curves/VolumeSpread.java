package app.ringside.engine.staffing.internal.curves;

import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.staffing.ObservedTraffic;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far one time's rate of calls strays from what its last four like days foretell. It leaves out Poisson chance,
 * which the staffing model already allows for.
 *
 * @param relative the standard deviation, as a share of the rate
 */
public record VolumeSpread(double relative) {
    /** The share of days that the band holds. */
    public static final double COVERAGE = 0.8;

    /** The normal quantile with a tenth beyond it. */
    private static final double Z = 1.2815515655446004;

    private static final int RECENT_WEEKS = 13;
    private static final int LIKE_DAYS_FOR_LEVEL = 4;
    private static final int LIKE_DAYS_FOR_SHARE = 12;
    private static final int FEWEST_DAYS = 4;
    /** Times with less than this share of the calls staffed for, such as those of a weekend, say little about them. */
    private static final double COMPARABLE = 0.5;
    /** The band then reaches down to no calls. */
    private static final double WIDEST = 2 / Z;

    /** {@code calls} is by interval; a daily count has one. */
    private record Day(int weekday, double[] calls, double total) {}

    private record Miss(Day day, double expected, double actual) {
        /** On the scale of square roots, where Poisson chance is the same at any size. */
        double inDeviations(double relative) {
            return 2
                    * Math.abs(Math.sqrt(actual) - Math.sqrt(expected))
                    / Math.sqrt(1 + relative * relative * expected);
        }
    }

    /** From the misses of the last 13 weeks at that time of day and next to it. Empty if there are too few days. */
    public static Optional<VolumeSpread> of(Selection ordinaryDays, ObservedTraffic then) {
        if (then.weekday() == null) {
            return Optional.empty();
        }
        HourRange hours = then.hours();
        int length = hours == null ? WallTime.DAY : hours.end() - hours.start();
        int slot = hours == null ? 0 : hours.start() / length;
        double staffed = then.callsPerHour()
                * (hours == null ? 1 / ObservedTraffic.BUSY_HOUR_SHARE : length / (double) WallTime.HOUR);
        List<Day> days = openDays(
                VolumeSeries.ofWholeDays(ordinaryDays, hours == null ? Interval.DAY : Interval.ofSeconds(length)),
                length);
        // A week or so has no like days to go by, so any earlier day must serve.
        return Stream.of(true, false)
                .map(byWeekday -> misses(days, slot, byWeekday)
                        .filter(miss -> miss.expected > COMPARABLE * staffed)
                        .toList())
                .filter(misses -> misses.stream().map(Miss::day).distinct().count() >= FEWEST_DAYS)
                .findFirst()
                .map(VolumeSpread::covering);
    }

    /** The factor on the rate that one day in ten stays under. */
    public double quiet() {
        return Math.pow(1 - Z * relative / 2, 2);
    }

    /** The factor on the rate that one day in ten exceeds. */
    public double busy() {
        return Math.pow(1 + Z * relative / 2, 2);
    }

    /** A quantile, and not a variance, so that an outage or an unmarked holiday counts as one miss and no more. */
    private static VolumeSpread covering(List<Miss> misses) {
        DoubleUnaryOperator beyond = relative -> Statistics.quantile(
                        misses.stream()
                                .mapToDouble(miss -> miss.inDeviations(relative))
                                .toArray(),
                        COVERAGE)
                - Z;
        return new VolumeSpread(beyond.applyAsDouble(0) <= 0 ? 0 : Search.root(beyond, 0, WIDEST));
    }

    private static List<Day> openDays(VolumeSeries series, int length) {
        Map<Long, double[]> byDay = new TreeMap<>();
        for (int i = 0; i < series.size(); i++) {
            double[] calls = byDay.computeIfAbsent(
                    WallTime.day(series.start(i)), unused -> new double[(WallTime.DAY - 1) / length + 1]);
            calls[WallTime.secondOfDay(series.start(i)) / length] = series.calls(i);
        }
        return byDay.entrySet().stream()
                .map(day -> new Day(
                        WallTime.weekdayIndex(day.getKey() * WallTime.DAY),
                        day.getValue(),
                        Arrays.stream(day.getValue()).filter(Double::isFinite).sum()))
                .filter(day -> day.total > 0)
                .toList();
    }

    private static Stream<Miss> misses(List<Day> days, int slot, boolean byWeekday) {
        long weekdays = days.stream().map(Day::weekday).distinct().count();
        return IntStream.range(Math.max(0, days.size() - (int) weekdays * RECENT_WEEKS), days.size())
                .boxed()
                .flatMap(place -> {
                    Day day = days.get(place);
                    List<Day> like = Lists.reverse(days.subList(0, place)).stream()
                            .filter(earlier -> !byWeekday || earlier.weekday == day.weekday)
                            .limit(LIKE_DAYS_FOR_SHARE)
                            .toList();
                    double level = Statistics.quantile(
                            like.stream()
                                    .limit(LIKE_DAYS_FOR_LEVEL)
                                    .mapToDouble(Day::total)
                                    .toArray(),
                            0.5);
                    return IntStream.rangeClosed(Math.max(0, slot - 1), Math.min(day.calls.length - 1, slot + 1))
                            .filter(near -> Double.isFinite(day.calls[near]))
                            .mapToObj(near -> new Miss(day, level * share(like, near), day.calls[near]));
                });
    }

    private static double share(List<Day> days, int slot) {
        List<Day> known =
                days.stream().filter(day -> Double.isFinite(day.calls[slot])).toList();
        return known.stream().mapToDouble(day -> day.calls[slot]).sum()
                / known.stream().mapToDouble(Day::total).sum();
    }
}
