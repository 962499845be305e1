package app.ringside.engine.staffing;

/** The fewest agents that meet the targets, how they perform, and the staff to schedule for them. */
public record Requirement(Performance performance, double shrinkage) {
    public Requirement {
        StaffingInput.SHRINKAGE.check(shrinkage);
    }

    public int agents() {
        return performance.agents();
    }

    public double scheduledUnrounded() {
        return agents() / (1 - shrinkage);
    }

    /** Rounded up, but not by floating-point dust: 21 agents at 30% are 30, though 21 / 0.7 lies just above. */
    public long scheduled() {
        return (long) Math.ceil(scheduledUnrounded() * (1 - 1e-12));
    }
}
