package app.ringside.engine.forecast.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Medians and spreads that skip NaN, and that a few wild days cannot move. */
public final class Robust {
    private static final int WEEKS_THAT_SET_THE_PATTERN = 104;
    private static final double LEAST_SPREAD = 0.005;

    /** Of the Student's t that a day's misses follow. */
    private static final double FREEDOM = 3;

    private Robust() {}

    /** The variance with which a normal law weighs this departure as Student's t does, for reweighted least squares. */
    public static double tempered(double variance, double departure) {
        return (FREEDOM * variance + departure * departure) / (FREEDOM + 1);
    }

    public static double median(double[] values, int from, int to) {
        double[] known = new double[Math.max(0, to - from)];
        int count = 0;
        for (int i = Math.max(0, from); i < Math.min(values.length, to); i++) {
            if (!Double.isNaN(values[i])) {
                known[count++] = values[i];
            }
        }
        Arrays.sort(known, 0, count);
        return count == 0 ? Double.NaN : (known[(count - 1) / 2] + known[count / 2]) / 2;
    }

    public static double[] runningMedian(double[] values, int reach) {
        double[] medians = new double[values.length];
        double[] window = new double[2 * reach + 2];
        int count = 0;
        for (int enters = 0; enters < values.length + reach; enters++) {
            if (enters < values.length && !Double.isNaN(values[enters])) {
                int at = count++;
                for (; at > 0 && Double.compare(window[at - 1], values[enters]) > 0; at--) {
                    window[at] = window[at - 1];
                }
                window[at] = values[enters];
            }
            int leaves = enters - 2 * reach - 1;
            if (leaves >= 0 && !Double.isNaN(values[leaves])) {
                int at = Arrays.binarySearch(window, 0, count--, values[leaves]);
                System.arraycopy(window, at + 1, window, at, count - at);
            }
            if (enters >= reach) {
                medians[enters - reach] = count == 0 ? Double.NaN : (window[(count - 1) / 2] + window[count / 2]) / 2;
            }
        }
        return medians;
    }

    /** Of whole blocks, the last of which ends with the values. */
    public static double[] blockMedians(double[] values, int block) {
        int first = values.length % block;
        return IntStream.range(0, values.length / block)
                .mapToDouble(i -> median(values, first + i * block, first + (i + 1) * block))
                .toArray();
    }

    /** The mean, once no value is further than {@code reach} from the median; 0 if there are none. */
    public static double clippedMean(double[] values, double reach) {
        double median = median(values, 0, values.length);
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> Math.max(median - reach, Math.min(median + reach, value)))
                .average()
                .orElse(0);
    }

    /** The standard deviation of misses around 0, by their median size. */
    public static double spread(double[] misses) {
        double spread = 1.4826 * median(Arrays.stream(misses).map(Math::abs).toArray(), 0, misses.length);
        return spread > LEAST_SPREAD ? spread : LEAST_SPREAD;
    }

    /** Each weekday's usual distance from the mean of the week around it, over the last two years. */
    public static double[] weekdayEffects(double[] logs, double[] filled, int week) {
        int from = Math.max(0, logs.length - WEEKS_THAT_SET_THE_PATTERN * week);
        return IntStream.range(0, week)
                .mapToDouble(slot -> {
                    double[] distances = IntStream.range(from, logs.length)
                            .filter(day -> day % week == slot)
                            .mapToDouble(day -> {
                                int first = Math.max(0, Math.min(logs.length - week, day - week / 2));
                                return logs[day]
                                        - Arrays.stream(filled, first, first + week)
                                                .average()
                                                .orElseThrow();
                            })
                            .toArray();
                    return clippedMean(
                            distances,
                            2 * spread(MathArrays.ebeSubtract(distances, runningMedian(distances, distances.length))));
                })
                .toArray();
    }
}
