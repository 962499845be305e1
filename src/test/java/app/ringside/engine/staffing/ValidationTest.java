package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ValidationTest {
    /** A log of five agents who are always there, served first come, first served. */
    private static Selection knownCenter() {
        Random random = new Random(3);
        StringBuilder log = new StringBuilder("start,outcome,wait_seconds,talk_seconds,agent,agents staffed\n");
        double[] free = new double[5];
        for (double time = 0; time < 3 * WallTime.DAY; time -= 14 * Math.log(random.nextDouble())) {
            int agent = Doubles.indexOf(free, Doubles.min(free));
            double wait = Math.max(0, free[agent] - time);
            double patience = -120 * Math.log(random.nextDouble());
            double handle = wait > patience ? 0 : -60 * Math.log(random.nextDouble());
            free[agent] = wait > patience ? free[agent] : time + wait + handle;
            log.append(String.format(
                    Locale.ROOT,
                    "%tF %<tT,%s,%.2f,%.2f,%s,5%n",
                    LocalDateTime.of(2024, 1, 1, 0, 0).plusSeconds((long) time),
                    wait > patience ? "abandoned" : "answered",
                    Math.min(wait, patience),
                    handle,
                    wait > patience ? "" : "A" + agent));
        }
        return Selection.all(Imports.text(log.toString()));
    }

    @Test
    void hoursOnThePhonesAreThoseOfAgentsWhoAreThere() {
        assertThat(Validation.hoursOnThePhones(knownCenter()).get(LocalDate.of(2024, 1, 2)))
                .isCloseTo(5 * 24, withinPercentage(2));
    }

    @Test
    void anAgentsOneCallIsNotAWholeInterval() {
        Selection log = Selection.all(Imports.text("""
                start,outcome,wait_seconds,talk_seconds,agent
                2024-01-01 09:00:00,answered,0,360,A
                2024-01-01 09:12:00,answered,0,360,A
                2024-01-01 11:00:00,answered,0,720,B
                """));

        assertThat(Validation.hoursOnThePhones(log).get(LocalDate.of(2024, 1, 1)))
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void findsTheAgentsAndTheWaitingOfAKnownCenter() {
        Validation validation = Validation.of(knownCenter(), AgentCount.AGENT_IDS, null, false, Progress.NONE);
        List<Validation.Row> rows = validation.rowsUsed();
        assertThat(rows.stream().mapToDouble(Validation.Row::agents).average().orElseThrow())
                .isCloseTo(5, within(0.1));
        assertThat(Validation.meanError(rows, Validation.Row::withIvr, Validation.Waiting::probability, error -> error))
                .isCloseTo(0, within(0.04));
        assertThat(Validation.meanError(
                        validation.rows().get(AgentCount.CARRIED_LOAD),
                        Validation.Row::withIvr,
                        Validation.Waiting::probability,
                        error -> error))
                .isGreaterThan(0.15);
        assertThat(validation.rows().get(AgentCount.STAFFED)).isNotEmpty().allMatch(row -> row.agents() == 5);
    }
}
