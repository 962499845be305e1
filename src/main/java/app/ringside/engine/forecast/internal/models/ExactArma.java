package app.ringside.engine.forecast.internal.models;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * The exact Gaussian likelihood of an ARMA series, by Ansley's method: once the AR polynomial is applied from day
 * {@code head} on, the covariance is banded, and its Cholesky factor turns the series into independent innovations.
 */
final class ExactArma {
    private static final double ROUNDING = 1e-14;

    private final Arma process;
    private final int head;
    /** Row t holds the factor's columns t − head to t. */
    private final double[][] factor;

    /** From this day on every row is the same, to within rounding. */
    private final int settled;

    private final int[] arLags;

    /** The process must be stationary. {@code days} includes those to be forecast. */
    ExactArma(Arma process, int days) {
        this.process = process;
        double[] ma = process.ma();
        head = Math.max(process.ar().length, ma.length) - 1;
        double[] responses = process.responses(ma.length);
        double[] mixed = new double[head + 1];
        double[] moving = new double[head + 1];
        for (int lag = 0; lag < ma.length; lag++) {
            for (int j = lag; j < ma.length; j++) {
                mixed[lag] += ma[j] * responses[j - lag];
                moving[lag] += ma[j] * ma[j - lag];
            }
        }
        double[] own = autocovariances(mixed);
        arLags = IntStream.range(1, process.ar().length)
                .filter(lag -> process.ar()[lag] != 0)
                .toArray();
        factor = new double[days][];
        int day = 0;
        for (int alike = 0; day < days && alike <= head; day++) {
            double[] row = new double[head + 1];
            factor[day] = row;
            int first = Math.max(0, day - (day < head ? head : ma.length - 1));
            for (int earlier = first; earlier <= day; earlier++) {
                double[] other = factor[earlier];
                double rest = (day < head ? own : earlier < head ? mixed : moving)[day - earlier];
                for (int shared = first; shared < earlier; shared++) {
                    rest -= row[shared - day + head] * other[shared - earlier + head];
                }
                row[earlier - day + head] = earlier == day ? Math.sqrt(rest) : rest / other[head];
            }
            alike = day > 2 * head && MathArrays.distanceInf(row, factor[day - 1]) < ROUNDING ? alike + 1 : 0;
        }
        settled = day;
        Arrays.fill(factor, settled, days, factor[settled - 1]);
    }

    /** The standard deviation of a day's innovation, in those of ε. */
    private double spread(int day) {
        return factor[day][head];
    }

    /** The innovations, each over its spread. */
    double[] whiten(double[] series) {
        double[] white = new double[series.length];
        for (int day = 0; day < series.length; day++) {
            white[day] = (series[day] - predicted(day, series, white, day)) / spread(day);
        }
        return white;
    }

    /** The same for a series that repeats every {@code week} days, whose innovations soon do so too. */
    double[] whitenWeekly(double[] series, int week) {
        double[] white = new double[series.length];
        int day = 0;
        for (int alike = 0; day < series.length && alike <= head + week; day++) {
            white[day] = (series[day] - predicted(day, series, white, day)) / spread(day);
            alike = day >= settled + week && Math.abs(white[day] - white[day - week]) < ROUNDING ? alike + 1 : 0;
        }
        for (; day < series.length; day++) {
            white[day] = white[day - week];
        }
        return white;
    }

    /** The logarithm of each day's spread. */
    double[] logSpreads() {
        double[] logs = new double[factor.length];
        for (int day = 0; day < logs.length; day++) {
            logs[day] = day < settled ? Math.log(spread(day)) : logs[day - 1];
        }
        return logs;
    }

    double[] forecast(double[] series, int steps) {
        double[] white = whiten(series);
        double[] extended = Arrays.copyOf(series, series.length + steps);
        for (int day = series.length; day < extended.length; day++) {
            extended[day] = predicted(day, extended, white, series.length);
        }
        return Arrays.copyOfRange(extended, series.length, extended.length);
    }

    private double predicted(int day, double[] series, double[] white, int known) {
        double[] ar = process.ar();
        double[] row = factor[day];
        double sum = 0;
        for (int i = 0; i < arLags.length && day >= head; i++) {
            sum -= ar[arLags[i]] * series[day - arLags[i]];
        }
        for (int earlier = Math.max(0, day - (day < head ? head : process.ma().length - 1));
                earlier < known;
                earlier++) {
            sum += row[earlier - day + head] * white[earlier];
        }
        return sum;
    }

    /** From the Yule–Walker equations with their moving-average right side. */
    private double[] autocovariances(double[] mixed) {
        double[] ar = process.ar();
        double[][] equations = new double[ar.length][ar.length];
        for (int lag = 0; lag < ar.length; lag++) {
            for (int j = 0; j < ar.length; j++) {
                equations[lag][Math.abs(lag - j)] += ar[j];
            }
        }
        double[] own = Arrays.copyOf(
                new LUDecomposition(new Array2DRowRealMatrix(equations, false), 0)
                        .getSolver()
                        .solve(new ArrayRealVector(mixed, 0, ar.length))
                        .toArray(),
                head + 1);
        for (int lag = ar.length; lag <= head; lag++) {
            own[lag] = mixed[lag];
            for (int j = 1; j < ar.length; j++) {
                own[lag] -= ar[j] * own[lag - j];
            }
        }
        return own;
    }
}
