package app.ringside.engine.simulation;

import app.ringside.data.WallTime;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A center through consecutive periods. The last period's agents stay until the queue is empty.
 *
 * @param behavior the laws of the durations whose means the periods give
 * @param shortAbandon a caller who hangs up sooner is left out of the service level
 */
public record Center(List<Period> periods, double answerWithin, Behavior behavior, double shortAbandon) {

    /** With the service level over all the calls offered. */
    public Center(List<Period> periods, double answerWithin, Behavior behavior) {
        this(periods, LevelRule.overOffered(answerWithin), behavior);
    }

    /** The rule's type is internal, and may change. */
    public Center(List<Period> periods, LevelRule rule, Behavior behavior) {
        this(periods, rule.answerWithin(), behavior, rule.shortAbandon());
    }

    LevelRule rule() {
        return new LevelRule(answerWithin, shortAbandon);
    }

    /** {@code lines} is null if they are unlimited. */
    public record Period(
            double seconds,
            Traffic traffic,
            int agents,
            @Nullable Integer lines) {}

    /** Poisson arrivals at each period's rate, times its busyness if any is given. */
    public Arrivals arrivals(double... busyness) {
        return new Arrivals(
                periods.stream().mapToDouble(Period::seconds).toArray(),
                IntStream.range(0, periods.size())
                        .mapToDouble(i -> periods.get(i).traffic.callsPerHour()
                                * periods.get(i).seconds
                                / WallTime.HOUR
                                * (busyness.length == 0 ? 1 : busyness[i]))
                        .toArray(),
                false);
    }

    /** One run, with a tally for each period. The same generator gives the same callers to any center. */
    public List<Tally> run(Arrivals arrivals, UniformRandomProvider random, Progress progress) {
        return new CenterRun(this, random, progress)
                .through(arrivals).stream().map(Tally::new).toList();
    }

    /** Calls that really came, in order, through periods with no IVR. A handle time of NaN is drawn, and so is all patience. */
    public List<Tally> replay(double[] times, double[] handleTimes, UniformRandomProvider random, Progress progress) {
        if (behavior.redialShare() > 0 || periods.stream().anyMatch(period -> period.traffic.meanIvrTime() != null)) {
            throw new IllegalStateException("A replay has no IVR and no redials.");
        }
        return new CenterRun(this, random, progress)
                .through(times, handleTimes).stream().map(Tally::new).toList();
    }
}
