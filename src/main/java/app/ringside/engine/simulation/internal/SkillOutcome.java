package app.ringside.engine.simulation.internal;

import app.ringside.engine.staffing.internal.curves.LevelCount;
import java.util.List;

/**
 * What independent runs of a center with teams gave.
 *
 * @param teams by team, then by run; these tallies give occupancy alone
 * @param answered by team and queue
 */
public record SkillOutcome(List<Served> queues, List<List<Attempts>> teams, double[] occupancies, long[][] answered) {
    /**
     * One queue's totals. A wait that grows without end makes its other measures meaningless.
     *
     * @param meanWait of answered and abandoned calls alike
     * @param levelOfStayers the service level without those who left within the answer time
     * @param growth how many more were waiting at the end of the runs than at their start
     */
    public record Served(
            List<Attempts> runs,
            double calls,
            double serviceLevel,
            double abandonment,
            double asa,
            double waitShare,
            double meanWait,
            double levelOfStayers,
            double growth) {

        public LevelCount count() {
            return Attempts.sum(runs).count();
        }
    }
}
