package app.ringside.engine.peaks.internal.copula;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Search;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The correlation of two groups' latent normals, by the likelihood of the points and intervals that were seen. */
final class TiedPair {
    private static final double STRONGEST = 0.995;
    private static final double TOLERANCE = 0.001;
    /** A period that the model all but rules out costs no more than this chance. */
    private static final double LEAST_CHANCE = 1e-12;

    private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** A score's edges, which are equal for a point. */
    private record Span(double from, double to) {
        boolean isPoint() {
            return from == to;
        }

        double chance() {
            return Normal.cdf(to) - Normal.cdf(from);
        }
    }

    /** If only one is a point, it is the first. {@code apart} is their chance if independent. */
    private record Cell(Span first, Span second, double apart) {}

    private final Multiset<Cell> cells = LinkedHashMultiset.create();

    TiedPair(Scores scores, int first, int second) {
        for (int period = 0; period < scores.periods(); period++) {
            Span one = new Span(scores.lower(period, first), scores.upper(period, first));
            Span other = new Span(scores.lower(period, second), scores.upper(period, second));
            double apart = one.chance() * other.chance();
            cells.add(other.isPoint() ? new Cell(other, one, apart) : new Cell(one, other, apart));
        }
    }

    /** Rare calls that never coincided are likeliest at −1, so a prior of 1 − ρ² holds the estimate in. */
    double correlation() {
        return Search.maximum(rho -> logLikelihood(rho) + Math.log1p(-rho * rho), -STRONGEST, STRONGEST, TOLERANCE);
    }

    private double logLikelihood(double rho) {
        double[] sines = IntStream.range(0, NODES.getNumberOfPoints())
                .mapToDouble(node -> Math.sin(NODES.getPoint(node) * Math.asin(rho)))
                .toArray();
        return cells.entrySet().stream()
                .mapToDouble(cell -> cell.getCount()
                        * Math.log(
                                Math.max(LEAST_CHANCE, chance(Objects.requireNonNull(cell.getElement()), rho, sines))))
                .sum();
    }

    /** Up to a factor that does not depend on ρ. */
    private static double chance(Cell cell, double rho, double[] sines) {
        Span one = cell.first;
        Span other = cell.second;
        if (!one.isPoint()) {
            return cell.apart
                    + Math.asin(rho)
                            / (2 * Math.PI)
                            * (corner(one.to, other.to, sines)
                                    - corner(one.from, other.to, sines)
                                    - corner(one.to, other.from, sines)
                                    + corner(one.from, other.from, sines));
        }
        double spread = Math.sqrt(1 - rho * rho);
        double from = (other.from - rho * one.from) / spread;
        return other.isPoint()
                ? Math.exp(Normal.logDensity(from)) / spread
                : new Span(from, (other.to - rho * one.from) / spread).chance();
    }

    /** The mean of the integrand in Sheppard's form of the bivariate normal law, which runs over angles up to asin ρ. */
    private static double corner(double x, double y, double[] sines) {
        double sum = 0;
        for (int node = 0; node < sines.length && Double.isFinite(x + y); node++) {
            double sine = sines[node];
            sum += NODES.getWeight(node) * Math.exp((2 * x * y * sine - x * x - y * y) / (2 * (1 - sine * sine)));
        }
        return sum;
    }
}
