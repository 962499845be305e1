package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.testing.Reference;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command's first table has the columns that scripts rely on. */
class AnalysisCommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "patience --bootstrap 0|call-log|seconds,at_risk,survival,se,cumulative_hazard",
                "staffing --table validation|call-log|start,calls,agents,lines,p_wait_observed",
                "arrivals --model pg2,poisson|intervals|model,log_likelihood",
                "peaks|regions|period,observed,copula,independent",
                "forecast --method seasonal_naive|daily-volume|date,calls,lower_80,upper_80,lower_95,upper_95",
                "simulate --arrival-model pg2 --calls 1000|intervals|measure,estimate,lower,upper",
                "plan --horizon 3 --method seasonal_naive|intervals|start,calls,agents,scheduled,lines,service_level"
            })
    void printsItsTable(String command, String sample, String header) {
        Run run = Run.of(command, Path.of("sample-workbooks/synthetic-" + sample + ".xlsx"), "--csv");
        assertThat(run.table()).hasSizeGreaterThan(1);
        assertThat(run.out()).startsWith(header);
    }

    @Test
    void qedLeavesEmptyWhatItCannotGive() {
        Map<String, String> row = Run.of(
                        "staffing --calls-per-hour 6000 --aht 60 --agents 100 --lines 120 --patience 60 --method qed --csv")
                .table()
                .get(0);
        assertThat(Reference.number(row, "p_wait")).isCloseTo(0.48836012534, within(1e-7));
        assertThat(row.get("service_level")).isEmpty();
    }

    @Test
    void badInputIsNamed() {
        Run.of("simulate --calls-per-hour 200 --aht 180 --agents 9").assertRefused("unstable");
        Run.of("simulate --rates 10,20 --aht 180 --roster 1").assertRefused("roster has 1");
        Run.of("plan sample-workbooks/synthetic-intervals.xlsx --confidence 90").assertRefused("confidence");
    }
}
