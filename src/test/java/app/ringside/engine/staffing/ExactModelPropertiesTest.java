package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ExactModelPropertiesTest {
    private static final double SLACK = 1e-9;

    record Center(Traffic traffic, int agents, Integer lines) {
        Performance with(int moreAgents, int moreLines) {
            return new ExactModel(traffic, 20).evaluate(agents + moreAgents, lines == null ? null : lines + moreLines);
        }
    }

    @Provide
    Arbitrary<Center> centers() {
        return Combinators.combine(
                        logUniform(0.01, 3_000),
                        logUniform(5, 2_000),
                        logUniform(1, 20_000).injectNull(0.3),
                        logUniform(1, 300).injectNull(0.4),
                        logUniform(0.05, 1),
                        logUniform(0.3, 3),
                        Arbitraries.integers().between(1, 400).injectNull(0.3))
                .as((load, handle, patience, ivr, share, staffing, spareLines) -> {
                    int agents = (int) Math.ceil(load * share * staffing);
                    return new Center(
                            new Traffic(load * 3600 / handle, handle, patience, ivr, share),
                            agents,
                            spareLines == null ? null : agents + spareLines);
                });
    }

    @Property(seed = "1", tries = 500)
    void everyMeasureIsInRange(@ForAll("centers") Center center) {
        Performance found = center.with(0, 0);
        assertThat(List.of(
                        found.waitProbability(),
                        found.blocking(),
                        found.abandonment(),
                        found.abandonmentGivenWait(),
                        found.serviceLevel(),
                        found.occupancy()))
                .allSatisfy(share -> assertThat(share).isBetween(0.0, 1.0));
        assertThat(found.asa()).isGreaterThanOrEqualTo(0);
        assertThat(found.abandonment()).isLessThanOrEqualTo(found.waitProbability() + SLACK);
        assertThat(found.serviceLevel())
                .isBetween(1 - found.waitProbability() - SLACK, 1 - found.abandonment() + SLACK);
    }

    @Property(seed = "2", tries = 500)
    void anotherAgentNeverMakesWaitingWorse(@ForAll("centers") Center center) {
        Performance before = center.with(0, 0);
        Performance after = center.with(1, 0);
        assertThat(after.waitProbability()).isLessThanOrEqualTo(before.waitProbability() + SLACK);
        assertThat(after.abandonment()).isLessThanOrEqualTo(before.abandonment() + SLACK);
        assertThat(after.occupancy()).isLessThanOrEqualTo(before.occupancy() + SLACK);
        assertThat(after.serviceLevel()).isGreaterThanOrEqualTo(before.serviceLevel() - SLACK);
        assertThat(after.asa()).isLessThanOrEqualTo(before.asa() * (1 + SLACK) + SLACK);
    }

    @Property(seed = "3", tries = 500)
    void anotherLineBlocksLessAndQueuesMore(@ForAll("centers") Center center) {
        Performance before = center.with(0, 0);
        Performance after = center.with(0, 1);
        assertThat(after.blocking()).isLessThanOrEqualTo(before.blocking() + SLACK);
        assertThat(after.waitProbability()).isGreaterThanOrEqualTo(before.waitProbability() - SLACK);
        assertThat(after.serviceLevel()).isLessThanOrEqualTo(before.serviceLevel() + SLACK);
    }

    private static Arbitrary<Double> logUniform(double least, double most) {
        return Arbitraries.integers()
                .between(0, 1000)
                .map(step -> least * Math.pow(most / least, step / 1000.0))
                .map(value -> Math.min(most, value));
    }
}
