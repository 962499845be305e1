package app.ringside.engine.seasonality;

import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A day that stands out from what its weekday, season and neighbours lead one to expect. */
public record UnusualDay(LocalDate date, Kind kind, double calls, double expected) {
    private static final int NEIGHBOURS_EACH_SIDE = 14;
    private static final int WEEKS_EACH_SIDE = 8;
    private static final double UNUSUAL_DEVIATIONS = 4;
    private static final double SMALLEST_UNUSUAL_CHANGE = 0.15;

    /** In what way it stands out. */
    public enum Kind {
        /** No calls, on a weekday that normally has some. */
        CLOSED,
        /** No data, on a weekday that normally has some. */
        MISSING,
        PART_FILLED,
        LOW,
        HIGH
    }

    static List<UnusualDay> findIn(Decomposition fit, OpenDaySlots center) {
        VolumeSeries days = fit.series();
        int size = days.size();
        int[] openLessShut = new int[7];
        double[] ratios = new double[size];
        for (int i = 0; i < size; i++) {
            openLessShut[WallTime.weekdayIndex(days.start(i))] += days.calls(i) > 0 ? 1 : -1;
            ratios[i] = days.isComplete(i) && days.calls(i) > 0 ? days.calls(i) / fit.expected(i) : Double.NaN;
        }
        double[] expected = new double[size];
        double[] misses = new double[size];
        for (int i = 0; i < size; i++) {
            // The trend is stiff, so a busy month would otherwise be listed day by day.
            double level = median(Arrays.stream(
                    ratios, Math.max(0, i - NEIGHBOURS_EACH_SIDE), Math.min(size, i + NEIGHBOURS_EACH_SIDE + 1)));
            level = Double.isNaN(level) ? 1 : level;
            expected[i] = fit.expected(i) * level;
            misses[i] = Math.log(ratios[i] / level);
        }
        double[] scatter = scatterByWeekday(days, misses);
        List<UnusualDay> unusual = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int weekday = WallTime.weekdayIndex(days.start(i));
            double calls = days.calls(i);
            Kind kind = null;
            if (days.isPartFilled(i)) {
                kind = calls > 0 || opensAround(days, i) ? Kind.PART_FILLED : null;
            } else if (Double.isNaN(calls) || !center.wasOpen(days.start(i))) {
                Kind absent = Double.isNaN(calls) ? Kind.MISSING : Kind.CLOSED;
                kind = openLessShut[weekday] >= 0 && opensAround(days, i) ? absent : null;
            } else if (standsOut(calls, expected[i], scatter[weekday])) {
                kind = calls > expected[i] ? Kind.HIGH : Kind.LOW;
            }
            if (kind != null) {
                unusual.add(new UnusualDay(WallTime.date(days.start(i)), kind, calls, expected[i]));
            }
        }
        return List.copyOf(unusual);
    }

    /** Whether the weekday had calls in most of the open weeks nearby, since a center may give a weekday up. */
    private static boolean opensAround(VolumeSeries days, int row) {
        long date = WallTime.day(days.start(row));
        int reach = 7 * WEEKS_EACH_SIDE + 3;
        List<Long> open = IntStream.range(Math.max(0, row - reach), Math.min(days.size(), row + reach + 1))
                .filter(i -> days.calls(i) > 0)
                .mapToObj(i -> WallTime.day(days.start(i)) - date)
                .toList();
        long weeks = open.stream()
                .map(offset -> Math.floorDiv(offset + 3, 7))
                .distinct()
                .count();
        return 2 * open.stream().filter(offset -> offset % 7 == 0).count() >= weeks - 1;
    }

    /** It must be far out both by the scatter of like days and by Poisson chance, which rules small counts. */
    private static boolean standsOut(double calls, double expected, double scatter) {
        return Math.abs(Math.log(calls / expected)) > Math.max(SMALLEST_UNUSUAL_CHANGE, UNUSUAL_DEVIATIONS * scatter)
                && 2 * Math.abs(Math.sqrt(calls + 0.375) - Math.sqrt(expected + 0.375)) > UNUSUAL_DEVIATIONS;
    }

    /** A weekday's own scatter, but never less than that of all days, since a few weeks estimate it poorly. */
    private static double[] scatterByWeekday(VolumeSeries days, double[] misses) {
        double overall = median(Arrays.stream(misses).map(Math::abs));
        double[] scatter = new double[7];
        Arrays.setAll(scatter, weekday -> {
            double own = median(IntStream.range(0, misses.length)
                    .filter(i -> WallTime.weekdayIndex(days.start(i)) == weekday)
                    .mapToDouble(i -> Math.abs(misses[i])));
            return 1.4826 * (own > overall ? own : overall);
        });
        return scatter;
    }

    private static double median(DoubleStream values) {
        return new Median().evaluate(values.filter(Double::isFinite).toArray());
    }
}
