package app.ringside.engine.plan;

import app.ringside.data.InputException;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The other ways to staff that a plan is shown beside. */
final class Alternatives {
    private Alternatives() {}

    /** {@code base} is the staff for the forecast, and {@code replanned} the plan made again under the what-if. */
    static List<Plan.Staff> of(
            List<Roster> base,
            List<Roster> plan,
            List<Roster> replanned,
            WhatIf whatIf,
            PlanSettings settings,
            Progress progress) {
        List<Plan.Staff> others = new ArrayList<>();
        others.add(staff(
                Plan.Kind.ERLANG_C,
                base.stream()
                        .map(day -> day.byErlangC(settings.targets(), progress))
                        .toList(),
                settings.shrinkage()));
        double shrinkage = Objects.requireNonNullElse(whatIf.shrinkage(), settings.shrinkage());
        if (whatIf.changesConditions()) {
            others.add(staff(
                    Plan.Kind.WHAT_IF_SAME_STAFF,
                    plan.stream()
                            .map(day -> day.under(whatIf).withAgents(i -> (int) Math.round(Shrinkage.paidFor(
                                    Shrinkage.onPhones(day.periods().get(i).agents(), shrinkage),
                                    settings.shrinkage()))))
                            .toList(),
                    shrinkage));
            others.add(staff(Plan.Kind.WHAT_IF_REPLANNED, replanned, shrinkage));
        }
        if (!whatIf.roster().isEmpty()) {
            others.add(staff(Plan.Kind.PASTED_ROSTER, pasted(plan, whatIf), shrinkage));
        }
        return others;
    }

    static Plan.Staff staff(Plan.Kind kind, List<Roster> days, double shrinkage) {
        return new Plan.Staff(kind, days, shrinkage, List.of());
    }

    private static List<Roster> pasted(List<Roster> plan, WhatIf whatIf) {
        List<List<Double>> roster = whatIf.roster();
        List<Integer> open = Plan.openIntervals(plan);
        InputException.unless(
                roster.stream().allMatch(day -> day.size() == open.size() || day.size() == 1),
                "Each line of the roster needs a number for each of the day's " + open.size()
                        + " intervals, or one for all.");
        return IntStream.range(0, plan.size())
                .mapToObj(day -> {
                    List<Double> agents = roster.get(day % roster.size());
                    return plan.get(day)
                            .under(whatIf)
                            .withAgents(i -> plan.get(day).calls() == 0 || !open.contains(i)
                                    ? 0
                                    : agents.get(open.indexOf(i) % agents.size())
                                            .intValue());
                })
                .toList();
    }
}
