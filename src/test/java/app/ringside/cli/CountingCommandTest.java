package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that staffs counts the service level as the center does. */
class CountingCommandTest {
    private static final String CALLS = "--calls-per-hour 600 --aht 240 --patience 60";
    private static final Path FLAT = Path.of("src/test/resources/answers/flat.csv");

    @TempDir
    Path folder;

    private static double first(Run run, String column) {
        return Double.parseDouble(run.column(column).get(0));
    }

    private static double sum(Run run, String column) {
        return run.column(column).stream().mapToDouble(Double::parseDouble).sum();
    }

    /** The last way to staff is how it really went. */
    private static double real(Run backtest) {
        return Double.parseDouble(Iterables.getLast(backtest.column("service_level")));
    }

    /** Of every ten calls, one hangs up after 3 seconds and one after 40; two are answered late, and six in time. */
    private Path log() throws IOException {
        StringBuilder text = new StringBuilder("start,outcome,wait_seconds,talk_seconds\n");
        List<String> ends = List.of("abandoned,3,0", "abandoned,40,0", "answered,50,170", "answered,25,190");
        for (int day = 0; day < 42; day++) {
            for (int call = 0; call < 60; call++) {
                text.append(LocalDateTime.of(2024, 1, 1, 9, 0, 7).plusDays(day).plusMinutes(2L * call))
                        .append(',')
                        .append(call % 10 < ends.size() ? ends.get(call % 10) : "answered,4,180")
                        .append('\n');
            }
        }
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    @Test
    void leavingOutShortAbandonsSavesThreeAgents() {
        assertThat(Run.of("staffing", CALLS, "--table required").column("agents"))
                .containsExactly("39");
        assertThat(Run.of("staffing", CALLS, "--short-abandon 20 --table required")
                        .column("agents"))
                .containsExactly("36");
        assertThat(Run.of("staffing", CALLS, "--short-abandon 20").out())
                .contains("within 20 seconds (not counting those who hang up in under 20 seconds).");
        Run.of("staffing", CALLS, "--short-abandon=-1").assertRefused("--short-abandon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--short-abandon 20", "--level-over answered"})
    void staffingTheSimulatorChatsAndSkillsGiveOneLevel(String rule) throws IOException {
        double exact = first(Run.of("staffing", CALLS, rule, "--agents 36 --table curve"), "service_level");
        Map<String, String> simulated = Run.of("simulate", CALLS, rule, "--agents 36 --calls 300000 --table measures")
                .pairs();
        Run skills = Run.of(
                "skills",
                rule,
                "--calls 300000 --csv --queues",
                Files.writeString(folder.resolve("queues.csv"), "queue,calls_per_hour,aht,patience\nCare,600,240,60\n"),
                "--teams",
                Files.writeString(folder.resolve("teams.csv"), "team,agents,Care\nAll,36,1\n"));

        assertThat(exact)
                .isGreaterThan(0.05 + first(Run.of("staffing", CALLS, "--agents 36 --table curve"), "service_level"));
        assertThat(Double.parseDouble(simulated.get("service_level"))).isCloseTo(exact, within(0.01));
        assertThat(first(skills, "service_level")).isCloseTo(exact, within(0.01));
        assertThat(first(Run.of("staffing", CALLS, rule, "--concurrency 3 --agents 12 --table curve"), "service_level"))
                .isEqualTo(exact);
    }

    @Test
    void planScheduleAndHiringFollowTheRule() {
        String calls = "--aht 240 --patience 30";
        String rule = " --short-abandon 20";
        Run plan = Run.of("plan --horizon 1 --csv", calls + rule, FLAT);

        assertThat(sum(plan, "agents")).isLessThan(sum(Run.of("plan --horizon 1 --csv", calls, FLAT), "agents"));
        assertThat(plan.column("service_level"))
                .allSatisfy(level -> assertThat(Double.parseDouble(level)).isGreaterThanOrEqualTo(0.8));
        assertThat(Double.parseDouble(Run.of("schedule --horizon 1 --table summary", calls + rule, FLAT)
                        .pairs()
                        .get("service_level")))
                .isGreaterThanOrEqualTo(0.8);
        Run hiring = Run.of("hiring --weeks 2 --csv", calls + rule, FLAT);
        assertThat(sum(hiring, "needed_fte"))
                .isLessThan(sum(Run.of("hiring --weeks 2 --csv", calls, FLAT), "needed_fte"));
        assertThat(first(hiring, "service_level")).isGreaterThanOrEqualTo(0.79);
    }

    @Test
    void theBacktestReadsTheLogByTheRule() throws IOException {
        String backtest = "plan --horizon 1 --measured --backtest 1 --table backtest_summary";
        Path log = log();

        assertThat(real(Run.of(backtest, log))).isCloseTo(6 / 10.0, within(1e-6));
        assertThat(real(Run.of(backtest, "--short-abandon 5", log))).isCloseTo(6 / 9.0, within(1e-6));
        assertThat(real(Run.of(backtest, "--level-over answered", log))).isCloseTo(6 / 8.0, within(1e-6));
    }

    @Test
    void theBriefSaysWhatIsCounted() throws IOException {
        Path brief = folder.resolve("brief.html");

        assertThat(Run.of("report --brief --short-abandon 5 --out", brief, log())
                        .exitCode())
                .isZero();
        assertThat(Files.readString(brief))
                .contains("a caller who hangs up in under 5 seconds is not counted")
                .doesNotContain("counts against it");
    }

    @Test
    void aRuleThatCannotMatterIsPointedOut() {
        assertThat(Run.of("staffing --calls-per-hour 600 --aht 240 --short-abandon 20")
                        .out())
                .contains("never hang up");
        assertThat(Run.of("plan --horizon 1 --aht 240 --level-over answered", FLAT)
                        .out())
                .contains("saves none");
        assertThat(Run.of("staffing", CALLS, "--short-abandon 20").out()).doesNotContain("saves none");
    }
}
