package app.ringside.engine.seasonality.internal.fit;

import app.ringside.data.VolumeSeries;
import app.ringside.work.Progress;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fits log calls to a piecewise-linear trend with steps, weekday effects and yearly harmonics. A regression, unlike a
 * moving average, needs no filling of gaps.
 */
public final class Decomposer {
    private static final int FEWEST_DAYS = 14;
    private static final int FEWEST_LONG_INTERVALS = 6;

    /** Takes the parts, each of which runs along the series. */
    public interface Parts<T> {
        T of(
                VolumeSeries series,
                double[] trend,
                double[] weekly,
                double[] yearly,
                boolean hasWeekly,
                boolean hasYearly);
    }

    private Decomposer() {}

    /** Empty if there are too few complete intervals with calls. */
    public static <T> Optional<T> decompose(VolumeSeries series, Parts<T> parts, Progress progress) {
        int[] usable = IntStream.range(0, series.size())
                .filter(i -> series.isComplete(i) && series.calls(i) > 0)
                .toArray();
        if (usable.length < (series.interval().isLongerThanDay() ? FEWEST_LONG_INTERVALS : FEWEST_DAYS)) {
            return Optional.empty();
        }
        Terms terms = new Terms(series, usable);
        double[] logCalls =
                IntStream.of(usable).mapToDouble(i -> Math.log(series.calls(i))).toArray();
        if (terms.harmonics > 0) {
            LevelSteps.addTo(terms, usable, logCalls, progress);
        }
        return Optional.of(
                split(series, usable, terms, new Regression(terms, usable).robustFit(logCalls, progress), parts));
    }

    /** The factors are scaled to average 1 in the latest era. */
    private static <T> T split(VolumeSeries series, int[] usable, Terms terms, double[] coefficients, Parts<T> parts) {
        boolean[][] open = new boolean[terms.eraOf(0) + 1][7];
        IntStream.of(usable).forEach(row -> open[terms.eraOf(row)][terms.weekdayOf(row)] = true);
        double meanWeekly = IntStream.range(0, terms.weekdays)
                .filter(day -> open[0][day])
                .mapToDouble(day -> Math.exp(coefficients[terms.firstOfWeekdays(0) + day]))
                .average()
                .orElse(1);
        int size = series.size();
        double[] trend = new double[size];
        double[] weekly = new double[size];
        double[] yearly = new double[size];
        for (int row = 0; row < size; row++) {
            double[] own = terms.of(row);
            int first = terms.firstOfWeekdays(terms.eraOf(row));
            int firstHarmonic = first + terms.weekdays;
            boolean closed = terms.weekdays > 0 && !open[terms.eraOf(row)][terms.weekdayOf(row)];
            trend[row] = Math.exp(Regression.sum(own, coefficients, 0, terms.ofTheTrend())) * meanWeekly;
            weekly[row] = closed ? 0 : Math.exp(Regression.sum(own, coefficients, first, firstHarmonic)) / meanWeekly;
            yearly[row] = Math.exp(Regression.sum(own, coefficients, firstHarmonic, own.length));
        }
        double meanYearly = IntStream.range(0, size)
                .filter(row -> terms.dayOf(size - 1) - terms.dayOf(row) < 365 - terms.daysARow() / 2)
                .mapToDouble(row -> yearly[row])
                .average()
                .orElse(1);
        for (int row = 0; row < size; row++) {
            trend[row] *= meanYearly;
            yearly[row] /= meanYearly;
        }
        return parts.of(series, trend, weekly, yearly, terms.weekdays > 0, terms.harmonics > 0);
    }
}
