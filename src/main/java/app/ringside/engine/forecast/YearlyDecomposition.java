package app.ringside.engine.forecast;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Takes out the shape that the same weeks had in other years, smooths what is left, and puts the shape back. The shape
 * is trusted only as far as it has predicted each year from the others, so a center with no yearly cycle gets none.
 */
final class YearlyDecomposition implements Forecaster {
    private static final int YEAR = 365;
    private static final int REACH = 6;

    @Override
    public Prediction predict(History past, int steps, double[] start) {
        SpecialDays special = past.specialDays();
        double[] adjusted = special.adjusted();
        double[] weekdays = special.weekdayEffects();
        int size = past.size();
        long origin = past.date(0).toEpochDay();
        int[] calendarDay = IntStream.range(0, size + steps)
                .map(day -> (int) (past.date(day).toEpochDay() - origin))
                .toArray();
        double[] level = new double[calendarDay[size - 1] + 1];
        Arrays.fill(level, Double.NaN);
        IntStream.range(0, size)
                .forEach(day -> level[calendarDay[day]] = adjusted[day] - weekdays[day % weekdays.length]);
        double[] departures = departuresFromTheYear(level);
        double[] steady = Robust.runningMedian(departures, 2);
        double[] shape = IntStream.of(calendarDay)
                .mapToDouble(day -> inOtherYears(steady, day))
                .toArray();
        double agreement = 0;
        double power = 0;
        for (int day = 0; day < size; day++) {
            if (!Double.isNaN(steady[calendarDay[day]])) {
                agreement += shape[day] * steady[calendarDay[day]];
                power += shape[day] * shape[day];
            }
        }
        double trust = power > 0 ? Math.max(0, Math.min(1, agreement / power)) : 0;
        DampedSmoothing.Ahead ahead = DampedSmoothing.smooth(
                IntStream.range(0, size)
                        .mapToDouble(day -> adjusted[day] - trust * shape[day])
                        .toArray(),
                weekdays,
                steps,
                start);
        double[] logMeans = IntStream.range(0, steps)
                .mapToDouble(step -> ahead.means()[step] + trust * shape[size + step])
                .toArray();
        return new Prediction(
                special.toCalls(logMeans, ahead.variances()),
                ahead.point(),
                Double.NaN,
                0,
                Map.of("trust_in_yearly_shape", trust));
    }

    /** Each day less the mean of the year around it, or of the nearest whole year. */
    private static double[] departuresFromTheYear(double[] level) {
        double[] sums = new double[level.length + 1];
        int[] counts = new int[level.length + 1];
        for (int day = 0; day < level.length; day++) {
            sums[day + 1] = sums[day] + (Double.isNaN(level[day]) ? 0 : level[day]);
            counts[day + 1] = counts[day] + (Double.isNaN(level[day]) ? 0 : 1);
        }
        return IntStream.range(0, level.length)
                .mapToDouble(day -> {
                    int from = Math.max(0, Math.min(level.length - YEAR, day - YEAR / 2));
                    int to = Math.min(level.length, from + YEAR);
                    return level[day] - (sums[to] - sums[from]) / (counts[to] - counts[from]);
                })
                .toArray();
    }

    private static double inOtherYears(double[] departures, int day) {
        double sum = 0;
        double weights = 0;
        for (int years = -6; years <= 5; years++) {
            for (int near = -REACH; near <= REACH && years != 0; near++) {
                int other = day + (int) Math.round(365.25 * years) + near;
                if (other >= 0 && other < departures.length && !Double.isNaN(departures[other])) {
                    double weight = REACH + 1.0 - Math.abs(near);
                    sum += weight * departures[other];
                    weights += weight;
                }
            }
        }
        return weights == 0 ? 0 : sum / weights;
    }
}
