package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;

/** M8 to M10: the log of the mean is linear in the day before's count and the weekday dummies. */
enum CountRegression implements Forecaster {
    POISSON,
    NEGATIVE_BINOMIAL,
    EXPONENTIAL;

    private static final int MOST_ROUNDS = 100;
    private static final double SETTLED = 1e-7;

    /** A day with no calls is given this many, so that its mean has a logarithm. */
    private static final double FEWEST_CALLS = 1e-3;

    /** The negative binomial's shape starts at a spread of about 18%, and settles sooner than the coefficients. */
    private static final double USUAL_SHAPE = 30;

    private static final int ROUNDS_FOR_THE_SHAPE = 5;

    /** From far wilder than any center to Poisson in all but name. */
    private static final double LEAST_LOG_SHAPE = -3;

    private static final double LARGEST_LOG_SHAPE = 16;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        double[] calls = Arrays.stream(past.calls())
                .map(count -> Math.max(FEWEST_CALLS, count))
                .toArray();
        double unit = Doubles.max(calls);
        double[][] terms = IntStream.range(1, calls.length)
                .mapToObj(day -> past.dummies(day, calls[day - 1] / unit))
                .toArray(double[][]::new);
        double[] counts = Arrays.copyOfRange(calls, 1, calls.length);
        double overall = Statistics.mean(counts);
        double[] means =
                Arrays.stream(counts).map(count -> (count + overall) / 2).toArray();
        double shape = start.length > 0 ? start[0] : USUAL_SHAPE;
        double[] coefficients = new double[past.week() + 1];
        for (int round = 0; ; round++) {
            double[] next = reweighted(terms, counts, means, shape);
            Arrays.setAll(means, day -> Math.exp(Lbfgs.dot(next, terms[day])));
            if (MathArrays.distanceInf(next, coefficients) < SETTLED) {
                break;
            }
            if (round == MOST_ROUNDS) {
                throw new ArithmeticException("it did not converge");
            }
            coefficients = next;
            if (this == NEGATIVE_BINOMIAL && round > 0 && round <= ROUNDS_FOR_THE_SHAPE) {
                shape = Math.exp(Search.root(
                        logShape -> shapeScore(counts, means, Math.exp(logShape)), LEAST_LOG_SHAPE, LARGEST_LOG_SHAPE));
            }
        }
        double[] ahead = new double[steps];
        for (int step = 0; step < steps; step++) {
            double before = step == 0 ? calls[calls.length - 1] : ahead[step - 1];
            // A count feeds the next through an exponential and can run away, so it is held to the busiest day seen.
            ahead[step] =
                    Math.min(unit, Math.exp(Lbfgs.dot(coefficients, past.dummies(calls.length + step, before / unit))));
        }
        double fitted = shape;
        Map<String, Double> estimates =
                new LinkedHashMap<>(Map.of("lag", coefficients[past.week()] / unit, "forecast_1", ahead[0]));
        if (this == NEGATIVE_BINOMIAL) {
            estimates.put("shape", shape);
        }
        return new Prediction(
                ahead,
                new double[] {shape},
                IntStream.range(Prediction.firstScoredDay(past) - 1, counts.length)
                        .mapToDouble(day -> logDensity(counts[day], means[day], fitted))
                        .sum(),
                coefficients.length + (this == NEGATIVE_BINOMIAL ? 1 : 0),
                estimates);
    }

    private double[] reweighted(double[][] terms, double[] counts, double[] means, double shape) {
        LeastSquares regression = new LeastSquares(terms[0].length);
        for (int day = 0; day < counts.length; day++) {
            double weight =
                    this == POISSON ? means[day] : this == EXPONENTIAL ? 1 : means[day] / (1 + means[day] / shape);
            regression.add(terms[day], Math.log(means[day]) + counts[day] / means[day] - 1, weight);
        }
        return regression.solve().coefficients();
    }

    private double logDensity(double count, double mean, double shape) {
        return switch (this) {
            case POISSON -> count * Math.log(mean) - mean - LogGamma.value(count + 1);
            case NEGATIVE_BINOMIAL ->
                LogGamma.value(count + shape)
                        - LogGamma.value(shape)
                        - LogGamma.value(count + 1)
                        + count * Math.log(mean / (mean + shape))
                        - shape * Math.log1p(mean / shape);
            case EXPONENTIAL -> -Math.log(mean) - count / mean;
        };
    }

    private static double shapeScore(double[] counts, double[] means, double shape) {
        double score = -counts.length * Digamma.value(shape);
        for (int day = 0; day < counts.length; day++) {
            score += Digamma.value(counts[day] + shape)
                    - Math.log1p(means[day] / shape)
                    + (means[day] - counts[day]) / (shape + means[day]);
        }
        return shape * score;
    }
}
