package app.ringside.engine.hiring.internal;

import app.ringside.engine.plan.Roster;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One day of one pool of agents as Plan staffs it, and the service that more or fewer agents would give it. */
public final class StaffedDay {
    final double hours;

    private final Roster roster;
    private final LevelRule rule;
    private final Map<Long, LevelCount> counts = new ConcurrentHashMap<>();

    public StaffedDay(Roster roster, LevelRule rule) {
        this.roster = roster;
        this.rule = rule;
        hours = roster.agentHours();
    }

    double calls() {
        return roster.calls();
    }

    /** With every interval's agents scaled alike. A part of an agent is a whole one on that part of the days. */
    LevelCount count(double shareOfNeed) {
        LevelCount count = LevelCount.NONE;
        for (int interval = 0; interval < roster.periods().size(); interval++) {
            double agents =
                    Math.min(3, shareOfNeed) * roster.periods().get(interval).agents();
            int whole = (int) agents;
            count = count.plus(count(interval, whole)
                    .times(whole + 1 - agents)
                    .plus(count(interval, whole + 1).times(agents - whole))
                    .times(roster.calls(interval)));
        }
        return count;
    }

    private LevelCount count(int interval, int agents) {
        Center.Period period = roster.periods().get(interval);
        Integer lines = period.lines();
        return agents == 0 || period.agents() == 0
                ? LevelCount.unanswered(period.traffic(), rule)
                : counts.computeIfAbsent(
                        (long) agents * roster.periods().size() + interval,
                        unused -> LevelCount.of(
                                new ExactModel(roster.flow().between(interval, period, 0, period.seconds()), rule)
                                        .evaluate(
                                                Math.min(StaffingInput.MOST_AGENTS, agents),
                                                lines == null ? null : Integer.valueOf(Math.max(agents, lines)))));
    }
}
