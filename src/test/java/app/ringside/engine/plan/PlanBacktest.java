package app.ringside.engine.plan;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Search;
import app.ringside.engine.simulation.Arrivals;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Targets;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Plans each of the US bank's last 60 days from earlier data only, and simulates its real five-minute counts. */
public final class PlanBacktest {
    public static final PlanSettings SETTINGS = new PlanSettings(
            Interval.HALF_HOUR,
            null,
            List.of(),
            new CallFigures(180.0, 240.0, null, null, false),
            Targets.ofServiceLevel(0.8, 20),
            null,
            0,
            0.9);

    private static final int DAYS = 60;
    private static final int DAYS_BETWEEN_ARRIVAL_FITS = 10;

    private PlanBacktest() {}

    public static void print() {
        Dataset bank = RealData.read("us-bank-5min.csv");
        DayCounts real = DayCounts.of(Selection.all(bank), Interval.ofSeconds(300));
        Map<String, List<Roster>> rosters = new LinkedHashMap<>();
        DayNoise noise = null;
        for (int day = real.days() - DAYS; day < real.days(); day++) {
            LocalDate last = real.dates().get(day - 1);
            Selection past = new Selection(
                    bank,
                    new Filter(null, last, Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(), Set.of()),
                    Progress.NONE);
            int ahead = (int) ChronoUnit.DAYS.between(last, real.dates().get(day));
            Forecast all = ForecastEngine.forecast(
                    History.Daily.of(past),
                    new ForecastSettings(ahead, Method.AUTOMATIC, MarkedDays.NONE, false),
                    Progress.NONE);
            Forecast one = new Forecast(
                    all.history(),
                    all.method(),
                    all.days().subList(ahead - 1, ahead),
                    all.errors(),
                    all.weights(),
                    all.estimates(),
                    all.warnings());
            Planner planner = new Planner(past, one, SETTINGS, Progress.NONE);
            noise = (real.days() - day) % DAYS_BETWEEN_ARRIVAL_FITS == 0 ? planner.fitNoise(1, Progress.NONE) : noise;
            Plan plan = planner.withRisk(noise, WhatIf.NONE, 1, Progress.NONE);
            Stream.concat(Stream.of(plan.staff()), plan.alternatives().stream())
                    .forEach(staff -> rosters.computeIfAbsent(staff.kind().name(), unused -> new ArrayList<>())
                            .add(staff.days().get(0)));
        }
        double hours = hoursOf(rosters.get("PLAN"));
        DoubleFunction<List<Roster>> padded = margin -> rosters.get("ERLANG_C").stream()
                .map(day -> day.withAgents(
                        i -> (int) Math.round(day.periods().get(i).agents() * (1 + margin))))
                .toList();
        double margin = Search.root(trial -> hoursOf(padded.apply(trial)) - hours, -0.5, 0.5);
        rosters.put(String.format(Locale.ROOT, "ERLANG_C %+.1f%%", 100 * margin), padded.apply(margin));
        rosters.forEach((name, days) -> System.out.printf(
                Locale.ROOT,
                "%s: met on %d of %d days, %.0f agent-hours%n",
                name,
                days.stream().filter(day -> meets(day, real)).count(),
                DAYS,
                hoursOf(days)));
    }

    private static double hoursOf(List<Roster> days) {
        return days.stream().mapToDouble(Roster::agentHours).sum();
    }

    private static boolean meets(Roster roster, DayCounts real) {
        int day = real.dates().indexOf(roster.day().date());
        double[] counts = Arrays.stream(
                        real.counts()[day], 0, 6 * roster.periods().size())
                .asDoubleStream()
                .toArray();
        Arrivals arrivals = new Arrivals(Arrays.stream(counts).map(count -> 300).toArray(), counts, true);
        return Tally.sum(roster.simulate(arrivals, 20, RandomStreams.stream(2, day), Progress.NONE))
                        .serviceLevel()
                >= 0.8;
    }
}
