package app.ringside.engine.simulation;

import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.staffing.ObservedTimes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the formulas leave out.
 *
 * @param redialShare of attempts that are blocked or abandoned, the share made again
 * @param redialDelay its mean, in seconds
 */
public record Behavior(Shape ivr, Shape handle, Shape patience, double redialShare, double redialDelay) {
    public static final Behavior AS_THE_FORMULAS =
            new Behavior(Shape.EXPONENTIAL, Shape.EXPONENTIAL, Shape.EXPONENTIAL, 0, 120);

    /** A law for IVR and handle times. */
    public enum Times {
        EXPONENTIAL,
        LOGNORMAL,
        EMPIRICAL
    }

    public Behavior {
        InputException.unless(redialShare >= 0 && redialShare <= 0.95, "The share who redial must be from 0% to 95%.");
        InputException.unless(
                redialDelay > 0 && redialDelay <= WallTime.DAY,
                "The delay before a redial must be above 0 and at most a day.");
    }

    /** A null {@code variation} is the log's, or 1 if there is none. */
    public static Behavior of(
            @Nullable Selection calls,
            Times times,
            @Nullable Double variation,
            boolean patienceCurve,
            double redialShare,
            double redialDelay) {
        ObservedTimes seen = times == Times.EXPONENTIAL || calls == null ? ObservedTimes.NONE : ObservedTimes.of(calls);
        InputException.unless(
                times != Times.EMPIRICAL || seen.handle().length > 1,
                "Empirical times need a call log with handle times.");
        Function<double[], Shape> shape = sample -> switch (times) {
            case EXPONENTIAL -> Shape.EXPONENTIAL;
            case LOGNORMAL ->
                Shape.lognormal(
                        variation != null
                                ? variation
                                : sample.length > 1
                                        ? Math.max(0.01, Math.min(10, Statistics.sd(sample) / Statistics.mean(sample)))
                                        : 1);
            case EMPIRICAL -> sample.length > 1 ? Shape.empirical(sample) : Shape.EXPONENTIAL;
        };
        if (patienceCurve && calls == null) {
            throw new InputException("The patience curve needs a call log.");
        }
        Shape patience = patienceCurve && calls != null
                ? Shape.ofPatience(PatienceCurves.of(calls, null, null).all().survival())
                : Shape.EXPONENTIAL;
        return new Behavior(shape.apply(seen.ivr()), shape.apply(seen.handle()), patience, redialShare, redialDelay);
    }
}
