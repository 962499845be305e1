package app.ringside.engine.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A function read from a fine table, for inner loops that cannot afford a root search. It is flat beyond its ends. */
public final class Tabulated {
    /** Normal scores beyond this occur once in a billion draws. */
    public static final double LARGEST_SCORE = 6;

    private static final int FINE_STEPS = 4_096;
    private static final int COARSE_STEPS = 48;
    private static final double[] PROBABILITIES = IntStream.rangeClosed(0, FINE_STEPS)
            .mapToDouble(i -> Normal.cdf(LARGEST_SCORE * (2.0 * i / FINE_STEPS - 1)))
            .toArray();

    private final double reach;
    private final double[] values;

    private Tabulated(double reach, double[] values) {
        this.reach = reach;
        this.values = values;
    }

    /** From a normal score to a law's value, for a quantile function that is quick but may have steps. */
    public static Tabulated ofQuantiles(DoubleUnaryOperator quantile) {
        return new Tabulated(
                LARGEST_SCORE, Arrays.stream(PROBABILITIES).map(quantile).toArray());
    }

    /** The same for a positive law whose quantiles are slow to find but smooth in their logarithm. */
    public static Tabulated ofSmoothQuantiles(DoubleUnaryOperator quantile) {
        return ofSmooth(
                LARGEST_SCORE,
                score -> Math.log(Math.max(1e-300, quantile.applyAsDouble(Normal.cdf(score)))),
                Math::exp);
    }

    /** Tabulates {@code outer(smooth(x))} from −reach to reach, calling {@code smooth} at a few knots only. */
    public static Tabulated ofSmooth(double reach, DoubleUnaryOperator smooth, DoubleUnaryOperator outer) {
        double[] knots = IntStream.rangeClosed(0, COARSE_STEPS)
                .mapToDouble(i -> smooth.applyAsDouble(reach * (2.0 * i / COARSE_STEPS - 1)))
                .toArray();
        return new Tabulated(
                reach,
                IntStream.rangeClosed(0, FINE_STEPS)
                        .mapToDouble(i -> outer.applyAsDouble(cubic(knots, (double) i * COARSE_STEPS / FINE_STEPS)))
                        .toArray());
    }

    /** The cubic through the four knots nearest to a position, which counts in knots. */
    public static double cubic(double[] knots, double position) {
        int first = Math.max(0, Math.min(knots.length - 4, (int) position - 1));
        double x = position - first;
        return ((3 - x) * knots[first] + x * knots[first + 3]) * (x - 1) * (x - 2) / 6
                + ((x - 2) * knots[first + 1] - (x - 1) * knots[first + 2]) * x * (x - 3) / 2;
    }

    public double at(double x) {
        double position = Math.max(0, Math.min(FINE_STEPS - 1e-9, (x + reach) * (FINE_STEPS / (2 * reach))));
        int below = (int) position;
        return values[below] + (position - below) * (values[below + 1] - values[below]);
    }
}
