package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.engine.peaks.internal.copula.Dependence;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws one block's totals: with the copula, independently, and with each new unit, all from the same random numbers. */
final class PeakSimulation {
    static final int WITH_COPULA = 0;
    static final int INDEPENDENT = 1;
    /** Then one total for each growing group, and a last with all of them. */
    static final int FIRST_EXPANSION = 2;

    /** Fixed, so that the result does not depend on the number of cores. */
    private static final int PIECES = 4;

    private final PeakQuestion question;
    private final int draws;
    private final int blockNumber;
    private final Dependence.Sampler sampler;
    private final Tabulated[][] tables;
    private final int[] growing;
    private final double[] growth;
    private final Progress progress;

    PeakSimulation(PeakModel model, int block, PeakQuestion question, int draws, Progress progress) {
        this.question = question;
        this.draws = draws / PIECES * PIECES;
        this.progress = progress;
        blockNumber = block;
        sampler = model.blocks().get(block).copula().dependence().new Sampler();
        tables = model.tables(block);
        growing = IntStream.range(0, model.groups().size())
                .filter(group -> question.growth().containsKey(model.groups().get(group)))
                .toArray();
        growth = IntStream.of(growing)
                .mapToDouble(
                        group -> question.growth().getOrDefault(model.groups().get(group), 0.0))
                .toArray();
    }

    /** By stratum and kind of total. */
    UpperTail[][] run() {
        List<UpperTail[][]> pieces = Parallel.map(PIECES, "Simulating totals", progress, this::piece);
        UpperTail[][] tails = pieces.get(0);
        for (UpperTail[][] piece : pieces.subList(1, PIECES)) {
            for (int stratum = 0; stratum < tails.length; stratum++) {
                for (int kind = 0; kind < tails[stratum].length; kind++) {
                    tails[stratum][kind].addAll(piece[stratum][kind]);
                }
            }
        }
        return tails;
    }

    private UpperTail[][] piece(int number) {
        long stream = 2L * (blockNumber * PIECES + number);
        UniformRandomProvider random = RandomStreams.stream(question.seed(), stream);
        ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        // New units draw from a stream of their own, so that adding one leaves the figures before it unchanged.
        ZigguratSampler unitNormal =
                ZigguratSampler.NormalizedGaussian.of(RandomStreams.stream(question.seed(), stream + 1));
        UpperTail[][] tails =
                new UpperTail[tables.length][FIRST_EXPANSION + (growing.length == 0 ? 0 : growing.length + 1)];
        Stream.of(tails).forEach(own -> Arrays.setAll(own, kind -> new UpperTail(draws, question.percentile() / 100)));
        double[] independent = new double[tables[0].length];
        double[] scores = new double[independent.length];
        double[] unitScores = new double[growing.length];
        double ownPart = Math.sqrt(1 - question.unitCorrelation() * question.unitCorrelation());
        for (int draw = 0; draw < draws / PIECES; draw++) {
            if (draw % 4_096 == 0) {
                progress.checkCancelled();
            }
            for (int group = 0; group < independent.length; group++) {
                independent[group] = normal.sample();
            }
            sampler.draw(random, independent, scores);
            for (int unit = 0; unit < growing.length; unit++) {
                unitScores[unit] = question.unitCorrelation() * scores[growing[unit]] + ownPart * unitNormal.sample();
            }
            for (int stratum = 0; stratum < tables.length; stratum++) {
                addTotals(tables[stratum], independent, scores, unitScores, tails[stratum]);
            }
        }
        return tails;
    }

    private void addTotals(
            Tabulated[] margins, double[] independent, double[] scores, double[] unitScores, UpperTail[] tails) {
        double total = 0;
        double unrelated = 0;
        for (int group = 0; group < margins.length; group++) {
            total += margins[group].at(scores[group]);
            unrelated += margins[group].at(independent[group]);
        }
        tails[WITH_COPULA].add(total);
        tails[INDEPENDENT].add(unrelated);
        double withAll = total;
        for (int unit = 0; unit < growing.length; unit++) {
            double added = growth[unit] * margins[growing[unit]].at(unitScores[unit]);
            tails[FIRST_EXPANSION + unit].add(total + added);
            withAll += added;
        }
        if (growing.length > 0) {
            tails[tails.length - 1].add(withAll);
        }
    }
}
