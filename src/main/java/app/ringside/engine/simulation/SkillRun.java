package app.ringside.engine.simulation;

import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * One pass through a center with teams. Unlike in {@link CenterRun}, a later call may be answered first, so the ends of
 * work are events. A call that has given up is counted once it reaches the head of its line.
 */
final class SkillRun {
    private static final int CALLS_BETWEEN_CHECKS = 1 << 16;
    /** Only a queue that grows without end gets here. Its oldest calls are then dropped, to bound the memory. */
    private static final int LONGEST_LINE = 1 << 17;

    /** The counted periods' totals, by queue and by team. */
    final Attempts[] byQueue;

    final Attempts[] byTeam;
    final long[][] answered;
    final long[] growth;

    private final SkillCenter center;
    private final Routing routing;
    private final SkillCenter.Period[] periods;
    private final Progress progress;
    private final Attempts uncounted = new Attempts();
    private final WaitingLine[] lines;
    private final long[] dropped;
    private final TimeHeap ends = new TimeHeap();
    private final List<Agent> agents = new ArrayList<>();
    private final List<ArrayDeque<Agent>> idle = new ArrayList<>();
    private final List<List<Agent>> chatting = new ArrayList<>();
    private final int[] onDuty;
    private int period;
    private int arrivals;

    SkillRun(SkillCenter center, Routing routing, List<SkillCenter.Period> periods, Progress progress) {
        this.center = center;
        this.routing = routing;
        this.periods = periods.toArray(SkillCenter.Period[]::new);
        this.progress = progress;
        int queues = center.queues().size();
        int teams = center.teams().size();
        byQueue = Stream.generate(Attempts::new).limit(queues).toArray(Attempts[]::new);
        byTeam = Stream.generate(Attempts::new).limit(teams).toArray(Attempts[]::new);
        lines = Stream.generate(WaitingLine::new).limit(queues).toArray(WaitingLine[]::new);
        answered = new long[teams][queues];
        growth = new long[queues];
        dropped = new long[queues];
        onDuty = new int[teams];
        for (int team = 0; team < teams; team++) {
            idle.add(new ArrayDeque<>());
            chatting.add(new ArrayList<>());
        }
    }

    /** The calls depend on the generator alone, never on the agents. The last period's agents clear the queues. */
    SkillRun through(UniformRandomProvider random, double busyness) {
        double start = 0;
        for (int next = 0; next < periods.length; next++) {
            period = next;
            countBacklog(-1);
            staff(start);
            double end = start + periods[period].seconds();
            arrivals(start, end, random, busyness);
            finishUntil(end);
            countBacklog(1);
            start = end;
        }
        finishUntil(Double.MAX_VALUE);
        for (int queue = 0; queue < lines.length; queue++) {
            while (lines[queue].size() > 0) {
                lose(queue, Math.min(lines[queue].firstLeaves(), start + routing.rules[queue].answerWithin() + 1));
            }
        }
        return this;
    }

    private void countBacklog(int sign) {
        for (int queue = 0; queue < lines.length && periods[period].counted(); queue++) {
            growth[queue] += sign * (lines[queue].size() + dropped[queue]);
        }
    }

    private void arrivals(double from, double to, UniformRandomProvider random, double busyness) {
        SkillQueue[] queues = periods[period].queues().toArray(SkillQueue[]::new);
        double[] upTo = new double[queues.length];
        double total = 0;
        for (int queue = 0; queue < queues.length; queue++) {
            total += queues[queue].callsPerHour();
            upTo[queue] = total;
        }
        if (total * busyness == 0) {
            return;
        }
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double meanGap = WallTime.HOUR / (total * busyness);
        for (double time = from + meanGap * exponential.sample(); time < to; time += meanGap * exponential.sample()) {
            double pick = total * random.nextDouble();
            int queue = 0;
            for (int i = 0; i < upTo.length - 1; i++) {
                queue += pick >= upTo[i] ? 1 : 0;
            }
            double work = queues[queue].handleTime() * exponential.sample();
            double patience = queues[queue].patience() * (exponential.sample() + Double.MIN_NORMAL);
            finishUntil(time);
            arrive(time, queue, work, patience);
        }
    }

    private void arrive(double now, int queue, double work, double patience) {
        if (++arrivals % CALLS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
        }
        tally(queue, period).attempts++;
        Agent agent = routing.isEmail(queue) ? null : agentFor(queue);
        if (agent != null) {
            answer(agent, queue, now, now, work, period);
            return;
        }
        dropTheGone(queue, now);
        if (lines[queue].size() >= LONGEST_LINE) {
            dropped[queue]++;
            lose(queue, now);
        }
        lines[queue].add(now, now + patience, work, period);
        if (routing.isEmail(queue)) {
            handOutEmail(now);
        }
    }

    /** Of the first-choice teams with room, the agent with the fewest open; on a tie, of the team listed first. */
    private @Nullable Agent agentFor(int queue) {
        Agent best = null;
        for (int team : routing.teamsOf[queue]) {
            if (best != null && routing.priorities[team][queue] > routing.priorities[best.team][queue]) {
                break;
            }
            if (!idle.get(team).isEmpty()) {
                return idle.get(team).pop();
            }
            if (routing.concurrencies[queue] > 1) {
                for (Agent agent : chatting.get(team)) {
                    best = (best == null || agent.open < best.open) && agent.hasRoomFor(routing.concurrencies[queue])
                            ? agent
                            : best;
                }
            }
        }
        return best;
    }

    private void answer(Agent agent, int queue, double arrival, double now, double work, int arrivedIn) {
        Attempts tally = tally(queue, arrivedIn);
        tally.answered++;
        tally.waited += now > arrival ? 1 : 0;
        tally.answeredInTime += now - arrival <= routing.rules[queue].answerWithin() ? 1 : 0;
        tally.waitOfAnswered += now - arrival;
        answered[agent.team][queue] += periods[arrivedIn].counted() ? 1 : 0;
        if (routing.concurrencies[queue] > 1 && !agent.isChatting) {
            agent.isChatting = true;
            chatting.get(agent.team).add(agent);
        }
        agent.begin(now, work, routing.concurrencies[queue]);
        awaitEnd(agent);
    }

    private void answerFirst(Agent agent, int queue, double now) {
        WaitingLine line = lines[queue];
        answer(agent, queue, line.firstArrival(), now, line.firstWork(), line.firstPeriod());
        line.removeFirst();
    }

    private void awaitEnd(Agent agent) {
        ends.add(agent.nextEnd(), (long) ++agent.version << Integer.SIZE | agent.number);
    }

    private void finishUntil(double time) {
        while (ends.earliest() <= time) {
            double now = ends.earliest();
            long key = ends.earliestKey();
            ends.removeEarliest();
            Agent agent = agents.get((int) key);
            if (agent.version == (int) (key >> Integer.SIZE)) {
                finish(agent, now);
            }
        }
    }

    private void finish(Agent agent, double now) {
        double seconds = agent.finish(now);
        byTeam[agent.team].handleSeconds += periods[period].counted() ? seconds : 0;
        if (!agent.isLeaving && onDuty[agent.team] > periods[period].agents()[agent.team]) {
            agent.isLeaving = true;
            onDuty[agent.team]--;
        }
        if (agent.isChatting && (agent.open == 0 || agent.isLeaving)) {
            agent.isChatting = false;
            chatting.get(agent.team).remove(agent);
        }
        if (agent.open > 0) {
            awaitEnd(agent);
        }
        if (!agent.isLeaving) {
            giveWork(agent, now);
        }
    }

    private void giveWork(Agent agent, double now) {
        for (int queue = nextFor(agent, now); queue >= 0; queue = agent.isChatting ? nextFor(agent, now) : -1) {
            answerFirst(agent, queue, now);
        }
        if (agent.open == 0) {
            idle.get(agent.team).push(agent);
            handOutEmail(now);
        }
    }

    /** Its first-choice queue with work that it can take, on a tie the one that has waited longest; -1 if none. */
    private int nextFor(Agent agent, double now) {
        int[] priorities = routing.priorities[agent.team];
        int best = -1;
        for (int queue : routing.queuesOf[agent.team]) {
            if (best >= 0 && priorities[queue] > priorities[best]) {
                break;
            }
            dropTheGone(queue, now);
            if (lines[queue].size() > 0
                    && agent.hasRoomFor(routing.concurrencies[queue])
                    && (!routing.isEmail(queue) || keepsTheReserve(agent.team, 0))
                    && (best < 0 || lines[queue].firstArrival() < lines[best].firstArrival())) {
                best = queue;
            }
        }
        return best;
    }

    private void handOutEmail(double now) {
        for (int queue : routing.emails) {
            for (int team : routing.teamsOf[queue]) {
                while (lines[queue].size() > 0 && !idle.get(team).isEmpty() && keepsTheReserve(team, 1)) {
                    answerFirst(idle.get(team).pop(), queue, now);
                }
            }
        }
    }

    /** Whether enough stay free if {@code taken} of the idle turn to email. A team for email alone holds nobody back. */
    private boolean keepsTheReserve(int team, int taken) {
        int free = -taken;
        for (int neighbour : routing.neighbours[team]) {
            free += idle.get(neighbour).size();
        }
        return routing.neighbours[team].length == 0 || free >= center.reserve();
    }

    private void dropTheGone(int queue, double now) {
        while (lines[queue].size() > 0 && lines[queue].firstLeaves() < now) {
            lose(queue, lines[queue].firstLeaves());
        }
    }

    private void lose(int queue, double time) {
        WaitingLine line = lines[queue];
        Attempts tally = tally(queue, line.firstPeriod());
        tally.waited++;
        tally.abandoned++;
        // What is left over when the run ends did not hang up, and always counts.
        tally.uncounted +=
                time >= line.firstLeaves() && routing.rules[queue].leavesOutAbandonAfter(time - line.firstArrival())
                        ? 1
                        : 0;
        tally.abandonedInTime += time - line.firstArrival() <= routing.rules[queue].answerWithin() ? 1 : 0;
        tally.waitOfAbandoned += time - line.firstArrival();
        line.removeFirst();
    }

    /** The idle go off duty first, then those who finish first. */
    private void staff(double now) {
        int[] wanted = periods[period].agents();
        int mostOpen = Ints.max(routing.concurrencies);
        for (int team = 0; team < wanted.length; team++) {
            byTeam[team].agentSeconds += periods[period].counted() ? wanted[team] * periods[period].seconds() : 0;
            while (onDuty[team] > wanted[team] && !idle.get(team).isEmpty()) {
                idle.get(team).pop();
                onDuty[team]--;
            }
        }
        for (int team = 0; team < wanted.length; team++) {
            while (onDuty[team] < wanted[team]) {
                Agent agent = new Agent(agents.size(), team, mostOpen, center.slowdown());
                agents.add(agent);
                onDuty[team]++;
                giveWork(agent, now);
            }
        }
    }

    private Attempts tally(int queue, int arrivedIn) {
        return periods[arrivedIn].counted() ? byQueue[queue] : uncounted;
    }
}
