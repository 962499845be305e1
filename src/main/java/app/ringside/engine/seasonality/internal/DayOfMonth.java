package app.ringside.engine.seasonality.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.seasonality.Decomposition;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One day of the month against an ordinary day, with the trend, the weekday and the time of year taken out.
 *
 * @param error the index's standard error
 * @param months how many times the day was seen
 */
public record DayOfMonth(double index, double error, int months) {
    private static final int FEWEST_DAYS = 84;
    private static final int DAYS_EACH_SIDE = 15;

    /** A weekday's factor below which its few calls would be mostly noise. */
    static final double QUIETEST_WEEKDAY = 0.25;

    /** At each end. Two fixed holidays a year on one day of the month are then left out. */
    private static final double TRIMMED = 0.2;

    /** How much wider a trimmed mean's error is than a mean's. */
    private static final double COST_OF_TRIMMING = 1.1;

    /** The median gap between two normal values, in standard deviations. */
    private static final double MEDIAN_GAP = 0.954;

    private static final int FEWEST_MONTHS_TO_JUDGE = 4;

    /** With 31 days to judge, chance alone then picks one in few data sets. */
    private static final double STANDARD_ERRORS = 3.5;

    private static final double SMALLEST_EFFECT = 0.05;

    /** Whether it differs from an ordinary day by more than chance, and by enough to matter. */
    public boolean standsOut() {
        return wasSeenEnough() && Math.abs(index - 1) > Math.max(SMALLEST_EFFECT, STANDARD_ERRORS * error);
    }

    public boolean wasSeenEnough() {
        return months >= FEWEST_MONTHS_TO_JUDGE;
    }

    static SortedMap<Integer, DayOfMonth> allOf(Decomposition fit, int[] days) {
        int[] rows = IntStream.of(days)
                .filter(i -> fit.weekly()[i] >= QUIETEST_WEEKDAY)
                .toArray();
        SortedMap<Integer, DayOfMonth> all = new TreeMap<>();
        long[] dates = IntStream.of(rows)
                .mapToLong(i -> WallTime.day(fit.series().start(i)))
                .toArray();
        if (rows.length == 0 || dates[dates.length - 1] - dates[0] < FEWEST_DAYS) {
            return all;
        }
        double[] ratios = IntStream.of(rows)
                .mapToDouble(i -> fit.series().calls(i) / fit.expected(i))
                .toArray();
        ListMultimap<Integer, Double> byDay =
                MultimapBuilder.treeKeys().arrayListValues().build();
        for (int i = 0; i < rows.length; i++) {
            long date = dates[i];
            // A busy month is not to count for each of its days.
            double level = trimmedMean(
                    IntStream.range(Math.max(0, i - DAYS_EACH_SIDE), Math.min(rows.length, i + DAYS_EACH_SIDE + 1))
                            .filter(other -> Math.abs(dates[other] - date) <= DAYS_EACH_SIDE)
                            .mapToDouble(other -> ratios[other])
                            .toArray());
            if (level > 0) {
                byDay.put(LocalDate.ofEpochDay(date).getDayOfMonth(), ratios[i] / level);
            }
        }
        Map<Integer, double[]> seen = ImmutableMap.copyOf(Maps.transformValues(byDay.asMap(), Doubles::toArray));
        double ordinary = Statistics.quantile(
                seen.values().stream().mapToDouble(DayOfMonth::trimmedMean).toArray(), 0.5);
        // The scatter is pooled over all days, from the gaps between one month and the next.
        double scatter = Statistics.quantile(
                        seen.values().stream()
                                .flatMapToDouble(own ->
                                        IntStream.range(1, own.length).mapToDouble(i -> Math.abs(own[i] - own[i - 1])))
                                .toArray(),
                        0.5)
                / MEDIAN_GAP;
        seen.forEach((day, own) -> all.put(
                day,
                new DayOfMonth(
                        trimmedMean(own) / ordinary,
                        COST_OF_TRIMMING * scatter / ordinary / Math.sqrt(own.length),
                        own.length)));
        return all;
    }

    private static double trimmedMean(double[] values) {
        int cut = (int) Math.round(TRIMMED * values.length);
        return Arrays.stream(values)
                .sorted()
                .skip(cut)
                .limit(values.length - 2L * cut)
                .average()
                .orElseThrow();
    }
}
