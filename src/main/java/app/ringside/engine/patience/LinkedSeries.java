package app.ringside.engine.patience;

/**
 * The series of several calls, as a sweep moves up the times. They are read in order and a block at a time, since
 * looking each call's series up would miss the cache ever more often as the log grows.
 */
final class LinkedSeries {
    private static final int BLOCK = 512;

    private final RiskLayout layout;
    private final double[] risks;
    private final FrailtyLaw law;
    /** By place and series, the risk of the call that is still waiting, or 0. */
    private final double[][] waiting;

    private final double[] weights;
    private final double[] hazards;
    private final int[] abandonments;
    private final double[] frailties = new double[BLOCK];

    LinkedSeries(RiskLayout layout, double[] risks, FrailtyLaw law) {
        this.layout = layout;
        this.risks = risks;
        this.law = law;
        waiting = new double[layout.data.places()][layout.linkedSeriesCount];
        weights = new double[layout.linkedSeriesCount];
        hazards = new double[weights.length];
        abandonments = new int[weights.length];
        for (int i = 0; i < layout.linked.length; i++) {
            int call = layout.linked[i];
            waiting[layout.data.place[call]][layout.linkedSeries[i]] += risks[call];
            weights[layout.linkedSeries[i]] = layout.weights[layout.data.series[call]];
        }
    }

    /** Takes in the baselines' jumps at the time before, and adds each waiting call's expected risk to its place. */
    void addTo(double[] riskSet, int time, double[] lastJumps) {
        for (int from = 0; from < layout.seriesAtRisk[time]; from += BLOCK) {
            int to = Math.min(from + BLOCK, layout.seriesAtRisk[time]);
            for (int place = 0; place < waiting.length; place++) {
                advance(waiting[place], lastJumps[place], from, to);
            }
            expect(from, to);
            for (int place = 0; place < waiting.length; place++) {
                riskSet[place] += weighted(waiting[place], from, to);
            }
        }
    }

    /** The calls whose waits end here take this time's jump at once, since the next pass will not see them. */
    void leaveAfter(int time, double[] jumps) {
        SeriesData data = layout.data;
        for (int i = time + 1 < data.times.length ? layout.linkedAtRisk[time + 1] : 0;
                i < layout.linkedAtRisk[time];
                i++) {
            int call = layout.linked[i];
            int series = layout.linkedSeries[i];
            hazards[series] += risks[call] * jumps[data.place[call]];
            abandonments[series] += data.abandoned[call] ? 1 : 0;
            waiting[data.place[call]][series] -= risks[call];
        }
    }

    private void advance(double[] own, double jump, int from, int to) {
        if (jump == 0) {
            return;
        }
        for (int series = from; series < to; series++) {
            hazards[series] += own[series] * jump;
        }
    }

    private void expect(int from, int to) {
        for (int series = from; series < to; series++) {
            frailties[series - from] = weights[series] * law.mean(abandonments[series], hazards[series]);
        }
    }

    /** Two sums, so that an addition need not wait for the last. */
    private double weighted(double[] own, int from, int to) {
        double even = 0;
        double odd = 0;
        int series = from;
        for (; series + 1 < to; series += 2) {
            even += own[series] * frailties[series - from];
            odd += own[series + 1] * frailties[series + 1 - from];
        }
        return even + odd + (series < to ? own[series] * frailties[series - from] : 0);
    }
}
