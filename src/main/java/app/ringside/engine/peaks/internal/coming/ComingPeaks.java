package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * A high percentile of each coming period's total, and what new units would make of it.
 *
 * @param expansions by period and then by unit; each is named by its period's start
 */
public record ComingPeaks(List<Peak> peaks, List<Peaks.Expansion> expansions) {
    private static final int VALUES_DRAWN = 20_000_000;
    private static final int FEWEST_DRAWS = 10_000;
    private static final int MOST_DRAWS = 100_000;
    private static final int FEWEST_DRAWS_ABOVE = 10;

    /** {@code mean} is the forecast. */
    public record Peak(long start, double mean, double copula, double independent) {}

    /** {@code sizes} are by group, and NaN where there is none. */
    public static ComingPeaks of(
            GroupPeriods periods, ErrorModel model, PeakQuestion question, double[] sizes, Progress progress) {
        List<String> groups = periods.groups();
        List<GroupPeriods.Period> coming = periods.coming();
        SortedMap<Integer, Double> growth = new TreeMap<>();
        question.growth().forEach((group, multiple) -> growth.put(groups.indexOf(group), multiple));
        int count = Ints.constrainToRange(
                Math.max(VALUES_DRAWN / coming.size() / groups.size(), (int)
                        (FEWEST_DRAWS_ABOVE * 100 / (100 - question.percentile()))),
                FEWEST_DRAWS,
                MOST_DRAWS);
        TotalDraws draws = new TotalDraws(model, count, growth.keySet(), question.unitCorrelation(), question.seed());
        double customers = Arrays.stream(sizes).sum();
        ToDoubleFunction<double[]> percentile = totals -> TotalDraws.percentiles(totals, question.percentile())[0];
        List<ComingPeaks> each = Parallel.map(coming.size(), "Simulating totals", progress, index -> {
            GroupPeriods.Period period = coming.get(index);
            double[] totals = draws.together(period);
            double before = percentile.applyAsDouble(totals);
            String start = WallTime.dateTime(period.start()).toString();
            List<Peaks.Expansion> expansions = new ArrayList<>();
            double[] withAll = totals;
            double allAdded = 0;
            for (Map.Entry<Integer, Double> unit : growth.entrySet()) {
                double[] calls = draws.ofUnit(period, unit.getKey(), unit.getValue());
                double added = unit.getValue() * sizes[unit.getKey()];
                expansions.add(expansion(
                        start,
                        groups.get(unit.getKey()),
                        customers,
                        added,
                        before,
                        percentile.applyAsDouble(MathArrays.ebeAdd(totals, calls))));
                withAll = MathArrays.ebeAdd(withAll, calls);
                allAdded += added;
            }
            if (growth.size() > 1) {
                expansions.add(expansion(
                        start, Peaks.ALL_UNITS, customers, allAdded, before, percentile.applyAsDouble(withAll)));
            }
            return new ComingPeaks(
                    List.of(new Peak(
                            period.start(), period.expected(), before, percentile.applyAsDouble(draws.apart(period)))),
                    expansions);
        });
        return new ComingPeaks(
                each.stream().flatMap(one -> one.peaks.stream()).toList(),
                each.stream().flatMap(one -> one.expansions.stream()).toList());
    }

    public static Peak highestOf(List<Peak> peaks) {
        return Collections.max(peaks, Comparator.comparingDouble(Peak::copula));
    }

    private static Peaks.Expansion expansion(
            String start, String group, double customers, double added, double before, double after) {
        return new Peaks.Expansion(start, group, added, before, after, before / customers, after / (customers + added));
    }
}
