package app.ringside.engine.hiring.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * All that Hiring shows.
 *
 * @param scenario what the plan is for
 * @param firstReached the first week in which a new hire could take calls
 * @param areOwn whether the classes are the analyst's alone
 * @param scenarios the present one, then those pinned; empty if none is
 */
public record HiringFindings(
        HiringPlan plan,
        Scenario scenario,
        HiringPlan.Outcome outcome,
        int firstReached,
        boolean areOwn,
        boolean assumesStaff,
        List<Compared> scenarios) {
    /** A scenario with the classes that it would call for, and with those of the present plan. */
    public record Compared(Scenario scenario, HiringPlan replanned, HiringPlan kept) {}

    /** The weeks that need more than the staff, before any hire can take calls. */
    public List<Integer> unreachable() {
        return IntStream.range(0, Math.min(plan.weeks(), firstReached))
                .filter(week -> plan.needed()[week] > plan.available()[week] + 1e-9)
                .boxed()
                .toList();
    }

    /** The first week that overtime cannot cover if no further class starts. */
    public OptionalInt firstShortWithoutClasses() {
        return IntStream.range(0, plan.weeks())
                .filter(week -> plan.force().shortage(plan.needed()[week], plan.withoutClasses()[week]) > 0)
                .findFirst();
    }

    /** As calls and leavers vary, to a whole week. */
    public long weeksLikelyShort() {
        return Math.round(plan.total(week -> outcome.risk().afterOvertime()[week]));
    }
}
