package app.ringside.engine.patience;

import java.util.stream.IntStream;

/** What the tests need at each abandonment time up to the horizon, beyond what the sweep kept. */
final class RiskTable {
    final Sweep fit;
    final int timeCount;
    /** By time and place, Σ exp(β'z) over the calls at risk, with no frailty. */
    final double[][] plainRisk;

    private final int[][] callsAtRisk;
    private final TestWeight weight;

    RiskTable(Sweep fit, double horizon, TestWeight weight) {
        this.fit = fit;
        this.weight = weight;
        SeriesData data = fit.data;
        timeCount = data.lastTimeAtOrBefore(horizon) + 1;
        plainRisk = new double[data.times.length][];
        callsAtRisk = new int[data.times.length][];
        double[] risk = new double[data.places()];
        int[] calls = new int[data.places()];
        int call = 0;
        for (int time = data.times.length - 1; time >= 0; time--) {
            for (; call < data.atRisk[time]; call++) {
                risk[data.place[call]] += fit.risks[call];
                calls[data.place[call]]++;
            }
            plainRisk[time] = risk.clone();
            callsAtRisk[time] = calls.clone();
        }
    }

    /** W(t)/√n at each time, for a comparison of these places. */
    double[] scaledWeights(int... places) {
        double[] weights = new double[timeCount];
        double survival = 1;
        for (int time = 0; time < timeCount; time++) {
            double atRisk = 0;
            double events = 0;
            for (int place : places) {
                atRisk += callsAtRisk[time][place];
                events += fit.events[time][place];
            }
            weights[time] = weight.at(atRisk / fit.data.seriesCount, survival) / Math.sqrt(fit.data.seriesCount);
            survival *= atRisk == 0 ? 1 : 1 - events / atRisk;
        }
        return weights;
    }

    double abandonments(int place) {
        return IntStream.range(0, timeCount)
                .mapToDouble(time -> fit.events[time][place])
                .sum();
    }
}
