package app.ringside.engine.patience;

import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Finds the effects and θ at which every score is zero, sweeping afresh at each trial. */
final class FrailtySolver {
    static final double LARGEST_THETA = 64;

    /** Below this the frailty is nil for any purpose, and its slope is lost in rounding. */
    private static final double SMALLEST_THETA = 1e-4;

    /** In standard deviations of the covariate. An effect that runs past it is heading for infinity. */
    private static final double LARGEST_EFFECT = 12;

    private static final int MOST_STEPS = 80;
    private static final int MOST_JOINT_STEPS = 15;

    private final SeriesData data;
    private final RiskLayout layout;
    private final FrailtyFamily family;
    private final double tolerance;
    private final Progress progress;

    /** An effect has no finite estimate. */
    static final class Separation extends RuntimeException {
        final int term;

        Separation(int term) {
            this.term = term;
        }
    }

    FrailtySolver(SeriesData data, double[] weights, FrailtyFamily family, double tolerance, Progress progress) {
        this.data = data;
        layout = new RiskLayout(data, weights);
        this.family = family;
        this.tolerance = tolerance;
        this.progress = progress;
    }

    static FrailtySolver of(SeriesData data, FrailtyFamily family, Progress progress) {
        double[] ones = new double[data.callerOfSeries.length];
        Arrays.fill(ones, 1);
        return new FrailtySolver(data, ones, family, 1e-7, progress);
    }

    /** With θ at 0 this is Cox's model, with Breslow's rule for ties. */
    Sweep solveWithoutFrailty() {
        return solveEffects(new double[data.terms.length], 0, tolerance);
    }

    /** Brackets θ roughly, with the effects solved at each trial, and then closes in on all of them together. */
    Sweep solve() {
        Sweep below = solveEffects(new double[data.terms.length], 0, 1e-3);
        if (below.thetaScore() <= 0) {
            Sweep cox = solveEffects(below.effects, 0, tolerance);
            if (cox.thetaScore() <= 0) {
                return cox;
            }
        }
        Sweep above = solveEffects(below.effects, 1, 1e-3);
        while (above.thetaScore() > 0) {
            if (above.theta >= LARGEST_THETA) {
                return solveEffects(above.effects, LARGEST_THETA, tolerance);
            }
            below = above;
            above = solveEffects(below.effects, 2 * below.theta, 1e-3);
        }
        double share = below.thetaScore() / (below.thetaScore() - above.thetaScore());
        Sweep guess = sweep(above.effects, Math.max(SMALLEST_THETA, below.theta + share * (above.theta - below.theta)));
        double from = below.theta / 2;
        double to = 1.5 * above.theta;
        return solveFrom(guess, slopesAt(guess, true))
                .filter(found -> found.theta > from && found.theta < to)
                .orElseGet(() -> bisect(guess.effects, from, to));
    }

    /** Broyden's method on all parameters; empty if it strays, as it may when θ belongs at 0. */
    Optional<Sweep> solveFrom(Sweep start, RealMatrix startSlopes) {
        RealMatrix slopes = startSlopes;
        Sweep now = sweep(start.effects, start.theta);
        RealVector scores = scores(now, true);
        for (int steps = 0; steps < MOST_JOINT_STEPS; steps++) {
            RealVector step = newtonStep(slopes, scores);
            if (step.getLInfNorm() < tolerance * Math.max(1, now.theta)) {
                return Optional.of(now);
            }
            double[] next =
                    new ArrayRealVector(now.effects).append(now.theta).add(step).toArray();
            double theta = next[next.length - 1];
            if (!(theta >= SMALLEST_THETA && theta <= LARGEST_THETA)) {
                break;
            }
            now = sweep(Arrays.copyOf(next, next.length - 1), theta);
            RealVector newScores = scores(now, true);
            slopes = updated(slopes, step, newScores.subtract(scores));
            scores = newScores;
        }
        return Optional.empty();
    }

    /** How the scores change with the parameters, by differences. */
    RealMatrix slopesAt(Sweep point, boolean withTheta) {
        double step = 1e-5;
        RealVector scores = scores(point, withTheta);
        RealMatrix slopes = new Array2DRowRealMatrix(scores.getDimension(), scores.getDimension());
        for (int parameter = 0; parameter < scores.getDimension(); parameter++) {
            double[] effects = point.effects.clone();
            boolean isTheta = parameter == effects.length;
            if (!isTheta) {
                effects[parameter] += step;
            }
            double size = isTheta ? 100 * step : step;
            slopes.setColumnVector(
                    parameter,
                    scores(sweep(effects, point.theta + (isTheta ? size : 0)), withTheta)
                            .subtract(scores)
                            .mapDivide(size));
        }
        return slopes;
    }

    private Sweep bisect(double[] effects, double from, double to) {
        Sweep[] latest = {solveEffects(effects, Math.max(from, SMALLEST_THETA), tolerance)};
        if (latest[0].thetaScore() <= 0) {
            return solveEffects(effects, from, tolerance);
        }
        double low = latest[0].theta;
        UnivariateFunction score = theta -> {
            latest[0] = solveEffects(latest[0].effects, theta, tolerance);
            return latest[0].thetaScore();
        };
        double theta = score.value(to) > 0 ? to : new BrentSolver(tolerance).solve(200, score, low, to);
        return solveEffects(latest[0].effects, theta, tolerance);
    }

    private Sweep solveEffects(double[] start, double theta, double closeness) {
        Sweep now = sweep(start, theta);
        if (start.length == 0) {
            return now;
        }
        RealMatrix slopes = new Array2DRowRealMatrix(now.roughSlopes(), false);
        RealVector scores = scores(now, false);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            RealVector step = newtonStep(slopes, scores);
            if (step.getLInfNorm() < closeness) {
                return now;
            }
            RealVector effects = new ArrayRealVector(now.effects).add(step);
            if (!(effects.getLInfNorm() < LARGEST_EFFECT)) {
                break;
            }
            now = sweep(effects.toArray(), theta);
            RealVector newScores = scores(now, false);
            slopes = steps % 10 == 9 ? slopesAt(now, false) : updated(slopes, step, newScores.subtract(scores));
            scores = newScores;
        }
        throw new Separation(
                Math.max(0, new ArrayRealVector(now.effects).map(Math::abs).getMaxIndex()));
    }

    private Sweep sweep(double[] effects, double theta) {
        progress.checkCancelled();
        return new Sweep(layout, family, effects, theta);
    }

    private static RealVector scores(Sweep sweep, boolean withTheta) {
        RealVector scores = new ArrayRealVector(sweep.effectScores(), false);
        return withTheta ? scores.append(sweep.thetaScore()) : scores;
    }

    /** At most 1 in any parameter, since the scores flatten far from their root. */
    private static RealVector newtonStep(RealMatrix slopes, RealVector scores) {
        RealVector step =
                new LUDecomposition(slopes, 0).getSolver().solve(scores).mapMultiply(-1);
        return step.mapDivide(Math.max(1, step.getLInfNorm()));
    }

    private static RealMatrix updated(RealMatrix slopes, RealVector step, RealVector change) {
        return slopes.add(change.subtract(slopes.operate(step))
                .mapDivide(step.dotProduct(step))
                .outerProduct(step));
    }
}
