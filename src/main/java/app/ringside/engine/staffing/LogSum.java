package app.ringside.engine.staffing;

/** A sum of terms given by their logarithms, which neither overflows nor underflows. */
final class LogSum {
    /** A term this far below the largest cannot change a double. */
    static final double NEGLIGIBLE = 50;

    private double largest = Double.NEGATIVE_INFINITY;
    private double scaledSum;

    void add(double logTerm) {
        if (logTerm > largest) {
            scaledSum = scaledSum * Math.exp(largest - logTerm) + 1;
            largest = logTerm;
        } else if (!dwarfs(logTerm)) {
            scaledSum += Math.exp(logTerm - largest);
        }
    }

    boolean dwarfs(double logTerm) {
        return logTerm <= largest - NEGLIGIBLE;
    }

    double log() {
        return largest + Math.log(scaledSum);
    }
}
