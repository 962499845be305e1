package app.ringside.engine.peaks.internal.coming;

import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.engine.peaks.internal.copula.Scores;
import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The groups' forecast errors: a margin for each, and a copula of their ranks. Chance hides dependence where calls are
 * few, so with enough periods the quiet and the busy each have their own.
 */
public final class ErrorModel {
    /** The tiers begin at these shares of the size of the period in which the middle call comes. */
    private static final double[] TIER_FLOORS = {0.5, 0.15, 0.03};

    private static final int FEWEST_PERIODS_OF_A_TIER = 40;

    private static final double OUTAGE_DEVIATIONS = 5;
    /** However sure a forecast's band is, its errors are not taken to be less than this share of the usual. */
    private static final double LEAST_STRETCH = 0.7;

    /** However wide a band is, it adds no more than this share of the calls to a deviation, or a wild tail would explode. */
    private static final double MOST_ADDED_SPREAD = 0.15;

    private final List<Tier> tiers;

    /** The periods from some number of calls forecast up to the next tier's. */
    public static final class Tier {
        private final double least;
        private final double usualDoubt;
        private final double totalSpread;
        private final List<ErrorMargin> margins;
        private final CopulaCheck copula;

        private Tier(double least, List<GroupPeriods.Period> periods, @Nullable Boolean student, Progress progress) {
            this.least = least;
            usualDoubt = Statistics.quantile(
                    periods.stream().mapToDouble(GroupPeriods.Period::doubt).toArray(), 0.5);
            totalSpread = CountLaw.spreadOf(
                    periods.stream().mapToDouble(GroupPeriods.Period::expected).toArray(),
                    periods.stream().mapToDouble(GroupPeriods.Period::total).toArray());
            margins = IntStream.range(0, periods.get(0).forecast().length)
                    .mapToObj(group -> new ErrorMargin(periods, group, this::stretch))
                    .toList();
            Function<ToDoubleBiFunction<ErrorMargin, Integer>, double[][]> shares =
                    share -> IntStream.range(0, periods.size())
                            .mapToObj(period -> margins.stream()
                                    .mapToDouble(margin -> share.applyAsDouble(margin, period))
                                    .toArray())
                            .toArray(double[][]::new);
            copula = CopulaCheck.of(
                    new Scores(shares.apply(ErrorMargin::fewer), shares.apply(ErrorMargin::noMore)), student, progress);
        }

        public double least() {
            return least;
        }

        public CopulaCheck copula() {
            return copula;
        }

        List<ErrorMargin> margins() {
            return margins;
        }

        /** How much larger than usual the period's errors are, if its forecast's doubt is added to the total's variance. */
        double stretch(GroupPeriods.Period period) {
            double usual = Math.max(usualDoubt, new CountLaw(period.expected(), totalSpread).relativeVariance());
            return Math.min(
                    1 + MOST_ADDED_SPREAD / Math.sqrt(usual),
                    Math.sqrt(Math.max(LEAST_STRETCH * LEAST_STRETCH, 1 + (period.doubt() - usualDoubt) / usual)));
        }

        /** The total's error, in its own deviations. */
        private double scoreOfTotal(GroupPeriods.Period period) {
            return new CountLaw(period.expected(), totalSpread).scoreAbove(period.total()) / stretch(period);
        }
    }

    /** With no {@code student} asked for, each tier takes the t copula if it fits clearly better. */
    public ErrorModel(List<GroupPeriods.Period> past, @Nullable Boolean student, Progress progress) {
        double[] bounds = floors(past.stream()
                .mapToDouble(GroupPeriods.Period::expected)
                .sorted()
                .toArray());
        tiers = IntStream.range(0, bounds.length)
                .mapToObj(tier -> new Tier(
                        bounds[tier],
                        past.stream()
                                .filter(period -> period.expected() >= bounds[tier]
                                        && (tier + 1 == bounds.length || period.expected() < bounds[tier + 1]))
                                .toList(),
                        student,
                        progress))
                .toList();
    }

    /** The highest of these periods that passed {@code peak} by a surge that no ordinary error comes near. */
    public Optional<GroupPeriods.Period> outage(List<GroupPeriods.Period> periods, double peak) {
        return periods.stream()
                .filter(period -> period.total() > peak && tierOf(period).scoreOfTotal(period) > OUTAGE_DEVIATIONS)
                .max(Comparator.comparingDouble(GroupPeriods.Period::total));
    }

    /** The quietest first. */
    public List<Tier> tiers() {
        return tiers;
    }

    public Tier busiest() {
        return tiers.get(tiers.size() - 1);
    }

    Tier tierOf(GroupPeriods.Period period) {
        return Lists.reverse(tiers).stream()
                .filter(tier -> period.expected() >= tier.least)
                .findFirst()
                .orElse(tiers.get(0));
    }

    /** In order from 0, as far as they leave enough periods on both sides. */
    private static double[] floors(double[] sortedSizes) {
        double half = DayGrid.sum(sortedSizes) / 2;
        int middle = 0;
        for (double sum = sortedSizes[0]; sum < half; sum += sortedSizes[middle]) {
            middle++;
        }
        SortedSet<Double> floors = new TreeSet<>(Set.of(0.0));
        long left = sortedSizes.length;
        for (double share : TIER_FLOORS) {
            double floor = share * sortedSizes[middle];
            long below = Arrays.stream(sortedSizes).filter(size -> size < floor).count();
            if (Math.min(below, left - below) >= FEWEST_PERIODS_OF_A_TIER) {
                floors.add(floor);
                left = below;
            }
        }
        return Doubles.toArray(floors);
    }
}
