package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.forecast.internal.calendar.YearlyShape;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.LeastSquares;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A surge dies away, and a drift stays. The forecast mixes the levels of the last days, weeks, month and half year, with
 * the weights that have best forecast this center so far ahead, drawn towards those that suit most centers.
 */
final class Reverting implements Forecaster {
    /** In weeks. */
    private static final double[] HALF_LIVES = {0.25, 1.2, 5, 20};

    /** The weeks ahead for which the mix is learnt; it is interpolated between them. */
    private static final double[] LEADS = {0.15, 0.6, 1.5, 3, 7, 20};

    /** In spreads: no day counts for more in a level. */
    private static final double CLIP = 2;

    private static final int REWEIGHTINGS = 4;

    /** Each lead is learnt on days up to this many times nearer or further. */
    private static final double LEAD_RANGE = 1.4;

    /** Each level is noisier than the next slower one, so this much less of its gap is usually kept. */
    private static final double NOISE_OF_A_FASTER_LEVEL = 0.25;

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        Adjustments known = past.adjustments();
        int size = past.size();
        int week = past.week();
        double[] weekdays = known.weekdayEffects();
        double[] shape = YearlyShape.of(past, steps).effects();
        double[] series = new double[size];
        Arrays.setAll(series, day -> known.adjusted()[day] - weekdays[day % week] - shape[day]);
        double[] around = Robust.runningMedian(series, week);
        double[] misses = MathArrays.ebeSubtract(series, around);
        double spread = Robust.spread(misses);
        if (Arrays.stream(series).noneMatch(Double::isFinite)) {
            throw new ArithmeticException("it has no day to learn from");
        }
        Arrays.setAll(misses, day -> Math.max(-CLIP * spread, Math.min(CLIP * spread, misses[day])));
        double[] lately = WeekdayDrift.of(misses, week);
        Arrays.setAll(series, day -> around[day] + misses[day] - lately[day % week]);

        double[][] levels = Arrays.stream(HALF_LIVES)
                .mapToObj(life -> fadingMean(series, life * week))
                .toArray(double[][]::new);
        double[] ahead = Arrays.stream(LEADS)
                .map(lead -> ahead(series, levels, lead, week))
                .toArray();
        double[] logMeans = IntStream.range(size, size + steps)
                .mapToDouble(day -> between(ahead, (day - size + 1.0) / week)
                        + weekdays[day % week]
                        + lately[day % week]
                        + shape[day])
                .toArray();
        double[] variances = new double[steps];
        Arrays.fill(variances, spread * spread);
        return Prediction.of(known.toCalls(logMeans, variances), Prediction.NO_START);
    }

    private static double ahead(double[] series, double[][] levels, double weeks, int week) {
        int from = Math.max(1, (int) Math.round(weeks * week / LEAD_RANGE));
        int to = Math.max(from, (int) Math.round(weeks * week * LEAD_RANGE));
        double[] usual = new double[levels.length - 1];
        Arrays.setAll(
                usual, gap -> 1 / (1 + NOISE_OF_A_FASTER_LEVEL * (usual.length - 1 - gap) + weeks / HALF_LIVES[gap]));
        List<double[]> gaps = new ArrayList<>();
        List<Double> surprises = new ArrayList<>();
        for (int day = 2 * week; day + to < series.length; day += 2) {
            double later = series[day + from + day / 2 % (to - from + 1)];
            double surprise = later - levels[levels.length - 1][day] - Lbfgs.dot(usual, gaps(levels, day));
            if (Double.isFinite(surprise)) {
                gaps.add(gaps(levels, day));
                surprises.add(surprise);
            }
        }
        // Cases overlap more the further ahead they look, so they then count for less.
        double[] own = corrections(gaps, Doubles.toArray(surprises), Math.max(1, weeks * week / 2));
        Arrays.setAll(own, gap -> Math.max(0, Math.min(1, usual[gap] + own[gap])));
        return levels[levels.length - 1][series.length - 1] + Lbfgs.dot(own, gaps(levels, series.length - 1));
    }

    /** By least absolute misses, nearly, since that is how a forecast is judged. */
    private static double[] corrections(List<double[]> gaps, double[] surprises, double penalty) {
        double[] fitted = new double[HALF_LIVES.length - 1];
        double spread = Robust.spread(surprises);
        for (int pass = 0; pass < REWEIGHTINGS; pass++) {
            LeastSquares regression = new LeastSquares(fitted.length);
            for (int row = 0; row < surprises.length; row++) {
                double miss = Math.abs(surprises[row] - Lbfgs.dot(fitted, gaps.get(row)));
                regression.add(gaps.get(row), surprises[row], 1 / (spread * Math.max(spread, miss)));
            }
            fitted = regression.solve(term -> penalty).coefficients();
        }
        return fitted;
    }

    /** Each level less the next slower one. */
    private static double[] gaps(double[][] levels, int day) {
        double[] gaps = new double[levels.length - 1];
        Arrays.setAll(gaps, level -> levels[level][day] - levels[level + 1][day]);
        return gaps;
    }

    private static double[] fadingMean(double[] series, double halfLife) {
        double kept = Math.pow(0.5, 1 / halfLife);
        double[] means = new double[series.length];
        double sum = 0;
        double weight = 0;
        for (int day = 0; day < series.length; day++) {
            if (!Double.isNaN(series[day])) {
                sum = kept * sum + series[day];
                weight = kept * weight + 1;
            }
            means[day] = sum / weight;
        }
        return means;
    }

    private static double between(double[] ahead, double weeks) {
        int next = 1;
        while (next < LEADS.length - 1 && LEADS[next] < weeks) {
            next++;
        }
        double share =
                Math.max(0, Math.min(1, Math.log(weeks / LEADS[next - 1]) / Math.log(LEADS[next] / LEADS[next - 1])));
        return ahead[next - 1] + share * (ahead[next] - ahead[next - 1]);
    }
}
