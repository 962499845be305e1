package app.ringside.engine.plan.internal;

import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a roster's intervals join one another and the day before.
 *
 * @param starts each interval's second of the day
 * @param startLoads the work in progress as each begins, in erlangs
 * @param leadIn the last periods of the day before, if the center is open through midnight
 * @param levelCounts for a call of each interval, if the roster is a sum of queues that are staffed apart; otherwise empty
 */
public record Flow(int[] starts, double[] startLoads, List<Center.Period> leadIn, List<LevelCount> levelCounts) {
    /** Back to back, with each in its own steady state. */
    public static Flow steady(List<Center.Period> periods) {
        int[] starts = new int[periods.size()];
        IntStream.range(1, starts.length)
                .forEach(i ->
                        starts[i] = starts[i - 1] + (int) periods.get(i - 1).seconds());
        return new Flow(
                starts,
                periods.stream()
                        .mapToDouble(period -> period.traffic().agentLoad())
                        .toArray(),
                List.of(),
                List.of());
    }

    /** The offered load m follows m′ = λ − m / AHT, from an empty center at the start of the lead-in. */
    public static Flow of(int[] starts, List<Center.Period> periods, List<Center.Period> leadIn) {
        double load = leadIn.isEmpty() ? 0 : leadIn.get(0).traffic().agentLoad();
        for (Center.Period period : leadIn) {
            load = loadAfter(period.traffic(), load, period.seconds());
        }
        double[] loads = new double[starts.length];
        for (int i = 0; i < starts.length; i++) {
            Center.Period period = periods.get(i);
            loads[i] = load;
            double closed = i + 1 < starts.length ? starts[i + 1] - starts[i] - period.seconds() : 0;
            load = loadAfter(period.traffic(), load, period.seconds())
                    * Math.exp(-closed / period.traffic().meanHandleTime());
        }
        return new Flow(starts, loads, leadIn, List.of());
    }

    /** The traffic whose steady load is the mean of m between two moments of a period. */
    public Traffic between(int interval, Center.Period period, double from, double to) {
        Traffic own = period.traffic();
        double handle = own.meanHandleTime();
        double carried = (Math.exp(-from / handle) - Math.exp(-to / handle)) * handle / (to - from);
        return own.agentLoad() == 0
                ? own
                : own.at(own.callsPerHour() * (1 + carried * (startLoads[interval] / own.agentLoad() - 1)));
    }

    private static double loadAfter(Traffic traffic, double load, double seconds) {
        return traffic.agentLoad() + (load - traffic.agentLoad()) * Math.exp(-seconds / traffic.meanHandleTime());
    }
}
