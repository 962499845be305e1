package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String CENTER = "staffing --calls-per-hour 200 --aht 180";

    @TempDir
    Path folder;

    private Path volumes() throws IOException {
        return Files.writeString(folder.resolve("volumes.csv"), """
                Start,Queue,Offered,Handled
                2024-01-15 08:00,=1+1,10,9
                2024-01-15 08:00,Care,20,18
                2024-01-15 08:30,Care,45,40
                2024-01-16 08:00,Care,7,7
                2024-01-16 08:30,Care,1000,2
                """);
    }

    @Test
    void printsTheHeadlineAndTheFirstTable() {
        assertThat(Run.of(CENTER).out())
                .startsWith("14 agents answer 89% of calls within 20 seconds.")
                .contains("Service level", "88.8%");
    }

    @Test
    void printsTheCurveAndTheRequirementForScripts() {
        Run curve = Run.of(CENTER, "--agents 10..14 --method exact --csv");
        assertThat(curve.out())
                .startsWith(
                        "agents,p_wait,p_block,p_abandon,p_abandon_given_wait,mean_wait_given_wait,asa,service_level,occupancy,service_level_of_attempts\n10,1,0,0,0,,,0,1,0\n");
        assertThat(curve.err()).contains("unstable");
        assertThat(Reference.number(curve.table().get(4), "service_level")).isCloseTo(0.88835001918, within(1e-10));
        assertThat(Run.of(CENTER, "--shrinkage 30% --table required").out())
                .startsWith("agents,scheduled,lines,")
                .contains("\n14,20,,");
        assertThat(Run.of(CENTER, "--lines 11").out()).contains("blocked");
        assertThat(Run.of("staffing --calls-per-hour 0 --aht 180 --table required")
                        .column("agents"))
                .containsExactly("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            value = {
                "--calls-per-hour 200 --aht 0 → --aht",
                "--calls-per-hour -5 --aht 180 → --calls-per-hour",
                "--calls-per-hour NaN --aht 180 → --calls-per-hour",
                "--calls-per-hour 1e12 --aht 180 → --calls-per-hour",
                "--calls-per-hour 200 → --aht",
                "--calls-per-hour 200 --aht 180 --patience 0 → --patience",
                "--calls-per-hour 200 --aht 180 --agents 100001 → 100,000",
                "--calls-per-hour 200 --aht 180 --agents 20..10 → backwards",
                "--calls-per-hour 200 --aht 180 --lines 200001 → 200,000",
                "--calls-per-hour 200 --aht 180 --agents 14 --lines 13 → fewer lines",
                "--calls-per-hour 200 --aht 180 --shrinkage 30 → --shrinkage",
                "--calls-per-hour 200 --aht 180 --table nope → curve, required"
            })
    void refusesBadStaffingInput(String flags, String cause) {
        Run.of("staffing", flags).assertRefused(cause);
    }

    @Test
    void appliesTheFilterAndTheOverrides() throws IOException {
        assertThat(Run.of("seasonality --csv --every 1d", volumes()).out())
                .isEqualTo("start,calls\n2024-01-15,75\n2024-01-16,1007\n");
        assertThat(Run.of("seasonality --csv --every 1h --weekdays mon --only care", volumes())
                        .out())
                .isEqualTo("start,calls\n2024-01-15T08:00:00,65\n");
        assertThat(Run.of("seasonality --csv --every 1d --hours 08:00-08:30 --except Care --to 2024-01-15", volumes())
                        .column("calls"))
                .containsExactly("10");
        assertThat(Run.of("inspect --csv --column calls=Handled --from 2024-01-16", volumes())
                        .pairs())
                .containsEntry("calls", "9");
        assertThat(Run.of("inspect --table groups --size Care=5000", volumes()).column("size"))
                .containsExactly("", "5000");
    }

    @Test
    void staffsTheBusiestTimeOrTheOneChosen() throws IOException {
        assertThat(Run.of("staffing --aht 180 --table required", volumes()).column("agents"))
                .containsExactly("107");
        assertThat(Run.of("staffing --aht 180 --weekday mon --time 8:30", volumes())
                        .err())
                .contains("90 calls an hour");
    }

    @Test
    void namesTheCauseAndTheWayOut() throws IOException {
        Run.of("inspect", folder.resolve("absent.csv")).assertRefused("no such file");
        Run.of("inspect", folder).assertRefused("folder");
        Run.of("inspect").assertRefused("file");
        Run.of("inspekt").assertRefused("inspekt");
        Run.of("inspect --column calls=Nope", volumes()).assertRefused("\"Offered\"");
        Run.of("inspect --only Nope", volumes()).assertRefused("Care");
        Run.of("seasonality --from 2030-01-01", volumes()).assertRefused("leaves no calls");
        Run.of("seasonality --every 15m", volumes()).assertRefused("half hour");
        Run.of("seasonality --out", folder.resolve("absent/chart.png"), volumes())
                .assertRefused("does not exist");
        Run.of("inspect", Files.writeString(folder.resolve("a.csv"), "Date,Calls\n01/02/2024,5\n02/02/2024,9"))
                .assertRefused("--date-order");
    }

    @Test
    void aLabelNeverBecomesAFormula() throws IOException {
        assertThat(Run.of("seasonality --table groups", volumes()).column("group"))
                .containsExactly("Care", "'=1+1");
    }

    @Test
    void writesAChartWithNoDisplay() throws IOException {
        Path picture = folder.resolve("chart.png");
        assertThat(Run.of(CENTER, "--chart p_wait --out", picture).exitCode()).isZero();
        assertThat(javax.imageio.ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1600);
    }
}
