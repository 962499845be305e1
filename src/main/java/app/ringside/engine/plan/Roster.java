package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.plan.internal.Flow;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import app.ringside.work.Progress;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One day's expected calls, agents and lines, by interval.
 *
 * @param flow its type is internal, and may change
 */
public record Roster(Forecast.Day day, List<Center.Period> periods, Flow flow) {
    /** The parts of an interval over which its service level is averaged. Work that is carried in fades soonest. */
    private static final double[] EDGES = {0, 0.08, 0.18, 0.3, 0.45, 0.68, 1};

    public Roster(Forecast.Day day, List<Center.Period> periods) {
        this(day, periods, Flow.steady(periods));
    }

    /** With no agents yet. */
    static Roster unstaffed(
            Forecast.Day day, List<Traffic> expected, int[] starts, int seconds, List<Center.Period> leadIn) {
        List<Center.Period> periods = expected.stream()
                .map(traffic -> new Center.Period(seconds, traffic, 0, null))
                .toList();
        return new Roster(day, periods, Flow.of(starts, periods, leadIn));
    }

    /** The fewest agents and lines that meet the targets in each interval, with the work that is carried into it. */
    Roster required(PlanSettings settings, Progress progress) {
        Targets targets = settings.targets();
        return with(i -> {
            Center.Period period = periods.get(i);
            Performance found = new StaffSearch(flow.between(i, period, 0, period.seconds()), targets, progress)
                    .fewest(settings.lines());
            Center.Period staffed =
                    new Center.Period(period.seconds(), period.traffic(), found.agents(), found.lines());
            while (count(i, staffed, targets.rule()).level() < targets.serviceLevel() - 1e-9
                    && hasRoom(staffed, settings)) {
                staffed = plus(staffed, 1, settings);
            }
            return staffed;
        });
    }

    /** What an Erlang C calculator would staff for the same calls, knowing nothing of patience, lines or an IVR. */
    Roster byErlangC(Targets targets, Progress progress) {
        Targets plain = new Targets(
                targets.serviceLevel(),
                targets.answerWithin(),
                targets.maxAsa(),
                targets.maxWaitProbability(),
                null,
                targets.maxOccupancy(),
                null);
        return withAgents(i -> {
            Traffic traffic = periods.get(i).traffic();
            return new StaffSearch(
                            Traffic.plain(traffic.callsPerHour() * traffic.agentShare(), traffic.meanHandleTime()),
                            plain,
                            progress)
                    .fewest(null)
                    .agents();
        });
    }

    /** Lines grow if they must, since each agent needs one. */
    Roster withAgents(IntUnaryOperator agents) {
        return with(i -> {
            Center.Period period = periods.get(i);
            int count = agents.applyAsInt(i);
            return new Center.Period(
                    period.seconds(),
                    period.traffic(),
                    count,
                    period.lines() == null ? null : Math.max(count, period.lines()));
        });
    }

    Roster plus(int[] agents, PlanSettings settings) {
        return with(i -> plus(periods.get(i), agents[i], settings));
    }

    /** Whether the lines allow another agent. */
    static boolean hasRoom(Center.Period period, PlanSettings settings) {
        Integer lines = period.lines();
        return period.agents()
                < (lines == null || settings.targets().maxBlocking() != null ? StaffingInput.MOST_AGENTS : lines);
    }

    Roster under(WhatIf change) {
        return withTraffic(i -> change.applyTo(periods.get(i).traffic()));
    }

    Roster withTraffic(IntFunction<Traffic> traffic) {
        List<Center.Period> changed = with(i -> new Center.Period(
                        periods.get(i).seconds(),
                        traffic.apply(i),
                        periods.get(i).agents(),
                        periods.get(i).lines()))
                .periods;
        return new Roster(day, changed, Flow.of(flow.starts(), changed, flow.leadIn()));
    }

    public double calls(int interval) {
        return periods.get(interval).traffic().callsPerHour()
                * periods.get(interval).seconds()
                / WallTime.HOUR;
    }

    public double calls() {
        return IntStream.range(0, periods.size()).mapToDouble(this::calls).sum();
    }

    public long scheduled(int interval, double shrinkage) {
        return Shrinkage.peopleFor(periods.get(interval).agents(), shrinkage);
    }

    public double agentHours() {
        return periods.stream()
                .mapToDouble(period -> period.agents() * period.seconds() / WallTime.HOUR)
                .sum();
    }

    /** Not the sum of {@link #scheduled}, each of which is rounded up. */
    public double scheduledHours(double shrinkage) {
        return Shrinkage.paidFor(agentHours(), shrinkage);
    }

    /** By the exact model at the offered load, if the calls come as expected, over all the calls offered. */
    public double serviceLevel(int interval, double answerWithin) {
        return levelCount(interval, LevelRule.overOffered(answerWithin)).level();
    }

    /** The same by any rule, for each of the interval's calls. The types are internal, and may change. */
    public LevelCount levelCount(int interval, LevelRule rule) {
        return flow.levelCounts().isEmpty()
                ? count(interval, periods.get(interval), rule)
                : flow.levelCounts().get(interval);
    }

    /** Over the day's calls. */
    public LevelCount levelCount(LevelRule rule) {
        return LevelCount.sum(IntStream.range(0, periods.size())
                .mapToObj(i -> levelCount(i, rule).times(calls(i))));
    }

    /** The highest P(block) of any interval, if the calls come as expected. */
    public double worstBlocking() {
        return periods.stream()
                .filter(period -> period.lines() != null && period.agents() > 0)
                .mapToDouble(period -> new ExactModel(period.traffic(), 1)
                        .evaluate(period.agents(), period.lines())
                        .blocking())
                .max()
                .orElse(0);
    }

    private LevelCount count(int interval, Center.Period period, LevelRule rule) {
        if (period.traffic().agentLoad() == 0 || period.agents() == 0) {
            return period.traffic().agentLoad() == 0
                    ? LevelCount.ONE_IN_TIME
                    : LevelCount.unanswered(period.traffic(), rule);
        }
        LevelCount count = LevelCount.NONE;
        for (int part = 1; part < EDGES.length; part++) {
            Traffic traffic =
                    flow.between(interval, period, EDGES[part - 1] * period.seconds(), EDGES[part] * period.seconds());
            count = count.plus(LevelCount.of(new ExactModel(traffic, rule).evaluate(period.agents(), period.lines()))
                    .times(EDGES[part] - EDGES[part - 1]));
        }
        return count;
    }

    /** Lines that were searched for keep their margin over the agents. */
    private static Center.Period plus(Center.Period period, int agents, PlanSettings settings) {
        Integer lines = period.lines();
        return new Center.Period(
                period.seconds(),
                period.traffic(),
                period.agents() + agents,
                lines == null || settings.targets().maxBlocking() == null ? lines : Integer.valueOf(lines + agents));
    }

    private Roster with(IntFunction<Center.Period> period) {
        return new Roster(
                day, IntStream.range(0, periods.size()).mapToObj(period).toList(), flow);
    }
}
