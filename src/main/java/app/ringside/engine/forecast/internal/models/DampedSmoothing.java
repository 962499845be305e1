package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.work.Progress;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Exponential smoothing of log calls with a damped trend and weekday effects. A miss counts for at most two spreads, so
 * one wild day moves little; a long run of them is a new level, and then counts in full.
 */
final class DampedSmoothing implements Forecaster {

    /** In spreads. */
    private static final double CLIP = 2;

    private static final int RUN_THAT_IS_A_SHIFT = 8;

    /** The share of the trend that is kept from day to day. */
    private static final double DAMPING = 0.9;

    private static final int DAYS_FITTED = 730;

    /** The weights of the level, the trend and the weekdays are drawn towards these: about 8%, 2% of that, and 5%. */
    private static final double[] USUAL_LOGITS = {-2.5, -4, -3};

    /** In a run of wild days, this share of what was clipped goes to the level each day. */
    private static final double SHARE_OF_A_SHIFT = 0.6;

    /** A center's level does not wander for ever, and a growing variance would raise the mean. */
    private static final int WEEKS_THE_VARIANCE_GROWS = 8;

    /** The forecasts of the series and their variances. */
    record Ahead(double[] means, double[] variances, double[] point) {}

    private record Pass(double loss, double[] means) {}

    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        Adjustments known = past.adjustments();
        Ahead ahead = smooth(known.adjusted(), known.weekdayEffects(), steps, start);
        return Prediction.of(known.toCalls(ahead.means, ahead.variances), ahead.point);
    }

    /** The weights are those that best forecast one to four weeks ahead: tuned to tomorrow, they would chase the weather. */
    static Ahead smooth(double[] series, double[] weekdays, int steps, double[] start) {
        int week = weekdays.length;
        double spread = Robust.spread(IntStream.range(week, series.length)
                .mapToDouble(day -> (series[day] - series[day - week]) / Math.sqrt(2))
                .toArray());

        double[] best = Lbfgs.minimize(
                        Lbfgs.byDifferences(
                                point -> pass(series, weekdays, spread, point, 0).loss
                                        + 0.5 * Math.pow(MathArrays.distance(point, USUAL_LOGITS), 2),
                                new double[] {0.5, 1, 0.5}),
                        start.length > 0 ? start : USUAL_LOGITS,
                        new double[] {0.5, 1, 0.5},
                        0.01,
                        30,
                        Progress.NONE)
                .point();
        double level = logistic(best[0]);
        double[] variances = IntStream.range(0, steps)
                .mapToDouble(
                        step -> spread * spread * (1 + Math.min(step, WEEKS_THE_VARIANCE_GROWS * week) * level * level))
                .toArray();
        return new Ahead(pass(series, weekdays, spread, best, steps).means, variances, best);
    }

    private static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    private static Pass pass(double[] series, double[] weekdays, double spread, double[] point, int steps) {
        int week = weekdays.length;
        int from = Math.max(0, series.length - DAYS_FITTED);
        double[] season = weekdays.clone();
        double level = IntStream.range(from, series.length)
                .mapToDouble(day -> series[day] - season[day % week])
                .filter(Double::isFinite)
                .limit(2L * week)
                .average()
                .orElse(0);
        double levelWeight = logistic(point[0]);
        double trendWeight = levelWeight * logistic(point[1]);
        double seasonWeight = logistic(point[2]);
        double[] carried = IntStream.rangeClosed(0, Math.max(steps, 4 * week))
                .mapToDouble(ahead -> DAMPING * (1 - Math.pow(DAMPING, ahead)) / (1 - DAMPING))
                .toArray();
        int[] leads = {1, week + 2, 2 * week + 3, 4 * week};
        double trend = 0;
        double loss = 0;
        int run = 0;
        for (int day = from; day < series.length; day++) {
            trend *= DAMPING;
            level += trend;
            double miss = series[day] - level - season[day % week];
            if (!Double.isNaN(miss)) {
                run = Math.abs(miss) < CLIP * spread ? 0 : miss > 0 ? Math.max(0, run) + 1 : Math.min(0, run) - 1;
                double clipped = Math.max(-CLIP * spread, Math.min(CLIP * spread, miss));
                level += levelWeight * clipped
                        + (Math.abs(run) >= RUN_THAT_IS_A_SHIFT ? SHARE_OF_A_SHIFT * (miss - clipped) : 0);
                trend += trendWeight * clipped;
                season[day % week] += seasonWeight * clipped;
            }
            for (int lead : leads) {
                double later = day + lead < series.length
                        ? (series[day + lead] - level - carried[lead] * trend - season[(day + lead) % week]) / spread
                        : Double.NaN;
                loss += Double.isNaN(later) ? 0 : Math.sqrt(1 + later * later) / leads.length;
            }
        }
        double[] means = new double[steps];
        for (int step = 0; step < steps; step++) {
            means[step] = level + carried[step + 1] * trend + season[(series.length + step) % week];
        }
        return new Pass(loss, means);
    }
}
