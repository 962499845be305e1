package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Measure;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.internal.PatienceLaw;
import app.ringside.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredPatienceTest {
    /** A third leave within ten seconds, and the rest hold on. */
    private static final PatienceLaw HASTY =
            PatienceLaw.of(seconds -> 0.33 * Math.exp(-seconds / 5) + 0.67 * Math.exp(-seconds / 900), 600, 200);

    @ParameterizedTest
    @CsvSource({
        "120,8,,",
        "120,3,,",
        "120,6,7,",
        "120,6,9,40",
        "20000,1000,,",
        "30000,1000,1300,20",
        "4000,2,3,",
        "2,1,,"
    })
    void anExponentialCurveGivesTheProductForm(double calls, int agents, Integer lines, Double ivr) {
        PatienceLaw law = PatienceLaw.of(seconds -> Math.exp(-seconds / 90), 400, 90);
        Performance expected = new ExactModel(new Traffic(calls, 180, 90.0, ivr, 0.9), 20).evaluate(agents, lines);

        Performance found = new ExactModel(new Traffic(calls, 180, 90.0, ivr, 0.9, law), 20).evaluate(agents, lines);

        for (Measure measure : Measure.values()) {
            assertThat(measure.of(found))
                    .as(measure.name())
                    .isCloseTo(measure.of(expected), within(1e-5 * (1 + measure.of(expected))));
        }
    }

    @ParameterizedTest
    @CsvSource({"150,8,,", "150,5,,", "150,7,10,", "150,7,11,40"})
    void aCurveFarFromExponentialAgreesWithTheSimulator(double calls, int agents, Integer lines, Double ivr) {
        Traffic traffic = new Traffic(calls, 180, 200.0, ivr, 1, HASTY);
        Performance exact = new ExactModel(traffic, 20).evaluate(agents, lines);

        Simulation simulated =
                Simulation.steady(traffic, agents, lines, 20, Behavior.AS_THE_FORMULAS, 1e6, 1, Progress.NONE);

        for (Measure measure : Measure.values()) {
            Measure.Estimate estimate = simulated.estimate(measure);
            assertThat(measure.of(exact))
                    .as(measure.name())
                    .isCloseTo(estimate.value(), within(estimate.upper() - estimate.lower()));
        }
        assertThat(exact.waitProbability())
                .isLessThan(new ExactModel(new Traffic(calls, 180, 200.0, ivr, 1), 20)
                                .evaluate(agents, lines)
                                .waitProbability()
                        - 0.01);
    }

    @Test
    void aCurveIsStoredWhole() {
        assertThat(PatienceLaw.parse(HASTY.toString())).isEqualTo(HASTY);
        assertThatThrownBy(() -> PatienceLaw.parse("0 x")).hasMessageContaining("damaged");
    }
}
