package app.ringside.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the export, no open day is called closed, and nothing is far beyond what the center has seen. */
class UnrulyCentersTest {
    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    /** The multiples are the manual's. Two steps up may pass for growth. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theForecastIsBelievable(long seed) {
        Soundness found = UnrulyCenter.of(seed).soundness();

        assertThat(found.wronglyClosed()).isEmpty();
        assertThat(found.figure()).isLessThanOrEqualTo(1.5 * found.growth());
        assertThat(found.band()).isLessThanOrEqualTo(2 * found.growth() + 1e-9);
    }
}
