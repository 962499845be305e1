package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.engine.simulation.Measure;
import app.ringside.testing.Reference;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QedModelTest {
    @Test
    void agreesWithTheReference() {
        List<Map<String, String>> rows = Reference.rows("staffing-qed.csv");
        assertThat(rows).hasSizeGreaterThan(8);
        for (Map<String, String> row : rows) {
            Traffic traffic = new Traffic(
                    Reference.number(row, "calls_per_hour"),
                    Reference.number(row, "aht"),
                    Reference.number(row, "patience"),
                    Reference.number(row, "ivr_time"),
                    Reference.number(row, "agent_share"));
            Performance qed = new QedModel(
                            traffic, Integer.parseInt(row.get("agents")), Ints.tryParse(row.get("lines")))
                    .performance();
            Map.of(
                            "p_wait",
                            qed.waitProbability(),
                            "p_block",
                            qed.blocking(),
                            "p_abandon_given_wait",
                            qed.abandonmentGivenWait(),
                            "mean_wait_given_wait",
                            qed.meanWaitGivenWait())
                    .forEach((name, value) -> assertThat(value)
                            .as(name + row)
                            .isCloseTo(Reference.number(row, name), within(Math.max(1e-12, 1e-6 * value))));
        }
    }

    @ParameterizedTest
    @CsvSource({"240,", "15,", ",", "240,30", ",30"})
    void convergesToTheExactValues(Double patience, Double ivr) {
        double before = Double.POSITIVE_INFINITY;
        for (int load : new int[] {100, 2_500, 62_500}) {
            Traffic traffic = new Traffic(load * 60.0, 60, patience, ivr, 1);
            int agents = (int) (load + 0.4 * Math.sqrt(load));
            int lines = (int) (agents + traffic.ivrLoad() + 1.2 * Math.sqrt(load));
            Performance exact = new ExactModel(traffic, 20).evaluate(agents, lines);
            Performance qed = new QedModel(traffic, agents, lines).performance();
            double error = Stream.of(Measure.P_WAIT, Measure.P_BLOCK, Measure.MEAN_WAIT_GIVEN_WAIT)
                    .mapToDouble(measure -> Math.abs(measure.of(qed) / measure.of(exact) - 1))
                    .max()
                    .orElseThrow();
            assertThat(error).isLessThan(before / 2.5);
            before = error;
        }
        assertThat(before).isLessThan(0.01);
    }

    @Test
    void farFromTheRegimeSharesAreClamped() {
        QedModel overloaded = new QedModel(new Traffic(60_000, 60, 5.0, null, 1), 3, null);
        assertThat(overloaded.isClamped()).isTrue();
        assertThat(overloaded.performance().abandonmentGivenWait()).isEqualTo(1);
        assertThat(new QedModel(Traffic.plain(6_000, 60), 100, 100)
                        .performance()
                        .waitProbability())
                .isZero();
    }
}
