package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.SpecialDay;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;

/**
 * The special days ahead that have a shape of their own through the day. Each past instance is set against the ordinary like
 * days around it, and their common departure is kept as far as it exceeds what those days stray from each other.
 */
public final class SpecialShapes {
    public static final SpecialShapes NONE = new SpecialShapes(Map.of());

    /** Habits change, so only the latest instances count. */
    private static final int MOST_INSTANCES = 4;

    /** An instance is compared with the like days so many weeks to each side, of which it needs so many. */
    private static final int WEEKS_AROUND = 5;

    private static final int FEWEST_LIKE_DAYS = 3;

    /** The slow part of a departure is averaged over this share of the day to each side. */
    private static final double SLOW_REACH = 2.0 / 24;

    /** A departure shows a shape if one of its parts has this many times the power of chance, which is twice the size. */
    private static final double CLEAR = 4;

    /** A special day strays more than an ordinary one, so this many times the power of chance is taken not to recur. */
    private static final double NOISE = 2;

    /** One instance may have been an outage, so some of the usual shape always stays. */
    private static final double MOST_KEPT_OF_ONE = 0.8;

    /** This share of the calls is spread over the day before dividing, so that a near-empty interval gives no wild ratio. */
    private static final double FLOOR = 0.1;

    /** What each date's weekday shares are multiplied by. */
    private final Map<LocalDate, Shaped> days;

    private record Shaped(SpecialDay day, double[] factors) {}

    /** {@code chance} is the power that the slow and the quick part of its departure would have by chance. */
    private record Instance(double[] calls, double[] usual, double[] chance) {}

    private SpecialShapes(Map<LocalDate, Shaped> days) {
        this.days = days;
    }

    /** {@code every} lies within a day, and is a multiple of the data's own interval. */
    public static SpecialShapes of(Selection selection, Forecast forecast, Interval every) {
        LocalDate last = forecast.days().get(forecast.days().size() - 1).date();
        List<SpecialDay> ahead = forecast.details().named().stream()
                .filter(day -> !day.isClosed()
                        && !day.date().isAfter(last)
                        && !datesSeen(day).isEmpty())
                .toList();
        if (ahead.isEmpty()) {
            return NONE;
        }
        LocalDate first = Collections.min(
                ahead.stream().flatMap(day -> datesSeen(day).stream()).toList());
        DayGrid grid = DayGrid.since(
                first.minusWeeks(WEEKS_AROUND),
                selection,
                forecast.history(),
                every,
                forecast.details().excluded());
        int[] ordinary = DayShares.ordinaryDays(grid, forecast.details().specialDays());
        Map<LocalDate, Shaped> days = new LinkedHashMap<>();
        for (SpecialDay day : ahead) {
            factors(datesSeen(day).stream()
                            .flatMap(date -> instance(grid, ordinary, date).stream())
                            .toList())
                    .ifPresent(factors -> days.put(day.date(), new Shaped(day, factors)));
        }
        return new SpecialShapes(days);
    }

    /** In the order of their dates. */
    public List<SpecialDay> days() {
        return days.values().stream().map(Shaped::day).toList();
    }

    /** A date's shares, given its weekday's. Not to be written to. */
    public double[] on(LocalDate date, double[] usual) {
        Shaped own = days.get(date);
        double[] shares = own == null ? new double[0] : MathArrays.ebeMultiply(usual, own.factors);
        return DayGrid.sum(shares) > 0 ? MathArrays.normalizeArray(shares, 1) : usual;
    }

    private static List<LocalDate> datesSeen(SpecialDay day) {
        return day.evidence().stream()
                .filter(seen -> seen.factor() > 0)
                .limit(MOST_INSTANCES)
                .map(SpecialDay.Seen::date)
                .toList();
    }

    private static Optional<Instance> instance(DayGrid grid, int[] ordinary, LocalDate date) {
        int day = (int) ChronoUnit.DAYS.between(grid.first(), date);
        List<double[]> like = IntStream.of(ordinary)
                .filter(other -> other != day && (other - day) % 7 == 0 && Math.abs(other - day) <= 7 * WEEKS_AROUND)
                .mapToObj(other -> grid.calls()[other])
                .toList();
        if (like.size() < FEWEST_LIKE_DAYS || !(DayGrid.sum(grid.calls()[day]) > 0)) {
            return Optional.empty();
        }
        double[] all = like.stream().reduce(MathArrays::ebeAdd).orElseThrow();
        double[] usual = MathArrays.normalizeArray(all, 1);
        // A day outside the mean strays further from it than those within, and a day of fewer calls further still.
        double scale = (like.size() + 1.0)
                / (like.size() - 1)
                / like.size()
                * Math.max(1, DayGrid.sum(all) / like.size() / DayGrid.sum(grid.calls()[day]));
        double[] chance = like.stream()
                .map(calls -> Arrays.stream(parts(MathArrays.normalizeArray(calls, 1), usual))
                        .mapToDouble(part -> scale * power(part, usual))
                        .toArray())
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
        return Optional.of(new Instance(grid.calls()[day], usual, chance));
    }

    /** Empty if the instances depart from their weekdays no more than chance explains. */
    private static Optional<double[]> factors(List<Instance> instances) {
        if (instances.isEmpty()) {
            return Optional.empty();
        }
        double[] weights = MathArrays.normalizeArray(
                instances.stream()
                        .mapToDouble(own -> 1 / (DayGrid.sum(own.chance) + Precision.EPSILON))
                        .toArray(),
                1);
        double[] usual = weighted(instances, weights, Instance::usual);
        double[] shares = weighted(instances, weights, own -> MathArrays.normalizeArray(own.calls, 1));
        double[] chance = weighted(instances, MathArrays.ebeMultiply(weights, weights), Instance::chance);
        double[][] parts = parts(shares, usual);
        double[] overChance = IntStream.range(0, parts.length)
                .mapToDouble(part -> power(parts[part], usual) / (chance[part] + Precision.EPSILON))
                .toArray();
        if (Doubles.max(overChance) < CLEAR) {
            return Optional.empty();
        }
        double[] kept = Arrays.stream(overChance)
                .map(times ->
                        Doubles.constrainToRange(1 - NOISE / times, 0, instances.size() == 1 ? MOST_KEPT_OF_ONE : 1))
                .toArray();
        double[] factors = IntStream.range(0, usual.length)
                .mapToDouble(slot ->
                        Math.max(0, 1 + (kept[0] * parts[0][slot] + kept[1] * parts[1][slot]) / floored(usual, slot)))
                .toArray();
        if (instances.size() > 1) {
            closeTheEnds(factors, shares, instances);
        }
        return Optional.of(factors);
    }

    /** A late opening or an early closing is taken whole, if every instance missed more calls than chance would. */
    private static void closeTheEnds(double[] factors, double[] shares, List<Instance> instances) {
        int[] open = IntStream.range(0, shares.length)
                .filter(slot -> shares[slot] > 0)
                .toArray();
        for (int[] end : new int[][] {{0, open[0]}, {open[open.length - 1] + 1, shares.length}}) {
            if (instances.stream()
                    .allMatch(own -> DayGrid.sum(own.calls)
                                    * Arrays.stream(own.usual, end[0], end[1]).sum()
                            > OpeningHours.CALLS_THAT_PROVE_IT)) {
                Arrays.fill(factors, end[0], end[1], 0);
            }
        }
    }

    private static double[] weighted(List<Instance> instances, double[] weights, Function<Instance, double[]> values) {
        return IntStream.range(0, weights.length)
                .mapToObj(i -> MathArrays.scale(weights[i], values.apply(instances.get(i))))
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
    }

    /** The departure of some shares from the usual, as a slow part and the quick rest. */
    private static double[][] parts(double[] shares, double[] usual) {
        double[] gaps = MathArrays.ebeSubtract(shares, usual);
        double[] slow = DayShares.slowPart(gaps, usual, Math.max(1, (int) (usual.length * SLOW_REACH)));
        return new double[][] {slow, MathArrays.ebeSubtract(gaps, slow)};
    }

    /** The chi-square distance. */
    private static double power(double[] gaps, double[] usual) {
        return IntStream.range(0, gaps.length)
                .mapToDouble(slot -> gaps[slot] * gaps[slot] / floored(usual, slot))
                .sum();
    }

    private static double floored(double[] usual, int slot) {
        return usual[slot] + FLOOR / usual.length;
    }
}
