package app.ringside.engine.numerics;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Nodes and weights for a mean over a standard normal: E f(Z) ≈ Σ weight·f(node). */
public record GaussHermite(double[] nodes, double[] weights) {
    public static GaussHermite of(int points) {
        GaussIntegrator rule = new GaussIntegratorFactory().hermite(points);
        return new GaussHermite(
                IntStream.range(0, points)
                        .mapToDouble(i -> Math.sqrt(2) * rule.getPoint(i))
                        .toArray(),
                IntStream.range(0, points)
                        .mapToDouble(i -> rule.getWeight(i) / Math.sqrt(Math.PI))
                        .toArray());
    }

    /** The log weights for a plain integral over the line: ∫ f ≈ Σ exp(logWeight)·f(node). */
    public double[] logWeightsOverLine() {
        return IntStream.range(0, nodes.length)
                .mapToDouble(i -> Math.log(weights[i]) - Normal.logDensity(nodes[i]))
                .toArray();
    }
}
