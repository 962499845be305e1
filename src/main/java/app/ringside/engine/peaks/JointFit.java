package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.peaks.internal.copula.CopulaFitter;
import app.ringside.engine.peaks.internal.copula.Dependence;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * Maximises the likelihood of the margins and a Gaussian copula together (the paper's Appendix 2). The correlations are
 * maximised out at each trial, so the search is over the margins' parameters alone.
 */
final class JointFit implements Lbfgs.Objective {
    private static final double DIFFERENCE = 1e-4;

    private final Panel panel;
    private final List<Optional<MarginFit>> start;
    private final int each;
    private final double[] scales;

    private JointFit(Panel panel, List<Optional<MarginFit>> start) {
        this.panel = panel;
        this.start = start;
        each = panel.strata().size() + 1;
        scales = IntStream.range(0, start.size() * each)
                .mapToDouble(i -> i % each == each - 1
                        ? 1 / Math.sqrt(panel.size())
                        : start.get(i / each)
                                .map(fit -> {
                                    ContinuousDistribution law =
                                            fit.margins().get(i % each).law();
                                    return Math.sqrt(law.getVariance() * (each - 1) / panel.size()) / law.getMean();
                                })
                                .orElse(1.0))
                .toArray();
    }

    static List<Optional<MarginFit>> refine(Panel panel, List<Optional<MarginFit>> start, Progress progress) {
        InputException.unless(
                !CopulaFitter.gaussian(Block.scores(panel, Block.marginsOf(panel, start, false)))
                        .isShrunk(),
                "Joint likelihood needs more periods than groups, and no two groups that move exactly together.");
        JointFit joint = new JointFit(panel, start);
        double[] first = start.stream()
                .flatMapToDouble(
                        fit -> Arrays.stream(fit.map(MarginFit::parameters).orElse(new double[joint.each])))
                .toArray();
        Lbfgs.Minimum best = Lbfgs.minimize(joint, first, joint.scales, 1e-6, 500, progress);
        InputException.unless(
                best.converged(), "The joint likelihood did not converge. Fit the margins first (IFM) instead.");
        return joint.fitsAt(best.point());
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        if (Arrays.stream(point).anyMatch(parameter -> !(Math.abs(parameter) < 60))) {
            return Double.NaN;
        }
        List<Optional<MarginFit>> fits = fitsAt(point);
        double[][] scores = Block.scores(panel, Block.marginsOf(panel, fits, false));
        Dependence copula = CopulaFitter.gaussian(scores);
        Cholesky factor = Cholesky.of(copula.correlations()).orElseThrow();
        double[][] pulls = Stream.of(scores)
                .map(row -> MathArrays.ebeSubtract(row, factor.solve(row)))
                .toArray(double[][]::new);
        Arrays.setAll(
                gradient,
                i -> fits.get(i / each)
                        .map(fit ->
                                -(moved(fit, i, 1, pulls) - moved(fit, i, -1, pulls)) / (2 * DIFFERENCE * scales[i]))
                        .orElse(0.0));
        return -copula.logLikelihood()
                - fits.stream()
                        .flatMap(Optional::stream)
                        .mapToDouble(MarginFit::logLikelihood)
                        .sum();
    }

    /** The part of the log-likelihood that one parameter moves, with the copula's part taken to first order. */
    private double moved(MarginFit fit, int parameter, int side, double[][] pulls) {
        int group = parameter / each;
        double[] parameters = fit.parameters().clone();
        parameters[parameter % each] += side * DIFFERENCE * scales[parameter];
        List<ParametricMargin> margins = fit.with(parameters).margins();
        return IntStream.range(0, panel.size())
                .filter(period -> parameter % each == each - 1 || panel.stratumOf()[period] == parameter % each)
                .mapToDouble(period -> {
                    ParametricMargin margin = margins.get(panel.stratumOf()[period]);
                    double calls = panel.calls()[period][group];
                    return margin.logLikelihood(calls) + pulls[period][group] * Block.score(margin, calls);
                })
                .sum();
    }

    private List<Optional<MarginFit>> fitsAt(double[] point) {
        return IntStream.range(0, start.size())
                .mapToObj(group -> start.get(group)
                        .map(fit -> fit.with(Arrays.copyOfRange(point, group * each, (group + 1) * each))
                                .on(panel, group)))
                .toList();
    }
}
