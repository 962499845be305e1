package app.ringside.engine.hiring.internal;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Some classes set against a need. The arrays are by week, in full-time equivalents.
 *
 * @param needed for the forecast itself
 * @param withoutClasses the present staff, and the classes that have already begun
 */
public record HiringPlan(
        Demand demand,
        Workforce force,
        SortedMap<Integer, Integer> classes,
        double[] needed,
        double[] available,
        double[] onPayroll,
        double[] withoutClasses) {
    /** What takes longer to work out. Service is by week, if calls come as forecast, and {@code level} is over all. */
    public record Outcome(double level, double[] levels, double[] levelsWithoutOvertime, ShortageRisk risk) {}

    public static HiringPlan of(Demand demand, Workforce force, SortedMap<Integer, Integer> classes) {
        int weeks = demand.weeks().size();
        return new HiringPlan(
                demand,
                force,
                classes,
                demand.quantiles(0.5),
                force.available(classes, weeks),
                force.onPayroll(classes, weeks),
                force.available(classes.headMap(0), weeks));
    }

    public Outcome outcome(long seed, Progress progress) {
        List<List<LevelCount>> counts = Parallel.map(
                weeks(),
                "Finding each week's service",
                progress,
                week -> List.of(
                        demand.count(week, available[week] + overtime(week)), demand.count(week, available[week])));
        IntFunction<double[]> levels = way -> IntStream.range(0, weeks())
                .mapToDouble(week -> demand.weeks().calls(week) > 0
                        ? counts.get(week).get(way).level()
                        : Double.NaN)
                .toArray();
        return new Outcome(
                total(demand.weeks()::calls) > 0
                        ? LevelCount.sum(counts.stream().map(both -> both.get(0)))
                                .level()
                        : Double.NaN,
                levels.apply(0),
                levels.apply(1),
                ShortageRisk.of(demand.fte(), demand.weeks().persistence(), force, classes, seed, progress));
    }

    public int weeks() {
        return needed.length;
    }

    public LocalDate start(int week) {
        return demand.weeks().start(week);
    }

    public int hires(int week) {
        return classes.getOrDefault(week, 0);
    }

    public double overtime(int week) {
        return force.overtimeWorked(needed[week], available[week]);
    }

    public double shortage(int week) {
        return force.shortage(needed[week], available[week]);
    }

    public double paidHours(int week) {
        return (onPayroll[week] + overtime(week)) * force.costs().weeklyHours();
    }

    /** NaN if the wage is not known. */
    public double cost(int week) {
        return (onPayroll[week] + force.costs().overtimeRate() * overtime(week))
                        * force.costs().weeklyWage()
                + hires(week) * force.costs().hire();
    }

    public double total(IntToDoubleFunction ofWeek) {
        return IntStream.range(0, weeks()).mapToDouble(ofWeek).sum();
    }

    /** The weeks, by the month that they start in. */
    public SortedMap<YearMonth, List<Integer>> months() {
        return IntStream.range(0, weeks())
                .boxed()
                .collect(Collectors.groupingBy(week -> YearMonth.from(start(week)), TreeMap::new, Collectors.toList()));
    }
}
