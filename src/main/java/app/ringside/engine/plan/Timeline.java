package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.Arrivals;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** A roster laid out for the simulator: the lead-in from the day before, its own intervals, and closed time between them. */
final class Timeline {
    private final List<Center.Period> periods = new ArrayList<>();
    private final int[] places;
    private final double firstSecond;

    /** Into how many parts each of the roster's intervals is cut. */
    private final int parts;

    Timeline(Roster roster) {
        this(roster, 1, (interval, part) -> roster.periods().get(interval).agents());
    }

    /** The agents may change within an interval, as they do for pauses. */
    Timeline(Roster roster, int parts, IntBinaryOperator agents) {
        this.parts = parts;
        int[] starts = roster.flow().starts();
        periods.addAll(roster.flow().leadIn());
        firstSecond =
                starts[0] - periods.stream().mapToDouble(Center.Period::seconds).sum();
        places = new int[starts.length];
        for (int i = 0; i < starts.length; i++) {
            Center.Period period = roster.periods().get(i);
            double closed = i == 0 ? 0 : starts[i] - starts[i - 1] - period.seconds();
            if (closed > 0) {
                periods.add(new Center.Period(closed, period.traffic().at(0), 0, period.lines()));
            }
            places[i] = periods.size();
            for (int part = 0; part < parts; part++) {
                int count = agents.applyAsInt(i, part);
                periods.add(new Center.Period(
                        period.seconds() / parts,
                        period.traffic(),
                        count,
                        period.lines() == null ? null : Integer.valueOf(Math.max(count, period.lines()))));
            }
        }
    }

    /** The second of the day at which it begins; negative with a lead-in. */
    double firstSecond() {
        return firstSecond;
    }

    /** A tally for each of the roster's intervals, which get exactly these calls, with handle times so many times the expected. */
    List<Tally> run(double[] counts, double slowness, LevelRule rule, UniformRandomProvider random, Progress progress) {
        double[] calls = new double[periods.size()];
        for (int place = 0; place < places[0]; place++) {
            calls[place] = RandomStreams.poisson(
                    random,
                    periods.get(place).traffic().callsPerHour()
                            * periods.get(place).seconds()
                            / WallTime.HOUR);
        }
        double[] seconds = periods.stream().mapToDouble(Center.Period::seconds).toArray();
        for (int i = 0; i < places.length; i++) {
            calls[places[i]] = counts[i];
            seconds[places[i]] *= parts;
            Arrays.fill(seconds, places[i] + 1, places[i] + parts, 0);
        }
        Center center = center(traffic -> traffic.at(0, slowness * traffic.meanHandleTime()), rule);
        return own(center.run(new Arrivals(seconds, calls, true), random, progress));
    }

    /** {@code times} are those at which real calls joined the queue, in seconds from {@link #firstSecond}. */
    List<Tally> replay(
            double[] times, double[] handleTimes, LevelRule rule, UniformRandomProvider random, Progress progress) {
        return own(center(
                        traffic -> new Traffic(
                                0, traffic.meanHandleTime(), traffic.meanPatience(), null, 1, traffic.patienceLaw()),
                        rule)
                .replay(times, handleTimes, random, progress));
    }

    private Center center(UnaryOperator<Traffic> change, LevelRule rule) {
        return new Center(
                periods.stream()
                        .map(period -> new Center.Period(
                                period.seconds(), change.apply(period.traffic()), period.agents(), period.lines()))
                        .toList(),
                rule,
                Behavior.AS_THE_FORMULAS);
    }

    private List<Tally> own(List<Tally> all) {
        return IntStream.of(places)
                .mapToObj(place -> parts == 1 ? all.get(place) : Tally.sum(all.subList(place, place + parts)))
                .toList();
    }
}
