package app.ringside.engine.hiring.internal;

import java.util.List;

/**
 * All that Hiring shows.
 *
 * @param firstReached the first week in which a new hire could take calls
 * @param areOwn whether the classes are the analyst's alone
 * @param scenarios the present one, then those pinned; empty if none is
 */
public record HiringFindings(
        HiringPlan plan,
        HiringPlan.Outcome outcome,
        int firstReached,
        boolean areOwn,
        boolean assumesStaff,
        List<Compared> scenarios) {
    /** A scenario with the classes that it would call for, and with those of the present plan. */
    public record Compared(Scenario scenario, HiringPlan replanned, HiringPlan kept) {}
}
