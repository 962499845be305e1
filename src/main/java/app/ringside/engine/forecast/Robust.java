package app.ringside.engine.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Medians and spreads that skip NaN, and that a few wild days cannot move. */
final class Robust {
    private static final int WEEKS_THAT_SET_THE_PATTERN = 52;
    private static final double LEAST_SPREAD = 0.005;

    private Robust() {}

    static double median(double[] values, int from, int to) {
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

    static double[] runningMedian(double[] values, int reach) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> median(values, i - reach, i + reach + 1))
                .toArray();
    }

    /** The standard deviation of misses around 0, by their median size. */
    static double spread(double[] misses) {
        double spread = 1.4826 * median(Arrays.stream(misses).map(Math::abs).toArray(), 0, misses.length);
        return spread > LEAST_SPREAD ? spread : LEAST_SPREAD;
    }

    /** Each weekday's usual distance from the mean of the week around it, over the last year. */
    static double[] weekdayEffects(double[] logs, double[] filled, int week) {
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
                    double effect = median(distances, 0, distances.length);
                    return Double.isNaN(effect) ? 0 : effect;
                })
                .toArray();
    }
}
