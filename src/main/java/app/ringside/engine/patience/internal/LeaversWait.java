package app.ringside.engine.patience.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Traffic;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;

/** How long those who hung up had waited, which ASA leaves out: the exact model's figure at the agents that lose as many. */
final class LeaversWait {
    /** Intervals whose calls are within about a fifth of each other share one center. */
    private static final double SIZES_A_LOG_UNIT = 3;
    /** Nobody hangs up with the agents this many square roots above the load. */
    private static final double AMPLE_ROOTS = 6;
    /** Larger centers are taken as this one, since their leavers' wait no longer depends on their size. */
    private static final double MOST_LOAD = 2_000;

    private record Point(double abandonment, double leaversWait) {}

    private final double handleTime;
    private final double patience;
    private final Table<Long, Integer, Point> bySizeAndAgents = HashBasedTable.create();

    LeaversWait(double handleTime, double patience) {
        this.handleTime = handleTime;
        this.patience = patience;
    }

    /** In seconds. {@code abandonment} is above 0. */
    double of(double callsPerHour, double abandonment) {
        long size =
                Math.round(SIZES_A_LOG_UNIT * Math.log(Math.min(MOST_LOAD, callsPerHour * handleTime / WallTime.HOUR)));
        double load = loadOf(size);
        int tooFew = (int) (load * (1 - abandonment));
        int enough = (int) (load + AMPLE_ROOTS * (Math.sqrt(load) + 1));
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (at(size, middle).abandonment >= abandonment) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        Point worse = at(size, tooFew);
        Point better = at(size, enough);
        double along = (abandonment - better.abandonment) / (worse.abandonment - better.abandonment);
        return better.leaversWait + (along > 0 ? Math.min(1, along) : 0) * (worse.leaversWait - better.leaversWait);
    }

    private static double loadOf(long size) {
        return Math.exp(size / SIZES_A_LOG_UNIT);
    }

    private Point at(long size, int agents) {
        return agents == 0
                ? new Point(1, patience)
                : bySizeAndAgents.row(size).computeIfAbsent(agents, unused -> {
                    Traffic calls =
                            new Traffic(loadOf(size) * WallTime.HOUR / handleTime, handleTime, patience, null, 1);
                    Performance center = new ExactModel(calls, handleTime).evaluate(agents, null);
                    double lost = center.abandonment();
                    // All the waiting is the share lost times the patience, and ASA gives the answered calls' part of
                    // it.
                    return new Point(lost, lost > 0 ? Math.max(0, patience - (1 - lost) * center.asa() / lost) : 0);
                });
    }
}
