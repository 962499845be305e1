package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * Maximum likelihood for pg2, pg2sp and pg2pow. A shape is searched as its factor's standard deviation, so that an
 * absent factor is an ordinary minimum at 0 and not a slope that runs to infinity. A power is searched as the root of
 * p/√β, the one thing about it that the data fixes.
 */
final class FactorSearch implements Lbfgs.Objective {
    private static final double LARGEST_DAY_SHAPE_WITH_POWERS = 1_000;
    private static final double MOST_RATE_DRIFT = 0.05;
    private static final int MOMENT_WINDOW = 5;
    private static final double[] STIFFNESSES = {0.3, 3, 30, 300};
    private static final double TOLERANCE = 2e-5;
    private static final int MOST_STEPS = 1_500;

    private final DayCounts days;
    private final ModelKind kind;
    private final double stiffness;
    private final double[] means;
    /** The periods that have calls. The point holds their log rates, their spreads, their powers if any, and the day's spread. */
    private final int[] open;

    private final int daySlot;

    FactorSearch(DayCounts days, ModelKind kind, double stiffness) {
        this.days = days;
        this.kind = kind;
        this.stiffness = stiffness;
        means = days.means();
        open = IntStream.range(0, means.length)
                .filter(period -> means[period] > 0)
                .toArray();
        daySlot = (kind == ModelKind.PG2POW ? 3 : 2) * open.length;
    }

    static FactorModel twoLevel(DayCounts days, Progress progress) {
        return new FactorSearch(days, ModelKind.PG2, 0).from(byMoments(days), TOLERANCE, progress);
    }

    static FactorModel withPowers(DayCounts days, FactorModel start, Progress progress) {
        return new FactorSearch(days, ModelKind.PG2POW, 0).from(start, TOLERANCE, progress);
    }

    /** The penalty's weight is that which best predicts each half of the days from the other. */
    static FactorModel smoothed(DayCounts days, FactorModel start, Progress progress) {
        List<DayCounts> halves = days.halves();
        double[] weights = Arrays.stream(STIFFNESSES)
                .map(weight -> weight * Math.pow(Math.max(1, days.periods() / 28.0), 2))
                .toArray();
        double[] scores = new double[weights.length];
        for (int half = 0; half < 2; half++) {
            FactorModel latest = byMoments(halves.get(half));
            for (int weight = 0; weight < weights.length; weight++) {
                latest = new FactorSearch(halves.get(half), ModelKind.PG2SP, weights[weight])
                        .from(latest, 3e-3, progress);
                scores[weight] += latest.logLikelihood(halves.get(1 - half));
            }
        }
        return new FactorSearch(
                        days, ModelKind.PG2SP, weights[Math.max(0, Doubles.indexOf(scores, Doubles.max(scores)))])
                .from(start, 10 * TOLERANCE, progress);
    }

    /** Appendix A.1: the day's factor from the covariances between periods, and the periods' from what is left. */
    static FactorModel byMoments(DayCounts days) {
        double[] means = days.means();
        double[] variances = IntStream.range(0, means.length)
                .mapToDouble(period -> Statistics.variance(days.period(period)))
                .toArray();
        double crossMeans = Math.pow(Arrays.stream(means).sum(), 2) - Lbfgs.dot(means, means);
        double dayVariance = crossMeans > 0
                ? Math.max(
                        0,
                        (Statistics.variance(days.sums(0, means.length))
                                        - Arrays.stream(variances).sum())
                                / crossMeans)
                : 0;
        double[] shapes = IntStream.range(0, means.length)
                .mapToDouble(period -> {
                    int[] window = IntStream.rangeClosed(period - MOMENT_WINDOW / 2, period + MOMENT_WINDOW / 2)
                            .filter(near -> near >= 0 && near < means.length)
                            .toArray();
                    double squares = IntStream.of(window)
                            .mapToDouble(near -> means[near] * means[near])
                            .sum();
                    double excess = IntStream.of(window)
                                    .mapToDouble(near -> variances[near] - means[near])
                                    .sum()
                            - dayVariance * squares;
                    return excess > 0 ? (1 + dayVariance) * squares / excess : Double.POSITIVE_INFINITY;
                })
                .toArray();
        return FactorModel.plain(ModelKind.PG2, means, shapes, 1 / dayVariance, 0);
    }

    @Override
    public double evaluate(double[] point, double[] slopes) {
        FactorModel model = modelAt(point);
        if (!(model.dayShape() > 1e-3
                && Doubles.min(model.periodShapes()) > 1e-6
                && Doubles.max(model.powers()) < 1e3)) {
            return Double.NaN;
        }
        DayIntegral integral = new DayIntegral(model);
        DayIntegral.Gradient gradient = new DayIntegral.Gradient(means.length);
        double value = -Stream.of(days.counts())
                .mapToDouble(day -> integral.logLikelihood(day, gradient))
                .sum();
        integral.finish(gradient);
        int count = open.length;
        double byDayShape = gradient.dayShape;
        for (int i = 0; i < count; i++) {
            int period = open[i];
            double shape = model.periodShapes()[period];
            slopes[i] = -gradient.logRates[period];
            slopes[count + i] = gradient.shapes[period]
                    * shape
                    * shape
                    * (kind == ModelKind.PG2SP ? -Math.exp(-point[count + i]) : 2 * point[count + i]);
            if (kind == ModelKind.PG2POW) {
                slopes[2 * count + i] =
                        -gradient.powers[period] * 2 * point[2 * count + i] * Math.sqrt(model.dayShape());
                byDayShape += gradient.powers[period] * model.powers()[period] / (2 * model.dayShape());
            }
        }
        slopes[daySlot] = byDayShape * model.dayShape() * model.dayShape() * 2 * point[daySlot];
        // The penalty is subtracted from the likelihood; Appendix A.6 prints a plus.
        for (int i = count + 1; i < 2 * count - 1 && stiffness > 0; i++) {
            double bend = point[i - 1] - 2 * point[i] + point[i + 1];
            value += stiffness * bend * bend;
            slopes[i - 1] += 2 * stiffness * bend;
            slopes[i] -= 4 * stiffness * bend;
            slopes[i + 1] += 2 * stiffness * bend;
        }
        return value;
    }

    /** A little variation is given to absent factors, since a search that starts at 0 stays there. */
    double[] pointOf(FactorModel model) {
        int count = open.length;
        double[] point = new double[daySlot + 1];
        double dayVariance =
                Math.max(1 / model.dayShape(), 0.05 / Arrays.stream(means).sum());
        for (int i = 0; i < count; i++) {
            double variance = Math.max(1 / model.periodShapes()[open[i]], 0.05 / Math.max(1, means[open[i]]));
            point[i] = Math.log(model.rates()[open[i]]);
            point[count + i] = kind == ModelKind.PG2SP ? -Math.log(variance) : Math.sqrt(variance);
            if (kind == ModelKind.PG2POW) {
                point[2 * count + i] = Math.pow(dayVariance, 0.25);
            }
        }
        point[daySlot] = Math.sqrt(dayVariance);
        return point;
    }

    private FactorModel from(FactorModel start, double tolerance, Progress progress) {
        double[] point = pointOf(start);
        double[] scales = scales(modelAt(point));
        Lbfgs.Minimum best = Lbfgs.minimize(this, point, scales, tolerance, MOST_STEPS, progress);
        // On days that close at different hours, the likeliest rates can be twice the calls that ever come.
        boolean held = MathArrays.distance1(modelAt(best.point()).rates(), means)
                > MOST_RATE_DRIFT * Arrays.stream(means).sum();
        if (held) {
            IntStream.range(0, open.length).forEach(i -> point[i] = Math.log(means[open[i]]));
            Arrays.fill(scales, 0, open.length, 0);
            Lbfgs.Objective withRatesHeld = (at, slopes) -> {
                double value = evaluate(at, slopes);
                Arrays.fill(slopes, 0, open.length, 0);
                return value;
            };
            best = Lbfgs.minimize(withRatesHeld, point, scales, tolerance, MOST_STEPS, progress);
        }
        FactorModel found = modelAt(best.point());
        double[] shapes = IntStream.range(0, means.length)
                .mapToDouble(
                        period -> found.rates()[period] < FactorModel.NEGLIGIBLE_EXCESS * found.periodShapes()[period]
                                ? Double.POSITIVE_INFINITY
                                : found.periodShapes()[period])
                .toArray();
        boolean dayAbsent = kind != ModelKind.PG2POW
                && Arrays.stream(means).sum() < FactorModel.NEGLIGIBLE_EXCESS * found.dayShape();
        double free = kind == ModelKind.PG2SP ? open.length + 1 + effectiveShapes(found) : daySlot + 1;
        return new FactorModel(
                kind,
                found.rates(),
                shapes,
                dayAbsent ? Double.POSITIVE_INFINITY : found.dayShape(),
                found.powers(),
                free,
                best.converged(),
                held);
    }

    private FactorModel modelAt(double[] point) {
        int count = open.length;
        double[] rates = new double[means.length];
        double[] shapes = FactorModel.filled(means.length, 1);
        double[] powers = FactorModel.filled(means.length, 1);
        double leastDayVariance = kind == ModelKind.PG2POW
                ? 1 / LARGEST_DAY_SHAPE_WITH_POWERS
                : leastVariance(Arrays.stream(means).sum());
        double dayShape = 1 / (leastDayVariance + point[daySlot] * point[daySlot]);
        for (int i = 0; i < count; i++) {
            double spread = point[count + i];
            rates[open[i]] = Math.exp(point[i]);
            shapes[open[i]] = 1
                    / (leastVariance(means[open[i]]) + (kind == ModelKind.PG2SP ? Math.exp(-spread) : spread * spread));
            powers[open[i]] =
                    kind == ModelKind.PG2POW ? point[2 * count + i] * point[2 * count + i] * Math.sqrt(dayShape) : 1;
        }
        return new FactorModel(kind, rates, shapes, dayShape, powers, 0, false, false);
    }

    /** Keeps shapes small enough for their gamma functions to be subtracted accurately. */
    private static double leastVariance(double calls) {
        return FactorModel.NEGLIGIBLE_EXCESS / 4 / Math.max(50, calls);
    }

    /** Rough standard errors, which let the search treat all parameters alike. */
    private double[] scales(FactorModel model) {
        int count = open.length;
        double[] scales = new double[daySlot + 1];
        double dayVariance = 1 / model.dayShape() + 1 / Arrays.stream(means).sum();
        for (int i = 0; i < count; i++) {
            double variance = 1 / means[open[i]] + 1 / model.periodShapes()[open[i]];
            scales[i] = Math.sqrt(variance / days.days());
            scales[count + i] = kind == ModelKind.PG2SP
                    ? 1 / Math.sqrt(information(model, open[i]) + 12 * stiffness)
                    : Math.sqrt(variance / days.days());
            if (kind == ModelKind.PG2POW) {
                scales[2 * count + i] = Math.min(0.2, scales[i] / (2 * Math.pow(dayVariance, 0.25)));
            }
        }
        scales[daySlot] = Math.sqrt(dayVariance / days.days());
        return scales;
    }

    /** About what the days say on one log α. */
    private double information(FactorModel model, int period) {
        return days.days() / 2.0 * Math.pow(means[period] / (means[period] + model.periodShapes()[period]), 2);
    }

    /** The trace of the smoother: how many free shapes the penalty leaves. */
    private double effectiveShapes(FactorModel model) {
        int count = open.length;
        double[] information = IntStream.of(open)
                .mapToDouble(period -> information(model, period) + 1e-6)
                .toArray();
        double[][] penalised = new DiagonalMatrix(information).getData();
        double[] bend = {1, -2, 1};
        for (int first = 0; first + 2 < count; first++) {
            for (int cell = 0; cell < 9; cell++) {
                penalised[first + cell / 3][first + cell % 3] += 2 * stiffness * bend[cell / 3] * bend[cell % 3];
            }
        }
        return Cholesky.of(penalised)
                .map(factor -> IntStream.range(0, count)
                        .mapToDouble(i -> information[i]
                                * factor.squaredDistance(IntStream.range(0, count)
                                        .mapToDouble(j -> i == j ? 1 : 0)
                                        .toArray()))
                        .sum())
                .orElse(2.0);
    }
}
