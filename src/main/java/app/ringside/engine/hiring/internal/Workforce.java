package app.ringside.engine.hiring.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The staff, how they leave and learn, and what they cost. Classes are given as the people who start in each week; a
 * week below 0 is a class that has already begun.
 *
 * @param staff the trained full-time equivalents of the first week
 * @param attrition the share who leave in a month, trainees included
 * @param ramp a new agent's share of a full one, in each week after training
 * @param overtime at most, as a share of those available
 */
public record Workforce(
        double staff, double attrition, int trainingWeeks, List<Double> ramp, double overtime, Costs costs) {
    /**
     * What is paid.
     *
     * @param wage for an hour; NaN if it is not known
     * @param overtimeRate as a multiple of the wage
     */
    public record Costs(double wage, double weeklyHours, double hire, double overtimeRate) {
        public double weeklyWage() {
            return wage * weeklyHours;
        }
    }

    /** The share who are still there a week later. */
    public double retention() {
        return Math.pow(1 - attrition, 12.0 / 52);
    }

    /** So many weeks after starting. */
    public double shareOfAnAgent(int age) {
        return age < trainingWeeks ? 0 : age - trainingWeeks < ramp.size() ? ramp.get(age - trainingWeeks) : 1;
    }

    public double[] available(Map<Integer, Integer> classes, int weeks) {
        return flow(classes, weeks, this::shareOfAnAgent);
    }

    /** Trainees too. */
    public double[] onPayroll(Map<Integer, Integer> classes, int weeks) {
        return flow(classes, weeks, age -> 1);
    }

    public double overtimeWorked(double needed, double available) {
        return Math.max(0, Math.min(needed - available, overtime * available));
    }

    /** What overtime cannot make up. */
    public double shortage(double needed, double available) {
        double gap = needed - (1 + overtime) * available;
        return gap > 1e-9 ? gap : 0;
    }

    public Workforce withAttrition(double other) {
        return new Workforce(staff, other, trainingWeeks, ramp, overtime, costs);
    }

    private double[] flow(Map<Integer, Integer> classes, int weeks, IntToDoubleFunction share) {
        double retention = retention();
        double[] people = IntStream.range(0, weeks)
                .mapToDouble(week -> staff * Math.pow(retention, week))
                .toArray();
        classes.forEach((start, size) -> IntStream.range(Math.max(0, start), weeks)
                .forEach(week ->
                        people[week] += size * Math.pow(retention, week - start) * share.applyAsDouble(week - start)));
        return people;
    }

    public int weeksToFirstCalls() {
        return IntStream.iterate(0, age -> age + 1)
                .filter(age -> shareOfAnAgent(age) > 0)
                .findFirst()
                .orElseThrow();
    }

    public int weeksToFullSpeed() {
        return trainingWeeks + ramp.size();
    }
}
