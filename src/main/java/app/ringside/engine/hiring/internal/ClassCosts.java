package app.ringside.engine.hiring.internal;

import java.util.Map;
import java.util.stream.IntStream;

/** What a choice of classes costs beyond the present staff and the fixed classes, in weekly wages. */
final class ClassCosts {
    /** Any week's shortage outweighs the wages that would end it. */
    private static final double SHORTAGE = 1e6;

    final int weeks;
    /** By week, with no further class. */
    final double[] base;
    /** By weeks since starting, what is left of one hire. */
    final double[] yields;
    /** By the week of starting, one hire's wages to the end, and the cost of the hire. */
    final double[] prices;

    private final Workforce force;
    private final double[] needed;

    ClassCosts(Workforce force, double[] needed, Map<Integer, Integer> fixed) {
        this.force = force;
        this.needed = needed;
        weeks = needed.length;
        base = force.available(fixed, weeks);
        double retention = force.retention();
        yields = IntStream.range(0, weeks)
                .mapToDouble(age -> Math.pow(retention, age) * force.shareOfAnAgent(age))
                .toArray();
        double hire =
                force.costs().hire() > 0 ? force.costs().hire() / force.costs().weeklyWage() : 0;
        prices = IntStream.range(0, weeks)
                .mapToDouble(start -> hire
                        + IntStream.range(0, weeks - start)
                                .mapToDouble(age -> Math.pow(retention, age))
                                .sum())
                .toArray();
    }

    /** Of the overtime and the shortage, when new classes give so much. */
    double ofWeek(int week, double added) {
        double available = base[week] + added;
        return force.costs().overtimeRate() * force.overtimeWorked(needed[week], available)
                + SHORTAGE * force.shortage(needed[week], available);
    }

    /** {@code sizes} are by week. */
    double of(int[] sizes) {
        double[] added = new double[weeks];
        double cost = 0;
        for (int week = 0; week < weeks; week++) {
            for (int later = week; later < weeks && sizes[week] > 0; later++) {
                added[later] += sizes[week] * yields[later - week];
            }
            cost += sizes[week] * prices[week] + ofWeek(week, added[week]);
        }
        return cost;
    }

    /** No more hires than this, starting in that week, can be of use. */
    double mostUseful(int start) {
        return IntStream.range(start, weeks)
                .filter(week -> yields[week - start] > 0)
                .mapToDouble(week -> (needed[week] - base[week]) / yields[week - start])
                .max()
                .orElse(0);
    }
}
