package app.ringside.engine.staffing.internal;

import app.ringside.data.InputException;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Patience as measured: a hazard that is constant between knots, and after the last. Times are multiples of the mean
 * patience that the traffic gives, so a typed mean stretches the curve.
 */
public final class PatienceLaw {
    private static final double KNOT_RATIO = 1.4;

    private final double[] knots;
    private final double[] hazards;
    private final double[] cumulative;
    private final double[] waited;

    private PatienceLaw(double[] knots, double[] hazards) {
        this.knots = knots;
        this.hazards = hazards;
        cumulative = new double[knots.length];
        waited = new double[knots.length];
        for (int piece = 1; piece < knots.length; piece++) {
            cumulative[piece] = cumulativeHazard(piece - 1, knots[piece]);
            waited[piece] = meanWait(piece - 1, knots[piece]);
        }
    }

    /** Follows a curve in seconds up to {@code end}, and its mean hazard from there. */
    public static PatienceLaw of(DoubleUnaryOperator survival, double end, double unit) {
        DoubleUnaryOperator hazard =
                seconds -> seconds == 0 ? 0 : -Math.log(Math.max(1e-9, survival.applyAsDouble(seconds)));
        InputException.unless(
                end > 0 && hazard.applyAsDouble(end) > 0, "Too few callers hung up to give a patience curve.");
        double[] seconds = DoubleStream.concat(
                        DoubleStream.iterate(
                                0, time -> time < end, time -> Math.max(time + 2, Math.rint(KNOT_RATIO * time))),
                        DoubleStream.of(end))
                .toArray();
        double[] hazards = new double[seconds.length];
        Arrays.setAll(
                hazards,
                piece -> unit
                        * (piece + 1 == seconds.length
                                ? hazard.applyAsDouble(end) / end
                                : (hazard.applyAsDouble(seconds[piece + 1]) - hazard.applyAsDouble(seconds[piece]))
                                        / (seconds[piece + 1] - seconds[piece])));
        return new PatienceLaw(Arrays.stream(seconds).map(time -> time / unit).toArray(), hazards);
    }

    /** Reads what {@link #toString} wrote. */
    public static PatienceLaw parse(String text) {
        double[] numbers = Splitter.on(' ')
                .splitToStream(text)
                .mapToDouble(word -> Objects.requireNonNullElse(Doubles.tryParse(word), Double.NaN))
                .toArray();
        int count = numbers.length / 2;
        double[] knots = Arrays.copyOf(numbers, count);
        InputException.unless(
                count > 0
                        && numbers.length == 2 * count
                        && knots[0] == 0
                        && numbers[2 * count - 1] > 0
                        && Arrays.stream(numbers).allMatch(number -> number >= 0 && Double.isFinite(number))
                        && IntStream.range(1, count).allMatch(piece -> knots[piece] > knots[piece - 1]),
                "A stored patience curve is damaged.");
        return new PatienceLaw(knots, Arrays.copyOfRange(numbers, count, 2 * count));
    }

    public double survival(double time) {
        return Math.exp(-cumulativeHazard(lastAtOrBefore(knots, time), time));
    }

    /** The mean of patience or this time, whichever is less. */
    public double meanWait(double time) {
        return meanWait(lastAtOrBefore(knots, time), time);
    }

    /** When the cumulative hazard reaches a value. Given a standard exponential, it draws a caller's patience. */
    public double timeAt(double hazard) {
        int piece = lastAtOrBefore(cumulative, hazard);
        return knots[piece] + (hazards[piece] > 0 ? (hazard - cumulative[piece]) / hazards[piece] : 0);
    }

    /** Infinite after the last. */
    public double knotAfter(double time) {
        int next = lastAtOrBefore(knots, time) + 1;
        return next < knots.length ? knots[next] : Double.POSITIVE_INFINITY;
    }

    private double cumulativeHazard(int piece, double time) {
        return cumulative[piece] + hazards[piece] * (time - knots[piece]);
    }

    private double meanWait(int piece, double time) {
        double span = time - knots[piece];
        return waited[piece]
                + Math.exp(-cumulative[piece])
                        * (hazards[piece] > 0 ? -Math.expm1(-hazards[piece] * span) / hazards[piece] : span);
    }

    private static int lastAtOrBefore(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    @Override
    public String toString() {
        return Doubles.join(" ", Doubles.concat(knots, hazards));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PatienceLaw law
                && Arrays.equals(knots, law.knots)
                && Arrays.equals(hazards, law.hazards);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(hazards);
    }
}
