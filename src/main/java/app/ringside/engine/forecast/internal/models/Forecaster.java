package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.work.Progress;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A model. If it cannot be fitted it throws an {@link ArithmeticException}, whose message says why. */
interface Forecaster {
    /** A search ends when the slope, in log-likelihood for a standard error, is this small. */
    double FLAT = 2e-4;

    int MOST_STEPS = 400;

    /** A point is taken as the best if no nudge of this size gains so much log-likelihood. */
    double NUDGE = 1e-3;

    double WORTHWHILE_GAIN = 0.05;

    /** Fits the past, searching from {@code start} if that is not empty, and forecasts so many open days. */
    Prediction predict(OpenDays past, int steps, double[] start);

    /**
     * The variance by which a log forecast returns to calls, from the median size of the shocks. A holiday is a huge fall
     * in the logarithm, which as a variance would raise the days after it.
     */
    static double ordinaryVariance(double[] shocks) {
        return Math.pow(Robust.spread(shocks), 2);
    }

    /** The minimum of a function with no gradient of its own, whose parameters have roughly these standard errors. */
    static double[] minimize(ToDoubleFunction<double[]> function, double[] start, double[] scales) {
        Lbfgs.Minimum found =
                Lbfgs.minimize(Lbfgs.byDifferences(function, scales), start, scales, FLAT, MOST_STEPS, Progress.NONE);
        if (!Double.isFinite(found.value()) || (!found.converged() && !isPinned(function, found))) {
            throw new ArithmeticException("it did not converge");
        }
        return found.point();
    }

    /** At a bound or a kink the gradient never vanishes, yet no small move helps. */
    private static boolean isPinned(ToDoubleFunction<double[]> function, Lbfgs.Minimum found) {
        return IntStream.range(0, 2 * found.point().length).noneMatch(move -> {
            double[] moved = found.point().clone();
            moved[move / 2] += move % 2 == 0 ? NUDGE : -NUDGE;
            return function.applyAsDouble(moved) < found.value() - WORTHWHILE_GAIN;
        });
    }
}
