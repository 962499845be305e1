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

    public long scheduled() {
        return scheduled(agents(), shrinkage);
    }

    /** Rounded up, but not by floating-point dust: 21 agents at 30% are 30, though 21 / 0.7 lies just above. */
    public static long scheduled(int agents, double shrinkage) {
        return (long) Math.ceil(agents / (1 - shrinkage) * (1 - 1e-12));
    }
}
