package app.ringside.engine.peaks.internal.copula;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some periods' scores, both copulas as fitted to them, and the one that is in use. */
public record CopulaCheck(Scores scores, Dependence gaussian, Dependence student, Dependence inUse) {
    /** The shares of its highest periods that count as a group's extremes. */
    private static final double[] TOPS = {0.2, 0.1, 0.05};

    private static final int DRAWS = 200_000;

    /** The periods in which both groups were in their top {@code share}: as seen, and as each model expects. */
    public record Together(double share, int seen, double gaussian, double student, double independent) {}

    /** Two groups' ranks from 0 to 1, by period, with as many draws from the copula in use. */
    public record Pair(
            int first, int second, double[][] ranks, double[][] draws, boolean isStudent, List<Together> extremes) {}

    /** A name that is not among the groups gives way to the largest that is free. */
    public static int[] choose(List<String> names, List<String> groups, IntToDoubleFunction size) {
        List<Integer> bySize = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(group -> -size.applyAsDouble(group)))
                .toList();
        return Stream.concat(names.stream().map(groups::indexOf).filter(group -> group >= 0), bySize.stream())
                .distinct()
                .limit(2)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** With no {@code student} asked for, the t copula is used if it fits clearly better. */
    public static CopulaCheck of(Scores scores, @Nullable Boolean student, Progress progress) {
        Dependence gaussian = CopulaFitter.gaussian(scores);
        Dependence heavy = scores.groups() < 2 ? gaussian : CopulaFitter.student(scores, progress);
        boolean isHeavy = student == null ? heavy.fitsClearlyBetterThan(gaussian) : student;
        return new CopulaCheck(scores, gaussian, heavy, isHeavy ? heavy : gaussian);
    }

    public Pair pair(int first, int second, Progress progress) {
        int periods = scores.periods();
        double[] across = Statistics.midRanks(Statistics.column(scores.points(), first));
        double[] up = Statistics.midRanks(Statistics.column(scores.points(), second));
        double[][] light = gaussian.ofPair(first, second).draws(DRAWS, RandomStreams.stream(0, 0));
        progress.checkCancelled();
        double[][] heavy = student.ofPair(first, second).draws(DRAWS, RandomStreams.stream(0, 0));
        List<Together> extremes = new ArrayList<>();
        for (double share : TOPS) {
            BitSet one = extremes(first, share);
            BitSet other = extremes(second, share);
            double oneShare = one.cardinality() / (double) periods;
            double otherShare = other.cardinality() / (double) periods;
            one.and(other);
            extremes.add(new Together(
                    share,
                    one.cardinality(),
                    periods * shareAbove(light, oneShare, otherShare),
                    periods * shareAbove(heavy, oneShare, otherShare),
                    periods * oneShare * otherShare));
        }
        return new Pair(
                first,
                second,
                IntStream.range(0, periods)
                        .mapToObj(period -> new double[] {across[period] / (periods + 1), up[period] / (periods + 1)})
                        .toArray(double[][]::new),
                Stream.of(inUse.ofPair(first, second).draws(periods, RandomStreams.stream(0, 1)))
                        .map(draw -> Arrays.stream(draw).map(Normal::cdf).toArray())
                        .toArray(double[][]::new),
                inUse.isStudent(),
                extremes);
    }

    /** A tie that reaches below the top share is no extreme, so a group may have fewer than that share. */
    private BitSet extremes(int group, double share) {
        double bar = Statistics.quantile(Statistics.column(scores.points(), group), 1 - share);
        BitSet extremes = new BitSet();
        IntStream.range(0, scores.periods())
                .filter(period -> scores.lower(period, group) > bar)
                .forEach(extremes::set);
        return extremes;
    }

    private static double shareAbove(double[][] draws, double firstShare, double secondShare) {
        double across = Normal.quantile(1 - firstShare);
        double up = Normal.quantile(1 - secondShare);
        return Stream.of(draws).filter(draw -> draw[0] > across && draw[1] > up).count() / (double) draws.length;
    }
}
