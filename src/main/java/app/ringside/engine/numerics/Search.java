package app.ringside.engine.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** One-dimensional searches, by Brent's methods. */
public final class Search {
    private static final int MOST_EVALUATIONS = 500;

    private Search() {}

    /** The root of a monotone function; if the range holds none, the end at which the function is nearer 0. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        double atFrom = function.applyAsDouble(from);
        double atTo = function.applyAsDouble(to);
        if (!(atFrom * atTo < 0)) {
            return Math.abs(atFrom) <= Math.abs(atTo) ? from : to;
        }
        return new BrentSolver(1e-13, 1e-12).solve(MOST_EVALUATIONS, function::applyAsDouble, from, to);
    }

    public static double maximum(DoubleUnaryOperator function, double from, double to, double tolerance) {
        return new BrentOptimizer(1e-10, tolerance)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }
}
