package app.ringside.engine.patience;

import java.util.Arrays;

/**
 * The calls of one resample, arranged so that a sweep does little work. A call that is alone in its series has no
 * history while it waits, so all such calls of one place and one set of covariates move as one. Only the others, which
 * are linked, are followed one by one.
 */
final class RiskLayout {
    final SeriesData data;

    /** How often each series counts. */
    final double[] weights;

    /** The linked calls that count, longest waits first, and how many of them are at risk at each time. */
    final int[] linked;

    final int[] linkedAtRisk;

    /** Along {@link #linked}: each call's series, numbered among the linked ones. */
    final int[] linkedSeries;

    final int linkedSeriesCount;
    /** By time, how many of the linked series are at risk. Those with the longest waits are numbered first. */
    final int[] seriesAtRisk;

    /** By time and place. */
    final double[][] events;

    /** By kind of lone call: one such call, and by time the weight of those at risk. */
    final int[] examples;

    final double[][] loneAtRisk;

    RiskLayout(SeriesData data, double[] weights) {
        this.data = data;
        this.weights = weights;
        int times = data.times.length;
        examples = data.loneExamples;
        events = new double[times][data.places()];
        loneAtRisk = new double[examples.length][times];
        linkedAtRisk = new int[times];
        seriesAtRisk = new int[times];
        int[] calls = new int[data.series.length];
        int[] series = new int[calls.length];
        int[] renumbered = new int[weights.length];
        int count = 0;
        int seriesCount = 0;
        for (int call = 0; call < calls.length; call++) {
            int own = data.series[call];
            events[data.lastTime[call]][data.place[call]] += data.abandoned[call] ? weights[own] : 0;
            if (data.loneKind[call] >= 0) {
                loneAtRisk[data.loneKind[call]][data.lastTime[call]] += weights[own];
            } else if (weights[own] > 0) {
                renumbered[own] = renumbered[own] == 0 ? ++seriesCount : renumbered[own];
                series[count] = renumbered[own] - 1;
                calls[count++] = call;
                linkedAtRisk[data.lastTime[call]]++;
                seriesAtRisk[data.lastTime[call]] = seriesCount;
            }
        }
        for (int time = times - 2; time >= 0; time--) {
            linkedAtRisk[time] += linkedAtRisk[time + 1];
            seriesAtRisk[time] = Math.max(seriesAtRisk[time], seriesAtRisk[time + 1]);
            for (double[] kind : loneAtRisk) {
                kind[time] += kind[time + 1];
            }
        }
        linked = Arrays.copyOf(calls, count);
        linkedSeries = Arrays.copyOf(series, count);
        linkedSeriesCount = seriesCount;
    }
}
