package app.ringside.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static final double[] SHAPE = {20, 45, 70, 60, 40, 50, 35, 15};
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final Targets TARGETS = Targets.ofServiceLevel(0.8, 20);
    private static final CallFigures FIGURES = new CallFigures(180.0, 240.0, null, null, false);

    private static double[] drawDay(UniformRandomProvider random) {
        double day = RandomStreams.unitGamma(random, 70);
        return Arrays.stream(SHAPE)
                .map(rate -> RandomStreams.poisson(random, rate * day * RandomStreams.unitGamma(random, 100)))
                .toArray();
    }

    private static Selection history(int days, Supplier<double[]> counts) {
        StringBuilder table = new StringBuilder("start,calls\n");
        for (int day = 0; day < days; day++) {
            double[] calls = counts.get();
            for (int i = 0; i < calls.length; i++) {
                table.append(FIRST.plusDays(day).atTime(9, 0).plusMinutes(30L * i))
                        .append(',')
                        .append((int) calls[i])
                        .append('\n');
            }
        }
        return Selection.all(Imports.text(table.toString()));
    }

    private static Planner planner(Selection past, PlanSettings settings) {
        return new Planner(
                past,
                ForecastEngine.forecast(
                        History.Daily.of(past),
                        new ForecastSettings(2, Method.AUTOMATIC, MarkedDays.NONE, false),
                        Progress.NONE),
                settings,
                Progress.NONE);
    }

    @Test
    void withNoUncertaintyAnIntervalAsBusyAsTheLastIsTheStaffingAnswer() {
        double[] steps = {20, 20, 70, 70, 40, 40, 15, 15};
        Targets targets = new Targets(0.8, 20, null, null, null, null, 0.01);
        Plan plan = planner(
                        history(42, () -> steps),
                        new PlanSettings(Interval.HALF_HOUR, null, List.of(), FIGURES, targets, null, 0.3, null))
                .forForecast(WhatIf.NONE, Progress.NONE);
        Roster day = plan.staff().days().get(0);
        for (int i = 1; i < steps.length; i += 2) {
            Requirement answer = StaffingEngine.analyze(
                            new StaffingSettings(
                                    new Traffic(2 * steps[i], 180, 240.0, null, 1), targets, null, null, 0.3),
                            Progress.NONE)
                    .requirement();
            assertThat(day.calls(i)).isCloseTo(steps[i], withinPercentage(0.5));
            assertThat(List.of(
                            day.periods().get(i).agents(), day.periods().get(i).lines(), (int) day.scheduled(i, 0.3)))
                    .containsExactly(answer.agents(), answer.performance().lines(), (int) answer.scheduled());
        }
    }

    @Test
    void theConfidenceHoldsOnDaysFromTheTrueLaw() {
        UniformRandomProvider random = RandomStreams.stream(4, 0);
        Planner planner = planner(
                history(250, () -> drawDay(random)),
                new PlanSettings(Interval.HALF_HOUR, null, List.of(), FIGURES, TARGETS, null, 0, 0.9));
        Plan plan = planner.withRisk(
                planner.fitNoise(1, Progress.NONE), new WhatIf(0.2, 0, null, List.of(List.of(30.0))), 1, Progress.NONE);

        long met = IntStream.range(0, 2_000)
                .filter(day -> Tally.sum(new Timeline(plan.staff().days().get(day % 2))
                                        .run(drawDay(random), 1, LevelRule.overOffered(20), random, Progress.NONE))
                                .serviceLevel()
                        >= 0.8)
                .count();
        assertThat(met / 2_000.0).isBetween(0.84, 0.96);
        assertThat(plan.risk().costs().stream().map(Plan.Step::agentHours).toList())
                .isSorted();
        Map<Plan.Kind, Plan.Staff> others = Maps.uniqueIndex(plan.alternatives(), Plan.Staff::kind);
        assertThat(others.get(Plan.Kind.WHAT_IF_SAME_STAFF).chance())
                .isLessThan(plan.staff().chance() - 0.15);
        assertThat(others.get(Plan.Kind.WHAT_IF_REPLANNED).agentHours())
                .isGreaterThan(1.1 * plan.staff().agentHours());
        assertThat(others.get(Plan.Kind.PASTED_ROSTER).chance()).isEqualTo(1);
    }

    @Test
    void dailyDataTakesATypedProfile() {
        Selection daily = Selection.all(
                Imports.daily(FIRST, DoubleStream.generate(() -> 800).limit(42).toArray()));
        Roster day = planner(
                        daily,
                        new PlanSettings(
                                Interval.HOUR,
                                HourRange.parse("08:00-12:00"),
                                List.of(1.0, 3.0),
                                FIGURES,
                                TARGETS,
                                null,
                                0,
                                null))
                .forForecast(WhatIf.NONE, Progress.NONE)
                .staff()
                .days()
                .get(0);
        assertThat(IntStream.range(0, 4).mapToDouble(day::calls).toArray())
                .containsExactly(new double[] {100, 100, 300, 300}, within(1.0));
        assertThatThrownBy(() -> planner(
                        daily, new PlanSettings(Interval.HOUR, null, List.of(), FIGURES, TARGETS, null, 0, null)))
                .hasMessageContaining("no times of day");
    }

    @Test
    void theGridPastesBackAsARoster() {
        assertThat(WhatIf.parseRoster("Date\t09:00\t09:30\n2024-01-01\t3\t4\n")).containsExactly(List.of(3.0, 4.0));
    }

    @Test
    void aPlannerServesLaterJobsThoughTheOneThatMadeItWasCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Progress firstJob = new Progress() {
            @Override
            public void report(double fraction, String activity) {}

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        UniformRandomProvider random = RandomStreams.stream(3, 0);
        Selection past = history(70, () -> drawDay(random));
        PlanSettings settings = new PlanSettings(Interval.HALF_HOUR, null, List.of(), FIGURES, TARGETS, null, 0, null);
        Planner kept = planner(new Selection(past.dataset(), past.filter(), firstJob), settings);
        cancelled.set(true);
        Function<Planner, Replayed> backtest =
                own -> own.backtest(1, known -> PlanBacktest.forecast(known, 7), 1, Progress.NONE);
        assertThat(backtest.apply(kept).days())
                .isNotEmpty()
                .hasSameSizeAs(backtest.apply(planner(past, settings)).days());
    }
}
