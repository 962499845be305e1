package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * How log calls move through the month, as bills and pay make them: a smooth wave, and days that stand out of it by their
 * date or as the first or last working day. It is one regression, whose terms stay near 0 unless month after month shows them.
 */
final class MonthCycle {
    private static final int FEWEST_DAYS = 100;
    private static final int WEEKS_USED = 156;
    private static final int HARMONICS = 4;
    /** These are counted from the month's end. */
    private static final int LAST_DAYS = 3;

    private static final int DATES = 28 + LAST_DAYS;
    private static final int FIRST_DATE = 2 * HARMONICS;
    private static final int FIRST_WORKING_DAY = FIRST_DATE + DATES;
    private static final int LAST_WORKING_DAY = FIRST_WORKING_DAY + 1;
    private static final int LAST_OF_A_QUARTER = LAST_WORKING_DAY + 1;
    private static final int TERMS = LAST_OF_A_QUARTER + 1;
    /** A day seen in fewer months could be one spike. */
    private static final int FEWEST_MONTHS = 3;
    /** The usual sizes of a wave and of one day's own effect, as shares of a day's noise. */
    private static final double WAVE = 0.15;

    private static final double DAY = 0.12;
    /** The first pass allows a wave of this size in log calls, and a day any, so that the days take what is theirs. */
    private static final double FIRST_WAVE = 0.02;

    private static final int REWEIGHTINGS = 4;

    private static final double[][] BY_DATE =
            IntStream.range(0, DATES).mapToObj(MonthCycle::termsOfDate).toArray(double[][]::new);

    private final WeekPattern weekdays;
    private double[] effects = new double[TERMS];

    /** {@code levels} are log calls less all that is known of each day; NaN where not observed. */
    MonthCycle(OpenDays past, WeekPattern weekdays, double[] levels) {
        this.weekdays = weekdays;
        if (ChronoUnit.DAYS.between(past.date(0), past.date(past.size())) < FEWEST_DAYS) {
            return;
        }
        double[] misses = MathArrays.ebeSubtract(levels, Robust.runningMedian(levels, 15 * past.week() / 7));
        double noise = Math.pow(Robust.spread(misses), 2);
        int[] days = IntStream.range(Math.max(0, past.size() - WEEKS_USED * past.week()), past.size())
                .filter(day -> !Double.isNaN(misses[day]))
                .toArray();
        double[][] rows =
                IntStream.of(days).mapToObj(day -> terms(past.date(day))).toArray(double[][]::new);
        double[] seen = new double[TERMS];
        Stream.of(rows).forEach(row -> Arrays.setAll(seen, term -> seen[term] + Math.abs(row[term])));
        for (int pass = 0; pass < REWEIGHTINGS; pass++) {
            LeastSquares regression = new LeastSquares(TERMS);
            for (int row = 0; row < rows.length; row++) {
                double miss = misses[days[row]];
                regression.add(rows[row], miss, 1 / Robust.tempered(noise, miss - Lbfgs.dot(effects, rows[row])));
            }
            boolean isFirst = pass == 0;
            double[] before = effects;
            effects = regression
                    .solve(term -> seen[term] < FEWEST_MONTHS
                            ? Float.MAX_VALUE
                            : 1
                                    / Robust.tempered(
                                            noise * Math.pow(term < FIRST_DATE ? WAVE : DAY, 2),
                                            isFirst ? (term < FIRST_DATE ? FIRST_WAVE : 1) : before[term]))
                    .coefficients();
        }
    }

    double effect(LocalDate date) {
        return Lbfgs.dot(effects, terms(date));
    }

    private double[] terms(LocalDate date) {
        int fromEnd = date.lengthOfMonth() - date.getDayOfMonth();
        int place = fromEnd < LAST_DAYS ? DATES - 1 - fromEnd : date.getDayOfMonth() - 1;
        double[] terms = BY_DATE[place].clone();
        if (weekdays.isWorking(date)) {
            boolean isLast = areDaysOff(date, 1, fromEnd);
            terms[FIRST_WORKING_DAY] = areDaysOff(date, -1, date.getDayOfMonth() - 1) ? 1 : 0;
            terms[LAST_WORKING_DAY] = isLast ? 1 : 0;
            terms[LAST_OF_A_QUARTER] = isLast && date.getMonthValue() % 3 == 0 ? 1 : 0;
        }
        return terms;
    }

    private boolean areDaysOff(LocalDate date, int side, int count) {
        return count < 7
                && IntStream.rangeClosed(1, count)
                        .noneMatch(days -> weekdays.isWorking(date.plusDays((long) side * days)));
    }

    private static double[] termsOfDate(int place) {
        double[] terms = new double[TERMS];
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            terms[2 * harmonic - 2] = Math.cos(2 * Math.PI * harmonic * place / DATES);
            terms[2 * harmonic - 1] = Math.sin(2 * Math.PI * harmonic * place / DATES);
        }
        terms[FIRST_DATE + place] = 1;
        return terms;
    }
}
