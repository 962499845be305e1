package app.ringside.engine.patience;

import app.ringside.engine.numerics.Normal;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Abandonments per second of waiting, by bin and smoothed. The window widens only until it holds enough abandonments,
 * and never reaches across a spike, so the burst of hang-ups after an announcement is not smeared away.
 */
public final class HazardCurve {
    private static final int MOST_BINS = 900;
    private static final int SPIKE_REACH = 2;
    private static final int BACKGROUND_REACH = 20;

    /** About one false spike in a hundred curves of 500 bins. */
    private static final double SPIKE_DEVIATIONS = 4;

    private static final double LEAST_SPIKE_RATIO = 1.4;

    private final int width;
    private final double[] events;
    private final double[] exposure;
    private final double[] smoothed;
    private final double[] relativeError;
    private final boolean[] inSpike;
    private final List<Double> spikes = new ArrayList<>();

    HazardCurve(int width, double[] events, double[] exposure) {
        this.width = width;
        this.events = events;
        this.exposure = exposure;
        smoothed = new double[events.length];
        relativeError = new double[events.length];
        inSpike = new boolean[events.length];
        findSpikes();
        double enough = Math.max(25, 3 * Math.sqrt(Arrays.stream(events).sum()));
        for (int bin = 0; bin < events.length; bin++) {
            smooth(bin, enough);
        }
    }

    static int binWidth(double horizon) {
        return (int) Math.max(1, Math.ceil(horizon / MOST_BINS));
    }

    public int size() {
        return events.length;
    }

    /** The end of the bin. */
    public double seconds(int bin) {
        return (bin + 1.0) * width;
    }

    public double abandonments(int bin) {
        return events[bin];
    }

    public double raw(int bin) {
        return events[bin] / exposure[bin];
    }

    public double smoothed(int bin) {
        return smoothed[bin];
    }

    /** An end of the smoothed curve's 95% band; {@code side} is -1 or 1. */
    public double band(int bin, int side) {
        return smoothed[bin] == 0 ? 0 : smoothed[bin] * Math.exp(side * Normal.Z_95 * relativeError[bin]);
    }

    /** The waits at which the hazard leaps above its surroundings, ascending. */
    public List<Double> spikes() {
        return spikes.stream().sorted().toList();
    }

    private void findSpikes() {
        double[] deviations = IntStream.range(0, size())
                .mapToDouble(this::deviationsAboveBackground)
                .toArray();
        for (int bin = Doubles.indexOf(deviations, Doubles.max(deviations));
                deviations[bin] > SPIKE_DEVIATIONS;
                bin = Doubles.indexOf(deviations, Doubles.max(deviations))) {
            int from = Math.max(0, bin - SPIKE_REACH);
            int to = Math.min(size(), bin + SPIKE_REACH + 1);
            spikes.add(seconds(IntStream.range(from, to)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> events[i]))
                    .orElseThrow()));
            Arrays.fill(inSpike, from, to, true);
            Arrays.fill(
                    deviations,
                    Math.max(0, bin - BACKGROUND_REACH / 2),
                    Math.min(size(), bin + BACKGROUND_REACH / 2 + 1),
                    0);
        }
    }

    /** The lesser of its tests against the two sides, since a hazard that merely falls or steps up is no spike. */
    private double deviationsAboveBackground(int bin) {
        if (bin < 2 * SPIKE_REACH || bin + 2 * SPIKE_REACH >= size()) {
            return 0;
        }
        int from = bin - SPIKE_REACH;
        int to = bin + SPIKE_REACH + 1;
        return Math.min(
                deviations(from, to, from - BACKGROUND_REACH, from), deviations(from, to, to, to + BACKGROUND_REACH));
    }

    /** Compares two Poisson rates on the square-root scale. */
    private double deviations(int from, int to, int sideFrom, int sideTo) {
        double own = sum(exposure, from, to);
        double side = sum(exposure, sideFrom, sideTo);
        double rate = (sum(events, from, to) + 0.375) / own;
        double background = (sum(events, sideFrom, sideTo) + 0.375) / side;
        boolean stands = own > 0 && side > 0 && rate > LEAST_SPIKE_RATIO * background && sum(events, from, to) >= 5;
        return stands ? 2 * (Math.sqrt(rate) - Math.sqrt(background)) / Math.sqrt(1 / own + 1 / side) : 0;
    }

    private void smooth(int bin, double enough) {
        int reach = inSpike[bin] ? 1 : 2;
        while (!inSpike[bin] && reach < size() / 4 && sum(events, bin - reach, bin + reach + 1) < enough) {
            reach += 1 + reach / 8;
        }
        double weighted = 0;
        double squared = 0;
        double exposed = 0;
        for (int i = Math.max(0, bin - reach); i <= Math.min(size() - 1, bin + reach); i++) {
            double weight = inSpike[i] == inSpike[bin] ? 1 - Math.pow((i - bin) / (reach + 0.5), 2) : 0;
            weighted += weight * events[i];
            squared += weight * weight * events[i];
            exposed += weight * exposure[i];
        }
        smoothed[bin] = weighted / exposed;
        relativeError[bin] = Math.sqrt(squared) / weighted;
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = Math.max(0, from); i < Math.min(values.length, to); i++) {
            sum += values[i];
        }
        return sum;
    }
}
