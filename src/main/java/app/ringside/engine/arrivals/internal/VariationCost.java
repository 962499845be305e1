package app.ringside.engine.arrivals.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * What it takes to meet a service level when a period's rate is not known, beside what Erlang C asks for its mean. The
 * rate is gamma, with the variance that the counts have beyond Poisson's within their weekdays.
 *
 * @param steady agents by period, for the mean rate
 * @param varying agents by period, for the level to hold over the calls of all days
 */
public record VariationCost(Targets targets, double handleTime, int[] steady, int[] varying) {
    private static final int RATES = 40;
    private static final double LEAST_EXTRA = 0.01;

    /** {@code agentShare} is that of the calls which ask for an agent. */
    public static VariationCost of(
            DayCounts days, double handleTime, double agentShare, Targets targets, Progress progress) {
        double[] means = days.means();
        int[] steady = new int[means.length];
        int[] varying = new int[means.length];
        for (int period = 0; period < means.length; period++) {
            Traffic mean = Traffic.plain(
                    agentShare * means[period] * WallTime.HOUR / days.interval().seconds(), handleTime);
            steady[period] =
                    new StaffSearch(mean, targets, progress).fewest(null).agents();
            varying[period] = steady[period];
            double extra = OrdinaryDays.dispersionWithinWeekdays(days, period) - 1;
            if (extra > LEAST_EXTRA) {
                GammaDistribution busyness = GammaDistribution.of(means[period] / extra, extra / means[period]);
                double[] factors = IntStream.range(0, RATES)
                        .mapToDouble(i -> busyness.inverseCumulativeProbability((i + 0.5) / RATES))
                        .toArray();
                while (level(mean, factors, varying[period], targets) < targets.serviceLevel()) {
                    progress.checkCancelled();
                    varying[period]++;
                }
            }
        }
        return new VariationCost(targets, handleTime, steady, varying);
    }

    private static double level(Traffic mean, double[] factors, int agents, Targets targets) {
        return Arrays.stream(factors)
                        .map(factor -> factor
                                * new ExactModel(mean.at(factor * mean.callsPerHour()), targets.answerWithin())
                                        .evaluate(agents, null)
                                        .serviceLevel())
                        .sum()
                / Arrays.stream(factors).sum();
    }

    /** Over the day, as a share of Erlang C's agent-hours. */
    public double extraShare() {
        return IntStream.of(varying).sum() / (double) IntStream.of(steady).sum() - 1;
    }
}
