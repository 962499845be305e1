package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.report.Section;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.staffing.SimulationPresenter;
import org.jspecify.annotations.Nullable;

/** A simulation. {@code exact} is null for a day that changes, which has no formula; {@code opening} is its first second. */
record SimulatedCalls(Simulation simulation, @Nullable Performance exact, int opening, LevelRule rule)
        implements Result {
    @Override
    public Section present() {
        return SimulationPresenter.of(simulation, exact, opening, LevelWords.aside(rule));
    }
}
