package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Filter;
import app.ringside.data.Selection;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.plan.internal.NeediestTime;
import app.ringside.engine.staffing.internal.curves.VolumeSpread;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.testing.Imports;
import app.ringside.testing.SmallCenter;
import app.ringside.work.Progress;
import com.google.common.base.Joiner;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaffingAnswersTest {
    private static final String CALLS = "staffing --calls-per-hour 200 --aht 180 --agents 12";

    @TempDir
    Path folder;

    /** Of the states 0 to {@code lines} of twelve agents at ten erlangs, the last one's share. */
    private static double blocking(int lines) {
        double weight = 1;
        double sum = 1;
        for (int calls = 1; calls <= lines; calls++) {
            weight *= 10.0 / Math.min(calls, 12);
            sum += weight;
        }
        return weight / sum;
    }

    /** Ten agents are on shift all day; between calls each is away for a time that the log does not show. */
    private Path logWithHiddenWork(double meanAway) throws IOException {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder("start,outcome,wait_seconds,talk_seconds,agent\n");
        for (int day = 0; day < 20; day++) {
            double[] free = new double[10];
            for (double second = 0; (second += 28 * random.nextExponential()) < 8 * 3600; ) {
                int agent = Doubles.indexOf(free, Doubles.min(free));
                double offered = Math.max(0, free[agent] - second);
                double patience = 200 * random.nextExponential();
                long talk = offered > patience ? 0 : 1 + Math.round(160 * random.nextExponential());
                free[agent] = talk > 0 ? second + offered + talk + meanAway * random.nextExponential() : free[agent];
                text.append(Joiner.on(',')
                                .join(
                                        LocalDateTime.of(2024, 1, 1, 9, 0)
                                                .plusDays(day)
                                                .plusSeconds((long) second),
                                        talk > 0 ? "answered" : "abandoned",
                                        (int) Math.ceil(Math.min(offered, patience)),
                                        talk,
                                        talk > 0 ? "A" + agent : ""))
                        .append('\n');
            }
        }
        return Files.writeString(folder.resolve(meanAway + ".csv"), text);
    }

    @Test
    void theLinesForOnePercentBlockingAreGivenUnasked() {
        int lines = Integer.parseInt(
                Run.of(CALLS, "--table lines_needed").column("lines").get(0));

        assertThat(blocking(lines)).isLessThanOrEqualTo(0.01);
        assertThat(blocking(lines - 1)).isGreaterThan(0.01);
    }

    @Test
    void theGridBlocksAsTheBirthAndDeathChainDoes() {
        assertThat(Run.of(CALLS, "--table agents_and_lines").table().stream()
                        .filter(row -> row.get("agents").equals("12")))
                .hasSizeGreaterThan(8)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("p_block")))
                        .isCloseTo(blocking(Integer.parseInt(row.get("lines"))), within(1e-9)));
    }

    @Test
    void blockedAttemptsCountAgainstTheLevelOfAttemptsAndAreInTheHeadline() {
        assertThat(Double.parseDouble(Run.of(CALLS, "--table lines")
                        .column("service_level_of_attempts")
                        .get(0)))
                .isCloseTo(1 - blocking(12), within(1e-9));
        assertThat(Run.of(CALLS, "--lines 12").out())
                .contains("100% of calls within 20 seconds, but only 88% of attempts");
    }

    @Test
    void aCallerWhoRedialsHalfTheTimeIsLostLessOftenThanAnAttempt() {
        List<String> lost = Run.of(
                        "simulate --calls-per-hour 200 --aht 180 --agents 9 --lines 9 --redial 0.5 --calls 100000 --table callers")
                .column("lost");
        double attempt = Double.parseDouble(lost.get(0));

        assertThat(Double.parseDouble(lost.get(1))).isCloseTo(0.5 * attempt / (1 - 0.5 * attempt), within(0.005));
    }

    @Test
    void workThatTheLogHidesIsFoundAsShrinkage() throws IOException {
        Run hidden = Run.of("staffing", logWithHiddenWork(80), "--table availability");
        List<Double> errors =
                hidden.column("p_wait_error").stream().map(Double::valueOf).toList();

        // 129 calls an hour, of which nine in ten are answered, keep about 2.6 of the ten away.
        assertThat(Double.parseDouble(hidden.column("shrinkage").get(0))).isCloseTo(0.26, within(0.05));
        assertThat(errors.get(1)).isLessThan(errors.get(0) / 2);
        assertThat(Double.parseDouble(Run.of("staffing", logWithHiddenWork(0), "--table availability")
                        .column("shrinkage")
                        .get(0)))
                .isLessThan(0.04);
    }

    @Test
    void thePatienceCurveIsUsedWithoutSimulationAndItsEffectIsShown() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), SmallCenter.log(21));
        Run both = Run.of("staffing", log, "--patience-curve --agents 2 --table patience_laws");

        assertThat(both.column("patience")).containsExactly("exponential", "measured");
        assertThat(both.column("p_wait"))
                .doesNotHaveDuplicates()
                .endsWith(Run.of("staffing", log, "--patience-curve --agents 2 --table curve")
                        .column("p_wait")
                        .get(0));
        assertThat(Run.of("plan", log, "--patience-curve --horizon 2").out())
                .contains("the log's patience curve needs");
        Run.of(CALLS, "--patience-curve").assertRefused("needs a call log");
    }

    /** Half a year of a center whose calls come at 400 an hour, times a factor for the day with this standard deviation. */
    private static String daysThatVary(double deviation, long seed) {
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        Random days = new Random(seed);
        StringBuilder text = new StringBuilder("start,calls\n");
        for (int day = 0; day < 182; day++) {
            DiscreteDistribution.Sampler calls = PoissonDistribution.of(200 * (1 + deviation * days.nextGaussian()))
                    .createSampler(random);
            for (int half = 0; half < 6; half++) {
                text.append(LocalDateTime.of(2024, 1, 1, 9, 0).plusDays(day).plusMinutes(30L * half))
                        .append(',')
                        .append(calls.sample())
                        .append('\n');
            }
        }
        return text.toString();
    }

    /**
     * The rate that is staffed for is itself an estimate. A median of four days misses their mean by 0.55 of a day's
     * deviation, and the counts behind it and behind the half hour's share add 2.4%.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.2})
    void theBandHasTheSpreadOfTheRateAndLeavesOutPoissonChance(double deviation) {
        double found = LongStream.range(0, 10)
                .mapToObj(seed -> Selection.all(Imports.text(daysThatVary(deviation, seed))))
                .mapToDouble(days -> VolumeSpread.of(days, NeediestTime.of(days, Set.of(), null, null))
                        .orElseThrow()
                        .relative())
                .average()
                .orElseThrow();

        assertThat(found).isCloseTo(Math.hypot(deviation * Math.hypot(1, 0.55), 0.024), within(0.02));
    }

    @Test
    void theBandAndItsCostAreTheAnswersForTheQuietAndTheBusyDaysCalls() throws IOException {
        Path days = Files.writeString(folder.resolve("days.csv"), daysThatVary(0.1, 3));
        String center = "--aht 180 --lines 34 --agents 25";
        Map<String, String> curve =
                Run.of("staffing", days, center, "--table curve").table().get(0);
        List<Map<String, String>> volume =
                Run.of("staffing", days, center, "--table volume").table();

        Map.of("_lower", volume.get(0), "_upper", volume.get(2)).forEach((end, day) -> {
            String typed = "staffing " + center + " --calls-per-hour " + day.get("calls_per_hour");
            Map<String, String> alone = Run.of(typed, "--table curve").table().get(0);
            for (String measure : List.of("p_wait", "p_block")) {
                assertThat(Double.parseDouble(curve.get(measure + end)))
                        .isCloseTo(Double.parseDouble(alone.get(measure)), within(1e-8));
            }
            assertThat(Run.of(typed, "--table required").column("agents")).containsExactly(day.get("required"));
            assertThat(alone).doesNotContainKey("p_wait" + end);
        });
        assertThat(Run.of("staffing", days, center).out())
                .contains("the targets would need " + volume.get(2).get("required"));
    }

    @Test
    void theSquareRootAdviceTakesItsLinesFromTheExactSearch() {
        int lines = IntStream.iterate(12, next -> next + 1)
                .filter(count -> blocking(count) <= 0.01)
                .findFirst()
                .orElseThrow();

        assertThat(inTheWindow(Map.of(
                                "staffing.calls-per-hour",
                                "200",
                                "staffing.handle-time",
                                "180",
                                "staffing.agents",
                                "12",
                                "staffing.qed",
                                "true"))
                        .pages())
                .anyMatch(page -> page.finding().contains("From " + lines + " lines, blocking is slight"));
    }

    @Test
    void aWaitOfHoursNextToTheLoadDoesNotFlattenTheChartOfAsa() {
        XyChart chart = (XyChart) inTheWindow(Map.of("staffing.calls-per-hour", "199.9", "staffing.handle-time", "180"))
                .pages()
                .get(0)
                .charts()
                .get(3);

        assertThat(Arrays.stream(chart.series().get(0).y())
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow())
                .as("that of 11 agents, and not of 10")
                .isBetween(100.0, 150.0);
    }

    private static Section inTheWindow(Map<String, String> settings) {
        return Findings.of(
                        List.of(Analyses.named("staffing")),
                        new SettingValues(settings),
                        Defaults.WINDOW,
                        new Results(null, Filter.NONE),
                        Progress.NONE)
                .answers()
                .get(0)
                .section();
    }
}
