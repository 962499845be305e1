package app.ringside.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.data.Selection;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.Arrivals;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Tally;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class PausedRosterTest {
    private static final KnownCenter CENTER = KnownCenter.LARGE;
    private static final int HISTORIES = 4;
    private static final int FRESH_DAYS = 60;

    private static double shareHeld(Roster day, IntUnaryOperator agents, UniformRandomProvider random) {
        List<Center.Period> quarters = IntStream.range(0, 2 * day.periods().size())
                .mapToObj(i -> new Center.Period(
                        900,
                        day.periods().get(i / 2).traffic(),
                        agents.applyAsInt(1_800 * CENTER.opens() + 900 * i),
                        null))
                .toList();
        return Stream.generate(() -> CENTER.drawDay(random))
                        .limit(FRESH_DAYS)
                        .filter(calls -> Tally.sum(new Center(quarters, 20, Behavior.AS_THE_FORMULAS)
                                                .run(
                                                        new Arrivals(
                                                                Arrays.stream(calls)
                                                                        .map(count -> 1_800)
                                                                        .toArray(),
                                                                calls,
                                                                true),
                                                        random,
                                                        Progress.NONE))
                                        .serviceLevel()
                                >= 0.8)
                        .count()
                / (double) FRESH_DAYS;
    }

    /** Over several histories and days, since each forecast has an error of its own. */
    @Test
    void theChanceOfARosterWithPausesIsThatOfFreshDays() {
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        DoubleSummaryStatistics found = new DoubleSummaryStatistics();
        DoubleSummaryStatistics withoutPauses = new DoubleSummaryStatistics();
        UniformRandomProvider random = RandomStreams.stream(5, 0);
        for (int seed = 0; seed < HISTORIES; seed++) {
            Selection past = CENTER.history(420, seed);
            Planner planner = new Planner(past, PlanBacktest.forecast(past, 7), CENTER.settings(null), Progress.NONE);
            DayNoise noise = planner.fitNoise(1, Progress.NONE);
            for (Roster day :
                    planner.forForecast(WhatIf.NONE, Progress.NONE).staff().days()) {
                IntUnaryOperator steady = second ->
                        day.periods().get(second / 1_800 - CENTER.opens()).agents() + 4;
                IntUnaryOperator paused = second -> steady.applyAsInt(second) - (second / 900 % 2 == 1 ? 8 : 0);
                shown.accept(planner.outcomes(day, 900, paused, noise, 1, Progress.NONE)
                        .chance());
                found.accept(shareHeld(day, paused, random));
                withoutPauses.accept(shareHeld(day, steady, random));
            }
        }
        assertThat(shown.getAverage()).isCloseTo(found.getAverage(), within(0.08));
        assertThat(withoutPauses.getAverage()).isGreaterThan(shown.getAverage() + 0.15);
    }
}
