package app.ringside.report.internal.hiring;

import app.ringside.engine.hiring.internal.Scenario;
import app.ringside.report.internal.values.Wording;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a scenario differs from the forecast. */
public final class ScenarioWords {
    private ScenarioWords() {}

    /** Such as "volume +10%, AHT −5%"; empty for the forecast itself. */
    public static String changes(Scenario scenario) {
        return Stream.of(
                        change("volume", scenario.volume()),
                        change("growth", scenario.growth()),
                        change("AHT", scenario.handleTime()),
                        change("new unit", scenario.unit()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** What follows "calls come". */
    static String asExpected(Scenario scenario) {
        return changes(scenario).isEmpty() ? "as forecast" : "as in the what-if";
    }

    private static String change(String what, double share) {
        return share == 0 ? "" : what + (share > 0 ? " +" : " −") + Wording.exactly(100 * Math.abs(share)) + "%";
    }
}
