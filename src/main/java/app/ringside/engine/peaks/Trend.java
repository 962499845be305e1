package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A steady drift in the total. Groups that grow together look dependent even if they are not. */
public record Trend(double changeOverall, double deviations) {
    private static final double TELLING_DEVIATIONS = 3;
    private static final double TELLING_CHANGE = 0.05;

    public boolean isClear() {
        return Math.abs(deviations) > TELLING_DEVIATIONS && Math.abs(changeOverall) > TELLING_CHANGE;
    }

    /** Whether the level has doubled or halved, which a line describes badly. */
    public boolean isSteep() {
        return isClear() && Math.abs(Math.log1p(changeOverall)) > Math.log(2);
    }

    /** The slope's error is widened for the autocorrelation of the residuals. */
    static Trend of(Panel panel) {
        double[] times = timesWithinStrata(panel);
        double[] ratios =
                ratios(panel, period -> Arrays.stream(panel.calls()[period]).sum());
        double slope = slope(times, ratios);
        double[] misses = IntStream.range(0, times.length)
                .mapToDouble(i -> ratios[i] - 1 - slope * times[i])
                .toArray();
        double lagged = Statistics.correlation(
                Arrays.copyOf(misses, misses.length - 1), Arrays.copyOfRange(misses, 1, misses.length));
        double persistence = lagged > 0 ? Math.min(0.95, lagged) : 0;
        double error = Math.sqrt(
                Statistics.variance(misses) / Lbfgs.dot(times, times) * (1 + persistence) / (1 - persistence));
        return new Trend(level(slope, 0.5) / level(slope, -0.5) - 1, slope / error);
    }

    /** Each group's calls as they would have been at its level of the last period. */
    static Panel removeFrom(Panel panel) {
        double[] times = timesWithinStrata(panel);
        double[] slopes = IntStream.range(0, panel.groups().size())
                .mapToDouble(group -> slope(times, ratios(panel, period -> panel.calls()[period][group])))
                .toArray();
        double[][] calls = new double[panel.size()][slopes.length];
        for (int period = 0; period < calls.length; period++) {
            for (int group = 0; group < slopes.length; group++) {
                calls[period][group] = panel.calls()[period][group]
                        * level(slopes[group], 0.5)
                        / level(slopes[group], time(panel, period));
            }
        }
        return new Panel(panel.groups(), panel.strata(), panel.interval(), panel.starts(), panel.stratumOf(), calls);
    }

    private static double level(double slope, double time) {
        return Math.max(0.1, 1 + slope * time);
    }

    /** From −½ at the first period to ½ at the last. */
    private static double time(Panel panel, int period) {
        return (panel.starts()[period] - panel.starts()[0])
                        / (double) (panel.starts()[panel.size() - 1] - panel.starts()[0])
                - 0.5;
    }

    /** Times less their stratum's mean, so that a season that comes late in every year is not taken for growth. */
    private static double[] timesWithinStrata(Panel panel) {
        double[] means = stratumMeans(panel, period -> time(panel, period));
        return IntStream.range(0, panel.size())
                .mapToDouble(period -> time(panel, period) - means[panel.stratumOf()[period]])
                .toArray();
    }

    private static double[] ratios(Panel panel, IntToDoubleFunction calls) {
        double[] means = stratumMeans(panel, calls);
        // Times of day are weighed by their volume, or the quiet night would drown the day in noise.
        double overall = Statistics.mean(means);
        return IntStream.range(0, panel.size())
                .mapToDouble(period -> overall == 0
                        ? 1
                        : 1 + (calls.applyAsDouble(period) - means[panel.stratumOf()[period]]) / overall)
                .toArray();
    }

    private static double[] stratumMeans(Panel panel, IntToDoubleFunction value) {
        return IntStream.range(0, panel.strata().size())
                .mapToDouble(stratum -> IntStream.of(panel.periodsIn(stratum))
                        .mapToDouble(value)
                        .average()
                        .orElse(0))
                .toArray();
    }

    private static double slope(double[] times, double[] ratios) {
        return Lbfgs.dot(times, ratios) / Math.max(1e-12, Lbfgs.dot(times, times));
    }
}
