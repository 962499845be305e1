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
 * @param safeLines from which blocking is slight
 */
public record SquareRootRule(double beta, double fewestAgents, double mostAgents, double safeLines) {
    public static SquareRootRule of(Traffic traffic, Performance center) {
        double load = traffic.agentLoad();
        double root = Math.sqrt(load);
        DoubleUnaryOperator agentsAt = beta -> Math.max(1, Math.ceil(load + beta * root));
        double beta = (center.agents() - load) / root;
        double safeLines = Math.ceil(center.agents()
                + traffic.ivrLoad()
                + 3 * Math.sqrt(traffic.ivrLoad() > 0 ? traffic.ivrLoad() : center.agents()));
        return Regime.ruleFor(traffic, new QedModel(traffic, center.agents(), center.lines()).eta())
                .map(range -> new SquareRootRule(
                        beta,
                        agentsAt.applyAsDouble(range.leastBeta()),
                        agentsAt.applyAsDouble(range.mostBeta()),
                        safeLines))
                .orElse(new SquareRootRule(beta, Double.NaN, Double.NaN, safeLines));
    }
}
