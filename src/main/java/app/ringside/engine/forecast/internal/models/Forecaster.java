package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.work.Progress;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A model. If it cannot be fitted it throws an {@link ArithmeticException}, whose message says why. */
interface Forecaster {
    /** Fits the past, searching from {@code start} if that is not empty, and forecasts so many open days. */
    Prediction predict(OpenDays past, int steps, double[] start);

    /** The minimum of a function with no gradient of its own, whose parameters have roughly these standard errors. */
    static double[] minimize(ToDoubleFunction<double[]> function, double[] start, double[] scales) {
        Lbfgs.Minimum found =
                Lbfgs.minimize(Lbfgs.byDifferences(function, scales), start, scales, 2e-4, 400, Progress.NONE);
        if (!Double.isFinite(found.value()) || (!found.converged() && !isPinned(function, found))) {
            throw new ArithmeticException("it did not converge");
        }
        return found.point();
    }

    /** At a bound or a kink the gradient never vanishes, yet no small move helps. */
    private static boolean isPinned(ToDoubleFunction<double[]> function, Lbfgs.Minimum found) {
        return IntStream.range(0, 2 * found.point().length).noneMatch(move -> {
            double[] moved = found.point().clone();
            moved[move / 2] += move % 2 == 0 ? 1e-3 : -1e-3;
            return function.applyAsDouble(moved) < found.value() - 0.05;
        });
    }
}
