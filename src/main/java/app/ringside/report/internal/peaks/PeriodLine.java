package app.ringside.report.internal.peaks;

import app.ringside.data.Interval;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The points of a line through periods, which breaks where some are closed or unknown.
 *
 * @param places of each point among the periods; −1 for a break
 */
record PeriodLine(double[] starts, int[] places) {
    /** Months differ in length, so only a step well over the mean is a gap. */
    private static final double LONGEST_STEP = 1.5;

    static PeriodLine of(List<Long> starts, Interval every) {
        List<Double> points = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int place = 0; place < starts.size(); place++) {
            double start = starts.get(place).doubleValue();
            if (place > 0 && start - starts.get(place - 1).doubleValue() > LONGEST_STEP * every.meanSeconds()) {
                points.add(start - every.meanSeconds());
                places.add(-1);
            }
            points.add(start);
            places.add(place);
        }
        return new PeriodLine(Doubles.toArray(points), Ints.toArray(places));
    }

    double[] values(double[] byPeriod) {
        return IntStream.of(places)
                .mapToDouble(place -> place < 0 ? Double.NaN : byPeriod[place])
                .toArray();
    }
}
