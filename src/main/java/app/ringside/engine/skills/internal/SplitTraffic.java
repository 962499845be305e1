package app.ringside.engine.skills.internal;

import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Traffic;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Queues as the parts of one stream of calls, so that together they are what Staffing staffs. */
public final class SplitTraffic {
    private SplitTraffic() {}

    /**
     * The queues keep their proportions, and are scaled to the whole's calls, mean handle time and mean patience.
     *
     * @param whole the calls that ask for an agent
     */
    static List<SkillQueue> scaledTo(Traffic whole, List<SkillQueue> queues) {
        double calls = sum(queues, SkillQueue::callsPerHour);
        if (!(calls > 0)) {
            return queues;
        }
        double handleTime = sum(queues, queue -> queue.callsPerHour() * queue.handleTime()) / calls;
        // Rates of hanging up can be averaged, where some callers' patience may be endless.
        double impatience = sum(queues, queue -> queue.callsPerHour() / queue.patience()) / calls;
        double patience = Objects.requireNonNullElse(whole.meanPatience(), Double.POSITIVE_INFINITY);
        return queues.stream()
                .map(queue -> queue.at(
                        queue.callsPerHour() * whole.callsPerHour() / calls,
                        queue.handleTime() * whole.meanHandleTime() / handleTime,
                        impatience > 0 ? queue.patience() * impatience * patience : patience))
                .toList();
    }

    /** Whether the formula for one queue can staff them together: they are all calls, with one target. */
    public static boolean areAsOne(List<SkillQueue> queues) {
        return queues.stream()
                .allMatch(queue -> queue.channel() == SkillQueue.Channel.CALL
                        && queue.target() == queues.get(0).target()
                        && queue.answerWithin() == queues.get(0).answerWithin());
    }

    private static double sum(List<SkillQueue> queues, ToDoubleFunction<SkillQueue> of) {
        return queues.stream().mapToDouble(of).sum();
    }
}
