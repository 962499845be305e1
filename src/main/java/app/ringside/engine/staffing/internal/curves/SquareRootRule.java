package app.ringside.engine.staffing.internal.curves;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.QedModel;
import app.ringside.engine.staffing.Regime;
import app.ringside.engine.staffing.Traffic;
import java.util.function.DoubleUnaryOperator;

/**
 * Where a center stands by the square-root rules.
 *
 * @param beta the agents above the load, in square roots of it
 * @param fewestAgents for QED service, as is {@code mostAgents}; NaN if the lines are too few for the rule
 *
 */
public record SquareRootRule(double beta, double fewestAgents, double mostAgents) {
    public static SquareRootRule of(Traffic traffic, Performance center) {
        double load = traffic.agentLoad();
        double root = Math.sqrt(load);
        DoubleUnaryOperator agentsAt = beta -> Math.max(1, Math.ceil(load + beta * root));
        double beta = (center.agents() - load) / root;
        return Regime.ruleFor(traffic, new QedModel(traffic, center.agents(), center.lines()).eta())
                .map(range -> new SquareRootRule(
                        beta, agentsAt.applyAsDouble(range.leastBeta()), agentsAt.applyAsDouble(range.mostBeta())))
                .orElse(new SquareRootRule(beta, Double.NaN, Double.NaN));
    }
}
