package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The shape that the same weeks had in other years, in log calls by day. It is trusted only as far as it has predicted
 * each year from the others, so a center with no yearly cycle gets none.
 */
public record YearlyShape(double[] effects, double trust) {
    private static final int YEAR = 365;

    /** The shape is smoothed over so many days on each side, since feasts and weather move from year to year. */
    private static final int REACH = 6;

    /** The days of a second year that decide whether the first one foretells it. */
    private static final double DAYS_THAT_TEST = 120;

    public static YearlyShape of(OpenDays past, int steps) {
        double[] adjusted = past.adjustments().adjusted();
        double[] weekdays = past.adjustments().weekdayEffects();
        int size = past.size();
        long origin = past.date(0).toEpochDay();
        int[] calendarDay = IntStream.range(0, size + steps)
                .map(day -> (int) (past.date(day).toEpochDay() - origin))
                .toArray();
        double[] level = new double[calendarDay[size - 1] + 1];
        Arrays.fill(level, Double.NaN);
        IntStream.range(0, size)
                .forEach(day -> level[calendarDay[day]] = adjusted[day] - weekdays[day % weekdays.length]);
        YearlyShape shape = ofCalendarDays(level, calendarDay[size + steps - 1] + 1, REACH);
        return new YearlyShape(
                IntStream.of(calendarDay).mapToDouble(day -> shape.effects[day]).toArray(), shape.trust);
    }

    /** For so many calendar days from the first of {@code level}, smoothed over {@code reach} days on each side. */
    public static YearlyShape ofCalendarDays(double[] level, int days, int reach) {
        double[] steady = Robust.runningMedian(departuresFromTheYear(level), 2);
        double[] nearby = smoothed(steady, reach);
        double[] shape = IntStream.range(0, days)
                .mapToDouble(day -> inOtherYears(nearby, day))
                .toArray();
        double agreement = 0;
        double power = 0;
        for (int day = 0; day < level.length; day++) {
            if (!Double.isNaN(steady[day])) {
                agreement += shape[day] * steady[day];
                power += shape[day] * shape[day];
            }
        }
        // Until a year has been compared with another for some months, the shape is taken half on trust.
        double tested = Math.max(0, Math.min(1, (level.length - YEAR) / DAYS_THAT_TEST));
        double earned = power > 0 ? Math.max(0, Math.min(1, agreement / power)) : 0;
        double trust = level.length < YEAR - 28 ? 0 : (1 - tested) / 2 + tested * earned;
        return new YearlyShape(MathArrays.scale(trust, shape), trust);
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

    private static double[] smoothed(double[] departures, int reach) {
        double[] smooth = new double[departures.length];
        for (int day = 0; day < smooth.length; day++) {
            double weights = 0;
            for (int near = Math.max(0, day - reach); near <= Math.min(smooth.length - 1, day + reach); near++) {
                if (!Double.isNaN(departures[near])) {
                    smooth[day] += (reach + 1.0 - Math.abs(near - day)) * departures[near];
                    weights += reach + 1.0 - Math.abs(near - day);
                }
            }
            smooth[day] /= weights;
        }
        return smooth;
    }

    private static double inOtherYears(double[] departures, int day) {
        double sum = 0;
        int count = 0;
        for (int years = -7; years <= 5; years++) {
            int other = day + (int) Math.round(365.25 * years);
            if (years != 0 && other >= 0 && other < departures.length && !Double.isNaN(departures[other])) {
                sum += departures[other];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
