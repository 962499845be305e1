package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A fitted model beside its data, in the block of one stratum: how the other families compare, and what it simulates.
 *
 * @param families by group, each family that can be fitted
 * @param observed by period and group
 * @param simulated by draw and group, across the strata in the data's proportions
 * @param fitted by group: its margin's quantile for each of its observations
 */
public record FitCheck(
        int block,
        List<List<MarginFit>> families,
        Copula gaussian,
        Copula student,
        double[][] observed,
        double[][] simulated,
        double[][] fitted) {
    private static final int DRAWS = 20_000;
    private static final double CLEAR_AIC = 6;

    public static Optional<FitCheck> of(PeakModel model, String stratum, Progress progress) {
        int index = IntStream.range(0, model.blocks().size())
                .filter(block -> model.blocks().get(block).strata().contains(stratum))
                .findFirst()
                .orElseThrow();
        return model.panel().map(whole -> of(model, index, whole.blocks().get(index), progress));
    }

    /** Whether the t copula's AIC is clearly the lower. */
    public boolean prefersStudent() {
        return gaussian.aic() - student.aic() > CLEAR_AIC;
    }

    private static FitCheck of(PeakModel model, int index, Panel panel, Progress progress) {
        Block block = model.blocks().get(index);
        int groups = panel.groups().size();
        double[][] scores = Block.scoresFor(panel, block.margins(), model.settings());
        double[][] rankScores =
                Block.scores(panel, Block.marginsOf(panel, Collections.nCopies(groups, Optional.empty()), false));
        Tabulated[][] tables = model.tables(index);
        Copula.Sampler sampler = block.copula().new Sampler();
        UniformRandomProvider random = RandomStreams.stream(0, 0);
        ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[][] simulated = new double[DRAWS][groups];
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] row = simulated[draw];
            Tabulated[] margins = tables[panel.stratumOf()[draw % panel.size()]];
            sampler.draw(random, normal.samples(groups).toArray(), row);
            Arrays.setAll(row, group -> margins[group].at(row[group]));
        }
        return new FitCheck(
                index,
                Parallel.map(
                        groups,
                        "Comparing margins",
                        progress,
                        group -> Stream.of(MarginFamily.values())
                                .flatMap(family -> MarginFit.of(family, panel, group).stream())
                                .toList()),
                CopulaFitter.gaussian(scores),
                Double.isFinite(block.copula().degrees()) ? block.copula() : CopulaFitter.student(scores, progress),
                panel.calls(),
                simulated,
                IntStream.range(0, groups)
                        .mapToObj(group -> IntStream.range(0, panel.size())
                                .mapToDouble(period ->
                                        tables[panel.stratumOf()[period]][group].at(rankScores[period][group]))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
