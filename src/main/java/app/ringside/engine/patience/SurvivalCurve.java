package app.ringside.engine.patience;

import app.ringside.engine.numerics.Normal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Kaplan–Meier with Greenwood errors, and Nelson–Aalen. An abandoned call shows its caller's patience; an answered one
 * shows only that it exceeded the wait. A call is at risk at any time up to and including its wait.
 */
public final class SurvivalCurve {
    private static final int FEWEST_AT_RISK = 20;

    private final double[] times;
    private final int[] atRisk;
    private final int[] abandoned;
    private final double[] survival;
    private final double[] greenwood;
    private final double[] cumulativeHazard;

    /** Each wait is its milliseconds doubled, plus one if it ended in abandonment. */
    SurvivalCurve(long[] waits) {
        Arrays.sort(waits);
        int[] starts = IntStream.range(0, waits.length)
                .filter(i -> i == 0 || waits[i] >> 1 != waits[i - 1] >> 1)
                .toArray();
        times = IntStream.of(starts).mapToDouble(i -> (waits[i] >> 1) / 1000.0).toArray();
        atRisk = IntStream.of(starts).map(i -> waits.length - i).toArray();
        abandoned = new int[times.length];
        survival = new double[times.length];
        greenwood = new double[times.length];
        cumulativeHazard = new double[times.length];
        for (int k = 0; k < times.length; k++) {
            for (int i = starts[k]; i < (k + 1 < times.length ? starts[k + 1] : waits.length); i++) {
                abandoned[k] += (int) (waits[i] & 1);
            }
            double hazard = abandoned[k] / (double) atRisk[k];
            survival[k] = (k == 0 ? 1 : survival[k - 1]) * (1 - hazard);
            greenwood[k] = (k == 0 ? 0 : greenwood[k - 1]) + hazard / (atRisk[k] - abandoned[k]);
            cumulativeHazard[k] = (k == 0 ? 0 : cumulativeHazard[k - 1]) + hazard;
        }
    }

    static long encode(double waitSeconds, boolean abandoned) {
        return Math.round(waitSeconds * 1000) << 1 | (abandoned ? 1 : 0);
    }

    public int calls() {
        return atRisk[0];
    }

    public int abandonments() {
        return IntStream.of(abandoned).sum();
    }

    public double longestWait() {
        return times[times.length - 1];
    }

    /** The longest wait that enough callers reach for a curve to mean something. */
    public double reliableUntil() {
        return lastTimeWith(Math.min(FEWEST_AT_RISK, (calls() + 9) / 10));
    }

    /** As far as one call in two hundred waits: in a large log, the rest would squeeze the curve into a corner. */
    double commonUntil() {
        return Math.min(reliableUntil(), lastTimeWith(calls() / 200));
    }

    private double lastTimeWith(int fewest) {
        return times[(int) IntStream.of(atRisk).filter(count -> count >= fewest).count() - 1];
    }

    public double[] abandonmentTimes() {
        return IntStream.range(0, times.length)
                .filter(k -> abandoned[k] > 0)
                .mapToDouble(k -> times[k])
                .toArray();
    }

    public int atRisk(double seconds) {
        int last = lastAtOrBefore(seconds);
        int first = last >= 0 && times[last] == seconds ? last : last + 1;
        return first < times.length ? atRisk[first] : 0;
    }

    public double survival(double seconds) {
        return valueAt(survival, seconds, 1);
    }

    /** NaN once the curve has reached 0. */
    public double standardError(double seconds) {
        return survival(seconds) * Math.sqrt(valueAt(greenwood, seconds, 0));
    }

    public double cumulativeHazard(double seconds) {
        return valueAt(cumulativeHazard, seconds, 0);
    }

    /** An end of the 95% band, on the log-log scale so that it stays within 0 and 1. {@code side} is -1 or 1. */
    public double band(double seconds, int side) {
        double share = survival(seconds);
        return share == 1 || share == 0
                ? share
                : Math.pow(
                        share,
                        Math.exp(side * Normal.Z_95 * Math.sqrt(valueAt(greenwood, seconds, 0)) / Math.log(share)));
    }

    /** The wait by which this share would have hung up; NaN if the reliable part of the curve never gets there. */
    public double quantile(double share) {
        double until = reliableUntil();
        return IntStream.range(0, times.length)
                .filter(k -> survival[k] <= 1 - share + 1e-12 && times[k] <= until)
                .mapToDouble(k -> times[k])
                .findFirst()
                .orElse(Double.NaN);
    }

    /** All waiting over the number of abandonments, as Staffing uses it; infinite if nobody abandoned. */
    public double exponentialMean() {
        return IntStream.range(0, times.length)
                        .mapToDouble(k -> times[k] * ending(k))
                        .sum()
                / abandonments();
    }

    /** Survival as exp(−(t/scale)^shape). A shape below 1 means that those who have waited longer are more patient. */
    public record Weibull(double shape, double scale) {
        public double survival(double seconds) {
            return Math.exp(-Math.pow(seconds / scale, shape));
        }
    }

    /** By maximum likelihood; empty if the abandonments are too few or too alike to fix a shape. */
    public Optional<Weibull> weibull() {
        double unit = longestWait();
        double meanLogTime = IntStream.range(0, times.length)
                        .mapToDouble(k -> abandoned[k] * Math.log(times[k] / unit))
                        .sum()
                / abandonments();
        DoubleBinaryOperator moment = (shape, power) -> IntStream.range(0, times.length)
                .mapToDouble(
                        k -> ending(k) * Math.pow(times[k] / unit, shape) * Math.pow(Math.log(times[k] / unit), power))
                .sum();
        UnivariateFunction score =
                shape -> 1 / shape + meanLogTime - moment.applyAsDouble(shape, 1) / moment.applyAsDouble(shape, 0);
        if (abandonmentTimes().length < 2 || !(score.value(0.02) > 0 && score.value(50) < 0)) {
            return Optional.empty();
        }
        double shape = new BrentSolver(1e-10).solve(200, score, 0.02, 50, 1);
        return Optional.of(new Weibull(
                shape, unit * Math.pow(moment.applyAsDouble(shape, 0) / abandonments(), 1 / shape)));
    }

    /** The hazard in bins that end at whole multiples of a second or more, up to the horizon. */
    HazardCurve hazard(double horizon) {
        int width = HazardCurve.binWidth(horizon);
        int bins = Math.max(1, (int) (Math.min(horizon, longestWait()) / width));
        double[] events = new double[bins];
        double[] exposure = new double[bins];
        for (int k = 0; k < times.length; k++) {
            int bin = (int) Math.ceil(times[k] / width) - 1;
            if (bin < bins) {
                events[bin] += abandoned[k];
                exposure[bin] += ending(k) * (times[k] - (double) bin * width);
            }
        }
        Arrays.setAll(exposure, bin -> exposure[bin] + (double) width * atRisk(Math.nextUp((bin + 1.0) * width)));
        return new HazardCurve(width, events, exposure);
    }

    private int ending(int k) {
        return atRisk[k] - (k + 1 < times.length ? atRisk[k + 1] : 0);
    }

    private double valueAt(double[] steps, double seconds, double before) {
        int k = lastAtOrBefore(seconds);
        return k < 0 ? before : steps[k];
    }

    private int lastAtOrBefore(double seconds) {
        int found = Arrays.binarySearch(times, seconds);
        return found >= 0 ? found : -found - 2;
    }
}
