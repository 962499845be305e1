package app.ringside.engine.staffing;

import app.ringside.engine.staffing.internal.Shrinkage;

/** The fewest agents that meet the targets, how they perform, and the staff to schedule for them. */
public record Requirement(Performance performance, double shrinkage) {
    public Requirement {
        StaffingInput.SHRINKAGE.check(shrinkage);
    }

    public int agents() {
        return performance.agents();
    }

    public double scheduledUnrounded() {
        return Shrinkage.paidFor(agents(), shrinkage);
    }

    public long scheduled() {
        return scheduled(agents(), shrinkage);
    }

    /** Rounded up. */
    public static long scheduled(int agents, double shrinkage) {
        return Shrinkage.peopleFor(agents, shrinkage);
    }
}
