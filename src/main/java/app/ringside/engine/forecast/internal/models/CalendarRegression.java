package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * Log calls, less the special days, on weekday effects and yearly harmonics, with a drifting level and passing spells.
 * Outliers get a larger variance, and the harmonics are shrunk as far as the marginal likelihood asks.
 */
final class CalendarRegression implements Forecaster {

    /** The shortest yearly wave is then under three weeks long. */
    private static final int HARMONICS = 20;

    /** The variances tried for the level's drift, the spells and the harmonics, in those of a day's noise. */
    private static final double[] DRIFTS = {1e-4, 1e-3, 4e-3, 0.015, 0.06};

    private static final double[] SPELLS = {0.02, 0.1, 0.3, 1};
    private static final double[] YEARLY_VARIANCES = {1e-6, 1e-3, 0.01, 0.05, 0.2, 1};

    /** A day that lies further out counts as if it lay this far. */
    private static final double OUTLIER_SPREADS = 1.5;

    /** A year, and some weeks in which it repeats. */
    private static final int DAYS_FOR_A_YEARLY_SHAPE = 400;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        Adjustments adjustments = past.adjustments();
        int size = past.size();
        int week = past.week();
        double[] weekdays = adjustments.weekdayEffects();
        double[] series = IntStream.range(0, size)
                .mapToDouble(day -> adjustments.adjusted()[day] - weekdays[day % week])
                .toArray();
        double centre = Robust.median(series, 0, size);
        if (Double.isNaN(centre)) {
            throw new ArithmeticException("it has no day to learn from");
        }
        Arrays.setAll(series, day -> series[day] - centre);
        double[] misses = MathArrays.ebeSubtract(series, Robust.runningMedian(series, 7));
        double spread = Robust.spread(misses);
        double[] noise = Arrays.stream(misses)
                .map(miss -> Double.isNaN(miss)
                        ? Double.POSITIVE_INFINITY
                        : Math.max(1, Math.pow(miss / (OUTLIER_SPREADS * spread), 2)))
                .toArray();
        double[][] terms = terms(past, size + steps);
        DriftFilter filter = start.length > 0
                ? new DriftFilter(start[0], start[1], noise)
                : new DriftFilter(DRIFTS[1], SPELLS[1], noise);
        double[] fitted = regress(filter, terms, series, week);
        double[] rest = IntStream.range(0, size)
                .mapToDouble(day -> series[day] - fitted[day])
                .toArray();
        double[] variances = likeliestVariances(rest, noise);
        DriftFilter.Run run = new DriftFilter(variances[0], variances[1], noise).run(rest);
        double[] lately = WeekdayDrift.of(run.innovations(), week);
        double[] logMeans = IntStream.range(size, size + steps)
                .mapToDouble(day -> centre
                        + weekdays[day % week]
                        + lately[day % week]
                        + fitted[day]
                        + run.level()
                        + run.spell() * Math.pow(DriftFilter.SPELL_PERSISTENCE, day - size + 1))
                .toArray();
        return new Prediction(
                adjustments.toCalls(
                        logMeans,
                        DoubleStream.generate(() -> spread * spread)
                                .limit(steps)
                                .toArray()),
                variances,
                Double.NaN,
                0,
                Map.of("drift", variances[0], "spell", variances[1], "level_shifts", (double)
                        adjustments.shifts().all().size()));
    }

    /** By term and day. Within a single year a yearly shape cannot be told from drift, so it is left out. */
    private static double[][] terms(OpenDays past, int days) {
        int week = past.week();
        int harmonics =
                ChronoUnit.DAYS.between(past.date(0), past.date(past.size())) > DAYS_FOR_A_YEARLY_SHAPE ? HARMONICS : 0;
        double[][] terms = new double[week + 2 * harmonics][days];
        for (int day = 0; day < days; day++) {
            terms[day % week][day] = 1;
            double angle = 2 * Math.PI * past.date(day).toEpochDay() / 365.25;
            double cosine = Math.cos(angle);
            double sine = Math.sin(angle);
            for (int term = week; term < terms.length; term += 2) {
                terms[term][day] = term == week ? cosine : terms[term - 2][day] * cosine - terms[term - 1][day] * sine;
                terms[term + 1][day] =
                        term == week ? sine : terms[term - 1][day] * cosine + terms[term - 2][day] * sine;
            }
        }
        return terms;
    }

    /** The regression's part of each day, past and future. */
    private static double[] regress(DriftFilter filter, double[][] terms, double[] series, int week) {
        double[][] white =
                Stream.of(terms).map(term -> filter.run(term).innovations()).toArray(double[][]::new);
        double[] response = filter.run(series).innovations();
        LeastSquares regression = new LeastSquares(terms.length);
        IntStream.range(0, series.length)
                .forEach(day -> regression.add(Statistics.column(white, day), response[day], 1));
        long known = Arrays.stream(series).filter(Double::isFinite).count();
        double least = Double.POSITIVE_INFINITY;
        double[] coefficients = new double[terms.length];
        for (double variance : YEARLY_VARIANCES) {
            IntToDoubleFunction penalty = term -> term < week ? 1 : (Math.floorDiv(term - week, 2) + 1) / variance;
            LeastSquares.Solution fit = regression.solve(penalty);
            double deviance = known * Math.log(fit.residualSquares() + 1e-12)
                    + fit.factor().logDeterminant()
                    - IntStream.range(0, terms.length)
                            .mapToDouble(penalty)
                            .map(Math::log)
                            .sum();
            if (deviance < least) {
                least = deviance;
                coefficients = fit.coefficients();
            }
        }
        return new Array2DRowRealMatrix(terms, false).preMultiply(coefficients);
    }

    private static double[] likeliestVariances(double[] rest, double[] noise) {
        long known = Arrays.stream(noise).filter(Double::isFinite).count();
        double[] deviances = IntStream.range(0, DRIFTS.length * SPELLS.length)
                .mapToDouble(pair -> {
                    DriftFilter filter =
                            new DriftFilter(DRIFTS[pair / SPELLS.length], SPELLS[pair % SPELLS.length], noise);
                    double[] innovations = filter.run(rest).innovations();
                    return known / 2.0 * Math.log(Lbfgs.dot(innovations, innovations) + 1e-12) + filter.logSpreads();
                })
                .toArray();
        int best = Math.max(0, Doubles.indexOf(deviances, Doubles.min(deviances)));
        return new double[] {DRIFTS[best / SPELLS.length], SPELLS[best % SPELLS.length]};
    }
}
