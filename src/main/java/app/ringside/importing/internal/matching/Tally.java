package app.ringside.importing.internal.matching;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The calls under each word of a column, from which those of any set of words follow. A set has a bit for each word. */
final class Tally {
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final double[] calls;
    private final long[] prints;

    Tally(double[] callsByRow, int words, IntUnaryOperator wordOfRow) {
        calls = new double[words];
        prints = new long[words];
        for (int row = 0; row < callsByRow.length; row++) {
            if (callsByRow[row] > 0) {
                int word = wordOfRow.applyAsInt(row);
                calls[word] += callsByRow[row];
                prints[word] += Long.rotateLeft((row + 1) * SCATTER, Integer.SIZE) * SCATTER * (long) callsByRow[row];
            }
        }
    }

    double calls(int set) {
        return words(set).mapToDouble(word -> calls[word]).sum();
    }

    /** Equal for two sets, of any columns, only if they count the same rows alike. */
    long print(int set) {
        return words(set).mapToLong(word -> prints[word]).sum();
    }

    private IntStream words(int set) {
        return IntStream.range(0, calls.length).filter(word -> (set >> word & 1) == 1);
    }
}
