package app.ringside.engine.forecast.internal.models;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.LeastSquares;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The lags of the ARMAX and SARMAX models.
 *
 * @param residualP of the LM test that the ARMAX residuals have no autocorrelation at lags 1 to 8
 * @param archP of the LM test that their variance is constant; both are NaN until tested
 */
public record LagChoice(ArmaLags armax, ArmaLags sarmax, double residualP, double archP) {
    /** A week and a day, which is the longest lag of the paper's ARMAX. */
    private static final int LM_LAGS = 8;

    private static final double SIGNIFICANT = 0.05;

    /** The best orders by the Schwarz criterion are fitted in turn until one passes the LM test, but no more than these. */
    private static final int CANDIDATES_TRIED = 30;

    /** Lags reach four weeks back, and each needs so many days of history. */
    private static final int DAYS_FOR_A_LAG = 10;

    /** The paper's choice for its own data. */
    public static LagChoice thePapers(int week) {
        return new LagChoice(
                new ArmaLags(Stream.of(1, week, week + 1).distinct().toList(), List.of(), List.of(1), List.of()),
                new ArmaLags(List.of(1), List.of(week), List.of(1), List.of(4 * week)),
                Double.NaN,
                Double.NaN);
    }

    /** The paper's procedure: orders by the Schwarz criterion, then insignificant terms dropped one by one. */
    public static LagChoice chosenOn(OpenDays past, Progress progress) {
        InputException.unless(
                past.size() >= 26 * past.week() && past.size() >= 100,
                "Choosing lags needs a first window of half a year.");
        return new LagChoice(chooseArmax(past, progress), chooseSarmax(past, progress), Double.NaN, Double.NaN);
    }

    public LagChoice testedOn(OpenDays past) {
        try {
            double[] shocks = ArmaFit.of(past.logs(), past.week(), armax, Prediction.NO_START)
                    .innovations();
            return new LagChoice(
                    armax, sarmax, autocorrelationP(shocks), autocorrelationP(MathArrays.ebeMultiply(shocks, shocks)));
        } catch (ArithmeticException e) {
            return this;
        }
    }

    /** n·R² of the series on its own lags, against χ². On squared residuals this is Engle's ARCH test. */
    public static double autocorrelationP(double[] series) {
        LeastSquares regression = new LeastSquares(LM_LAGS + 1);
        double unit = Math.max(1e-300, Statistics.sd(series));
        for (int day = LM_LAGS; day < series.length; day++) {
            int own = day;
            regression.add(
                    IntStream.rangeClosed(0, LM_LAGS)
                            .mapToDouble(lag -> lag == 0 ? 1 : series[own - lag] / unit)
                            .toArray(),
                    series[day] / unit,
                    1);
        }
        double explained = 1
                - regression.solve().residualSquares()
                        / regression.solve(new int[] {0}, term -> 0).residualSquares();
        return Normal.chiSquareP((series.length - LM_LAGS) * explained, LM_LAGS);
    }

    /** Each order is a regression on lags and on the residuals of a long autoregression (Hannan and Rissanen). */
    private static ArmaLags chooseArmax(OpenDays past, Progress progress) {
        int most = Math.min(4 * past.week(), past.size() / DAYS_FOR_A_LAG);
        ArmaLags none = new ArmaLags(List.of(), List.of(), List.of(), List.of());
        double[] errors =
                ArmaFit.of(past.logs(), past.week(), none, Prediction.NO_START).innovations();
        double[] shocks = new double[errors.length];
        IntFunction<double[]> terms = day -> IntStream.rangeClosed(0, 2 * most)
                .mapToDouble(term -> term == 0 ? 1 : term <= most ? errors[day - term] : shocks[day - term + most])
                .toArray();
        IntFunction<LeastSquares> from = first -> {
            LeastSquares regression = new LeastSquares(2 * most + 1);
            IntStream.range(first, errors.length).forEach(day -> regression.add(terms.apply(day), errors[day], 1));
            return regression;
        };
        LeastSquares.Solution longFit = from.apply(most).solve();
        double[] residuals = IntStream.range(0, errors.length)
                .mapToDouble(day -> day < most ? 0 : errors[day] - longFit.predict(terms.apply(day)))
                .toArray();
        System.arraycopy(residuals, 0, shocks, 0, shocks.length);
        LeastSquares regression = from.apply(2 * most);
        int days = errors.length - 2 * most;
        IdentityHashMap<int[], Double> schwarz = new IdentityHashMap<>();
        List<int[]> orders = IntStream.range(0, (most + 1) * (most + 1))
                .mapToObj(order -> IntStream.rangeClosed(0, 2 * most)
                        .filter(term ->
                                term <= order / (most + 1) || (term > most && term - most <= order % (most + 1)))
                        .toArray())
                .toList();
        orders.forEach(order -> schwarz.put(
                order,
                days * Math.log(regression.solve(order, term -> 0).residualSquares() + 1e-12)
                        + order.length * Math.log(days)));
        List<ArmaLags> candidates = orders.stream()
                .sorted(Comparator.comparingDouble(order -> schwarz.getOrDefault(order, 0.0)))
                .limit(CANDIDATES_TRIED)
                .map(order -> significant(regression, order, days))
                .map(kept -> new ArmaLags(
                        IntStream.of(kept)
                                .filter(term -> term >= 1 && term <= most)
                                .boxed()
                                .toList(),
                        List.of(),
                        IntStream.of(kept)
                                .filter(term -> term > most)
                                .map(term -> term - most)
                                .boxed()
                                .toList(),
                        List.of()))
                .distinct()
                .toList();
        return candidates.stream()
                .filter(order -> {
                    progress.checkCancelled();
                    return new LagChoice(order, order, Double.NaN, Double.NaN).testedOn(past).residualP > SIGNIFICANT;
                })
                .findFirst()
                .orElse(candidates.get(0));
    }

    /** Drops the weakest term until all pass at 5%. The constant, term 0, always stays. */
    private static int[] significant(LeastSquares regression, int[] terms, int days) {
        double squares = regression.solve(terms, term -> 0).residualSquares();
        return IntStream.range(1, terms.length)
                .mapToObj(dropped -> IntStream.of(terms)
                        .filter(term -> term != terms[dropped])
                        .toArray())
                .min(Comparator.comparingDouble(
                        rest -> regression.solve(rest, term -> 0).residualSquares()))
                .filter(rest -> (regression.solve(rest, term -> 0).residualSquares() - squares) * (days - terms.length)
                        < Normal.Z_95 * Normal.Z_95 * squares)
                .map(rest -> significant(regression, rest, days))
                .orElse(terms);
    }

    private static ArmaLags chooseSarmax(OpenDays past, Progress progress) {
        Map<ArmaLags, Double> likelihoods = new HashMap<>();
        ToDoubleFunction<ArmaLags> likelihood = order -> likelihoods.computeIfAbsent(order, unused -> {
            progress.checkCancelled();
            try {
                return ArmaFit.of(past.logs(), past.week(), order, Prediction.NO_START)
                        .logLikelihood();
            } catch (ArithmeticException e) {
                return Double.NEGATIVE_INFINITY;
            }
        });
        // All sixteen have four terms, so the Schwarz criterion picks the likeliest.
        ArmaLags best = IntStream.range(0, 16)
                .mapToObj(pair -> new ArmaLags(
                        List.of(1),
                        List.of((pair / 4 + 1) * past.week()),
                        List.of(1),
                        List.of((pair % 4 + 1) * past.week())))
                .max(Comparator.comparingDouble(likelihood))
                .orElseThrow();
        while (true) {
            ArmaLags now = best;
            IntFunction<List<Integer>> part = i -> List.of(now.ar(), now.seasonalAr(), now.ma(), now.seasonalMa())
                    .get(i);
            Optional<ArmaLags> smaller = IntStream.range(0, 4)
                    .filter(i -> !part.apply(i).isEmpty())
                    .mapToObj(i -> new ArmaLags(
                            i == 0 ? List.of() : now.ar(),
                            i == 1 ? List.of() : now.seasonalAr(),
                            i == 2 ? List.of() : now.ma(),
                            i == 3 ? List.of() : now.seasonalMa()))
                    .max(Comparator.comparingDouble(likelihood))
                    .filter(order -> 2 * (likelihood.applyAsDouble(now) - likelihood.applyAsDouble(order))
                            < Normal.Z_95 * Normal.Z_95);
            if (smaller.isEmpty()) {
                return now;
            }
            best = smaller.get();
        }
    }
}
