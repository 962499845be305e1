package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * One interval's steady service level for any agents and load, interpolated by the spare capacity β = (n − a) / √a. Large
 * numbers of agents that are close share a curve.
 */
final class ServiceCurves {
    private static final double LEAST = -4;
    private static final double STEP = 0.2;
    private static final int NODES = 51;

    /** With endless patience a brief overload would score nothing, however slight. */
    private static final double STAND_IN_PATIENCE = 1_200;

    private final Traffic traffic;
    private final LevelRule rule;
    private final Map<Integer, double[]> curves = new HashMap<>();

    ServiceCurves(Traffic traffic, LevelRule rule) {
        this.traffic = traffic;
        // Callers who only stand in for patient ones must all count.
        this.rule = traffic.meanPatience() == null ? LevelRule.overOffered(rule.answerWithin()) : rule;
    }

    double[] levels(int agents, double[] loads) {
        int bucket = 1 + agents / 20;
        int like = agents / bucket * bucket;
        double[] curve = curves.computeIfAbsent(
                like,
                unused -> DoubleStream.generate(() -> Double.NaN).limit(NODES).toArray());
        return Arrays.stream(loads)
                .map(load -> {
                    double at = Math.max(
                            0, Math.min(NODES - 1.001, ((agents - load) / Math.sqrt(load + 1e-12) - LEAST) / STEP));
                    return node(curve, like, (int) at) * (1 - at % 1) + node(curve, like, (int) at + 1) * (at % 1);
                })
                .toArray();
    }

    private double node(double[] curve, int agents, int node) {
        if (Double.isNaN(curve[node])) {
            double spare = LEAST + STEP * node;
            double load = Math.min(
                    StaffingInput.MOST_AGENTS - 1, Math.pow((Math.sqrt(spare * spare + 4.0 * agents) - spare) / 2, 2));
            Traffic own = new Traffic(
                    load * WallTime.HOUR / traffic.meanHandleTime(),
                    traffic.meanHandleTime(),
                    Objects.requireNonNullElse(traffic.meanPatience(), STAND_IN_PATIENCE),
                    null,
                    1);
            curve[node] = new ExactModel(own, rule).evaluate(agents, null).serviceLevel();
        }
        return curve[node];
    }
}
