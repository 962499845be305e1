package app.ringside.engine.simulation;

/** One agent's open work: a call, an email, or chats that slow one another. */
final class Agent {
    final int number;
    final int team;
    /** Tells the end of work that is due from those that a further chat has put off. */
    int version;

    boolean isLeaving;
    boolean isChatting;
    int open;

    private final double[] workLeft;
    private final double[] starts;
    private final int[] concurrencies;
    private final double slowdown;
    private double updated;

    Agent(int number, int team, int mostOpen, double slowdown) {
        this.number = number;
        this.team = team;
        this.slowdown = slowdown;
        workLeft = new double[mostOpen];
        starts = new double[mostOpen];
        concurrencies = new int[mostOpen];
    }

    /** The strictest of the open chats' limits counts too. */
    boolean hasRoomFor(int concurrency) {
        int limit = concurrency;
        for (int i = 0; i < open; i++) {
            limit = Math.min(limit, concurrencies[i]);
        }
        return open < limit;
    }

    void begin(double now, double work, int concurrency) {
        workUntil(now);
        workLeft[open] = work;
        starts[open] = now;
        concurrencies[open++] = concurrency;
    }

    /** Ends the work that is due, and gives the seconds of a whole agent that it took. */
    double finish(double now) {
        workUntil(now);
        int done = soonest();
        double seconds = (now - starts[done]) / concurrencies[done];
        open--;
        workLeft[done] = workLeft[open];
        starts[done] = starts[open];
        concurrencies[done] = concurrencies[open];
        return seconds;
    }

    double nextEnd() {
        return updated + Math.max(0, workLeft[soonest()]) * stretch();
    }

    private void workUntil(double now) {
        for (int i = 0; i < open; i++) {
            workLeft[i] -= (now - updated) / stretch();
        }
        updated = now;
    }

    private double stretch() {
        return 1 + slowdown * (open - 1);
    }

    private int soonest() {
        int soonest = 0;
        for (int i = 1; i < open; i++) {
            soonest = workLeft[i] < workLeft[soonest] ? i : soonest;
        }
        return soonest;
    }
}
