package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Filter;
import app.ringside.report.Chart;
import app.ringside.report.XyChart;
import app.ringside.report.internal.values.Wording;
import app.ringside.testing.Imports;
import app.ringside.testing.Reference;
import app.ringside.testing.SimulatedReport;
import app.ringside.testing.SmallCenter;
import app.ringside.work.Progress;
import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatienceAnswersTest {
    @TempDir
    static Path folder;

    private static Path log;

    /**
     * Callers would wait 200 s. An announcement drives away a fifth of those who hear it: at 30 s in both queues, and at 90 s
     * in Sales alone. Half of the calls to Care end within seconds whoever takes them, and Dee also cuts short a fifth of Sales'.
     */
    @BeforeAll
    static void writeTheLog() throws IOException {
        log = write("log.csv", log(true));
    }

    private static String log(boolean announces) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("start,queue,outcome,wait_seconds,talk_seconds,agent\n");
        for (int call = 0; call < 12_000; call++) {
            boolean isSales = random.nextBoolean();
            double patience = 200 * random.nextExponential();
            patience = announces && random.nextDouble() < 0.2 ? Math.min(patience, 30) : patience;
            patience = announces && isSales && random.nextDouble() < 0.2 ? Math.min(patience, 90) : patience;
            double offered = 120 * random.nextExponential();
            String agent = (isSales ? List.of("Ann", "Bob", "Cy", "Dee") : List.of("Ann", "Bob", "Eve"))
                    .get(random.nextInt(isSales ? 4 : 3));
            boolean isShort = random.nextDouble() < (isSales ? agent.equals("Dee") ? 0.2 : 0.02 : 0.5);
            text.append(Joiner.on(',')
                            .join(
                                    LocalDateTime.of(2024, 1, 1, 0, 0).plusSeconds(61L * call),
                                    isSales ? "Sales" : "Care",
                                    offered < patience ? "answered" : "abandoned",
                                    (int) Math.ceil(Math.min(offered, patience)),
                                    offered >= patience
                                            ? 0
                                            : isShort ? 1 + random.nextInt(9) : 10 + random.nextInt(400),
                                    offered < patience ? agent : ""))
                    .append('\n');
        }
        return text.toString();
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aLogAndAReportGiveTheSameTable() throws IOException {
        for (Path file : List.of(
                write("plain.csv", log(false)),
                write("report.csv", new SimulatedReport(150, 12, 200, 0, 0.3).text(28, 2)))) {
            Map<String, String> estimate =
                    Run.of("patience", file, "--table estimate").table().get(0);

            assertThat(estimate.keySet()).containsExactly("mean_patience", "lower", "upper");
            assertThat(Double.parseDouble(estimate.get("mean_patience"))).isCloseTo(200, withinPercentage(10));
            assertThat(200.0).isBetween(Double.valueOf(estimate.get("lower")), Double.valueOf(estimate.get("upper")));
        }
    }

    @Test
    void aSpikeNamesItsQueueUnlessAllHaveIt() {
        assertThat(Run.of("patience", log, "--table hazard").table().stream()
                        .filter(row -> row.get("spike").equals("yes"))
                        .map(row -> row.get("seconds") + row.get("spike_queues")))
                .containsExactly("30", "90Sales");
    }

    @Test
    void theChartsLabelTheSpikesAndTheNumbersAtRisk() throws IOException {
        List<Chart> charts = Findings.of(
                        List.of(Analyses.named("patience")),
                        new SettingValues(Map.of()),
                        Defaults.WINDOW,
                        new Results(Imports.files(log), Filter.NONE),
                        Progress.NONE)
                .answers()
                .get(0)
                .section()
                .pages()
                .get(0)
                .charts();
        List<Integer> waits = Reference.parse(Files.readString(log)).stream()
                .map(row -> Integer.valueOf(row.get("wait_seconds")))
                .toList();

        assertThat(labels(charts.get(0)))
                .hasSizeGreaterThan(2)
                .allSatisfy(label -> assertThat(label.name()).isEqualTo(Wording.count((double)
                        waits.stream().filter(wait -> wait >= label.x()[0]).count())));
        assertThat(labels(charts.get(1))).map(XyChart.Series::name).containsExactly("30 s", "90 s: Sales");
    }

    private static List<XyChart.Series> labels(Chart chart) {
        return ((XyChart) chart)
                .series().stream()
                        .filter(series -> series.style() == XyChart.Style.LABEL)
                        .toList();
    }

    @Test
    void anAgentStandsOutForShortCallsOnlyAgainstOthersOnTheSameQueues() {
        List<Map<String, String>> agents =
                Run.of("patience", log, "--table short_calls").table();

        assertThat(agents.get(0)).as("the highest share").containsEntry("agent", "Eve");
        assertThat(agents.stream().filter(row -> row.get("stands_out").equals("yes")))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row).containsEntry("agent", "Dee");
                    assertThat(Double.parseDouble(row.get("share"))).isCloseTo(0.2, within(0.04));
                    assertThat(Double.parseDouble(row.get("others"))).isCloseTo(0.02, within(0.01));
                });
    }

    @Test
    void aFileThatCannotShowPatienceIsToldWhatItLacks() throws IOException {
        Run.of("patience", write("calls.csv", SmallCenter.halfHours(0, 7)))
                .assertRefused("no abandoned calls and no ASA");
    }
}
