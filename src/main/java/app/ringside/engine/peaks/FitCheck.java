package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.engine.peaks.internal.copula.CopulaFitter;
import app.ringside.engine.peaks.internal.copula.Scores;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fitted model beside its data, in the block of one stratum: how the other families compare, and what it simulates.
 *
 * @param families by group, each family that can be fitted
 * @param observed by period and group
 * @param simulated by draw and group, across the strata in the data's proportions
 * @param fitted by group: its margin's quantile for each of its observations. An empirical margin would only give them back,
 *     so the later half of them have the quantiles of the earlier half, which has NaN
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

    public static Optional<FitCheck> of(PeakModel model, String stratum, Progress progress) {
        int index = IntStream.range(0, model.blocks().size())
                .filter(block -> model.blocks().get(block).strata().contains(stratum))
                .findFirst()
                .orElseThrow();
        return model.panel().map(whole -> of(model, index, whole.blocks().get(index), progress));
    }

    /** Whether the t copula's AIC is clearly the lower. */
    public boolean prefersStudent() {
        return student.dependence().fitsClearlyBetterThan(gaussian.dependence());
    }

    private static FitCheck of(PeakModel model, int index, Panel panel, Progress progress) {
        Block block = model.blocks().get(index);
        int groups = panel.groups().size();
        Scores scores = Block.scoresFor(panel, block.margins(), model.settings());

        Tabulated[][] tables = model.tables(index);
        double[][] simulated = block.copula().dependence().draws(DRAWS, RandomStreams.stream(0, 0));
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] row = simulated[draw];
            Tabulated[] margins = tables[panel.stratumOf()[draw % panel.size()]];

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
                Copula.of(CopulaFitter.gaussian(scores)),
                Double.isFinite(block.copula().degrees())
                        ? block.copula()
                        : Copula.of(CopulaFitter.student(scores, progress)),
                panel.calls(),
                simulated,
                IntStream.range(0, groups)
                        .mapToObj(group -> fitted(panel, block, group))
                        .toArray(double[][]::new));
    }

    private static double[] fitted(Panel panel, Block block, int group) {
        double[] fitted = new double[panel.size()];
        Arrays.fill(fitted, Double.NaN);
        for (int stratum = 0; stratum < panel.strata().size(); stratum++) {
            int[] periods = panel.periodsIn(stratum);
            double[] calls = panel.callsIn(stratum, group);
            int first = block.fits().get(group).isPresent() ? 0 : calls.length / 2;
            Margin margin = block.margins().get(group).get(stratum);
            Margin judged = first == 0
                    ? margin
                    : new EmpiricalMargin(
                            Arrays.copyOf(calls, first), margin instanceof EmpiricalMargin own && own.hasTail());
            Margin ranks = new EmpiricalMargin(Arrays.copyOfRange(calls, first, calls.length), false);
            IntStream.range(first, calls.length)
                    .forEach(i -> fitted[periods[i]] = judged.quantile(ranks.midProbability(calls[i])));
        }
        return fitted;
    }
}
