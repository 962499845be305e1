package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.simulation.Arrivals;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** One day's expected calls, agents and lines, by interval. */
public record Roster(Forecast.Day day, List<Center.Period> periods) {
    /** The fewest agents and lines that meet the targets if each interval's calls are so many times those expected. */
    static Roster required(
            Forecast.Day day,
            List<Traffic> expected,
            IntToDoubleFunction margin,
            PlanSettings settings,
            Progress progress) {
        return new Roster(
                day,
                IntStream.range(0, expected.size())
                        .mapToObj(i -> {
                            Traffic traffic = expected.get(i);
                            Performance found = new StaffSearch(
                                            traffic.at(traffic.callsPerHour() * margin.applyAsDouble(i)),
                                            settings.targets(),
                                            progress)
                                    .fewest(settings.lines());
                            return new Center.Period(
                                    settings.every().seconds(), traffic, found.agents(), found.lines());
                        })
                        .toList());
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
        return new Roster(
                day,
                IntStream.range(0, periods.size())
                        .mapToObj(i -> {
                            Center.Period period = periods.get(i);
                            int count = agents.applyAsInt(i);
                            return new Center.Period(
                                    period.seconds(),
                                    period.traffic(),
                                    count,
                                    period.lines() == null ? null : Math.max(count, period.lines()));
                        })
                        .toList());
    }

    Roster under(WhatIf change) {
        return new Roster(
                day,
                periods.stream()
                        .map(period -> new Center.Period(
                                period.seconds(), change.applyTo(period.traffic()), period.agents(), period.lines()))
                        .toList());
    }

    List<Traffic> traffic() {
        return periods.stream().map(Center.Period::traffic).toList();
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
        return Requirement.scheduled(periods.get(interval).agents(), shrinkage);
    }

    public double agentHours() {
        return scheduledHours(0);
    }

    public double scheduledHours(double shrinkage) {
        return IntStream.range(0, periods.size())
                .mapToDouble(i -> scheduled(i, shrinkage) * periods.get(i).seconds() / WallTime.HOUR)
                .sum();
    }

    /** By the exact model, if the calls come as expected. */
    public double serviceLevel(int interval, double answerWithin) {
        Center.Period period = periods.get(interval);
        if (period.traffic().agentLoad() == 0 || period.agents() == 0) {
            return period.traffic().agentLoad() == 0 ? 1 : 0;
        }
        return new ExactModel(period.traffic(), answerWithin)
                .evaluate(period.agents(), period.lines())
                .serviceLevel();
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

    List<Tally> simulate(Arrivals arrivals, double answerWithin, UniformRandomProvider random, Progress progress) {
        return new Center(periods, answerWithin, Behavior.AS_THE_FORMULAS).run(arrivals, random, progress);
    }
}
