package app.ringside.engine.forecast;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The exact Gaussian likelihood of an ARMA series, by Ansley's method: once the AR polynomial is applied from day
 * {@code head} on, the covariance is banded, and its Cholesky factor turns the series into independent innovations.
 */
final class ExactArma {
    private final Arma process;
    private final int head;
    /** Row t holds the factor's columns t − head to t. */
    private final double[][] factor;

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
        factor = new double[days][head + 1];
        for (int day = 0; day < days; day++) {
            double[] row = factor[day];
            int first = Math.max(0, day - (day < head ? head : ma.length - 1));
            for (int earlier = first; earlier <= day; earlier++) {
                double[] other = factor[earlier];
                double rest = (day < head ? own : earlier < head ? mixed : moving)[day - earlier];
                for (int shared = first; shared < earlier; shared++) {
                    rest -= row[shared - day + head] * other[shared - earlier + head];
                }
                row[earlier - day + head] = earlier == day ? Math.sqrt(rest) : rest / other[head];
            }
        }
    }

    /** The standard deviation of a day's innovation, in those of ε. */
    double spread(int day) {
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
        for (int lag = 1; lag < ar.length && day >= head; lag++) {
            sum -= ar[lag] * series[day - lag];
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
