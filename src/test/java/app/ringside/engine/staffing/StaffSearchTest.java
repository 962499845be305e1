package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.ringside.work.Progress;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaffSearchTest {
    @ParameterizedTest
    @CsvSource({
        "200, 180, 20, , 14",
        "2000, 180, 20, , 107",
        "2000, 180, 20, 0.85, 118",
        "36, 60, 180, , 1",
        "0, 180, 20, , 0"
    })
    void findsTheRequiredAgents(double calls, double handleTime, double within, Double occupancyCap, int agents) {
        Targets targets = new Targets(0.8, within, null, null, null, occupancyCap, null);
        assertThat(new StaffSearch(Traffic.plain(calls, handleTime), targets, Progress.NONE)
                        .fewest(null)
                        .agents())
                .isEqualTo(agents);
    }

    @ParameterizedTest
    @CsvSource({"14, 20", "21, 30", "70, 100", "15, 22"})
    void schedulesForThirtyPercentShrinkage(int agents, long scheduled) {
        Requirement requirement = new Requirement(new ExactModel(Traffic.plain(1, 60), 20).evaluate(agents, null), 0.3);
        assertThat(requirement.scheduled()).isEqualTo(scheduled);
        assertThat(requirement.scheduledUnrounded()).isCloseTo(agents / 0.7, within(1e-9));
    }

    @Test
    void theJointSearchAgreesWithTryingEveryPair() {
        Random random = new Random(5);
        for (int trial = 0; trial < 150; trial++) {
            Traffic traffic = new Traffic(
                    20 + 300 * random.nextDouble(),
                    60 + 180 * random.nextDouble(),
                    random.nextBoolean() ? null : 10 + 300 * random.nextDouble(),
                    random.nextBoolean() ? null : 5 + 60 * random.nextDouble(),
                    0.4 + 0.6 * random.nextDouble());
            Targets targets = new Targets(
                    0.5 + 0.45 * random.nextDouble(),
                    20,
                    random.nextBoolean() ? null : 2 + 30 * random.nextDouble(),
                    random.nextBoolean() ? null : 0.1 + 0.6 * random.nextDouble(),
                    random.nextBoolean() ? null : 0.01 + 0.1 * random.nextDouble(),
                    random.nextBoolean() ? null : 0.6 + 0.35 * random.nextDouble(),
                    0.001 + 0.1 * random.nextDouble());
            ExactModel model = new ExactModel(traffic, 20);
            Performance first = IntStream.rangeClosed(1, 60)
                    .boxed()
                    .flatMap(agents ->
                            IntStream.rangeClosed(agents, 150).mapToObj(lines -> model.evaluate(agents, lines)))
                    .filter(targets::areMetBy)
                    .findFirst()
                    .orElseThrow();
            assertThat(new StaffSearch(traffic, targets, Progress.NONE).fewest(null))
                    .isEqualTo(first);
        }
    }

    @Test
    void saysWhenTheLinesRuleTheTargetsOut() {
        Targets targets = new Targets(0.8, 20, null, null, null, 0.5, null);
        assertThatThrownBy(() -> new StaffSearch(Traffic.plain(2000, 180), targets, Progress.NONE).fewest(50))
                .hasMessageContaining("50 lines");
    }
}
