package app.ringside.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.analysis.internal.plan.TodayTable;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.plan.internal.CountsSoFar;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.plan.internal.RestOfDay;
import app.ringside.engine.staffing.Traffic;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanHoldsTest {
    static List<KnownCenter> centers() {
        return KnownCenter.ALL;
    }

    private static Planner planner(KnownCenter center, int days, Double confidence) {
        Selection past = center.history(days, 5);
        return new Planner(past, PlanBacktest.forecast(past, 2), center.settings(confidence), Progress.NONE);
    }

    private static double held(KnownCenter center, Roster roster, int days) {
        UniformRandomProvider random = RandomStreams.stream(9, 0);
        return IntStream.range(0, days)
                        .filter(day -> center.freshDay(roster, random) >= 0.8)
                        .count()
                / (double) days;
    }

    @ParameterizedTest
    @MethodSource("centers")
    void theChanceShownIsWhatFreshDaysFind(KnownCenter center) {
        double[] chances = center.shownAndFound(0.9, 2, 700);

        assertThat(chances[0]).isGreaterThanOrEqualTo(0.895).isCloseTo(chances[1], within(0.03));
    }

    @Test
    void unmarkedHolidaysAndAnOutageDoNotSizeTheMarginOfAnOrdinaryWeek() {
        assertThat(KnownCenter.ALL_HOURS.hoursAfterTrouble(100, 7)).isBetween(0.97, 1.03);
    }

    @Test
    void theMarginNeverDropsAnIntervalAndBuysMoreThanTheSameAgentsSpreadEvenly() {
        KnownCenter center = new KnownCenter(
                "a peak and a long tail",
                16,
                IntStream.range(0, 24).mapToDouble(i -> i < 6 ? 260 : 12).toArray(),
                240,
                240.0);
        Planner planner = planner(center, 200, 0.9);
        Roster base =
                planner.forForecast(WhatIf.NONE, Progress.NONE).staff().days().get(0);
        Roster plan = planner.rosters(1, Progress.NONE).get(0);
        int extra = (int) Math.round(2 * (plan.agentHours() - base.agentHours()));
        Roster even = base.withAgents(i -> base.periods().get(i).agents() + (i + 1) * extra / 24 - i * extra / 24);

        assertThat(IntStream.range(0, 24))
                .allMatch(i ->
                        plan.periods().get(i).agents() >= base.periods().get(i).agents());
        assertThat(even.agentHours()).isEqualTo(plan.agentHours());
        assertThat(held(center, plan, 1_500)).isGreaterThan(held(center, even, 1_500) + 0.05);
    }

    @Test
    void longCallsAreStaffedForAfterTheirPeakAndAcrossMidnight() {
        KnownCenter center = new KnownCenter(
                "a peak before midnight",
                0,
                IntStream.range(0, 48).mapToDouble(i -> i >= 44 ? 60 : 10).toArray(),
                2_400,
                900.0);
        Roster day = planner(center, 120, null)
                .forForecast(WhatIf.NONE, Progress.NONE)
                .staff()
                .days()
                .get(1);
        double peak = 80 - (80 - 40.0 / 3) * Math.exp(-3);

        assertThat(day.flow().startLoads()[0]).isCloseTo(peak, withinPercentage(6));
        assertThat(day.periods().get(0).agents())
                .isGreaterThan(3 * day.periods().get(20).agents());
        assertThat(day.periods().get(44).agents())
                .isLessThan(day.periods().get(47).agents() - 20);
        assertThat(held(center, day, 300)).isGreaterThan(0.5);
    }

    @Test
    void calibrationLeavesTrueChancesAloneAndCorrectsBiasedOnes() {
        Random random = new Random(2);
        Calibration fair = Calibration.of(random.doubles(84).toArray());
        Calibration harder = Calibration.of(DoubleStream.generate(() -> Normal.cdf(0.6 + random.nextGaussian()))
                .limit(2_000)
                .toArray());

        assertThat(fair.real(0.9)).isCloseTo(0.9, within(0.02));
        assertThat(harder.real(0.9)).isCloseTo(Normal.cdf(Normal.quantile(0.9) - 0.6), within(0.02));
        assertThat(harder.real(harder.drawnFor(0.8))).isCloseTo(0.8, within(1e-6));
    }

    @Test
    void theScatterIsThatWhichMadeTheDays() {
        Selection past = KnownCenter.LARGE.history(120, 3);
        DayGrid grid = DayGrid.of(past, History.Daily.of(past), Interval.HALF_HOUR, Set.of());
        Scatter scatter = Scatter.byWeekday(grid, DayShares.of(grid, Set.of())).get(DayOfWeek.TUESDAY);

        assertThat(scatter.slow() + scatter.bursts() / 400).isCloseTo(1 / 150.0, withinPercentage(25));
    }

    @Test
    void aBacktestsRostersDoNotDependOnTheWeekThatTheyAreJudgedOn() {
        IntFunction<Replayed> replayed = factor -> PlanBacktest.replay(
                Selection.all(Imports.text(IntStream.range(0, 56 * 4)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 9, 0)
                                        .plusDays(i / 4)
                                        .plusMinutes(30L * (i % 4)) + ","
                                + (40 + i * 7 % 11) * (i / 4 >= 49 ? factor : 1))
                        .collect(Collectors.joining("\n", "start,calls\n", "\n")))),
                1,
                KnownCenter.SMALL.settings(0.9));
        Replayed usual = replayed.apply(1);
        Replayed doubled = replayed.apply(2);

        for (Replayed.Way way : List.of(Replayed.Way.PLAN, Replayed.Way.ERLANG_C, Replayed.Way.SPREADSHEET)) {
            assertThat(doubled.agentHours(way)).isEqualTo(usual.agentHours(way));
            assertThat(doubled.held(way)).isZero();
        }
        assertThat(usual.held(Replayed.Way.PLAN)).isGreaterThanOrEqualTo(5);
    }

    /** One agent: the second call waits 50 s for the first, the third finds her free, and the fourth comes when nobody is planned. */
    @Test
    void aLogIsReplayedWithEachCallsOwnTimes() {
        Selection log = Selection.all(Imports.text("""
                start,outcome,wait_seconds,talk_seconds
                2024-01-15 09:00:03,answered,5,60
                2024-01-15 09:00:13,answered,25,100
                2024-01-15 09:10:07,answered,0,30
                2024-01-15 09:40:11,answered,90,45
                """));
        LocalDate date = LocalDate.of(2024, 1, 15);
        Roster roster = Roster.unstaffed(
                new Forecast.Day(date, 4, 0, Forecast.Source.MODEL, ""),
                Collections.nCopies(2, Traffic.plain(4, 999)),
                new int[] {32_400, 34_200},
                1_800,
                List.of());
        RealDay real = new RealDay(
                log,
                date,
                PlanBacktest.settings(Interval.HALF_HOUR, new CallFigures(null, null, null, null, false), null),
                1);

        assertThat(real.serviceLevel(roster.withAgents(i -> 1 - i), Progress.NONE))
                .isCloseTo(0.5, within(1e-9));
        assertThat(real.serviceLevel(roster.withAgents(i -> 2), Progress.NONE)).isEqualTo(1);
        assertThat(real.realServiceLevel()).isEqualTo(0.5);
    }

    /** The day's gamma factor of shape 120 is updated by its calls, less what each interval's own factor explains. */
    @Test
    void todaysCountsUpdateTheRestAsBayesRuleDoes() {
        KnownCenter center = KnownCenter.LARGE;
        Planner planner = planner(center, 300, null);
        Plan plan = planner.forForecast(WhatIf.NONE, Progress.NONE);
        String counts = IntStream.range(0, 4)
                .mapToObj(i -> LocalTime.of(8, 0).plusMinutes(30L * i) + "\t" + Math.round(1.2 * center.rates()[i]))
                .collect(Collectors.joining("\n", "Time\tCalls\n", ""));
        RestOfDay rest = planner.restOfDay(plan, TodayTable.TABLE.parse(counts), Progress.NONE);
        double evidence = Arrays.stream(center.rates(), 0, 4)
                .map(rate -> 1 / (1 / rate + 1 / 150.0))
                .sum();

        double expected = plan.staff().days().get(0).calls()
                / Arrays.stream(center.rates()).sum();
        assertThat(rest.slots()).hasSize(16).allMatch(slot -> slot.needed() > slot.planned());
        assertThat(rest.slots().get(0).start().toLocalTime()).isEqualTo(LocalTime.of(10, 0));
        assertThat(rest.slots().stream().mapToDouble(RestOfDay.Slot::calls).sum()
                        / Arrays.stream(center.rates(), 4, 20).sum())
                .isCloseTo(expected + (1.2 - expected) * evidence / (evidence + 120), within(0.025));
    }

    @Test
    void countsAreReadAsTheyArePasted() {
        CountsSoFar quarters = TodayTable.TABLE.parse(
                "Interval,Offered,AHT\n2024-05-01 16:00,9,200\n2024-05-02 8:00 AM - 8:15 AM,12,180\n2024-05-02 08:15,15,190\n");

        assertThat(quarters)
                .isEqualTo(new CountsSoFar(
                        LocalDate.of(2024, 5, 2),
                        new TreeMap<>(Map.of(28_800, 12.0, 29_700, 15.0)),
                        List.of(),
                        30_600));
        assertThat(TodayTable.TABLE
                        .parse("09:00:07 a\n09:03:11 b\n09:03:11 c")
                        .byStart()
                        .values())
                .containsExactly(1.0, 2.0);
        assertThat(TodayTable.TABLE.parse("4, 9 12").plain()).containsExactly(4.0, 9.0, 12.0);
        assertThatThrownBy(() -> TodayTable.TABLE.parse("08:00 none\n08:30 4\n07:30 2"))
                .hasMessageContaining("no count after the time");
    }
}
