package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * M12: y over a natural cubic spline with a knot a month, then AR(1) × SAR(7) and the dummies. Ahead, the spline is held
 * at its last value: its last slope rests on a few days, and carried on it would swamp the forecast.
 */
final class SplineAutoregression implements Forecaster {
    private static final double WEEKS_IN_A_MONTH = 4.35;

    /** The spline divides y, so it must stay clear of 0. */
    private static final double LOWEST_LEVEL = 0.1;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        double[] level = spline(past);
        if (Doubles.min(level) <= LOWEST_LEVEL) {
            throw new ArithmeticException("it needs more than one call a day");
        }
        ArmaFit fit = ArmaFit.of(
                MathArrays.ebeDivide(past.logs(), level),
                past.week(),
                new ArmaLags(List.of(1), List.of(past.week()), List.of(), List.of()),
                start);
        double last = level[level.length - 1];
        double[] logMeans = MathArrays.scale(last, fit.forecast(steps));
        return new Prediction(
                Prediction.toCalls(logMeans, MathArrays.scale(last * last, fit.forecastVariances(steps))),
                fit.parameters(),
                Double.NaN,
                0,
                fit.estimates(logMeans));
    }

    /** Fitted beside weekday contrasts, or a history that ends on a weekend would end in a dip. */
    private static double[] spline(OpenDays past) {
        int size = past.size();
        int week = past.week();
        int count = Math.max(3, (int) Math.round(size / (WEEKS_IN_A_MONTH * week)));
        double[] knots = IntStream.range(0, count)
                .mapToDouble(knot -> knot * (size - 1.0) / (count - 1) + (knot == count - 1 ? 1e-9 : 0))
                .toArray();
        double[][] terms = new double[size][count + week - 1];
        for (int knot = 0; knot < count; knot++) {
            double[] unit = new double[count];
            unit[knot] = 1;
            PolynomialSplineFunction basis = new SplineInterpolator().interpolate(knots, unit);
            for (int day = 0; day < size; day++) {
                terms[day][knot] = basis.value(day);
            }
        }
        LeastSquares regression = new LeastSquares(count + week - 1);
        for (int day = 0; day < size; day++) {
            for (int slot = 1; slot < week; slot++) {
                terms[day][count + slot - 1] = day % week == slot ? 1 : day % week == 0 ? -1 : 0;
            }
            regression.add(terms[day], past.logs()[day], 1);
        }
        double[] heights = Arrays.copyOf(regression.solve().coefficients(), count);
        return Stream.of(terms).mapToDouble(row -> Lbfgs.dot(heights, row)).toArray();
    }
}
