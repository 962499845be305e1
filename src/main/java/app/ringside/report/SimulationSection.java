package app.ringside.report;

import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.Performance;
import app.ringside.report.internal.staffing.SimulationPresenter;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation measured, beside the formulas where they apply.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class SimulationSection {
    private SimulationSection() {}

    /** {@code exact} is null for days that change, which have no formula; {@code opening} is their first second. */
    public static Section of(Simulation simulation, @Nullable Performance exact, int opening) {
        return SimulationPresenter.of(simulation, exact, opening, "");
    }
}
