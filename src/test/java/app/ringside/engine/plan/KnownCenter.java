package app.ringside.engine.plan;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.Arrivals;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Tally;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A center whose law is known: half-hourly rates, times a gamma factor for the day and one for each interval.
 *
 * @param opens the first of its half hours
 */
record KnownCenter(String name, int opens, double[] rates, double handleTime, Double patience) {
    private static final LocalDate FIRST = LocalDate.of(2023, 1, 2);

    static final KnownCenter SMALL = new KnownCenter("small", 18, shape(16, 7), 240, 180.0);
    static final KnownCenter LARGE = new KnownCenter("large", 16, shape(20, 400), 200, 240.0);
    static final KnownCenter ALL_HOURS = new KnownCenter("24/7", 0, shape(48, 30), 420, 300.0);
    static final KnownCenter LONG_CALLS = new KnownCenter("40-minute calls", 16, shape(20, 25), 2_400, 900.0);
    static final List<KnownCenter> ALL = List.of(SMALL, LARGE, ALL_HOURS, LONG_CALLS);

    private static double[] shape(int intervals, double mean) {
        return IntStream.range(0, intervals)
                .mapToDouble(i -> mean * (1 + 0.5 * Math.sin(2 * Math.PI * (i + 3) / 16)))
                .toArray();
    }

    PlanSettings settings(Double confidence) {
        return PlanBacktest.settings(
                Interval.HALF_HOUR, new CallFigures(handleTime, patience, null, null, false), confidence);
    }

    double[] drawDay(UniformRandomProvider random) {
        double day = RandomStreams.unitGamma(random, 120);
        return Arrays.stream(rates)
                .map(rate -> RandomStreams.poisson(random, rate * day * RandomStreams.unitGamma(random, 150)))
                .toArray();
    }

    Selection history(int days, long seed) {
        return history(days, seed, (day, interval) -> 1);
    }

    /** {@code factor} multiplies the calls that came, by day and interval. */
    Selection history(int days, long seed, ToDoubleBiFunction<Integer, Integer> factor) {
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        StringBuilder table = new StringBuilder("start,calls\n");
        for (int day = 0; day < days; day++) {
            double[] calls = drawDay(random);
            for (int i = 0; i < calls.length; i++) {
                table.append(FIRST.plusDays(day).atStartOfDay().plusMinutes(30L * (opens + i)))
                        .append(',')
                        .append(Math.round(calls[i] * factor.applyAsDouble(day, i)))
                        .append('\n');
            }
        }
        return Selection.all(Imports.text(table.toString()));
    }

    /** The service level of one fresh day. A center that never closes is run through the day before, too. */
    double freshDay(Roster roster, UniformRandomProvider random) {
        int days = rates.length == 48 ? 2 : 1;
        List<Center.Period> periods = Collections.nCopies(days, roster.periods()).stream()
                .flatMap(List::stream)
                .toList();
        double[] calls = Stream.generate(() -> drawDay(random))
                .limit(days)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        List<Tally> tallies = new Center(periods, 20, Behavior.AS_THE_FORMULAS)
                .run(
                        new Arrivals(Arrays.stream(calls).map(count -> 1_800).toArray(), calls, true),
                        random,
                        Progress.NONE);
        return Tally.sum(tallies.subList(tallies.size() - rates.length, tallies.size()))
                .serviceLevel();
    }

    /**
     * The hours of next week's 90% plan after a troubled past, over those after the same past untroubled. Nobody marked its
     * three holidays, their eves and the rush after them, or the phones being down for half a day and the calls coming back.
     */
    double hoursAfterTrouble(int days, long seed) {
        Map<Integer, Double> holidays =
                Map.of(11, 0.55, 10, 0.2, 9, 1.2, 18, 0.55, 17, 0.15, 16, 1.25, 45, 0.3, 44, 1.15);
        int outage = days - 27;
        Selection troubled = history(
                days,
                seed,
                (day, interval) -> day == outage
                        ? (interval < rates.length / 2 ? 0 : interval < rates.length / 2 + 2 ? 4 : 1)
                        : holidays.getOrDefault(days - day, 1.0));
        return hoursOfNextWeek(troubled) / hoursOfNextWeek(history(days, seed));
    }

    private double hoursOfNextWeek(Selection past) {
        return new Planner(past, PlanBacktest.forecast(past, 7), settings(0.9), Progress.NONE)
                .rosters(1, Progress.NONE).stream()
                        .mapToDouble(Roster::agentHours)
                        .sum();
    }

    /** The mean chance that a week's plan shows, and the share of fresh days on which it holds, over some histories. */
    double[] shownAndFound(double confidence, int histories, int freshDays) {
        double[] sums = new double[2];
        for (int seed = 0; seed < histories; seed++) {
            Selection past = history(420, seed);
            Planner planner = new Planner(past, PlanBacktest.forecast(past, 7), settings(confidence), Progress.NONE);
            Plan.Staff staff = planner.withRisk(planner.fitNoise(1, Progress.NONE), WhatIf.NONE, 1, Progress.NONE)
                    .staff();
            UniformRandomProvider random = RandomStreams.stream(seed, 1);
            sums[0] += staff.chance() / histories;
            sums[1] += IntStream.range(0, freshDays)
                            .filter(day -> freshDay(staff.days().get(day % 7), random) >= 0.8)
                            .count()
                    / (double) freshDays
                    / histories;
        }
        return sums;
    }

    @Override
    public String toString() {
        return name;
    }
}
