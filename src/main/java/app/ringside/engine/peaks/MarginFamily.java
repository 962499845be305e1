package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A family with a location for each stratum and one spread for them all, both on the log scale. For the gamma that is
 * the paper's equation 11: a shape for each season and one scale.
 */
public enum MarginFamily {
    GAMMA,
    LOGNORMAL,
    WEIBULL;

    ContinuousDistribution law(double location, double spread) {
        return switch (this) {
            case GAMMA -> GammaDistribution.of(Math.exp(location - spread), Math.exp(spread));
            case LOGNORMAL -> LogNormalDistribution.of(location, Math.exp(spread));
            case WEIBULL -> WeibullDistribution.of(Math.exp(-spread), Math.exp(location));
        };
    }

    /** The maximum-likelihood locations, then the spread, from each stratum's positive values. */
    double[] estimate(double[][] values) {
        double[][] logs = Stream.of(values)
                .map(own -> Arrays.stream(own).map(Math::log).toArray())
                .toArray(double[][]::new);
        double[] meanLogs = Stream.of(logs).mapToDouble(Statistics::mean).toArray();
        int count = Stream.of(values).mapToInt(own -> own.length).sum();
        double variance = sum(logs, (stratum, log) -> Math.pow(log - meanLogs[stratum], 2)) / count;
        IntFunction<DoubleUnaryOperator> location = stratum -> spread -> switch (this) {
            case GAMMA -> spread + Math.log(inverseDigamma(meanLogs[stratum] - spread));
            case LOGNORMAL -> meanLogs[stratum];
            case WEIBULL ->
                meanLogs[stratum]
                        + Math.exp(spread)
                                * Math.log(Arrays.stream(logs[stratum])
                                        .map(log -> Math.exp((log - meanLogs[stratum]) / Math.exp(spread)))
                                        .average()
                                        .orElseThrow());
        };
        DoubleFunction<double[]> at = spread -> DoubleStream.concat(
                        IntStream.range(0, logs.length)
                                .mapToDouble(stratum -> location.apply(stratum).applyAsDouble(spread)),
                        DoubleStream.of(spread))
                .toArray();
        double guess = this == GAMMA ? Math.log(variance) + Statistics.mean(meanLogs) : Math.log(variance) / 2;
        if (this == LOGNORMAL) {
            return at.apply(guess);
        }
        DoubleUnaryOperator score = spread -> {
            double[] fitted = at.apply(spread);
            return sum(logs, (stratum, log) -> {
                double standard = (log - fitted[stratum]) / Math.exp(spread);
                return this == GAMMA
                        ? Math.exp(fitted[stratum]) - Math.exp(log)
                        : 1 + standard * (1 - Math.exp(standard));
            });
        };
        return at.apply(
                this == GAMMA ? Search.root(score, guess - 8, guess + 6) : Search.root(score, guess - 2, guess + 3));
    }

    private static double sum(double[][] logs, ToDoubleBiFunction<Integer, Double> term) {
        return IntStream.range(0, logs.length)
                .mapToDouble(stratum -> Arrays.stream(logs[stratum])
                        .map(log -> term.applyAsDouble(stratum, log))
                        .sum())
                .sum();
    }

    private static double inverseDigamma(double value) {
        double x = value >= -2.22 ? Math.exp(value) + 0.5 : -1 / (value + 0.5772156649);
        for (int step = 0; step < 6; step++) {
            x -= (Digamma.value(x) - value) / Trigamma.value(x);
        }
        return x;
    }
}
