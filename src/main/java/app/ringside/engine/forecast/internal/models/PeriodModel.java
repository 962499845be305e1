package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.Driver;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.DriverEffects;
import app.ringside.engine.forecast.internal.calendar.Growth;
import app.ringside.engine.forecast.internal.calendar.YearlyShape;
import app.ringside.engine.numerics.Lbfgs;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Forecasts weeks or months: log calls per day of exposure, as a smoothed level, the yearly shape, the trend and the
 * drivers. It is handed the periods before its origin, so it cannot look ahead.
 */
public final class PeriodModel {
    private static final double[] SMOOTHINGS = {0.05, 0.1, 0.2, 0.35, 0.55, 0.8};
    private static final double CLIP = 2.5;

    /** Smoothings are weighted by their error to this power at most, so that no one of them takes all. */
    private static final int SHARPEST = 20;

    /** The level moves this far towards a period that confirms a shift. */
    private static final double SHARE_OF_A_SHIFT = 0.8;

    private final IntFunction<LocalDate> starts;
    private final int size;
    private final double[] shape;
    private final DriverEffects drivers;
    private final Growth trend;
    private final double spread;
    private final double level;
    private final double latest;

    public PeriodModel(double[] logs, IntFunction<LocalDate> starts, int steps, List<Driver> own) {
        this.starts = starts;
        size = logs.length;
        int perYear = (int) Math.round(365.25 * size / offset(size));
        int block = Math.max(1, perYear / 12);
        drivers = new DriverEffects(own, starts, logs, block);
        double[] rest = new double[size];
        Arrays.setAll(rest, period -> logs[period] - drivers.effect(period));
        trend = Growth.of(Robust.blockMedians(rest, block), Math.max(1, perYear / block));
        Arrays.setAll(rest, period -> rest[period] - growth(period));

        double[] byDay = new double[offset(size)];
        IntStream.range(0, size)
                .forEach(period -> Arrays.fill(byDay, offset(period), offset(period + 1), rest[period]));
        double[] effects =
                YearlyShape.ofCalendarDays(byDay, offset(size + steps), 0).effects();
        shape = IntStream.range(0, size + steps)
                .mapToDouble(period -> Arrays.stream(effects, offset(period), offset(period + 1))
                        .average()
                        .orElseThrow())
                .toArray();
        Arrays.setAll(rest, period -> rest[period] - shape[period]);

        double[] known = Arrays.stream(rest).filter(Double::isFinite).toArray();
        spread = Robust.spread(IntStream.range(1, known.length)
                .mapToDouble(i -> known[i] - known[i - 1])
                .toArray());
        latest = known.length == 0 ? Double.NaN : known[known.length - 1];
        // Each smoothing counts by how well it has forecast the next three periods.
        List<double[]> runs = Arrays.stream(SMOOTHINGS)
                .mapToObj(weight -> smooth(known, weight))
                .toList();
        double least = runs.stream().mapToDouble(run -> run[1]).min().orElseThrow();
        double[] weights = runs.stream()
                .mapToDouble(run -> Math.pow(least / run[1], Math.min(SHARPEST, known.length)))
                .toArray();
        level = Lbfgs.dot(
                MathArrays.normalizeArray(weights, 1),
                runs.stream().mapToDouble(run -> run[0]).toArray());
    }

    public double logCalls(int period) {
        return level + growth(period) + shape[period] + drivers.effect(period);
    }

    public double level() {
        return level;
    }

    /** How far the last period lay from the level that is forecast. */
    public double unfollowed() {
        return latest - level;
    }

    /** Of the change from one period to the next. */
    public double spread() {
        return spread;
    }

    public double season(int period) {
        return shape[period];
    }

    public double growth(int period) {
        return trend.change(Math.max(-1_096, offset(period) - offset(size - 1)));
    }

    public Growth trend() {
        return trend;
    }

    public DriverEffects drivers() {
        return drivers;
    }

    /** The last level, and the loss. One wild period moves little, and a second on the same side counts in full. */
    private double[] smooth(double[] series, double weight) {
        double now = Robust.median(series, 0, 3);
        double loss = 1e-9;
        double before = 0;
        for (int period = 0; period < series.length; period++) {
            double miss = series[period] - now;
            boolean shifted = Math.abs(miss) > CLIP * spread && Math.signum(miss) * before > CLIP * spread;
            now += shifted ? SHARE_OF_A_SHIFT * miss : weight * Math.max(-CLIP * spread, Math.min(CLIP * spread, miss));
            before = miss;
            for (int later = period + 1; later < Math.min(series.length, period + 4); later++) {
                loss += Math.abs(series[later] - now);
            }
        }
        return new double[] {now, loss};
    }

    private int offset(int period) {
        return (int) ChronoUnit.DAYS.between(starts.apply(0), starts.apply(period));
    }
}
