package app.ringside.engine.hiring.internal;

import app.ringside.engine.plan.Roster;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.StaffingInput;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One day of one pool of agents as Plan staffs it, and the service that more or fewer agents would give it. */
public final class StaffedDay {
    final double hours;

    private final Roster roster;
    private final double answerWithin;
    private final Map<Long, Double> levels = new ConcurrentHashMap<>();

    public StaffedDay(Roster roster, double answerWithin) {
        this.roster = roster;
        this.answerWithin = answerWithin;
        hours = roster.agentHours();
    }

    double calls() {
        return roster.calls();
    }

    /** With every interval's agents scaled alike. A part of an agent is a whole one on that part of the days. */
    double level(double shareOfNeed) {
        double inTime = 0;
        for (int interval = 0; interval < roster.periods().size(); interval++) {
            double agents =
                    Math.min(3, shareOfNeed) * roster.periods().get(interval).agents();
            int whole = (int) agents;
            inTime += roster.calls(interval)
                    * ((whole + 1 - agents) * level(interval, whole) + (agents - whole) * level(interval, whole + 1));
        }
        return roster.calls() > 0 ? inTime / roster.calls() : 1;
    }

    private double level(int interval, int agents) {
        Center.Period period = roster.periods().get(interval);
        Integer lines = period.lines();
        return agents == 0 || period.agents() == 0
                ? 0
                : levels.computeIfAbsent(
                        (long) agents * roster.periods().size() + interval,
                        unused -> new ExactModel(
                                        roster.flow().between(interval, period, 0, period.seconds()), answerWithin)
                                .evaluate(
                                        Math.min(StaffingInput.MOST_AGENTS, agents),
                                        lines == null ? null : Integer.valueOf(Math.max(agents, lines)))
                                .serviceLevel());
    }
}
