package app.ringside.engine.plan;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.simulation.Center;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The order in which to add agents to a day: each goes where it most raises the chance that the day holds. That chance is
 * reckoned without simulation, from each drawn day's steady service levels at its offered loads, so it only ranks them.
 */
final class Placement {
    private final Roster base;
    private final PlanSettings settings;
    private final ServiceCurves[] curves;

    /** By interval and drawn day. */
    private final double[][] loads;

    private final double[][] shares;
    private final double[][] levels;
    private final double[][] gains;
    private final double[] dayLevels;
    private final double softness;
    private final int[] added;
    private final List<Integer> order = new ArrayList<>();
    private final List<Double> chances = new ArrayList<>();

    Placement(Roster base, DrawnDays days, PlanSettings settings) {
        this.base = base;
        this.settings = settings;
        int intervals = base.periods().size();
        curves = base.periods().stream()
                .map(period ->
                        new ServiceCurves(period.traffic(), settings.targets().rule()))
                .toArray(ServiceCurves[]::new);
        loads = new double[intervals][days.count()];
        shares = new double[intervals][days.count()];
        levels = new double[intervals][days.count()];
        gains = new double[intervals][days.count()];
        dayLevels = new double[days.count()];
        added = new int[intervals];
        IntStream.range(0, days.count()).forEach(day -> offer(days, day));
        for (int i = 0; i < intervals; i++) {
            if (base.periods().get(i).agents() > 0) {
                double[] first = curves[i].levels(base.periods().get(i).agents(), loads[i]);
                levels[i] = first;
                double[] weight = shares[i];
                Arrays.setAll(dayLevels, day -> dayLevels[day] + weight[day] * first[day]);
                lookAhead(i);
            }
        }
        // A queue forgets its state in about a handle time, which sets how much a day's own chance moves its level.
        double handleTimes = base.periods().stream()
                .filter(period -> period.agents() > 0)
                .mapToDouble(period -> period.seconds() / period.traffic().meanHandleTime())
                .sum();
        softness = Math.min(0.1, 0.35 / Math.sqrt(Math.max(1, Math.min(handleTimes, base.calls()))));
    }

    /** The agents to add to each interval, if so many are added in all. There are fewer if the lines allow no more. */
    int[] extra(int count) {
        while (order.size() < count) {
            if (!addOne()) {
                break;
            }
        }
        int[] extra = new int[added.length];
        order.stream().limit(count).forEach(interval -> extra[interval]++);
        return extra;
    }

    /** About how many give a chance, up to a limit. */
    int guess(double chance, int most) {
        for (int count = 0; count < most; count++) {
            if ((count == order.size() && !addOne()) || chances.get(count) >= chance) {
                return count;
            }
        }
        return most;
    }

    private void offer(DrawnDays days, int day) {
        double[] rates = days.rates(day);
        double asking = IntStream.range(0, rates.length)
                .mapToDouble(i -> rates[i] * base.periods().get(i).traffic().agentShare())
                .sum();
        double load = base.flow().startLoads()[0];
        for (int i = 0; i < rates.length; i++) {
            Center.Period period = base.periods().get(i);
            double handle = days.slowness(day) * period.traffic().meanHandleTime();
            double own = rates[i] * period.traffic().agentShare() * handle / period.seconds();
            double kept = Math.exp(-period.seconds() / handle);
            loads[i][day] = own + (load - own) * (1 - kept) * handle / period.seconds();
            shares[i][day] = asking > 0 ? rates[i] * period.traffic().agentShare() / asking : 0;
            load = own + (load - own) * kept;
        }
    }

    private void lookAhead(int interval) {
        Center.Period period = base.periods().get(interval);
        int agents = period.agents() + added[interval];
        gains[interval] = Roster.hasRoom(new Center.Period(0, period.traffic(), agents, period.lines()), settings)
                ? MathArrays.ebeSubtract(curves[interval].levels(agents + 1, loads[interval]), levels[interval])
                : new double[dayLevels.length];
    }

    private boolean addOne() {
        double[] holds = Arrays.stream(dayLevels)
                .map(level -> 1 / (1 + Math.exp((settings.targets().serviceLevel() - level) / softness)))
                .toArray();
        double[] slopes =
                Arrays.stream(holds).map(hold -> hold * (1 - hold) + 1e-9).toArray();
        int best = -1;
        double most = 0;
        for (int i = 0; i < added.length; i++) {
            double gain = 0;
            for (int day = 0; day < slopes.length; day++) {
                gain += slopes[day] * shares[i][day] * gains[i][day];
            }
            best = gain > most ? i : best;
            most = Math.max(most, gain);
        }
        if (best < 0) {
            return false;
        }
        for (int day = 0; day < slopes.length; day++) {
            dayLevels[day] += shares[best][day] * gains[best][day];
            levels[best][day] += gains[best][day];
        }
        added[best]++;
        order.add(best);
        chances.add(Statistics.mean(holds));
        lookAhead(best);
        return true;
    }
}
