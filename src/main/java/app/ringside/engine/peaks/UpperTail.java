package app.ringside.engine.peaks;

import java.util.Arrays;

/** Keeps only the largest of many draws, which is all that a high percentile needs. */
final class UpperTail {
    private final int draws;
    private final double share;
    private final int kept;
    private final double[] values;
    private int size;
    private double floor = Double.NEGATIVE_INFINITY;

    /** For the quantile at {@code share} of so many draws, counting those merged in from other tails. */
    UpperTail(int draws, double share) {
        this.draws = draws;
        this.share = share;
        kept = Math.min(draws, rank(share - rankError()) + 2);
        values = new double[2 * kept];
    }

    void add(double value) {
        if (value > floor) {
            values[size++] = value;
            if (size == values.length) {
                trim();
            }
        }
    }

    void addAll(UpperTail other) {
        Arrays.stream(other.values, 0, other.size).forEach(this::add);
    }

    double quantile() {
        return at(share);
    }

    /** The Monte Carlo standard error, from the order statistics one binomial deviation to each side. */
    double error() {
        return (at(share + rankError()) - at(share - rankError())) / 2;
    }

    private double rankError() {
        return Math.sqrt(share * (1 - share) / draws);
    }

    private int rank(double probability) {
        return (int) Math.max(0, (1 - probability) * draws);
    }

    private double at(double probability) {
        trim();
        return values[Math.max(0, size - 1 - rank(probability))];
    }

    private void trim() {
        Arrays.sort(values, 0, size);
        if (size >= kept) {
            System.arraycopy(values, size - kept, values, 0, kept);
            size = kept;
            floor = values[0];
        }
    }
}
