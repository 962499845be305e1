package app.ringside.engine.patience;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The weighted log-rank statistic between two places in a series, and its variances (Khudyakov 2010, sections 4.5.2 and
 * 4.8). The weight enters each variance squared, once; equations 4.21 and 4.22 print it twice.
 */
final class PairStatistic {
    private final RiskTable table;
    private final Sweep fit;
    private final int[] places;
    /** D_j at each time, for the first place and the second; 0 where either risk set is empty. */
    private final double[][] coefficients;

    PairStatistic(RiskTable table, int first, int second) {
        this.table = table;
        fit = table.fit;
        places = new int[] {first, second};
        coefficients = new double[2][table.timeCount];
        double[] weights = table.scaledWeights(places);
        for (int time = 0; time < table.timeCount; time++) {
            double[] risk = fit.riskSets[time];
            if (risk[first] > 0 && risk[second] > 0) {
                coefficients[0][time] = weights[time] * risk[second] / (risk[first] + risk[second]);
                coefficients[1][time] = weights[time] * risk[first] / (risk[first] + risk[second]);
            }
        }
    }

    /** S_n of equation 4.14: positive if the first place abandons more. */
    double statistic() {
        return sum((side, time) -> (side == 0 ? 1 : -1) * coefficients[side][time] * fit.events[time][places[side]]);
    }

    /** σ_II² of equation 4.22. */
    double variance() {
        return sum((side, time) -> Math.pow(coefficients[side][time], 2)
                * fit.jump(time, places[side])
                * table.plainRisk[time][places[side]]);
    }

    /** As if the calls were independent. */
    double naiveVariance() {
        return sum((side, time) -> Math.pow(coefficients[side][time], 2) * fit.events[time][places[side]]);
    }

    /** Song and others' sum of squared residuals, which also takes the two places as independent samples. */
    double songVariance() {
        SeriesData data = fit.data;
        double variance = 0;
        for (int side = 0; side < 2 && table.timeCount > 0; side++) {
            double[] expected = new double[table.timeCount];
            for (int time = 0; time < expected.length; time++) {
                expected[time] =
                        (time == 0 ? 0 : expected[time - 1]) + coefficients[side][time] * fit.jump(time, places[side]);
            }
            for (int call = 0; call < data.place.length; call++) {
                if (data.place[call] == places[side]) {
                    int last = data.lastTime[call];
                    double observed = data.abandoned[call] && last < expected.length ? coefficients[side][last] : 0;
                    variance += Math.pow(observed - fit.risks[call] * expected[Math.min(last, expected.length - 1)], 2);
                }
            }
        }
        return variance;
    }

    /** σ_I² of equation 4.21. Its double integral is, series by series, a running sum over the later of its two times. */
    double fullVariance() {
        SeriesData data = fit.data;
        Map<Integer, List<Integer>> callsBySeries = IntStream.range(0, data.series.length)
                .boxed()
                .collect(Collectors.groupingBy(call -> data.series[call]));
        return variance()
                + callsBySeries.values().stream()
                        .mapToDouble(calls -> frailtyTerm(Ints.toArray(calls)))
                        .sum();
    }

    private double frailtyTerm(int[] calls) {
        SeriesData data = fit.data;
        double total = 0;
        double earlier = 0;
        double hazard = 0;
        int abandonments = 0;
        for (int time = 0; time <= Math.min(data.lastTime[calls[0]], table.timeCount - 1); time++) {
            double frailtyVariance = fit.law.variance(abandonments, hazard);
            double now = 0;
            for (int call : calls) {
                if (data.lastTime[call] >= time) {
                    int place = data.place[call];
                    double increment = fit.risks[call] * fit.jump(time, place);
                    now += place == places[0]
                            ? coefficients[0][time] * increment
                            : place == places[1] ? -coefficients[1][time] * increment : 0;
                    hazard += increment;
                    abandonments += data.abandoned[call] && data.lastTime[call] == time ? 1 : 0;
                }
            }
            total += frailtyVariance * now * (2 * earlier + now);
            earlier += now;
        }
        return total;
    }

    private double sum(ToDoubleBiFunction<Integer, Integer> term) {
        return IntStream.range(0, table.timeCount)
                .mapToDouble(time -> term.applyAsDouble(0, time) + term.applyAsDouble(1, time))
                .sum();
    }
}
