package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The models asked for, the best first: that whose intervals come nearest their stated coverage on held-out days.
 *
 * @param hasExtraVariation whether the counts vary more than Poisson's by a test at 1%; if not, Poisson comes first
 */
public record Ranking(DayCounts days, List<Entry> entries, boolean hasExtraVariation) {
    private static final double SIGNIFICANCE = 0.01;

    /** One model, fitted to all the days. */
    public record Entry(ModelKind kind, ArrivalModel model, double logLikelihood, HeldOutScore score) {
        public double aic() {
            return 2 * model.freeParameters() - 2 * logLikelihood;
        }
    }

    /** Each half of the days is held out in turn. */
    public static Ranking of(DayCounts days, Set<ModelKind> kinds, long seed, Progress progress) {
        List<DayCounts> halves = days.halves();
        List<ModelFitter> fitters = Stream.of(days, halves.get(0), halves.get(1))
                .map(part -> new ModelFitter(part, progress))
                .toList();
        List<ModelKind> wanted = kinds.stream().sorted().toList();
        List<ArrivalModel> models = Parallel.map(
                3 * wanted.size(),
                "Fitting arrival models",
                progress.stage(0, 0.85),
                job -> fitters.get(job % 3).fit(wanted.get(job / 3)));
        boolean extra = hasExtraVariation(days);
        List<Entry> entries = Parallel.map(
                        wanted.size(),
                        "Judging them on held-out days",
                        progress.stage(0.85, 1),
                        kind -> new Entry(
                                wanted.get(kind),
                                models.get(3 * kind),
                                models.get(3 * kind).logLikelihood(days),
                                HeldOutScore.of(
                                        models.subList(3 * kind + 1, 3 * kind + 3), Lists.reverse(halves), seed)))
                .stream()
                .sorted(Comparator.<Entry, Boolean>comparing(entry -> extra || entry.kind != ModelKind.POISSON)
                        .thenComparingDouble(entry -> entry.score.coverageError()))
                .toList();
        return new Ranking(days, entries, extra);
    }

    public Entry best() {
        return entries.get(0);
    }

    /** Fisher's dispersion test, on the periods and on the days' totals. */
    private static boolean hasExtraVariation(DayCounts days) {
        double[] dispersions = Arrays.stream(Diagnostics.dispersions(days))
                .filter(Double::isFinite)
                .toArray();
        double[] totals = days.sums(0, days.periods());
        int degrees = days.days() - 1;
        return Normal.chiSquareP(degrees * Arrays.stream(dispersions).sum(), degrees * dispersions.length)
                        < SIGNIFICANCE / 2
                || Normal.chiSquareP(degrees * Statistics.variance(totals) / Statistics.mean(totals), degrees)
                        < SIGNIFICANCE / 2;
    }
}
