package app.ringside.engine.numerics;

import app.ringside.work.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/** Minimises a smooth function by limited-memory BFGS, which Commons Math lacks. */
public final class Lbfgs {
    private static final int MEMORY = 20;
    private static final int MOST_HALVINGS = 40;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** Returns the value at the point and fills in its gradient. Where it is not defined, it returns NaN or infinity. */
    public interface Objective {
        double evaluate(double[] point, double[] gradient);
    }

    /** Where the search ended, and whether that was because the function had stopped falling. */
    public record Minimum(double[] point, double value, boolean converged) {}

    private record Step(double[] move, double[] change, double curvature) {}

    private Lbfgs() {}

    /**
     * Searches from {@code start} until two steps running gain less than {@code tolerance}.
     *
     * @param scales for each parameter, roughly the change that raises the function by a half: its standard error
     */
    public static Minimum minimize(
            Objective objective, double[] start, double[] scales, double tolerance, int mostSteps, Progress progress) {
        int size = start.length;
        double[] point = start.clone();
        double[] gradient = new double[size];
        double value = objective.evaluate(point, gradient);
        Deque<Step> history = new ArrayDeque<>();
        int stalls = 0;
        for (int steps = 0; steps < mostSteps && Double.isFinite(value); steps++) {
            progress.checkCancelled();
            double[] direction = direction(gradient, scales, history);
            double slope = dot(direction, gradient);
            double[] next = new double[size];
            double[] nextGradient = new double[size];
            double nextValue = Double.NaN;
            double length = history.isEmpty() ? Math.min(1, 3 / Math.sqrt(-slope)) : 1;
            for (int halvings = 0;
                    halvings < MOST_HALVINGS && slope < 0 && !(nextValue <= value);
                    halvings++, length /= 2) {
                for (int i = 0; i < size; i++) {
                    next[i] = point[i] + length * direction[i];
                }
                double trial = objective.evaluate(next, nextGradient);
                nextValue = trial <= value + SUFFICIENT_DECREASE * length * slope
                                && Double.isFinite(trial + dot(nextGradient, nextGradient))
                        ? trial
                        : Double.NaN;
            }
            if (Double.isNaN(nextValue)) {
                if (history.isEmpty()) {
                    return new Minimum(point, value, -slope < Math.max(1e-2, tolerance));
                }
                history.clear();
                continue;
            }
            remember(history, MathArrays.ebeSubtract(next, point), MathArrays.ebeSubtract(nextGradient, gradient));
            stalls = value - nextValue < tolerance ? stalls + 1 : 0;
            point = next;
            gradient = nextGradient;
            value = nextValue;
            if (stalls == 2) {
                return new Minimum(point, value, true);
            }
        }
        return new Minimum(point, value, false);
    }

    /** For a function with no gradient of its own: forward differences, in steps of a small share of each scale. */
    public static Objective byDifferences(ToDoubleFunction<double[]> function, double[] scales) {
        return (point, gradient) -> {
            double value = function.applyAsDouble(point);
            for (int i = 0; i < point.length && Double.isFinite(value); i++) {
                double[] moved = point.clone();
                moved[i] += 1e-5 * scales[i];
                gradient[i] = (function.applyAsDouble(moved) - value) / (1e-5 * scales[i]);
            }
            return value;
        };
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void remember(Deque<Step> history, double[] move, double[] change) {
        double curvature = dot(move, change);
        if (curvature > 0) {
            history.addFirst(new Step(move, change, curvature));
        } else {
            history.clear();
        }
        if (history.size() > MEMORY) {
            history.removeLast();
        }
    }

    private static double[] direction(double[] gradient, double[] scales, Deque<Step> history) {
        double[] direction = MathArrays.scale(-1, gradient);
        double[] shares = new double[history.size()];
        int index = 0;
        for (Step step : history) {
            shares[index] = dot(step.move, direction) / step.curvature;
            addMultiple(direction, -shares[index++], step.change);
        }
        double[] scaledChange = history.isEmpty() ? scales : MathArrays.ebeMultiply(history.getFirst().change, scales);
        double stretch = history.isEmpty() ? 1 : history.getFirst().curvature / dot(scaledChange, scaledChange);
        for (int i = 0; i < direction.length; i++) {
            direction[i] *= stretch * scales[i] * scales[i];
        }
        for (Iterator<Step> oldestFirst = history.descendingIterator(); oldestFirst.hasNext(); ) {
            Step step = oldestFirst.next();
            addMultiple(direction, shares[--index] - dot(step.change, direction) / step.curvature, step.move);
        }
        return direction;
    }

    private static void addMultiple(double[] target, double multiple, double[] addend) {
        for (int i = 0; i < target.length; i++) {
            target[i] += multiple * addend[i];
        }
    }
}
