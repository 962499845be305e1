package app.ringside.engine.staffing;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Search;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/** The limit of the exact model as the center grows with β and η held fixed. Measures with no such form are NaN. */
public final class QedModel {
    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(8, 0, 1);
    private static final int PANELS = 24;
    /** An integrand is followed until its logarithm has fallen this far. */
    private static final double NEGLIGIBLE = 36;

    private final Traffic traffic;
    private final int agents;
    private final @Nullable Integer lines;
    private final double beta;
    private final double eta;
    private final double ivrSlope;

    public QedModel(Traffic traffic, int agents, @Nullable Integer lines) {
        this.traffic = traffic;
        this.agents = agents;
        this.lines = lines;
        double ivr = traffic.ivrLoad();
        beta = (agents - traffic.agentLoad()) / Math.sqrt(agents);
        eta = lines == null ? Double.POSITIVE_INFINITY : (lines - agents - ivr) / Math.sqrt(ivr > 0 ? ivr : agents);
        ivrSlope = ivr > 0 && lines != null ? Math.sqrt(traffic.agentLoad() / ivr) : 0;
    }

    /** Spare agents, in square roots of the agents. */
    public double beta() {
        return beta;
    }

    /** Spare lines, likewise; infinite if they are unlimited. */
    public double eta() {
        return eta;
    }

    /** Whether a share left 0 to 1, as it can far from the QED regime. */
    public boolean isClamped() {
        double[] raw = raw();
        return raw[1] > 1 || raw[2] > 1;
    }

    public Performance performance() {
        double[] raw = raw();
        double givenWait = Math.min(1, raw[2]);
        return new Performance(
                agents,
                lines,
                raw[0],
                Math.min(1, raw[1]),
                raw[0] * givenWait,
                givenWait,
                raw[3],
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    /** P(wait), P(block), P(abandon | wait) and the mean wait of those who wait. */
    private double[] raw() {
        if (traffic.agentLoad() == 0 || agents == 0) {
            return new double[] {0, lines == null ? 0 : Double.NaN, 0, 0};
        }
        if (lines == null && traffic.meanPatience() == null && beta <= 0) {
            return new double[] {1, 0, 0, Double.POSITIVE_INFINITY};
        }
        double wall = ivrSlope > 0 ? Double.POSITIVE_INFINITY : eta;
        DoubleUnaryOperator density = x -> logDensity(x) + (ivrSlope > 0 ? logCdf(eta - ivrSlope * x) : 0);
        double idle = logIntegral(x -> density.applyAsDouble(-x), Double.POSITIVE_INFINITY);
        double busy = logIntegral(density, wall);
        double all = logAdd(idle, busy);
        double queue = wall > 0
                ? Math.exp(logIntegral(x -> Math.log(x) + density.applyAsDouble(x), wall) - busy) / Math.sqrt(agents)
                : 0;
        double edge = lines == null ? Double.NEGATIVE_INFINITY : logDensity(eta);
        if (ivrSlope > 0) {
            DoubleUnaryOperator full = x -> logDensity(x) + Normal.logDensity(eta - ivrSlope * x);
            edge = Math.log(ivrSlope) + logAdd(logIntegral(x -> full.applyAsDouble(-x), wall), logIntegral(full, wall));
        }
        return new double[] {
            Math.exp(busy - all),
            Math.exp(edge - all) / Math.sqrt(agents),
            traffic.impatience() * queue,
            queue * traffic.meanHandleTime()
        };
    }

    private double logDensity(double x) {
        return x < 0 ? -x * (beta + x / 2) : -x * (beta + traffic.impatience() * x / 2);
    }

    private static double logCdf(double z) {
        return z > -35
                ? Math.log(Normal.cdf(z))
                : Normal.logDensity(z) - Math.log(-z) + Math.log1p((3 / (z * z) - 1) / (z * z));
    }

    private static double logAdd(double first, double second) {
        return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
    }

    /** Of exp(f) from 0 to {@code limit}, for a concave f: outward from its peak, until it is negligible. */
    private static double logIntegral(DoubleUnaryOperator f, double limit) {
        if (limit <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double beyond = 1e-6;
        while (beyond < Math.min(limit, 1e15) && f.applyAsDouble(2 * beyond) >= f.applyAsDouble(beyond)) {
            beyond *= 2;
        }
        beyond = Math.min(limit, 2 * beyond);
        double peak = Search.maximum(f, 0, beyond, 1e-9 * beyond);
        double top = f.applyAsDouble(peak);
        double sum = 0;
        for (int side = -1; side <= 1; side += 2) {
            double most = side < 0 ? peak : limit - peak;
            double reach = 1e-7;
            while (reach < Math.min(most, 1e15) && f.applyAsDouble(peak + side * reach) > top - NEGLIGIBLE) {
                reach *= 1.5;
            }
            double width = Math.min(reach, most) / PANELS;
            for (int panel = 0; panel < PANELS; panel++) {
                for (int node = 0; node < PANEL.getNumberOfPoints(); node++) {
                    sum += width
                            * PANEL.getWeight(node)
                            * Math.exp(f.applyAsDouble(peak + side * width * (panel + PANEL.getPoint(node))) - top);
                }
            }
        }
        return top + Math.log(sum);
    }
}
