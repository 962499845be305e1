package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The usual size of a miss, as log(actual / forecast): a Poisson part that shrinks with the volume, and a proportional
 * part that grows with the horizon, both stretched for the weekday. It is measured on ordinary days, and recent ones count
 * more. A special day has a further part, which grows with its effect.
 */
final class ErrorScale {
    static final int FEWEST_ERRORS = 40;

    /** Assumed when there is nothing to measure. */
    private static final double UNMEASURED_SIZE = 0.2;

    private static final double UNMEASURED_WIDENING = 1.3;
    private static final double SPREAD_OF_A_MEAN_SIZE = Math.sqrt(Math.PI / 2);
    /** In spreads: no miss counts for more in the usual size. */
    private static final double CLIP = 4;
    /** Tomorrow's miss is at least this share of the mean one, whatever line fits them best. */
    private static final double LEAST_AT_ONCE = 0.3;
    /** Chance is at most this share of the usual variance. */
    private static final double MOST_POISSON = 0.9;
    /** A weekday's own misses count beside so many days of the usual ones. A quiet weekday is expected to differ. */
    private static final double WEEKDAY_PRIOR_DAYS = 30;

    private static final double FEW_PRIOR_DAYS = 4;
    /** A special day's miss is usually about this share of its effect, beyond an ordinary day's. */
    private static final double USUAL_SHARE_OF_THE_EFFECT = 0.25;

    private static final double SPECIAL_PRIOR_DAYS = 10;
    /** Sizes are compared at the one that four misses in five stay under, which for a normal law is so many spreads. */
    private static final double TYPICAL = 0.8;

    private static final double TYPICAL_SPREADS = Normal.quantile(0.9);

    /**
     * What sets the size of a day's miss.
     *
     * @param slot its place in the week
     * @param effect of its holiday or event, in log calls; 0 on an ordinary day
     */
    record Kind(int slot, boolean isQuiet, double effect) {
        static Kind ordinary(int slot) {
            return new Kind(slot, false, 0);
        }
    }

    /**
     * {@code weight} fades with the age of the date.
     *
     * @param wasDisrupted by an outage, or a holiday that nobody named
     */
    record Miss(
            int step, Kind kind, LocalDate date, double weight, double actual, double forecast, boolean wasDisrupted) {
        /** Half a call on each side keeps a day with none finite. */
        double error() {
            return Math.log((actual + 0.5) / (forecast + 0.5));
        }
    }

    /** Values in order, each with the share of the weight below its middle. */
    private record Sorted(double[] values, double[] shares) {
        static Sorted of(List<Miss> misses, ToDoubleFunction<Miss> value) {
            return of(misses, value, Miss::weight);
        }

        static Sorted of(List<Miss> misses, ToDoubleFunction<Miss> value, ToDoubleFunction<Miss> weight) {
            double[][] pairs = misses.stream()
                    .map(miss -> new double[] {value.applyAsDouble(miss), weight.applyAsDouble(miss)})
                    .sorted(Comparator.comparingDouble(pair -> pair[0]))
                    .toArray(double[][]::new);
            double total = misses.stream().mapToDouble(weight).sum();
            double[] shares = new double[pairs.length];
            double sum = 0;
            for (int i = 0; i < shares.length; i++) {
                shares[i] = (sum + pairs[i][1] / 2) / total;
                sum += pairs[i][1];
            }
            return new Sorted(Statistics.column(pairs, 0), shares);
        }

        double quantile(double share) {
            int found = Arrays.binarySearch(shares, share);
            return values.length == 0
                    ? Double.NaN
                    : values[Math.min(values.length - 1, found < 0 ? -found - 1 : found)];
        }
    }

    private final double atOnce;
    private final double growth;
    private final double usualPoisson;
    private final double[] stretches = new double[7];
    /** They differ, since a holiday can lose nearly all its calls, but cannot gain as much. */
    private final double shareBelow;

    private final double shareAbove;
    private final Sorted shape;
    /** An outage can come again, and lowers the bottom of a band; it says nothing of its top. */
    private final Sorted shapeWithOutages;

    ErrorScale(List<Miss> misses) {
        List<Miss> plain = misses.stream().filter(miss -> miss.kind.effect == 0).toList();
        List<Miss> ordinary = plain.stream()
                .filter(miss -> !miss.wasDisrupted && !miss.kind.isQuiet)
                .toList();
        double cap =
                CLIP * Robust.spread(ordinary.stream().mapToDouble(Miss::error).toArray());
        SimpleRegression sizes = new SimpleRegression();
        ordinary.forEach(miss -> sizes.addData(Math.sqrt(miss.step), Math.min(cap, Math.abs(miss.error()))));
        double meanSize = ordinary.stream()
                .mapToDouble(miss -> Math.min(cap, Math.abs(miss.error())))
                .average()
                .orElse(UNMEASURED_SIZE);
        boolean grows = ordinary.size() >= FEWEST_ERRORS && sizes.getSlope() > 0;
        atOnce = Math.max(1e-9, grows ? Math.max(LEAST_AT_ONCE * meanSize, sizes.getIntercept()) : meanSize);
        growth = grows ? sizes.getSlope() : 0;
        usualPoisson = ordinary.stream()
                .mapToDouble(miss -> 1 / (miss.forecast + 1))
                .average()
                .orElse(0);

        Arrays.fill(stretches, 1);
        double pooled = typical(ordinary, this::standardised);
        plain.stream()
                .filter(miss -> !miss.wasDisrupted)
                .collect(Collectors.groupingBy(miss -> miss.kind.slot))
                .forEach((slot, alike) -> stretches[slot] = drawnTowards(
                        1,
                        typical(alike, this::standardised) / pooled,
                        alike,
                        alike.get(0).kind.isQuiet ? FEW_PRIOR_DAYS : WEEKDAY_PRIOR_DAYS));
        List<Miss> special = misses.stream()
                .filter(miss -> miss.kind.effect != 0 && !miss.kind.isQuiet)
                .toList();
        Sorted shares = Sorted.of(special, this::beyondOrdinary, miss -> miss.weight * Math.abs(miss.kind.effect));
        shareBelow = drawnTowards(
                USUAL_SHARE_OF_THE_EFFECT,
                Math.max(0, -shares.quantile((1 - TYPICAL) / 2)) / TYPICAL_SPREADS,
                special,
                SPECIAL_PRIOR_DAYS);
        shareAbove = drawnTowards(
                USUAL_SHARE_OF_THE_EFFECT,
                Math.max(0, shares.quantile((1 + TYPICAL) / 2)) / TYPICAL_SPREADS,
                special,
                SPECIAL_PRIOR_DAYS);
        shape = Sorted.of(ordinary, this::standardised);
        shapeWithOutages = Sorted.of(
                plain.stream()
                        .filter(miss -> !miss.kind.isQuiet && (!miss.wasDisrupted || miss.error() < 0))
                        .toList(),
                this::standardised);
    }

    boolean isMeasured() {
        return shape.values.length >= FEWEST_ERRORS;
    }

    /** Past bias is not taken to last. */
    double quantile(int step, Kind kind, double calls, double share) {
        double special = (share < 0.5 ? shareBelow : shareAbove) * kind.effect;
        return Math.min(
                spreads(share) * Math.hypot(ordinarySize(step, kind, calls), special), most(step, kind, calls, share));
    }

    /** A holiday that makes a day quiet is no busier than an ordinary day could be. */
    double most(int step, Kind kind, double calls, double share) {
        return kind.effect < 0
                ? Math.max(0, spreads(share)) * ordinarySize(step, kind, calls * Math.exp(-kind.effect)) - kind.effect
                : Double.POSITIVE_INFINITY;
    }

    private double spreads(double share) {
        return isMeasured() ? (ownShape(share) + usualShape(share)) / 2 : UNMEASURED_WIDENING * Normal.quantile(share);
    }

    private double ownShape(double share) {
        Sorted own = share < 0.5 ? shapeWithOutages : shape;
        return own.quantile(share) - own.quantile(0.5);
    }

    /** A year's tails rest on a few spells, so they are mixed with a heavy-tailed curve of the same middle width. */
    private double usualShape(double share) {
        return (shape.quantile(0.85) - shape.quantile(0.15)) / 2 * heavyTailed(share) / heavyTailed(0.85);
    }

    /** Nearly Student's t with 6.5 degrees of freedom. */
    private static double heavyTailed(double share) {
        double normal = Normal.quantile(share);
        return normal * (1 + (normal * normal + 1) / 26);
    }

    private double ordinarySize(int step, Kind kind, double calls) {
        double usual = Math.pow(SPREAD_OF_A_MEAN_SIZE * (atOnce + growth * Math.sqrt(step)), 2);
        double poisson = Math.min(MOST_POISSON * usual, usualPoisson);
        return stretches[kind.slot]
                * Math.sqrt(usual - poisson + (usualPoisson > 0 ? poisson / usualPoisson : 1) / (calls + 1));
    }

    private double standardised(Miss miss) {
        return miss.error() / ordinarySize(miss.step, miss.kind, miss.forecast);
    }

    /** The part of a special day's miss that an ordinary day would not have had, as a share of its effect, or of the effect expected then. */
    private double beyondOrdinary(Miss miss) {
        double ordinary = TYPICAL_SPREADS * ordinarySize(miss.step, miss.kind, miss.forecast);
        return Math.signum(miss.error())
                * Math.sqrt(Math.max(0, Math.pow(miss.error(), 2) - ordinary * ordinary))
                / Doubles.max(ordinary, Math.abs(miss.kind.effect), Math.abs(miss.kind.effect - miss.error()));
    }

    private static double typical(List<Miss> misses, ToDoubleFunction<Miss> size) {
        return Sorted.of(misses, miss -> Math.abs(size.applyAsDouble(miss))).quantile(TYPICAL);
    }

    private static double drawnTowards(double usual, double seen, List<Miss> misses, double priorDays) {
        double days = misses.stream().map(Miss::date).distinct().count();
        return Double.isFinite(seen) ? usual + (seen - usual) * days / (days + priorDays) : usual;
    }
}
