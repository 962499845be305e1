package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.testing.SmallCenter;
import com.google.common.base.Joiner;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
