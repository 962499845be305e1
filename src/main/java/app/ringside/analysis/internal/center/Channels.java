package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.ObservedQueues;
import java.util.List;
import java.util.stream.IntStream;

/** Chat and email among the queues. */
public final class Channels {
    private Channels() {}

    public static void warnIfStaffedAsCalls(AnalysisRun run, String remedy) {
        List<String> names = run.selection().dataset().groupNames();
        List<String> others = IntStream.range(0, names.size())
                .filter(run.selection()::includesGroup)
                .mapToObj(names::get)
                .filter(name -> ObservedQueues.named(name).channel() != SkillQueue.Channel.CALL)
                .toList();
        if (!others.isEmpty()) {
            run.warn("This staffs " + String.join(", ", others)
                    + " as calls, one at a time and at once, which overstates chat and email. " + remedy);
        }
    }
}
