package app.ringside.engine.seasonality.internal.fit;

import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds lasting steps in the level, which a trend that bends once a year would leave to be taken for seasons. */
final class LevelSteps {
    /** In log calls: about a tenth. */
    private static final double SMALLEST_STEP = 0.1;

    /** High, since it is the best of every date that is judged. */
    private static final double STANDARD_ERRORS = 5;

    private static final double CLIPPED_AT_SDS = 3;
    private static final int DAYS_A_BLOCK = 28;

    /** A level that lasts less long is a burst, and may be the season's. */
    private static final int DAYS_BETWEEN_STEPS = 91;

    private static final int FEWEST_ROWS_A_SIDE = 3;

    /** Its place among the usable rows, its size in log calls, and its precision for errors of variance 1. */
    private record Step(int at, double size, double precision) {
        double gain() {
            return size * size * precision;
        }
    }

    private final Terms terms;
    private final int[] usable;
    private final int rowsABlock;

    private LevelSteps(Terms terms, int[] usable) {
        this.terms = terms;
        this.usable = usable;
        rowsABlock = (int) Math.max(1, Math.round(DAYS_A_BLOCK / terms.daysARow()));
    }

    /** Adds them to the terms one by one, the clearest first. */
    static void addTo(Terms terms, int[] usable, double[] logCalls, Progress progress) {
        new LevelSteps(terms, usable).search(logCalls, progress);
    }

    private void search(double[] logCalls, Progress progress) {
        Regression regression = new Regression(terms, usable);
        double[] values =
                withoutSpikes(logCalls, regression.misses(logCalls, regression.robustFit(logCalls, progress)));
        double years = terms.dayOf(usable[usable.length - 1]) / Terms.YEAR;
        while (terms.steps().size() < years && usable.length >= 2 * terms.count()) {
            progress.checkCancelled();
            Step best = best(regression, values);
            if (Math.abs(best.size) < SMALLEST_STEP) {
                return;
            }
            terms.addStep(usable[best.at]);
            regression = new Regression(terms, usable);
            double[] misses = regression.misses(values, regression.fit(values, regression.evenWeights()));
            // The yearly cycle has taken up a year's worth of the errors in each era.
            double error = lastingScatter(misses) / Math.sqrt(1 - (terms.eraOf(0) + 1) / years);
            if (Math.sqrt(best.gain()) < STANDARD_ERRORS * error) {
                terms.dropLastStep();
                return;
            }
        }
    }

    /** Each value is pulled toward the median of its neighbours' misses, which keeps a step and loses a holiday. */
    private double[] withoutSpikes(double[] values, double[] misses) {
        int reach = Math.max(1, rowsABlock / 4);
        double limit = CLIPPED_AT_SDS * Regression.scatter(misses);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> {
                    double local = Statistics.quantile(
                            Arrays.copyOfRange(misses, Math.max(0, i - reach), Math.min(misses.length, i + reach + 1)),
                            0.5);
                    return values[i] - misses[i] + Doubles.constrainToRange(misses[i], local - limit, local + limit);
                })
                .toArray();
    }

    /** Busy days come in runs, so the errors are judged by their sums over four weeks, scaled back to one row. */
    private double lastingScatter(double[] misses) {
        return Regression.scatter(IntStream.rangeClosed(0, misses.length - rowsABlock)
                .mapToDouble(
                        from -> Arrays.stream(misses, from, from + rowsABlock).sum() / Math.sqrt(rowsABlock))
                .toArray());
    }

    /** The step that would take most off the squared misses, by sums that run back from the last row. */
    private Step best(Regression regression, double[] values) {
        double[] misses = regression.misses(values, regression.fit(values, regression.evenWeights()));
        double[][] inverse = regression
                .normalEquations(regression.evenWeights())
                .getInverse()
                .getData();
        int count = inverse.length;
        double[] sums = new double[count];
        double[] solved = new double[count];
        double missed = 0;
        int side = Math.max(FEWEST_ROWS_A_SIDE, rowsABlock);
        Step best = new Step(0, 0, 0);
        for (int i = usable.length - 1; i >= side; i--) {
            missed += misses[i];
            for (int j = 0; j < count; j++) {
                double term = regression.rows[i][j];
                sums[j] += term;
                for (int k = 0; k < count && term != 0; k++) {
                    solved[k] += term * inverse[j][k];
                }
            }
            double precision = usable.length - i - Regression.sum(sums, solved, 0, count);
            Step step = new Step(i, missed / precision, precision);
            if (usable.length - i >= side
                    && precision > 1e-3
                    && step.gain() > best.gain()
                    && isClearOfOthers(usable[i])) {
                best = step;
            }
        }
        return best;
    }

    private boolean isClearOfOthers(int row) {
        return terms.steps().stream()
                .allMatch(other -> Math.abs(terms.dayOf(other) - terms.dayOf(row)) >= DAYS_BETWEEN_STEPS);
    }
}
