package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.Search;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Fits models to one set of days, sharing the work that several of them start from. */
final class ModelFitter {
    private final DayCounts days;
    private final Progress progress;
    private final Supplier<FactorModel> twoLevel;
    private final Supplier<RankMatching> ranks;

    ModelFitter(DayCounts days, Progress progress) {
        this.days = days;
        this.progress = progress;
        twoLevel = Suppliers.memoize(() -> FactorSearch.twoLevel(days, progress));
        ranks = Suppliers.memoize(() -> new RankMatching(days, shapesByPeriod(days), progress));
    }

    ArrivalModel fit(ModelKind kind) {
        double[] absent = FactorModel.filled(days.periods(), Double.POSITIVE_INFINITY);
        int open = (int) Arrays.stream(days.means()).filter(mean -> mean > 0).count();
        return switch (kind) {
            case POISSON -> FactorModel.plain(kind, days.means(), absent, Double.POSITIVE_INFINITY, open);
            case PGINDEP ->
                FactorModel.plain(kind, days.means(), shapesByPeriod(days), Double.POSITIVE_INFINITY, 2.0 * open);
            // Given its total, a day is multinomial whatever its busyness, so the totals alone tell the shape.
            case PGSINGLE ->
                FactorModel.plain(
                        kind, days.means(), absent, negativeBinomialShape(days.sums(0, days.periods())), open + 1.0);
            case PG2 -> twoLevel.get();
            case PG2SP -> FactorSearch.smoothed(days, twoLevel.get(), progress);
            case PG2POW -> FactorSearch.withPowers(days, twoLevel.get(), progress);
            case PGNORTA -> ranks.get().freeModel();
            case PGNORTA_AR1 -> ranks.get().fadingModel(false);
            case PGNORTA_ARM -> ranks.get().fadingModel(true);
        };
    }

    private static double[] shapesByPeriod(DayCounts days) {
        return IntStream.range(0, days.periods())
                .mapToDouble(period -> negativeBinomialShape(days.period(period)))
                .toArray();
    }

    /** By maximum likelihood; infinite if the counts vary no more than Poisson's do. */
    static double negativeBinomialShape(double[] counts) {
        double mean = Statistics.mean(counts);
        double excess = Statistics.variance(counts) * (counts.length - 1) / counts.length - mean;
        if (!(excess > FactorModel.NEGLIGIBLE_EXCESS * mean)) {
            return Double.POSITIVE_INFINITY;
        }
        double guess = Math.log(mean * mean / excess);
        DoubleUnaryOperator likelihood = logShape -> Arrays.stream(counts)
                .map(count -> FactorModel.logCountProbability(count, mean, Math.exp(logShape)))
                .sum();
        return Math.exp(Search.maximum(likelihood, guess - 4, guess + 4, 1e-6));
    }
}
