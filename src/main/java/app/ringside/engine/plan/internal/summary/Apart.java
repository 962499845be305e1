package app.ringside.engine.plan.internal.summary;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.internal.Flow;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Queues that are staffed apart, each with its own plan, and their sum. */
public record Apart(Map<String, Plan> plans) {
    /** The sum's chance is the queues' mean, each by its calls. */
    public Plan sum(PlanSettings settings) {
        List<Plan> all = List.copyOf(plans.values());
        int[] starts = all.stream()
                .flatMapToInt(plan -> IntStream.of(plan.starts()))
                .distinct()
                .sorted()
                .toArray();
        Plan first = all.get(0);
        List<Plan.Staff> alternatives = IntStream.range(0, first.alternatives().size())
                .mapToObj(i -> sum(all, plan -> plan.alternatives().get(i), starts))
                .toList();
        Plan.Risk risk = first.risk();
        return new Plan(
                settings,
                starts,
                sum(all, Plan::staff, starts),
                alternatives,
                risk == null
                        ? null
                        : new Plan.Risk(
                                IntStream.range(0, risk.costs().size())
                                        .mapToObj(level -> {
                                            List<Plan.Step> steps = all.stream()
                                                    .map(plan -> Objects.requireNonNull(plan.risk())
                                                            .costs()
                                                            .get(level))
                                                    .toList();
                                            return new Plan.Step(
                                                    steps.get(0).confidence(),
                                                    steps.stream()
                                                            .mapToDouble(Plan.Step::agentHours)
                                                            .sum(),
                                                    steps.stream()
                                                            .mapToDouble(Plan.Step::scheduledHours)
                                                            .sum());
                                        })
                                        .toList(),
                                risk.models()));
    }

    private static Plan.Staff sum(List<Plan> plans, Function<Plan, Plan.Staff> staff, int[] starts) {
        Plan.Staff first = staff.apply(plans.get(0));
        return new Plan.Staff(
                first.kind(),
                IntStream.range(0, first.days().size())
                        .mapToObj(day ->
                                roster(plans, plan -> staff.apply(plan).days().get(day), starts))
                        .toList(),
                first.shrinkage(),
                IntStream.range(0, first.outcomes().size())
                        .mapToObj(day -> outcomes(plans, staff, day, starts))
                        .toList());
    }

    private static Roster roster(List<Plan> plans, Function<Plan, Roster> day, int[] starts) {
        Roster first = day.apply(plans.get(0));
        List<Center.Period> periods = new ArrayList<>();
        List<LevelCount> counts = new ArrayList<>();
        for (int slot = 0; slot < starts.length; slot++) {
            double calls = 0;
            double load = 0;
            double asking = 0;
            int agents = 0;
            LevelCount count = LevelCount.NONE;
            Integer lines = null;
            for (Plan plan : plans) {
                int i = Ints.indexOf(plan.starts(), starts[slot]);
                if (i >= 0) {
                    Center.Period own = day.apply(plan).periods().get(i);
                    double wanted = own.traffic().callsPerHour() * own.traffic().agentShare();
                    calls += own.traffic().callsPerHour();
                    asking += wanted;
                    load += own.traffic().agentLoad();
                    agents += own.agents();
                    lines = own.lines() == null
                            ? lines
                            : Integer.valueOf(Objects.requireNonNullElse(lines, 0) + own.lines());
                    count = count.plus(day.apply(plan)
                            .levelCount(i, plan.settings().targets().rule())
                            .times(wanted));
                }
            }
            Center.Period any = first.periods().get(0);
            counts.add(asking > 0 ? count.times(1 / asking) : LevelCount.ONE_IN_TIME);
            periods.add(new Center.Period(
                    any.seconds(),
                    asking > 0
                            ? new Traffic(calls, load * WallTime.HOUR / asking, null, null, Math.min(1, asking / calls))
                            : any.traffic().at(0),
                    agents,
                    lines));
        }
        double calls = plans.stream()
                .mapToDouble(plan -> day.apply(plan).day().calls())
                .sum();
        Forecast.Day own = first.day();
        return new Roster(
                new Forecast.Day(own.date(), calls, own.step(), own.source(), own.remark()),
                periods,
                new Flow(starts, new double[starts.length], List.of(), counts));
    }

    private static Plan.Outcomes outcomes(List<Plan> plans, Function<Plan, Plan.Staff> staff, int day, int[] starts) {
        double total = plans.stream()
                .mapToDouble(plan -> staff.apply(plan).days().get(day).calls())
                .sum();
        double[] levels =
                new double[staff.apply(plans.get(0)).outcomes().get(day).serviceLevels().length];
        double[] failure = new double[starts.length];
        double[] counted = plans.stream()
                .mapToDouble(plan -> staff.apply(plan)
                        .days()
                        .get(day)
                        .levelCount(plan.settings().targets().rule())
                        .counted())
                .toArray();
        double allCounted = Arrays.stream(counted).sum();
        double chance = 0;
        for (int queue = 0; queue < plans.size(); queue++) {
            Plan plan = plans.get(queue);
            double weight = total > 0 ? staff.apply(plan).days().get(day).calls() / total : 1.0 / plans.size();
            double ofCounted = allCounted > 0 ? counted[queue] / allCounted : weight;
            Plan.Outcomes own = staff.apply(plan).outcomes().get(day);
            chance += weight * own.chance();
            Arrays.setAll(
                    levels,
                    drawn -> levels[drawn]
                            + ofCounted * own.serviceLevels()[drawn * own.serviceLevels().length / levels.length]);
            IntStream.range(0, plan.starts().length)
                    .forEach(i -> failure[Ints.indexOf(starts, plan.starts()[i])] += weight * own.failure()[i]);
        }
        return new Plan.Outcomes(levels, chance, failure);
    }
}
