package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.ringside.testing.Reference;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactModelTest {
    private static final Map<String, ToDoubleFunction<Performance>> MEASURES = Map.of(
            "p_wait", Performance::waitProbability,
            "p_block", Performance::blocking,
            "p_abandon", Performance::abandonment,
            "p_abandon_given_wait", Performance::abandonmentGivenWait,
            "mean_wait_given_wait", Performance::meanWaitGivenWait,
            "asa", Performance::asa,
            "service_level", Performance::serviceLevel,
            "occupancy", Performance::occupancy);

    static List<Map<String, String>> reference() {
        return Reference.rows("staffing-exact.csv");
    }

    static Traffic trafficOf(Map<String, String> row) {
        return new Traffic(
                Reference.number(row, "calls_per_hour"),
                Reference.number(row, "aht"),
                Reference.number(row, "patience"),
                Reference.number(row, "ivr_time"),
                Reference.number(row, "agent_share"));
    }

    @ParameterizedTest
    @MethodSource("reference")
    void agreesWithTheReference(Map<String, String> row) {
        Performance found = new ExactModel(trafficOf(row), 20)
                .evaluate(Integer.parseInt(row.get("agents")), Ints.tryParse(row.get("lines")));
        MEASURES.forEach((name, measure) -> {
            double expected = Reference.number(row, name);
            assertThat(measure.applyAsDouble(found)).as(name).isCloseTo(expected, within(1e-8 * expected));
        });
    }

    @Test
    void anOverloadedErlangCQueueIsUnstable() {
        Performance found = new ExactModel(Traffic.plain(200, 180), 20).evaluate(10, null);
        assertThat(found.isStable()).isFalse();
        assertThat(found.waitProbability()).isEqualTo(1);
        assertThat(found.serviceLevel()).isZero();
    }

    @Test
    void endlessPatienceAndManyLinesTendToErlangC() {
        Performance erlangC = new ExactModel(Traffic.plain(200, 180), 20).evaluate(14, null);
        Performance patient = new ExactModel(new Traffic(200, 180, 1e11, null, 1), 20).evaluate(14, 5_000);
        MEASURES.forEach((name, measure) -> assertThat(measure.applyAsDouble(patient))
                .as(name)
                .isCloseTo(measure.applyAsDouble(erlangC), within(1e-6)));
    }

    @Test
    void aQueueTooLongToSumFromItsStartMatchesTheFullSum() {
        // 150,000 callers wait here; with lines that never fill, the same sum starts from an empty queue.
        ExactModel model = new ExactModel(new Traffic(360_000, 1, 3_000.0, null, 1), 2_080);
        Performance windowed = model.evaluate(50, null);
        Performance full = model.evaluate(50, 200_000);
        assertThat(windowed.serviceLevel()).isBetween(0.1, 0.4);
        MEASURES.forEach((name, measure) -> assertThat(measure.applyAsDouble(windowed))
                .as(name)
                .isCloseTo(measure.applyAsDouble(full), within(1e-7 * Math.max(1, measure.applyAsDouble(full)))));
    }

    @Test
    void anIvrThatNobodyLeavesForAnAgentBlocksAsErlangB() {
        assertThat(new ExactModel(new Traffic(200, 60, null, 180.0, 0), 20)
                        .evaluate(1, 12)
                        .blocking())
                .isCloseTo(0.11973918844, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesUnusableDurations(double seconds) {
        assertRefused(StaffingInput.HANDLE_TIME, () -> Traffic.plain(100, seconds));
        assertRefused(StaffingInput.PATIENCE, () -> new Traffic(100, 180, seconds, null, 1));
        assertRefused(StaffingInput.IVR_TIME, () -> new Traffic(100, 180, null, seconds, 1));
        assertRefused(StaffingInput.ANSWER_WITHIN, () -> Targets.ofServiceLevel(0.8, seconds));
    }

    @Test
    void refusesAbsurdSizes() {
        ExactModel model = new ExactModel(Traffic.plain(200, 180), 20);
        assertRefused(StaffingInput.AGENTS, () -> model.evaluate(100_001, null));
        assertRefused(StaffingInput.LINES, () -> model.evaluate(14, 200_001));
        assertRefused(StaffingInput.LINES, () -> model.evaluate(14, 13));
        assertRefused(StaffingInput.CALLS_PER_HOUR, () -> Traffic.plain(1e8, 180));
        assertRefused(StaffingInput.CALLS_PER_HOUR, () -> Traffic.plain(Double.NaN, 180));
    }

    private static void assertRefused(StaffingInput input, Runnable action) {
        assertThatThrownBy(action::run)
                .isInstanceOfSatisfying(
                        StaffingInputException.class,
                        refusal -> assertThat(refusal.input()).isEqualTo(input));
    }
}
