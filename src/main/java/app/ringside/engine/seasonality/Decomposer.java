package app.ringside.engine.seasonality;

import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Fits log calls to a piecewise-linear trend, weekday effects and yearly harmonics. Bisquare reweighting keeps holidays
 * and outages from bending the fit, and a regression, unlike a moving average, needs no filling of gaps.
 */
final class Decomposer {
    private static final double YEAR = 365.25;
    private static final int FEWEST_DAYS = 14;
    private static final int FEWEST_LONG_INTERVALS = 6;
    private static final int REWEIGHTINGS = 6;
    private static final double BISQUARE_WIDTH = 4.685;
    private static final double RIDGE = 1e-8;
    private static final double TREND_STIFFNESS = 0.01;

    private final VolumeSeries series;
    private final int[] usable;
    private final int knots;
    private final double knotSpacing;
    private final int weekdayTerms;
    private final int harmonics;

    private Decomposer(VolumeSeries series, int[] usable) {
        this.series = series;
        this.usable = usable;
        double step = series.interval().meanSeconds() / WallTime.DAY;
        double span = dayOf(series.size() - 1);
        long monthsSeenTwice = IntStream.of(usable)
                .mapToObj(i -> YearMonth.from(WallTime.date(series.start(i))))
                .distinct()
                .collect(Collectors.groupingBy(YearMonth::getMonth, Collectors.counting()))
                .values()
                .stream()
                .filter(years -> years >= 2)
                .count();
        boolean yearly = monthsSeenTwice == 12 && span + step >= 2 * YEAR - 3;
        harmonics = yearly ? (int) Math.min(10, Math.round(YEAR / step / 2)) : 0;
        weekdayTerms = step == 1 ? 7 : 0;
        // With a yearly cycle in the model, a more supple trend would absorb it.
        knots = (int) Math.max(1, Math.round(span / (yearly ? YEAR : Math.max(28, 6 * step)))) + 1;
        knotSpacing = span / (knots - 1);
    }

    /** Empty if there are too few complete intervals with calls. */
    static Optional<Decomposition> decompose(VolumeSeries series, Progress progress) {
        int[] usable = IntStream.range(0, series.size())
                .filter(i -> series.isComplete(i) && series.calls(i) > 0)
                .toArray();
        int fewest = series.interval().isLongerThanDay() ? FEWEST_LONG_INTERVALS : FEWEST_DAYS;
        return usable.length < fewest ? Optional.empty() : Optional.of(new Decomposer(series, usable).fit(progress));
    }

    private Decomposition fit(Progress progress) {
        double[][] terms = IntStream.of(usable).mapToObj(this::terms).toArray(double[][]::new);
        double[] logCalls =
                IntStream.of(usable).mapToDouble(i -> Math.log(series.calls(i))).toArray();
        double[] weights = new double[usable.length];
        Arrays.fill(weights, 1);
        double[] coefficients = solve(terms, logCalls, weights);
        // With only a few observations a term, the residuals are too small to judge outliers by.
        for (int round = 0; round < REWEIGHTINGS && usable.length >= 2.5 * coefficients.length; round++) {
            progress.checkCancelled();
            double[] misses = new double[usable.length];
            for (int i = 0; i < misses.length; i++) {
                misses[i] = Math.abs(logCalls[i] - sum(terms[i], coefficients, 0, coefficients.length));
            }
            double width = BISQUARE_WIDTH * Math.max(0.01, 1.4826 * new Median().evaluate(misses));
            for (int i = 0; i < misses.length; i++) {
                double closeness = Math.max(0, 1 - Math.pow(misses[i] / width, 2));
                weights[i] = Math.max(1e-4, closeness * closeness);
            }
            coefficients = solve(terms, logCalls, weights);
        }
        return components(coefficients);
    }

    private Decomposition components(double[] coefficients) {
        boolean[] open = new boolean[7];
        IntStream.of(usable).forEach(i -> open[WallTime.weekdayIndex(series.start(i))] = true);
        double meanWeekly = IntStream.range(0, weekdayTerms)
                .filter(day -> open[day])
                .mapToDouble(day -> Math.exp(coefficients[knots + day]))
                .average()
                .orElse(1);
        int size = series.size();
        double[] trend = new double[size];
        double[] weekly = new double[size];
        double[] yearly = new double[size];
        for (int i = 0; i < size; i++) {
            double[] terms = terms(i);
            boolean closed = weekdayTerms > 0 && !open[WallTime.weekdayIndex(series.start(i))];
            trend[i] = Math.exp(sum(terms, coefficients, 0, knots)) * meanWeekly;
            weekly[i] = closed ? 0 : Math.exp(sum(terms, coefficients, knots, knots + weekdayTerms)) / meanWeekly;
            yearly[i] = Math.exp(sum(terms, coefficients, knots + weekdayTerms, terms.length));
        }
        double meanYearly = IntStream.range(0, size)
                .filter(i -> dayOf(i) < 365)
                .mapToDouble(i -> yearly[i])
                .average()
                .orElse(1);
        for (int i = 0; i < size; i++) {
            trend[i] *= meanYearly;
            yearly[i] /= meanYearly;
        }
        return new Decomposition(series, trend, weekly, yearly, weekdayTerms > 0, harmonics > 0);
    }

    private double dayOf(int index) {
        return (series.start(index) - series.start(0)) / (double) WallTime.DAY;
    }

    private double[] terms(int index) {
        double[] terms = new double[knots + weekdayTerms + 2 * harmonics];
        double position = dayOf(index) / knotSpacing;
        int knot = Math.min(knots - 2, (int) position);
        terms[knot] = knot + 1 - position;
        terms[knot + 1] = position - knot;
        if (weekdayTerms > 0) {
            terms[knots + WallTime.weekdayIndex(series.start(index))] = 1;
        }
        LocalDate date = WallTime.date(series.start(index));
        double partOfYear = series.interval().months() > 0
                ? (date.getMonthValue() - 1) / 12.0
                : (date.getDayOfYear() - 1.0) / date.lengthOfYear();
        for (int harmonic = 0; harmonic < harmonics; harmonic++) {
            double angle = 2 * Math.PI * (harmonic + 1) * partOfYear;
            terms[knots + weekdayTerms + 2 * harmonic] = Math.cos(angle);
            terms[knots + weekdayTerms + 2 * harmonic + 1] = Math.sin(angle);
        }
        return terms;
    }

    /** Weighted least squares. A slight penalty on the trend's steps carries it straight across gaps. */
    private double[] solve(double[][] terms, double[] logCalls, double[] weights) {
        int size = terms[0].length;
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j < size; j++) {
                double weighted = weights[i] * terms[i][j];
                for (int k = 0; k < size && weighted != 0; k++) {
                    normal[j][k] += weighted * terms[i][k];
                }
                right[j] += weighted * logCalls[i];
            }
        }
        for (int j = 0; j < size; j++) {
            normal[j][j] += RIDGE;
            if (j + 1 < knots) {
                normal[j][j] += TREND_STIFFNESS;
                normal[j + 1][j + 1] += TREND_STIFFNESS;
                normal[j][j + 1] -= TREND_STIFFNESS;
                normal[j + 1][j] -= TREND_STIFFNESS;
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    private static double sum(double[] terms, double[] coefficients, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += terms[i] * coefficients[i];
        }
        return sum;
    }
}
