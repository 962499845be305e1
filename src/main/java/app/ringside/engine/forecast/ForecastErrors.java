package app.ringside.engine.forecast;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How a method's backtest missed, as log(actual / forecast): one shape for all horizons, and a size that grows with them. */
public final class ForecastErrors {
    private static final int FEWEST_ERRORS = 40;
    private static final int FEWEST_TOTALS = 12;

    /** Assumed when there is nothing to measure. */
    private static final double UNMEASURED_SIZE = 0.2;

    private static final double MEAN_SIZE_OF_A_NORMAL = Math.sqrt(2 / Math.PI);

    private final double[][] actual;
    private final double[][] forecast;
    private final double atOnce;
    private final double growth;
    private final double[] shape;

    /** Both by origin and step; an actual that is not known is NaN. */
    ForecastErrors(double[][] actual, double[][] forecast) {
        this.actual = actual;
        this.forecast = forecast;
        List<double[]> errors = new ArrayList<>();
        SimpleRegression sizes = new SimpleRegression();
        for (int origin = 0; origin < actual.length; origin++) {
            for (int step = 0; step < actual[origin].length; step++) {
                double error = logRatio(actual[origin][step], forecast[origin][step]);
                if (!Double.isNaN(error)) {
                    errors.add(new double[] {step, error});
                    sizes.addData(Math.sqrt(step), Math.abs(error));
                }
            }
        }
        double meanSize = errors.stream()
                .mapToDouble(error -> Math.abs(error[1]))
                .average()
                .orElse(UNMEASURED_SIZE);
        boolean grows = errors.size() >= FEWEST_ERRORS && sizes.getSlope() > 0 && sizes.getIntercept() > 0.3 * meanSize;
        atOnce = Math.max(1e-9, grows ? sizes.getIntercept() : meanSize);
        growth = grows ? sizes.getSlope() : 0;
        shape = errors.stream()
                .mapToDouble(error -> error[1] / size((int) error[0]))
                .sorted()
                .toArray();
    }

    /** Whether there were enough errors to take the bands from; if not, they are wide normal ones. */
    public boolean isMeasured() {
        return shape.length >= FEWEST_ERRORS;
    }

    /** The quantile of log(actual / forecast), so many open days ahead from 0. Past bias is not taken to last. */
    public double quantile(int step, double share) {
        return size(step)
                * (isMeasured()
                        ? Statistics.quantileOfSorted(shape, share) - Statistics.quantileOfSorted(shape, 0.5)
                        : 1.3 * Normal.quantile(share) / MEAN_SIZE_OF_A_NORMAL);
    }

    /** The sum of absolute misses over the sum of calls; NaN with no backtest. */
    public double wape() {
        double misses = 0;
        double calls = 0;
        for (int origin = 0; origin < actual.length; origin++) {
            for (int step = 0; step < actual[origin].length; step++) {
                misses += Double.isNaN(actual[origin][step])
                        ? 0
                        : Math.abs(actual[origin][step] - forecast[origin][step]);
                calls += Double.isNaN(actual[origin][step]) ? 0 : actual[origin][step];
            }
        }
        return misses / calls;
    }

    /**
     * How the error of a total of these steps compares with that of its days, from 1 if they all miss together down to
     * what chance alone would leave. It is measured on spans of that length at every horizon up to this one.
     */
    double shrinkageOfTotal(int from, int to) {
        int length = to - from;
        double totals = 0;
        double days = 0;
        int count = 0;
        for (int origin = 0; origin < actual.length; origin++) {
            for (int first = from; first >= 0; first -= length) {
                double[] sums = new double[3];
                for (int step = first; step < first + length; step++) {
                    boolean known = !Double.isNaN(actual[origin][step]);
                    sums[0] += known ? actual[origin][step] - forecast[origin][step] : 0;
                    sums[1] += known ? Math.abs(actual[origin][step] - forecast[origin][step]) : 0;
                    sums[2] += known ? 1 : 0;
                }
                if (sums[2] > 0.7 * length) {
                    totals += Math.abs(sums[0]);
                    days += sums[1];
                    count++;
                    break;
                }
            }
        }
        return count >= FEWEST_TOTALS && days > 0 ? totals / days : 1;
    }

    private double size(int step) {
        return atOnce + growth * Math.sqrt(step);
    }

    /** Half a call on each side keeps a day with none finite. */
    private static double logRatio(double calls, double expected) {
        return Math.log((calls + 0.5) / (expected + 0.5));
    }
}
