package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The observations themselves, with a generalised Pareto law above a threshold if it is given one. */
final class EmpiricalMargin implements Margin {
    private static final double TAIL_SHARE = 0.15;
    private static final int FEWEST_IN_TAIL = 8;

    /** A few observations can suggest any tail; this one still has a variance. */
    private static final double HEAVIEST_SHAPE = 0.45;

    private final double[] sorted;
    private final double threshold;
    private final double tailShare;
    private final double tailShape;
    private final double tailScale;

    EmpiricalMargin(double[] calls, boolean withTail) {
        sorted = Arrays.stream(calls).sorted().toArray();
        int wanted = Math.max(FEWEST_IN_TAIL, (int) (TAIL_SHARE * sorted.length));
        double start = sorted[Math.max(0, sorted.length - 1 - wanted)];
        double[] excess = Arrays.stream(sorted)
                .filter(value -> value > start)
                .map(value -> value - start)
                .toArray();
        threshold = start;
        tailShare = withTail && excess.length >= FEWEST_IN_TAIL ? excess.length / (double) sorted.length : 0;
        // Probability-weighted moments (Hosking and Wallis, 1987), which unlike likelihood behave in small samples.
        double mean = Statistics.mean(excess);
        double weighted = IntStream.range(0, excess.length)
                .mapToDouble(i -> excess[i] * (1 - (i + 0.65) / excess.length))
                .average()
                .orElse(0);
        tailShape = Math.max(-0.5, Math.min(HEAVIEST_SHAPE, 2 - mean / (mean - 2 * weighted)));
        tailScale = mean * (1 - tailShape);
    }

    boolean hasTail() {
        return tailShare > 0;
    }

    /** The mid-rank over n + 1. Over n, as the paper has it, the largest value would get an infinite score. */
    @Override
    public double midProbability(double calls) {
        return (countBelow(calls) + countBelow(Math.nextUp(calls)) + 1) / 2.0 / (sorted.length + 1);
    }

    @Override
    public double quantile(double probability) {
        if (1 - probability < tailShare) {
            double rarity = -Math.log((1 - probability) / tailShare);
            return threshold
                    + tailScale * (Math.abs(tailShape) < 1e-9 ? rarity : Math.expm1(tailShape * rarity) / tailShape);
        }
        return sorted[Math.min(sorted.length - 1, (int) (probability * sorted.length))];
    }

    private int countBelow(double calls) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < calls) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
