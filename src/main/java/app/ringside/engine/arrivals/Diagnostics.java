package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The figures that models are judged by, of real or simulated days alike. A period with no calls gives NaN. */
public final class Diagnostics {
    private static final int RESAMPLES = 1_000;

    /** A figure for each period, with its 95% band. */
    public record Banded(double[] values, double[] lower, double[] upper) {}

    private Diagnostics() {}

    /** Variance over mean, which is 1 for Poisson counts. */
    public static double[] dispersions(DayCounts days) {
        return IntStream.range(0, days.periods())
                .mapToDouble(period -> dispersion(new double[][] {days.period(period)}))
                .toArray();
    }

    /** For each period, the correlation between the calls before it and those from it on. */
    public static double[] splitCorrelations(DayCounts days) {
        return IntStream.range(0, days.periods())
                .mapToDouble(period -> correlation(split(days, period)))
                .toArray();
    }

    public static Banded bandedDispersions(DayCounts days, long seed, Progress progress) {
        return banded(days, period -> new double[][] {days.period(period)}, Diagnostics::dispersion, seed, progress);
    }

    public static Banded bandedSplitCorrelations(DayCounts days, long seed, Progress progress) {
        return banded(days, period -> split(days, period), Diagnostics::correlation, seed, progress);
    }

    /** Between the sums of whole blocks of so many periods. */
    public static double[][] blockCorrelations(DayCounts days, int length) {
        double[][] sums = IntStream.range(0, days.periods() / length)
                .mapToObj(block -> days.sums(block * length, (block + 1) * length))
                .toArray(double[][]::new);
        return Stream.of(sums)
                .map(one -> Stream.of(sums)
                        .mapToDouble(other -> Statistics.correlation(one, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] split(DayCounts days, int period) {
        return new double[][] {days.sums(0, period), days.sums(period, days.periods())};
    }

    private static double dispersion(double[][] columns) {
        return Statistics.variance(columns[0]) / Statistics.mean(columns[0]);
    }

    private static double correlation(double[][] columns) {
        return Statistics.correlation(columns[0], columns[1]);
    }

    /** The smoothed bootstrap of Appendix D: normal noise of σ/√n gives a resample the sample's own variance. */
    private static Banded banded(
            DayCounts days,
            IntFunction<double[][]> columnsOf,
            ToDoubleFunction<double[][]> figure,
            long seed,
            Progress progress) {
        List<double[]> results = Parallel.map(days.periods(), "Bootstrapping the bands", progress, period -> {
            double[][] columns = columnsOf.apply(period);
            double[] noise = Stream.of(columns)
                    .mapToDouble(column -> Statistics.sd(column) / Math.sqrt(column.length))
                    .toArray();
            UniformRandomProvider random = RandomStreams.stream(seed, period);
            ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
            double[][] resample = new double[columns.length][days.days()];
            double[] figures = new double[RESAMPLES];
            for (int round = 0; round < RESAMPLES; round++) {
                for (int day = 0; day < days.days(); day++) {
                    int drawn = random.nextInt(days.days());
                    for (int column = 0; column < columns.length; column++) {
                        resample[column][day] = columns[column][drawn] + noise[column] * normal.sample();
                    }
                }
                figures[round] = figure.applyAsDouble(resample);
            }
            return new double[] {
                figure.applyAsDouble(columns), Statistics.quantile(figures, 0.025), Statistics.quantile(figures, 0.975)
            };
        });
        double[][] rows = results.toArray(double[][]::new);
        return new Banded(Statistics.column(rows, 0), Statistics.column(rows, 1), Statistics.column(rows, 2));
    }
}
