package app.ringside.engine.staffing.internal;

/** Converts between time on the phones and paid time. A shrinkage is the share of paid time that is off the phones. */
public final class Shrinkage {
    private Shrinkage() {}

    /** The paid hours, or people, that put so many on the phones. */
    public static double paidFor(double onPhones, double shrinkage) {
        return onPhones / (1 - shrinkage);
    }

    /** Rounded up, but not by floating-point dust: 21 agents at 30% are 30, though 21 / 0.7 lies just above. */
    public static long peopleFor(int agents, double shrinkage) {
        return (long) Math.ceil(paidFor(agents, shrinkage) * (1 - 1e-12));
    }

    /** What so many paid hours, or people, put on the phones. */
    public static double onPhones(double paid, double shrinkage) {
        return paid * (1 - shrinkage);
    }

    /** Rounded down, but not by floating-point dust. */
    public static int agentsFrom(int people, double shrinkage) {
        return (int) (onPhones(people, shrinkage) + 1e-9);
    }

    /** What is left of a shrinkage once a part of it, such as the pauses in a roster, is placed by other means. */
    public static double beyond(double placed, double shrinkage) {
        return Math.max(0, 1 - paidFor(onPhones(1, shrinkage), placed));
    }
}
